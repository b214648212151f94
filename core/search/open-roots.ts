import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fault, type Location } from '../diagnostics/diagnostic.ts';
import { LIMITS } from '../diagnostics/limits.ts';
import { Report } from '../diagnostics/report.ts';
import { readBytes } from '../text/source.ts';
import { ArchiveRoot } from './archive-root.ts';
import { FolderRoot } from './folder-root.ts';
import type { Root } from './root.ts';

/** The roots that a folder, jar or war stands for. `report` takes the faults of jars inside it, which are skipped. */
export function openRoots(path: string, report: Report, namedAt?: Location): Root[] {
  if (!existsSync(path)) throw fault(`There is no ${path}.`, 'Name a folder, a jar or a war.', namedAt);
  const root = statSync(path).isDirectory()
    ? new FolderRoot(path)
    : new ArchiveRoot(resolve(path), readBytes(path, LIMITS.archive));
  return [...classPathOf(root, report), root];
}

/** In a web application, packed or not: its classes, then its libraries, as a servlet container orders them. */
function classPathOf(root: Root, report: Report): Root[] {
  const files = root.list('WEB-INF');
  if (!files.length) return [];
  const skipped = new Report();
  const jars = files
    .filter((name) => /^WEB-INF\/lib\/[^/]+\.jar$/i.test(name))
    .flatMap(
      (name) => skipped.attempt(() => new ArchiveRoot(root.pathOf(name), root.read(name, LIMITS.archiveEntry))) ?? [],
    );
  for (const { message, cure } of skipped.diagnostics) report.warn(message, cure);
  return [folderOf(root, 'WEB-INF/classes'), ...jars];
}

/** A folder of a root, as a root of its own. */
export function folderOf(root: Root, base: string): Root {
  const inner = (name: string): string => name.slice(base.length + 1);
  return {
    find(name) {
      const found = root.find(`${base}/${name}`);
      return found && inner(found);
    },
    read: (name, limit) => root.read(`${base}/${name}`, limit),
    list: (folder) => root.list(folder ? `${base}/${folder}` : base).map(inner),
    entries: (folder) => root.entries(folder ? `${base}/${folder}` : base),
    pathOf: (name) => root.pathOf(`${base}/${name}`),
  };
}
