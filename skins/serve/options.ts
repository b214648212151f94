import type { Diagnostic } from '../../core/index.ts';
import type { DerivedSkin } from '../colors/derive-skin.ts';
import type { PipelineOptions } from '../pipeline/pipeline.ts';

/** A skin that the application makes: the text of a skin file, its keys and values, or what `deriveSkin` gives. */
export type SkinDefinition = string | DerivedSkin | Readonly<Record<string, string | number | null | undefined>>;

export interface SkinHandlerOptions extends Omit<PipelineOptions, 'sourceMaps'> {
  /** The folder of a skin project, whose skins, sheets and settings are used. It need not be built. */
  project?: string | undefined;
  /** Folders, jars and wars to search, after the project and ahead of the built-in skins. */
  path?: readonly string[] | undefined;
  /** Sheets that go before each skin's own, by their names on the search path. */
  sheets?: readonly string[] | undefined;
  /** Makes the skin of this name, or gives nothing, and then the search path is tried. */
  skin?: ((name: string) => SkinDefinition | null | undefined | Promise<SkinDefinition | null | undefined>) | undefined;
  /** The path that the files are served under, such as `/skins`. Express's own mount path need not be given. */
  prefix?: string | undefined;
  /** The most that is kept of rendered skins, in bytes. Default: 32 MB. */
  cacheBytes?: number | undefined;
  /** After this many seconds, `skin` is asked again for a skin that is cached. Default: never. */
  recheckSeconds?: number | undefined;
  /** Hears of each request that is answered with 500. Default: writes to standard error. */
  onError?: ((error: unknown) => void) | undefined;
  /** Hears of the warnings when a skin is rendered. */
  onWarning?: ((warning: Diagnostic) => void) | undefined;
}
