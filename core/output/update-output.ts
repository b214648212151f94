import {
  accessSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../diagnostics/diagnostic.ts';
import { isFile } from '../files/list-files.ts';
import { formatLedger, LEDGER, readLedger, wouldOverwrite } from './ledger.ts';
import { sibling, withLock } from './lock.ts';
import { discard, move, patiently } from './patiently.ts';
import { confirmStaged, stager, type WriteFile } from './stager.ts';
import { writeFileAtomically } from './write-file.ts';

const ANCHOR = 'skinsmith';
/** What a killed update leaves in its folder. */
export const UPDATE_LEFTOVERS = ['lock', 'staging'].map((role) => sibling(ANCHOR, role));

/**
 * Adds what `produce` writes to a folder that may hold other things too, and deletes the generated files that it
 * passes to `remove`. Nothing changes if it fails, or if a user's file is in the way.
 */
export async function updateOutput<T>(
  dir: string,
  produce: (write: WriteFile, remove: (path: string) => void) => T | Promise<T>,
): Promise<T> {
  const isNew = mkdirSync(dir, { recursive: true }) !== undefined;
  // The lock and the staging folder go inside, since the folder around `dir` need not be writable.
  const anchor = join(dir, ANCHOR);
  const staging = sibling(anchor, 'staging');
  try {
    return await withLock(anchor, async (lock) => {
      const [written, obsolete] = [new Set<string>(), new Set<string>()];
      discard(staging);
      mkdirSync(staging);
      try {
        const result = await produce(stager(staging, written, lock), (path) => obsolete.add(path));
        confirmStaged(staging, written, lock);
        commit(staging, dir, written, obsolete);
        return result;
      } finally {
        if (lock.isHeld) discard(staging);
      }
    });
  } finally {
    if (isNew && !readdirSync(dir).length) rmdirSync(dir);
  }
}

function commit(staging: string, dir: string, written: ReadonlySet<string>, obsolete: ReadonlySet<string>): void {
  const generated = new Set(readLedger(dir));
  const exists = existenceIn(dir, written.size);
  const added = [...written].filter((path) => !generated.has(path));
  const blocked = added.filter((path) => exists(path) && !isSameFile(join(dir, path), join(staging, path)));
  if (blocked.length) throw new InputError(blocked.flatMap((path) => wouldOverwrite(join(dir, path)).diagnostics));

  const removed = [...obsolete].filter((path) => generated.has(path) && !written.has(path));
  // Found now, a read-only folder does not stop the update half way.
  for (const folder of new Set([...written, ...removed].map(dirname))) {
    if (folder === '.' || exists(folder)) accessSync(join(dir, folder), constants.W_OK);
  }
  // The ledger goes first, so that what a killed run wrote is still known to be ours.
  if (added.length) {
    for (const path of added) generated.add(path);
    writeFileAtomically(join(dir, LEDGER), formatLedger(generated));
  }
  moveInto(staging, dir);
  for (const path of removed) {
    patiently(() => rmSync(join(dir, path), { force: true }));
    removeEmptied(dir, dirname(path));
    generated.delete(path);
  }
  if (removed.length) writeFileAtomically(join(dir, LEDGER), formatLedger(generated));
}

/** Tells whether a path is in `dir`. For many paths, one listing rules out most; for a few, it would cost more. */
function existenceIn(dir: string, count: number): (path: string) => boolean {
  const present = count > 100 ? new Set(readdirSync(dir).map((name) => name.toLowerCase())) : undefined;
  return (path) => present?.has(path.replace(/[/\\].*/s, '').toLowerCase()) !== false && existsSync(join(dir, path));
}

function removeEmptied(dir: string, folder: string): void {
  const path = join(dir, folder);
  if (folder === '.' || !existsSync(path) || lstatSync(path).isSymbolicLink() || readdirSync(path).length) return;
  rmdirSync(path);
  removeEmptied(dir, dirname(folder));
}

function moveInto(from: string, to: string): void {
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory() && existsSync(target)) moveInto(source, target);
    else move(source, target);
  }
}

function isSameFile(a: string, b: string): boolean {
  return isFile(a) && readFileSync(a).equals(readFileSync(b));
}
