import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fault, type InputError } from '../diagnostics/diagnostic.ts';

/** Lists the files that we wrote into an output folder. Anything else there is the user's, and is left alone. */
export const LEDGER = '.skinsmith-output';
const HEADER = '# skinsmith output, format 1: the files below are generated and will be replaced';

export function readLedger(dir: string): string[] {
  const file = join(dir, LEDGER);
  if (!existsSync(file)) return [];
  const [, ...paths] = readFileSync(file, 'utf8').split(/\r?\n/);
  return paths.filter((path) => path !== '' && staysInside(path));
}

export function formatLedger(paths: Iterable<string>): string {
  return `${[HEADER, ...[...paths].sort()].join('\n')}\n`;
}

export function staysInside(path: string): boolean {
  return !/^(?:[/\\]|[a-z]:)|(?:^|[/\\])\.\.(?:[/\\]|$)/i.test(path);
}

export function wouldOverwrite(file: string): InputError {
  return fault(`${file} is in the way, and skinsmith did not write it.`, 'Move it away, then run the command again.');
}
