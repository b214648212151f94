import * as z from 'zod/mini';
import { gradientTypesSchema } from '../../gradients/index.ts';
import { IMAGE_FORMATS } from '../images/image-store.ts';
import { FORMATS } from '../outputs/formats.ts';

export const PROJECT_FORMAT_VERSION = 1;

const names = z.optional(z.array(z.string().check(z.minLength(1))));

/** The `skin` key of a project's package.json. docs/skins.md describes each setting. */
export const configSchema = z.strictObject({
  formatVersion: z.optional(z.literal(PROJECT_FORMAT_VERSION)),
  path: names,
  sheets: names,
  controlSheets: names,
  pairs: z.optional(z.record(z.string(), z.strictObject({ light: z.string(), dark: z.string() }))),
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
