import { type DiffOptions, diffPackages, type PackageDiff } from '../../core/release/diff.ts';
import type { PackageKind } from '../../core/release/package-kind.ts';
import { type Publication, type PublishOptions, publishPackage } from '../../core/release/publish.ts';
import { MANIFEST_FILE } from '../project/manifest.ts';
import { compareSkinPackages } from './compare-skins.ts';

const skinPackage: PackageKind = {
  key: 'skin',
  noun: 'skin package',
  manifestFile: MANIFEST_FILE,
  build: async (dir) => (await import('../project/build.ts')).buildSkins(dir),
  compare: compareSkinPackages,
};

/** What changed between two skin packages, and the version step that it needs. A side that is a project is built. */
export function diffSkins(options: DiffOptions = {}): Promise<PackageDiff> {
  return diffPackages(skinPackage, options);
}

/** Builds a skin project, checks its version against the published ones, and publishes it through npm. */
export function publishSkins(dir = '.', options: PublishOptions = {}): Promise<Publication> {
  return publishPackage(skinPackage, dir, options);
}
