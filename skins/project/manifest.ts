import * as z from 'zod/mini';
import { type JsonFile, refuseNewerFormat, validate } from '../../core/index.ts';
import { gradientTypesSchema } from '../../gradients/index.ts';
import { tokenSettingsSchema } from '../tokens/settings.ts';

export const MANIFEST_FILE = 'skin-manifest.json';
export const MANIFEST_FORMAT_VERSION = 1;

const skinSchema = z.object({
  baseSkin: z.nullable(z.string()),
  gradientType: z.string(),
  /** Resolved; null where the skin unsets one. */
  parameters: z.record(z.string(), z.nullable(z.string())),
  /** Those of the dark side, if the skin is a pair. */
  darkParameters: z.optional(z.record(z.string(), z.nullable(z.string()))),
  /** The variables from its token sources. */
  tokens: z.optional(z.record(z.string(), z.string())),
  /** The project's sheets that go before the skin's own, by their names under `sources/`. */
  sheets: z.array(z.string()),
  /** Those that replace the standard controls sheet. */
  controlSheets: z.nullable(z.array(z.string())),
  /** Its stylesheets and other exports. */
  files: z.array(z.string()),
  images: z.array(z.string()),
});

const pairSchema = z.object({
  light: z.string(),
  dark: z.string(),
  files: z.array(z.string()),
  images: z.array(z.string()),
});

const manifestSchema = z.object({
  formatVersion: z.literal(MANIFEST_FORMAT_VERSION),
  formats: z.array(z.string()),
  /** What a project that builds on this package takes over. */
  settings: z.object({
    baseSkin: z.optional(z.string()),
    define: z.optional(z.record(z.string(), z.string())),
    gradientTypes: z.optional(gradientTypesSchema),
    tokens: z.optional(tokenSettingsSchema),
    /** Modules of the package, its own before those of its bases. */
    extensions: z.optional(z.array(z.string().check(z.regex(/^extensions\/[\w-]+\.mjs$/)))),
  }),
  /** Those of the setting `pairs`. */
  pairs: z.optional(z.record(z.string(), pairSchema)),
  skins: z.record(z.string(), skinSchema),
});

/** A package's `skin-manifest.json`. */
export type SkinManifest = z.infer<typeof manifestSchema>;
export type ManifestSkin = z.infer<typeof skinSchema>;
export type ManifestPair = z.infer<typeof pairSchema>;

export function readSkinManifest(json: JsonFile): SkinManifest {
  refuseNewerFormat(json, [], MANIFEST_FORMAT_VERSION);
  return validate(json, manifestSchema);
}
