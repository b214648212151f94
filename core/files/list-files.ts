import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { byCodeUnit } from '../text/names.ts';

/**
 * The files under a folder, sorted, as relative paths with forward slashes.
 * Links are followed; hidden entries and node_modules are left out. A missing folder has no files.
 */
export function listFiles(dir: string, ancestors: readonly string[] = []): string[] {
  if (!existsSync(dir) || !statSync(dir).isDirectory()) return [];
  const real = realpathSync(dir);
  if (ancestors.includes(real)) return [];
  return readdirSync(dir, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .flatMap((entry) => {
      const path = join(dir, entry.name);
      if (entry.isFile() || isFile(path)) return [entry.name];
      return listFiles(path, [...ancestors, real]).map((name) => `${entry.name}/${name}`);
    })
    .sort(byCodeUnit);
}

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}
