import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Where Node would find a package from this folder, whatever the package exports. */
export function installedFolder(name: string, from: string): string | undefined {
  const folder = join(from, 'node_modules', name);
  if (existsSync(folder)) return folder;
  return dirname(from) === from ? undefined : installedFolder(name, dirname(from));
}
