import { resolve } from 'node:path';
import type { Tarball } from '../../core/index.ts';
import { loadPack } from '../../core/lazy.ts';
import { type BuildOptions, ProjectBuild, type SkinBuild } from './project-build.ts';

/**
 * Builds the skin project in or above `dir` into its `dist`. Throws InputError, and then leaves `dist` as it was.
 *
 * @example
 * ```ts
 * import { buildSkins } from 'skinsmith';
 *
 * const { dist, skins } = await buildSkins('acme', { minify: true });
 * console.log(`${skins.length} skins in ${dist}`);
 * ```
 */
export async function buildSkins(dir = '.', options: BuildOptions = {}): Promise<SkinBuild> {
  return (await ProjectBuild.open(dir, options)).buildAll();
}

export interface PackageSkinsOptions extends BuildOptions {
  /** The folder for the tarball. Default: the project's. */
  out?: string | undefined;
}

/**
 * Builds a skin project, and packs it as an npm tarball.
 *
 * @example
 * ```ts
 * import { packageSkins } from 'skinsmith';
 *
 * const { tarball } = await packageSkins('acme', { out: 'release' });
 * console.log(tarball.file);
 * ```
 */
export async function packageSkins(
  dir = '.',
  options: PackageSkinsOptions = {},
): Promise<SkinBuild & { tarball: Tarball }> {
  const build = await buildSkins(dir, options);
  const { packOutput } = await loadPack();
  return { ...build, tarball: await packOutput(build.dist, resolve(options.out ?? build.dir)) };
}
