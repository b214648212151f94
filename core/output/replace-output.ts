import {
  accessSync,
  constants,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { errorCode } from '../diagnostics/system-error.ts';
import { isWithin, realFolder } from '../files/paths.ts';
import { formatLedger, LEDGER, readLedger, wouldOverwrite } from './ledger.ts';
import { sibling, withLock } from './lock.ts';
import { discard, move } from './patiently.ts';
import { confirmStaged, stager, type WriteFile } from './stager.ts';
import { UPDATE_LEFTOVERS, updateOutput } from './update-output.ts';

/** Why a folder cannot be renamed: it is a mount point, a layer of a container's image, or open on Windows. */
const IMMOVABLE = ['EBUSY', 'EXDEV', 'EPERM', 'EACCES'];

/**
 * Replaces a build folder with what `produce` writes. The new folder is made beside the old one and swapped in,
 * so a failed or killed run leaves the last good output. Files that the user put there are carried over.
 */
export async function replaceOutput<T>(target: string, produce: (write: WriteFile) => T | Promise<T>): Promise<T> {
  const dir = realFolder(target);
  const [staging, previous] = [sibling(dir, 'staging'), sibling(dir, 'previous')];
  mkdirSync(dirname(dir), { recursive: true });
  return withLock(dir, async (lock) => {
    const restore = (): void => {
      if (existsSync(previous) && !existsSync(dir)) move(previous, dir);
    };
    // A run that was killed between the two moves below left the last good output under the other name.
    restore();
    for (const leftover of [staging, previous]) discard(leftover);
    try {
      const written = new Set<string>();
      mkdirSync(staging);
      const result = await produce(stager(staging, written, lock));
      confirmStaged(staging, written, lock);
      writeFileSync(join(staging, LEDGER), formatLedger(written));
      if (existsSync(dir)) carryOver(dir, staging, new Set([LEDGER, ...readLedger(dir)]), '');
      lock.confirm();
      if (!existsSync(dir) || moveAside(dir, previous)) move(staging, dir);
      else await replaceEachFile(dir, staging, written);
      discard(previous);
      return result;
    } finally {
      // Whoever has taken the lock over is using the same names.
      if (lock.isHeld) {
        restore();
        discard(staging);
      }
    }
  });
}

function moveAside(dir: string, previous: string): boolean {
  // The user's shell would be left in a deleted folder.
  if (isWithin(process.cwd(), dir)) return false;
  try {
    move(dir, previous);
    return true;
  } catch (error) {
    if (IMMOVABLE.includes(errorCode(error) ?? '')) return false;
    throw error;
  }
}

function replaceEachFile(dir: string, staging: string, written: ReadonlySet<string>): Promise<void> {
  return updateOutput(dir, (write, remove) => {
    for (const path of written) write(path, readFileSync(join(staging, path)));
    for (const path of readLedger(dir)) remove(path);
  });
}

function carryOver(dir: string, staging: string, generated: ReadonlySet<string>, prefix: string): void {
  // A read-only folder could be moved aside, but then never deleted.
  accessSync(join(dir, prefix), constants.W_OK);
  const entries = readdirSync(join(dir, prefix), { withFileTypes: true });
  if (!entries.length) mkdirSync(join(staging, prefix), { recursive: true });
  for (const entry of entries) {
    const path = prefix + entry.name;
    if (UPDATE_LEFTOVERS.includes(path)) continue;
    if (entry.isDirectory()) carryOver(dir, staging, generated, `${path}/`);
    else if (generated.has(path)) continue;
    else if (existsSync(join(staging, path))) throw wouldOverwrite(join(dir, path));
    else cpSync(join(dir, path), join(staging, path), { preserveTimestamps: true, verbatimSymlinks: true });
  }
}
