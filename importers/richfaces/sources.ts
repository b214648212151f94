import { existsSync, statSync } from 'node:fs';
import { dirname, posix, relative, resolve } from 'node:path';
import { ArchiveRoot, FolderRoot, fault, LIMITS, Report, type Resource, readBytes, Source } from '../../core/index.ts';
import { SKIN_FILE_ENDING } from '../../skins/index.ts';
import { type Layer, layersOf } from './tree-roots.ts';
import { withWebOverrides } from './web-overrides.ts';

/** Everything that an import was given. */
export interface Sources {
  /** As they were named. */
  paths: readonly string[];
  layers: Layer[];
  /** The files of all layers, in order. */
  files: Resource[];
  skins: Resource[];
  /** XCSS and ECSS by name, without those that an earlier layer hides. Plain CSS needs no build. */
  sheets: Map<string, Resource>;
}

const SHEET = /\.[xe]css$/i;
const LOOSE_FILE = /\.(?:properties|[xe]css|xml)$/i;

export function openSources(paths: readonly string[], report: Report): Sources {
  const faults = new Report();
  const opened = paths.flatMap((path) => faults.attempt(() => open(path, report)) ?? []);
  faults.throwIfFailed();

  const layers = withWebOverrides(opened);
  const files = layers.flatMap((layer) => layer.files);
  const sheets = new Map<string, Resource>();
  for (const sheet of files.filter(({ name }) => SHEET.test(name))) {
    const first = sheets.get(sheet.name);
    if (first) warnIfDifferent(sheet, first, report);
    else if (isPortable(sheet.name)) sheets.set(sheet.name, sheet);
    else report.warn(`${JSON.stringify(sheet.file)} has a name that no file can have.`, 'Rename it, and import again.');
  }
  const isSkin = ({ name, file }: Resource): boolean =>
    SKIN_FILE_ENDING.test(name) || (paths.includes(file) && /\.properties$/i.test(name));
  const skins = files.filter(isSkin);
  return { paths, layers, files, skins, sheets };
}

export function sourceOf({ root, name, file }: Resource): Source {
  return Source.fromBytes(file, root.read(name));
}

/** The text of a file that is only searched, or nothing if it cannot be read. */
export function textOrBlank(resource: Resource): string {
  return new Report().attempt(() => sourceOf(resource).text) ?? '';
}

/** Whether the name is a plain path below a folder on every file system. */
export function isPortable(name: string): boolean {
  return name.split('/').every((step) => /^[^\p{Cc}\\:*?"<>|]{1,200}$/u.test(step) && !/^\.|[. ]$/.test(step));
}

/** A file of the same name as an earlier one is never seen by the application. That matters only if they differ. */
export function warnIfDifferent(hidden: Resource, first: Resource, report: Report): void {
  if (textOrBlank(hidden) === textOrBlank(first) || /(?:^|[/\\])richfaces-[^/\\]*\.jar!/.test(hidden.file)) return;
  const cure = 'To keep both, import them separately.';
  report.warn(`${hidden.file} is left out: ${first.file} has the same name, and comes first.`, cure);
}

function open(path: string, report: Report): Layer[] {
  if (!existsSync(path)) {
    throw fault(`There is no ${path}.`, 'Name a folder, a jar, war or ear, a skin file or a design token file.');
  }
  if (statSync(path).isDirectory()) return layersOf(new FolderRoot(path), report);
  if (LOOSE_FILE.test(path)) return [looseLayer(path)];
  return layersOf(new ArchiveRoot(path, readBytes(path, LIMITS.archive)), report);
}

/** One file, with the folder around it as the place for what it names. */
function looseLayer(file: string): Layer {
  const slashed = file.replaceAll('\\', '/');
  const base = /^(.*\/)(?:META-INF\/(?:skins|resources)\/|WEB-INF\/[^/]+$)/.exec(slashed)?.[1];
  const maven = /^.*\/src\/main\/(?:resources|webapp)\//.exec(slashed)?.[0];
  const root = new FolderRoot(resolve(base ?? maven ?? dirname(file)));
  const name = posix.normalize(relative(root.dir, file).replaceAll('\\', '/'));
  return { root, files: [{ root, name, file }], isWebRoot: false };
}
