import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isFile, publishedFields, type Resource, readBytes, type WriteFile } from '../../core/index.ts';
import { FORMATS } from '../outputs/format-names.ts';
import type { Output } from '../outputs/output.ts';
import { builtinRoot } from '../parameters/skin-catalogue.ts';
import { MANIFEST_FILE, MANIFEST_FORMAT_VERSION, type SkinManifest } from './manifest.ts';
import { exportsOf, type WrittenFile } from './package-exports.ts';
import { formatPackageJson, formatReadme } from './package-files.ts';
import type { BuildContext, SkinRecord } from './write-skin.ts';

/** Writes the files that describe the package. `shared` are those that the outputs wrote for it as a whole. */
export function writePackage(
  records: ReadonlyMap<string, SkinRecord>,
  { shared, extensions }: { shared: readonly string[]; extensions: string[] },
  context: BuildContext,
  write: WriteFile,
): void {
  const { project, formats, run } = context;
  const all = [...records];
  const written = new Map<Output | undefined, WrittenFile[]>(run.outputs.map((output) => [output, []]));
  for (const [skin, { files }] of all) for (const path of files) written.get(run.writerOf(path))?.push({ path, skin });
  for (const path of shared) written.get(run.writerOf(path))?.push({ path });

  const fields = publishedFields(project.package);
  const contents = {
    formats,
    skinNames: all.filter(([, { isJoined }]) => !isJoined).map(([name]) => name),
    hasImages: all.some(([, { images }]) => images.length),
    hasMarkupImages: all.some(([, { files }]) => files.some((path) => path.startsWith('markup/'))),
    exports: exportsOf(run.outputs, (output) => written.get(output) ?? []),
  };
  write('package.json', formatPackageJson(fields, contents));
  write('README.md', formatReadme(fields, contents));
  write(MANIFEST_FILE, formatManifest([...records.values()], extensions, context));
  for (const name of readdirSync(project.dir).filter((entry) =>
    /^(?:licen[cs]e|notice|changelog)(?:\.|$)/i.test(entry),
  )) {
    if (isFile(join(project.dir, name))) write(name, readBytes(join(project.dir, name)));
  }
}

function formatManifest(
  records: SkinRecord[],
  extensions: string[],
  { formats, pipeline, project }: BuildContext,
): Buffer[] {
  const { baseSkin, define, gradientTypes } = pipeline.options;
  const tokens = [...project.basePackages.map(({ manifest }) => manifest.settings).reverse(), project.config].flatMap(
    (from) => from.tokens ?? [],
  );
  const head: Omit<SkinManifest, 'skins'> = {
    formatVersion: MANIFEST_FORMAT_VERSION,
    formats: FORMATS.filter((format) => formats.has(format)),
    settings: {
      baseSkin,
      define,
      gradientTypes,
      tokens: tokens.length ? Object.assign({}, ...tokens) : undefined,
      extensions: extensions.length ? extensions : undefined,
    },
  };
  const comma = Buffer.from(',');
  const section = (key: keyof SkinManifest, members: SkinRecord[]): Buffer[] => [
    Buffer.from(`,\n  "${key}": {`),
    ...members.flatMap(({ manifestEntry }) => [comma, manifestEntry]).slice(1),
    Buffer.from('\n  }'),
  ];
  const pairs = records.filter(({ isJoined }) => isJoined);
  return [
    Buffer.from(JSON.stringify(head, null, 2).replace(/\n\}$/, '')),
    ...(pairs.length ? section('pairs', pairs) : []),
    ...section(
      'skins',
      records.filter(({ isJoined }) => !isJoined),
    ),
    Buffer.from('\n}\n'),
  ];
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
