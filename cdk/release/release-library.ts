import { type DiffOptions, diffPackages, type PackageDiff } from '../../core/release/diff.ts';
import type { PackageKind } from '../../core/release/package-kind.ts';
import { type Publication, type PublishOptions, publishPackage } from '../../core/release/publish.ts';
import { MANIFEST_FILE } from '../outputs/manifest.ts';
import { compareLibraries } from './compare-libraries.ts';

const libraryPackage: PackageKind = {
  key: 'cdk',
  noun: 'component library',
  manifestFile: MANIFEST_FILE,
  build: async (dir) => (await import('../build-library.ts')).buildLibrary(dir),
  compare: compareLibraries,
};

/** What changed between two component libraries, and the version step that it needs. A project is built first. */
export function diffLibraries(options: DiffOptions = {}): Promise<PackageDiff> {
  return diffPackages(libraryPackage, options);
}

/** Builds a component library, checks its version against the published ones, and publishes it through npm. */
export function publishLibrary(dir = '.', options: PublishOptions = {}): Promise<Publication> {
  return publishPackage(libraryPackage, dir, options);
}
