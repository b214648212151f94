import { existsSync, realpathSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';

/** Whether a path is that folder or under it. On Windows, whatever the letters' case. */
export function isWithin(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** Where a folder really is, or will be. */
export function realFolder(dir: string): string {
  return existsSync(dir) ? realpathSync(dir) : resolve(dir);
}

/** A path as the user would type it: relative when it is under the working directory. */
export function displayPath(path: string): string {
  if (!isAbsolute(path)) return path;
  return isWithin(path, process.cwd()) ? relative(process.cwd(), path) || '.' : path;
}
