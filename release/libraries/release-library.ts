import { MANIFEST_FILE } from '../../cdk/index.ts';
import { loadLibraryBuild } from '../../cdk/lazy.ts';
import { type DiffOptions, diffPackages, type PackageDiff } from '../diff.ts';
import type { PackageKind } from '../package-kind.ts';
import { type Publication, type PublishOptions, publishPackage } from '../publish.ts';
import { compareLibraries } from './compare-libraries.ts';

const libraryPackage: PackageKind = {
  key: 'cdk',
  noun: 'component library',
  manifestFile: MANIFEST_FILE,
  build: async (dir) => (await loadLibraryBuild()).buildLibrary(dir),
  compare: compareLibraries,
};

/**
 * What changed between two component libraries, and the version step that it needs. A project is built first.
 *
 * @example
 * ```ts
 * import { diffLibraries } from 'skinsmith';
 *
 * const { step, changes } = await diffLibraries({ old: 'acme-ui-1.0.0.tgz', new: './acme-ui' });
 * console.log(step, changes.length);
 * ```
 */
export function diffLibraries(options: DiffOptions = {}): Promise<PackageDiff> {
  return diffPackages(libraryPackage, options);
}

/**
 * Builds a component library, checks its version against the published ones, and publishes it through npm.
 *
 * @example
 * ```ts
 * import { publishLibrary } from 'skinsmith';
 *
 * const { status, version } = await publishLibrary('acme-ui', { bump: 'auto', dryRun: true });
 * console.log(status, version);
 * ```
 */
export function publishLibrary(dir = '.', options: PublishOptions = {}): Promise<Publication> {
  return publishPackage(libraryPackage, dir, options);
}
