import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// Searched for, because this code runs both from its source and from a bundle at another depth.
function findRoot(folder: string): string {
  return existsSync(join(folder, 'package.json')) ? folder : findRoot(dirname(folder));
}

/** The folder that skinsmith is installed in: the home of the templates and the built-in skins. */
export const ownRoot: string = findRoot(dirname(fileURLToPath(import.meta.url)));

export function ownVersion(): string {
  return (JSON.parse(readFileSync(join(ownRoot, 'package.json'), 'utf8')) as { version: string }).version;
}
