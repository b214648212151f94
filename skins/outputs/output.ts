import type { Location } from '../../core/index.ts';

export type ColorScheme = 'light' | 'dark';

/** A skin's stylesheets, by the ending of their file names. */
export type StylesheetKind = 'css' | 'scoped.css' | 'controls.css' | 'control-classes.css';

/** One custom property from a token source. */
export interface ResolvedToken {
  /** As an alias spells it: `color.blue.500`. */
  path: string;
  /** `--color-blue-500`. */
  variable: string;
  /** The declaration's value, with aliases as `var()`. */
  css: string;
  /** The same with every alias followed. */
  value: string;
  /** The Design Tokens format's name for its type, where it has one. */
  type: string | undefined;
  description?: string | undefined;
}

/** A skin as an output sees it: every base, reference, seed and formula worked out. */
export interface ResolvedSkin {
  readonly name: string;
  /** The skin that its own source names as its base. */
  readonly baseSkin: string | undefined;
  readonly gradientType: string;
  readonly colorScheme: ColorScheme | undefined;
  /** Every parameter; null where the skin unsets one. A `url()` leads from the package's root. */
  readonly parameters: Readonly<Record<string, string | null>>;
  /** By path. */
  readonly tokens: ReadonlyMap<string, ResolvedToken>;
  /** The URL of the file that a parameter or token names, such as a logo, from the package's root. */
  readonly assets: ReadonlyMap<string, string>;
  /** Only a pair has them. Its own values are those of its light side. */
  readonly sides: Readonly<Record<ColorScheme, ResolvedSkin>> | undefined;
  /** For one of the setting `pairs`, the two skins that it joins. */
  readonly joins: Readonly<Record<ColorScheme, string>> | undefined;
  get(parameter: string): string | undefined;
  /** A parameter as its source has it, such as `&headerBackgroundColor`. */
  written(parameter: string): string | undefined;
  /** Where a parameter's value, or a token, is written. */
  locate(name: string): Location | undefined;
}

export interface OutputContext {
  /** The project's folder. */
  readonly dir: string;
  readonly package: { readonly name: string; readonly version: string };
  /** Adds a file to the package. The path is relative to it, with forward slashes. A list is written end to end. */
  write(path: string, content: string | Uint8Array | readonly Uint8Array[]): void;
  /** Without a location, it points at the setting that chose the output. */
  warn(message: string, cure: string, location?: Location): void;
  /** Fails the build, once all faults are found. */
  error(message: string, cure: string, location?: Location): void;
}

export interface SkinOutputContext extends OutputContext {
  /** One of the skin's stylesheets. Its images are added to the package; it is not. */
  stylesheet(kind: StylesheetKind): Promise<{ css: string; map?: string; images: string[] }>;
}

export interface PackageOutputContext extends OutputContext {
  /** What forces a pair to one side, from the settings and all outputs. */
  readonly schemeSelectors: Required<SchemeSelectors>;
  /** Any skin that `skin list` shows, such as `modernLight`. */
  skin(name: string): ResolvedSkin;
  /** The custom properties that such a skin's CSS declares. */
  variablesOf(name: string): ReadonlyMap<string, string>;
  /** A file under the project's search roots. */
  read(name: string): Uint8Array | undefined;
}

/** Each is one class or one attribute selector, such as `.dark` or `[data-theme="dark"]`. */
export interface SchemeSelectors {
  light?: readonly string[];
  dark?: readonly string[];
}

export interface OutputContrastPair {
  /** A parameter's name, as is `background`. */
  foreground: string;
  background: string;
  minimum: number;
}

export type PackageExports = Readonly<Record<string, string | { types: string; default: string }>>;

/**
 * Resolved skins in, files out. See docs/outputs.md.
 *
 * @example
 * ```ts
 * import type { Output } from 'skinsmith';
 *
 * export const themeColors: Output = {
 *   name: 'theme-colors',
 *   perSkin: (skin, { write }) => write(`${skin.name}.txt`, skin.get('accentBackgroundColor') ?? ''),
 * };
 * ```
 */
export interface Output<Summary = unknown> {
  readonly name: string;
  /** Gives every skin the ramps and tones that a seeded one has. */
  readonly palette?: boolean;
  /** A library's own light and dark toggle, which pairs then obey. */
  readonly schemeSelectors?: SchemeSelectors;
  /** Colours that it lays on each other, for `skin check` to measure. */
  readonly contrastPairs?: readonly OutputContrastPair[];
  /** Its entries in the package's `exports`. Default: every file that it writes. */
  readonly exports?: PackageExports;
  /** More custom properties for the skin's CSS. The skin's own win over them. */
  variables?(skin: ResolvedSkin): Readonly<Record<string, string>>;
  /** Runs for each skin and pair, and when watching only for those that changed. What it returns is kept. */
  perSkin?(skin: ResolvedSkin, context: SkinOutputContext): Summary | Promise<Summary>;
  /** Runs last, with what `perSkin` gave for every skin. */
  perPackage?(
    skins: readonly { name: string; summary: Summary }[],
    context: PackageOutputContext,
  ): void | Promise<void>;
}
