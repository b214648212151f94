import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { contentHash, messageOf, type Report } from '../../core/index.ts';
import type { SkinProject } from './read-project.ts';

/** The modules that a project building on this package needs, by their paths in it: its own, then its bases'. */
export async function carriedExtensions(project: SkinProject, report: Report): Promise<Map<string, Uint8Array>> {
  const { config, options } = project;
  const shapesTheLook = Object.keys(options.generators ?? {}).length > 0 || Boolean(options.postcssPlugins?.length);
  const own = config.extensions && shapesTheLook && (await bundle(config.extensions, project, report));
  const inherited = project.basePackages.flatMap(({ folder, manifest }) =>
    (manifest.settings.extensions ?? []).map((path) => readFileSync(join(folder, path))),
  );
  return new Map([...(own ? [own] : []), ...inherited].map((bytes) => [`extensions/${contentHash(bytes)}.mjs`, bytes]));
}

/** The module with the project's files that it imports. Packages stay imports. */
async function bundle(
  path: string,
  { dir, package: { json } }: SkinProject,
  report: Report,
): Promise<Uint8Array | undefined> {
  const { build } = await import('esbuild');
  try {
    const { outputFiles } = await build({
      absWorkingDir: dir,
      entryPoints: [resolve(dir, path)],
      bundle: true,
      packages: 'external',
      platform: 'node',
      format: 'esm',
      // For a module that is CommonJS.
      banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
      write: false,
      logLevel: 'silent',
    });
    return outputFiles[0]?.contents;
  } catch (error) {
    const message = `${path} cannot be packaged, so projects that build on this one will lack it: ${messageOf(error)}`;
    report.warn(message, 'Have it import only modules, JSON and packages.', json.locate(['skin', 'extensions']));
    return undefined;
  }
}
