import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../diagnostic.ts';
import { isFile } from '../list-files.ts';
import { formatLedger, LEDGER, readLedger, staysInside, wouldOverwrite } from './ledger.ts';
import { type FileContent, writeFileAtomically } from './write-file.ts';

/** Adds generated files to a folder that may hold other things too. Writes nothing if a user's file is in the way. */
export function updateOutput(
  dir: string,
  files: ReadonlyMap<string, FileContent>,
  obsolete: Iterable<string> = [],
): void {
  const generated = new Set(readLedger(dir));
  const outside = [...files.keys()].find((path) => !staysInside(path));
  if (outside) throw new Error(`${outside} is outside the output folder`);

  const changed = [...files].filter(([path, content]) => !holds(join(dir, path), content));
  const blocked = changed.filter(([path]) => !generated.has(path) && existsSync(join(dir, path)));
  if (blocked.length) throw new InputError(blocked.flatMap(([path]) => wouldOverwrite(join(dir, path)).diagnostics));

  for (const path of obsolete) if (generated.delete(path)) rmSync(join(dir, path), { force: true });
  // The ledger goes first, so that what a killed run wrote is still known to be ours.
  for (const [path] of changed) generated.add(path);
  writeFileAtomically(join(dir, LEDGER), formatLedger(generated));
  for (const [path, content] of changed) writeFileAtomically(join(dir, path), content);
}

function holds(file: string, content: FileContent): boolean {
  return isFile(file) && readFileSync(file).equals(Buffer.from(content));
}
