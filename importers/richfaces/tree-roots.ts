import { posix } from 'node:path';
import { ArchiveRoot, folderOf, LIMITS, Report, type Resource, type Root } from '../../core/index.ts';

/** A part of an application in which resource names start: a class path entry or a web root. */
export interface Layer {
  root: Root;
  files: Resource[];
  isWebRoot: boolean;
}

/** Each captures the folder where names start. The first that fits a file decides. */
const BASES = [
  /^((?:.*\/)?WEB-INF\/(?:classes|src)\/)/,
  /^((?:.*\/)?src\/main\/(?:resources|templates|webapp)\/)/,
  /^(.*\/|)WEB-INF\//,
  /^(.*\/|)META-INF\/(?:skins|resources)\//,
  /^((?:.*?\/)?src\/(?:main\/java\/)?)/,
];
const WEB_ROOT = /^(.*src\/main\/webapp\/|.*\/(?=WEB-INF\/)|(?=WEB-INF\/))/;
const MODULE = /^(.*\/|)(?:pom\.xml$|build\.(?:xml|gradle)$|src\/main\/)/;
const NOT_SOURCE = /^(?:target|build|bin|out|dist|exploded-archives|test-build|src\/test|src\/it)\//;
const ARCHIVE = /\.(?:jar|war|ear)$/i;
/** A zip of an ear of a war of jars. */
const ARCHIVE_DEPTH = 3;

/** The layers of a folder or an archive, in the order in which a servlet container would search them. */
export function layersOf(root: Root, report: Report, depth = 0): Layer[] {
  const all = root.list('').filter((name) => !/\.(?:class|java)$/.test(name));
  const isDerived = derivedTest(all);
  const names = all.filter((name) => !isDerived(name));
  const open = (name: string): Layer[] => (depth < ARCHIVE_DEPTH ? openInner(root, name, report, depth) : []);
  const inner = [
    ...names.filter((name) => ARCHIVE.test(name)).flatMap(open),
    ...dependencies(all.filter(isDerived), open),
  ];
  const own = folderLayers(root, names);
  return [...own.filter(({ isWebRoot }) => !isWebRoot), ...own.filter(({ isWebRoot }) => isWebRoot), ...inner];
}

function derivedTest(names: string[]): (name: string) => boolean {
  const modules = [...new Set(names.flatMap((name) => MODULE.exec(name)?.[1] ?? []))];
  return (name) => modules.some((module) => name.startsWith(module) && NOT_SOURCE.test(name.slice(module.length)));
}

/** In a source tree, the jars of RichFaces and of skins are only where a build has put them: in a folder, or packed. */
function dependencies(derived: string[], open: (name: string) => Layer[]): Layer[] {
  const built = new Set(derived.flatMap((name) => /(?:^|\/)target\/([^/]+\.jar)$/.exec(name)?.[1] ?? []));
  const jars = derived.filter(
    (name) => /\/(?:lib|dependency)\/[^/]+\.jar$/i.test(name) && !built.has(posix.basename(name)),
  );
  if (jars.length) return [...new Map(jars.map((name) => [posix.basename(name), name])).values()].flatMap(open);
  const jarOf = ({ root }: Layer): string | undefined => /([^/\\]+\.jar)!/i.exec(root.pathOf('_'))?.[1];
  return derived
    .filter((name) => /\.[we]ar$/i.test(name))
    .flatMap(open)
    .filter((layer) => jarOf(layer) && !built.has(jarOf(layer) ?? ''));
}

function folderLayers(root: Root, names: string[]): Layer[] {
  const declared = [...new Set(names.flatMap((name) => WEB_ROOT.exec(name)?.[1] ?? []))];
  // seam-gen keeps WEB-INF in resources/, and the rest of the web root in view/.
  const views = declared.flatMap((web) => /^(.*\/|)resources\/$/.exec(web)?.[1]?.concat('view/') ?? []);
  const webRoots = new Set([...declared, ...views]);
  // Deep in a web root, `src` is just a folder.
  const isServed = (base: string): boolean =>
    /(?<!WEB-INF)\/src\/$/.test(base) && [...webRoots].some((web) => base.startsWith(web) && base !== `${web}src/`);
  const bases = new Set(names.flatMap((name) => BASES.find((base) => base.test(name))?.exec(name)?.[1] ?? []));
  const marked = [...bases].filter((base) => !isServed(base));
  const layers = new Map<string, Layer>();
  for (const base of new Set([...marked, ...views.filter((view) => names.some((name) => name.startsWith(view))), ''])) {
    layers.set(base, {
      root: base ? folderOf(root, base.slice(0, -1)) : root,
      files: [],
      isWebRoot: webRoots.has(base),
    });
  }
  const deepestFirst = [...layers].sort(([a], [b]) => b.length - a.length);
  for (const name of names) {
    const [base = '', layer] = deepestFirst.find(([folder]) => name.startsWith(folder)) ?? [];
    layer?.files.push({ root: layer.root, name: name.slice(base.length), file: root.pathOf(name) });
  }
  return [...layers.values()];
}

function openInner(root: Root, name: string, report: Report, depth: number): Layer[] {
  const faults = new Report();
  const archive = faults.attempt(() => new ArchiveRoot(root.pathOf(name), root.read(name, LIMITS.archiveEntry)));
  for (const { message } of faults.diagnostics) {
    report.warn(`${message} It was skipped.`, 'If it holds skins or sheets, get a fresh copy and import again.');
  }
  return archive ? layersOf(archive, report, depth + 1) : [];
}
