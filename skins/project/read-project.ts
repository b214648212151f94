import { join, resolve } from 'node:path';
import {
  FolderRoot,
  fault,
  findProjectPackage,
  openRoots,
  type ProjectPackage,
  type Report,
  type Root,
  refuseNewerFormat,
  validate,
} from '../../core/index.ts';
import type { PipelineSettings } from '../pipeline/pipeline.ts';
import { SkinFolder } from '../sources/skin-folder.ts';
import { type BasePackage, findBasePackages } from './base-packages.ts';
import { configSchema, PROJECT_FORMAT_VERSION, type SkinConfig } from './config.ts';
import { loadBridges } from './load-bridges.ts';
import { loadExtensions, withInheritedExtensions } from './load-extensions.ts';

/** A package.json with a `skin` key, and the folders around it. */
export interface SkinProject {
  dir: string;
  package: ProjectPackage;
  config: SkinConfig;
  /** `skins/`: each skin file in it is built. */
  skinsRoot: FolderRoot;
  /** `styles/`. */
  stylesRoot: FolderRoot;
  /** Those two, then the config's `path`, then the sources of the base packages. */
  roots: Root[];
  basePackages: BasePackage[];
  options: PipelineSettings;
}

export async function readSkinProject(start: string, report: Report): Promise<SkinProject | undefined> {
  const projectPackage = findProjectPackage(start, 'skin');
  if (!projectPackage) return undefined;
  const { dir, json } = projectPackage;
  refuseNewerFormat(json, ['skin'], PROJECT_FORMAT_VERSION);
  const config = validate(json, configSchema, ['skin']);
  const [skinsRoot, stylesRoot] = [new FolderRoot(join(dir, 'skins')), new FolderRoot(join(dir, 'styles'))];
  const extraRoots = (config.path ?? []).flatMap(
    (path, index) =>
      report.attempt(() =>
        openRoots(resolve(dir, path.replaceAll('\\', '/')), report, json.locate(['skin', 'path', index])),
      ) ?? [],
  );
  const basePackages = report.attempt(() => findBasePackages(projectPackage)) ?? [];
  const extensions = await report.attemptAsync(async () =>
    withInheritedExtensions(
      await loadExtensions(projectPackage, config.extensions),
      basePackages,
      projectPackage,
      report,
    ),
  );
  const bridges = await report.attemptAsync(() =>
    loadBridges(config.bridges ?? [], (message, cure, index) =>
      fault(message, cure, json.locate(['skin', 'bridges', index])),
    ),
  );
  report.throwIfFailed();

  const skinFolders = await Promise.all([
    SkinFolder.open(skinsRoot, { tokens: config.tokens }),
    ...basePackages.map(({ root, manifest }) =>
      SkinFolder.open(root, { tokens: manifest.settings.tokens, isInstalled: true }),
    ),
  ]);
  const inherited = basePackages.map(({ manifest }) => manifest.settings).reverse();
  const { images, retina, inlineLimit, minify, sourceMaps, schemeToggle, palette, layerControls } = config;
  const options: PipelineSettings = {
    ...{ images, retina, inlineLimit, minify, sourceMaps, schemeToggle, palette, layerControls },
    ...extensions,
    outputs: [...(bridges ?? []), ...(extensions?.outputs ?? [])],
    baseSkin: config.baseSkin ?? inherited.findLast(({ baseSkin }) => baseSkin)?.baseSkin,
    baseSkinAt: config.baseSkin === undefined ? undefined : json.locate(['skin', 'baseSkin']),
    define: Object.assign({}, ...inherited.map(({ define }) => define), config.define),
    gradientTypes: Object.assign({}, ...[...inherited, config, extensions].map((from) => from?.gradientTypes)),
    skinFolders,
    looseUrls: 'warning',
  };
  const roots = [skinsRoot, stylesRoot, ...extraRoots, ...basePackages.map(({ root }) => root)];
  return { dir, package: projectPackage, config, skinsRoot, stylesRoot, roots, basePackages, options };
}
