import type { Output } from '../../skins/index.ts';
import type { Library, Project } from './library.ts';

/** A page of a library's components, but for the skin and the bridge. */
export interface Sample {
  head: string;
  body: string;
  /** What the page loads, by its address relative to the page. */
  files: Record<string, string | Uint8Array>;
}

/** An output that makes another library wear the skin. */
export interface Bridge extends Output {
  /** The library's name, as its makers write it. */
  title: string;
  library: Library;
  /** A page of the library's components, from the copy that a project has. `files` are the bridge's own. */
  sample(project: Project, files: BridgeFiles): Promise<Sample>;
  /** The bridge's files. `defaults` are the variables to use where no skin is set. */
  files(defaults: ReadonlyMap<string, string>): BridgeFiles;
}

/** Each file's text, by its path under `bridges/` in the package. */
export type BridgeFiles = Record<string, string>;
