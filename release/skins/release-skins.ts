import { MANIFEST_FILE } from '../../skins/index.ts';
import { loadSkinBuild } from '../../skins/lazy.ts';
import { type DiffOptions, diffPackages, type PackageDiff } from '../diff.ts';
import type { PackageKind } from '../package-kind.ts';
import { type Publication, type PublishOptions, publishPackage } from '../publish.ts';
import { compareSkinPackages } from './compare-skins.ts';

const skinPackage: PackageKind = {
  key: 'skin',
  noun: 'skin package',
  manifestFile: MANIFEST_FILE,
  build: async (dir) => (await loadSkinBuild()).buildSkins(dir),
  compare: compareSkinPackages,
};

/**
 * What changed between two skin packages, and the version step that it needs. A side that is a project is built.
 *
 * @example
 * ```ts
 * import { diffSkins } from 'skinsmith';
 *
 * const { step, changes } = await diffSkins({ old: '@acme/skin@1.0.0', new: './acme' });
 * console.log(step, changes.length);
 * ```
 */
export function diffSkins(options: DiffOptions = {}): Promise<PackageDiff> {
  return diffPackages(skinPackage, options);
}

/**
 * Builds a skin project, checks its version against the published ones, and publishes it through npm.
 *
 * @example
 * ```ts
 * import { publishSkins } from 'skinsmith';
 *
 * const { status, version } = await publishSkins('acme', { bump: 'auto', dryRun: true });
 * console.log(status, version);
 * ```
 */
export function publishSkins(dir = '.', options: PublishOptions = {}): Promise<Publication> {
  return publishPackage(skinPackage, dir, options);
}
