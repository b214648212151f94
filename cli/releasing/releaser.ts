import type { DiffOptions, PackageDiff, Publication, PublishOptions } from '../../release/index.ts';
import { textOption } from '../options.ts';

/** One program's side of `diff` and `publish`. */
export interface Releaser {
  /** A package name for the examples. */
  example: string;
  diff(options: DiffOptions): Promise<PackageDiff>;
  publish(dir: string, options: PublishOptions): Promise<Publication>;
}

export const registryOption = textOption("The registry's address (default: from publishConfig and .npmrc)");
