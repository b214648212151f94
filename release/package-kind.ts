import type { Diagnostic, ProjectKind } from '../core/index.ts';
import type { Change } from './change.ts';
import type { PackageContent } from './package-content.ts';

/** All that releasing needs to know about one kind of package. */
export interface PackageKind {
  /** The key in a project's package.json, which is also the command's name. */
  key: ProjectKind;
  /** For messages: `skin package`. */
  noun: string;
  /** The file that marks a package of this kind. If it repeats the version, it does so under `version`. */
  manifestFile: string;
  build(dir: string): Promise<{ dist: string; warnings: Diagnostic[] }>;
  /** The changes to the interface. Files that merely differ are found for it. */
  compare(before: PackageContent, after: PackageContent): Change[];
}
