import { type Location, type Report, type Root, SearchPath } from '../../core/index.ts';
import type { GradientTypes } from '../../gradients/index.ts';
import type { CssChoices } from '../css/css-writer.ts';
import { valueEvaluator } from '../expressions/value-evaluator.ts';
import type { ImageRequests } from '../images/image-request.ts';
import { type ImageChoices, ImageStore } from '../images/image-store.ts';
import type { ImageGenerators } from '../images/own-generator.ts';
import { ResourceFinder } from '../images/resource-finder.ts';
import type { Output } from '../outputs/output.ts';
import { type SchemeToggle, type SchemeToggleSettings, schemeToggleOf } from '../outputs/scheme-toggle.ts';
import type { Skin } from '../parameters/skin.ts';
import { builtinRoot, SkinCatalogue } from '../parameters/skin-catalogue.ts';
import { Filler } from '../render/fill.ts';
import type { FillContext } from '../render/fill-context.ts';
import type { ReaderContext } from '../sheets/reader.ts';
import { SheetLibrary } from '../sheets/sheet-library.ts';
import type { FillMode, Template } from '../sheets/template.ts';
import type { SkinFolder } from '../sources/skin-folder.ts';

/** What a user can add to the pipeline. */
export interface Extensions extends Pick<CssChoices, 'postcssPlugins'> {
  generators?: ImageGenerators | undefined;
  gradientTypes?: GradientTypes | undefined;
  outputs?: readonly Output[] | undefined;
}

/** How skins and sheets are read and written. */
export interface PipelineOptions extends ImageChoices, CssChoices, Extensions {
  /** The application's base skin, where every look-up ends, or `none`. Default: DEFAULT. */
  baseSkin?: string | undefined;
  /** Values for the application objects that expressions name, by dotted path. */
  define?: Readonly<Record<string, string>> | undefined;
  schemeToggle?: SchemeToggleSettings | undefined;
  /** Gives every skin the ramps and tones that a seeded one has. */
  palette?: boolean | undefined;
}

export interface PipelineSettings extends PipelineOptions {
  baseSkinAt?: Location | undefined;
  skinFolders?: readonly SkinFolder[] | undefined;
  looseUrls?: ReaderContext['looseUrls'];
}

/** What one run knows: where to find things, and the sheets and images that it has so far. */
export class Pipeline implements FillContext {
  readonly options: PipelineSettings;
  readonly report: Report;
  readonly path: SearchPath;
  readonly finder: ResourceFinder;
  readonly sheets: SheetLibrary;
  readonly catalogue: SkinCatalogue;
  readonly images: ImageStore;
  readonly defines: ReadonlyMap<string, string>;
  readonly gradientTypes: GradientTypes | undefined;
  readonly schemeToggle: SchemeToggle;
  /** Whether pieces of CSS must know their source lines. */
  readonly keepsPositions: boolean;
  readonly warned = new Set<string>();
  readonly used = new Set<string>();

  constructor(roots: readonly Root[], options: PipelineSettings, report: Report) {
    const { baseSkin = 'DEFAULT', baseSkinAt, looseUrls, skinFolders, outputs } = options;
    const palette = options.palette || outputs?.some((output) => output.palette);
    const keepsPositions = Boolean(options.sourceMaps || options.postcssPlugins?.length);
    this.options = options;
    this.keepsPositions = keepsPositions;
    this.schemeToggle = schemeToggleOf(options.schemeToggle, options.outputs);
    this.report = report;
    this.path = new SearchPath([...roots, builtinRoot]);
    this.defines = new Map(Object.entries(options.define ?? {}));
    this.gradientTypes = options.gradientTypes;
    this.finder = new ResourceFinder(this.path, options.generators);
    this.sheets = new SheetLibrary({ path: this.path, finder: this.finder, report, looseUrls }, keepsPositions);
    this.catalogue = new SkinCatalogue(
      this.path,
      { baseSkin, baseSkinAt, skinFolders, palette, evaluate: valueEvaluator(this.defines) },
      report,
    );
    this.images = new ImageStore(this.path, options);
  }

  filler(skin: Skin, mode: FillMode, images?: ImageRequests): Filler {
    return new Filler(skin, mode, this, images);
  }

  /** The sheets that a skin names as its own: one, or several with commas between. */
  sheetsOf(skin: Skin, key: 'generalStyleSheet' | 'extendedStyleSheet'): Template[] {
    const at = skin.origin(key)?.valueAt;
    const names = skin.get(key)?.split(',') ?? [];
    return names.flatMap((name) => {
      if (!at || !name.trim()) return [];
      return [this.report.attempt(() => this.sheets.load(this.finder.requireFile(name.trim(), at), at)) ?? []];
    });
  }
}

/** A project's settings with a caller's options on top. Generators, types, plugins, outputs and defines add up. */
export function overlay(settings: PipelineSettings, options: PipelineOptions): PipelineSettings {
  return {
    ...settings,
    ...Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)),
    ...(options.baseSkin !== undefined && { baseSkinAt: undefined }),
    define: { ...settings.define, ...options.define },
    generators: { ...settings.generators, ...options.generators },
    gradientTypes: { ...settings.gradientTypes, ...options.gradientTypes },
    outputs: [...(settings.outputs ?? []), ...(options.outputs ?? [])],
    postcssPlugins: [...(settings.postcssPlugins ?? []), ...(options.postcssPlugins ?? [])],
  };
}
