import * as z from 'zod/mini';
import { gradientTypesSchema } from '../../gradients/index.ts';
import { contrastPairsSchema } from '../check/pairs-schema.ts';
import { IMAGE_FORMATS } from '../images/image-store.ts';
import { FORMATS } from '../outputs/format-names.ts';
import { SCHEME_SELECTOR } from '../outputs/scheme-toggle.ts';
import { tokenSettingsSchema } from '../tokens/settings.ts';

export const PROJECT_FORMAT_VERSION = 1;

const names = z.optional(z.array(z.string().check(z.minLength(1))));

export const schemeSelectorSchema = z
  .string()
  .check(z.regex(SCHEME_SELECTOR, 'must be one class or one attribute, such as .dark or [data-theme="dark"]'));
const selectors = z.optional(z.union([schemeSelectorSchema, z.array(schemeSelectorSchema)]));

/** The `skin` key of a project's package.json. docs/skins.md describes each setting. */
export const configSchema = z.strictObject({
  formatVersion: z.optional(z.literal(PROJECT_FORMAT_VERSION)),
  path: names,
  sheets: names,
  controlSheets: names,
  pairs: z.optional(z.record(z.string(), z.strictObject({ light: z.string(), dark: z.string() }))),
  schemeToggle: z.optional(
    z.strictObject({ light: selectors, dark: selectors, followSystem: z.optional(z.boolean()) }),
  ),
  layerControls: z.optional(z.boolean()),
  palette: z.optional(z.boolean()),
  bridges: names,
  tokens: z.optional(tokenSettingsSchema),
  contrastPairs: z.optional(contrastPairsSchema),
  baseSkin: z.optional(z.string()),
  define: z.optional(z.record(z.string(), z.string())),
  formats: z.optional(z.array(z.enum(FORMATS)).check(z.minLength(1))),
  images: z.optional(z.enum(IMAGE_FORMATS)),
  retina: z.optional(z.boolean()),
  inlineLimit: z.optional(z.int().check(z.gte(0))),
  minify: z.optional(z.boolean()),
  sourceMaps: z.optional(z.boolean()),
  gradientTypes: z.optional(gradientTypesSchema),
  extensions: z.optional(z.string()),
});

export type SkinConfig = z.infer<typeof configSchema>;
