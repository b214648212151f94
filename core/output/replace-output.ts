import { cpSync, existsSync, mkdirSync, readdirSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { formatLedger, LEDGER, readLedger, wouldOverwrite } from './ledger.ts';
import { sibling, withLock } from './lock.ts';
import { stager, type WriteFile } from './stager.ts';

export type { WriteFile };

/**
 * Replaces a build folder with what `produce` writes. The new folder is made beside the old one and swapped in,
 * so a failed or killed run leaves the last good output. Files that the user put there are carried over.
 */
export async function replaceOutput<T>(target: string, produce: (write: WriteFile) => T | Promise<T>): Promise<T> {
  const dir = existsSync(target) ? realpathSync(target) : resolve(target);
  const [staging, previous] = [sibling(dir, 'staging'), sibling(dir, 'previous')];
  mkdirSync(dirname(dir), { recursive: true });
  return withLock(dir, async () => {
    // A run that was killed between the two renames below left the last good output under this name.
    if (existsSync(previous) && !existsSync(dir)) renameSync(previous, dir);
    for (const leftover of [staging, previous]) rmSync(leftover, { recursive: true, force: true });
    try {
      const written = new Set<string>();
      mkdirSync(staging);
      const result = await produce(stager(staging, written));
      writeFileSync(join(staging, LEDGER), formatLedger(written));
      if (existsSync(dir)) {
        carryOver(dir, staging, new Set([LEDGER, ...readLedger(dir)]), '');
        renameSync(dir, previous);
      }
      renameSync(staging, dir);
      rmSync(previous, { recursive: true, force: true });
      return result;
    } finally {
      rmSync(staging, { recursive: true, force: true });
    }
  });
}

function carryOver(dir: string, staging: string, generated: ReadonlySet<string>, prefix: string): void {
  for (const entry of readdirSync(join(dir, prefix), { withFileTypes: true })) {
    const path = prefix + entry.name;
    if (entry.isDirectory()) carryOver(dir, staging, generated, `${path}/`);
    else if (generated.has(path)) continue;
    else if (existsSync(join(staging, path))) throw wouldOverwrite(join(dir, path));
    else cpSync(join(dir, path), join(staging, path), { preserveTimestamps: true, verbatimSymlinks: true });
  }
}
