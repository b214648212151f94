import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isFile, publishedFields, type Resource, readBytes, type WriteFile } from '../../core/index.ts';
import { FORMATS } from '../outputs/formats.ts';
import { formatIndex, formatTypes } from '../outputs/js-module.ts';
import { formatPackageJson, formatReadme } from '../outputs/package-files.ts';
import { builtinRoot } from '../parameters/skin-catalogue.ts';
import { MANIFEST_FILE, MANIFEST_FORMAT_VERSION, type ManifestPair, type SkinManifest } from './manifest.ts';
import type { BuildContext, SkinRecord } from './write-skin.ts';

/** Writes the files that speak of the package as a whole. */
export function writePackage(
  records: ReadonlyMap<string, SkinRecord>,
  pairs: Record<string, ManifestPair>,
  context: BuildContext,
  write: WriteFile,
): void {
  const { project, formats } = context;
  const skins = [...records];
  const fields = publishedFields(project.package);
  const contents = {
    formats,
    skinNames: [...records.keys()],
    hasImages: [...records.values(), ...Object.values(pairs)].some(({ images }) => images.length),
  };
  write('package.json', formatPackageJson(fields, contents));
  write('README.md', formatReadme(fields, contents));
  write(MANIFEST_FILE, formatManifest(skins, pairs, context));
  if (formats.has('js')) {
    write(
      'index.js',
      formatIndex(
        contents.skinNames,
        skins.map(([, { indexEntry }]) => indexEntry),
      ),
    );
    write('index.d.ts', formatTypes(skins.map(([name, { parametersType }]) => [name, parametersType])));
  }
  for (const name of readdirSync(project.dir).filter((entry) =>
    /^(?:licen[cs]e|notice|changelog)(?:\.|$)/i.test(entry),
  )) {
    if (isFile(join(project.dir, name))) write(name, readBytes(join(project.dir, name)));
  }
}

function formatManifest(
  skins: [string, SkinRecord][],
  pairs: Record<string, ManifestPair>,
  { formats, pipeline }: BuildContext,
): Buffer {
  const { baseSkin, define, gradientTypes } = pipeline.options;
  const head: SkinManifest = {
    formatVersion: MANIFEST_FORMAT_VERSION,
    formats: FORMATS.filter((format) => formats.has(format)),
    settings: { baseSkin, define, gradientTypes },
    ...(Object.keys(pairs).length > 0 && { pairs }),
    skins: {},
  };
  const comma = Buffer.from(',');
  const entries = skins.flatMap(([, { manifestEntry }]) => [comma, manifestEntry]).slice(1);
  const opening = JSON.stringify(head, null, 2).replace(/\}\n\}$/, '');
  return Buffer.concat([Buffer.from(opening), ...entries, Buffer.from('\n  }\n}\n')]);
}

/**
 * The files that another project needs to build on this one, as one search root: all of the project's own, and
 * those that it uses from jars and other packages.
 */
export function sourceFiles({ project, pipeline }: BuildContext, onlyUsed: boolean): Map<string, Resource> {
  const roots = onlyUsed ? [] : [project.skinsRoot, project.stylesRoot];
  const own = roots.flatMap((root) => root.list('').map((name) => ({ root, name, file: root.pathOf(name) })));
  const used = [...pipeline.path.used.values()].filter(({ root }) => root !== builtinRoot);
  const sources = new Map<string, Resource>();
  for (const resource of [...own, ...used]) {
    if (!sources.has(`sources/${resource.name}`)) sources.set(`sources/${resource.name}`, resource);
  }
  return sources;
}
