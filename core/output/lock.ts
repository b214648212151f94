import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fault } from '../diagnostics/diagnostic.ts';
import { blaming, errorCode } from '../diagnostics/system-error.ts';
import { lockWaits } from './lock-wait.ts';
import { discard, patiently } from './patiently.ts';

const QUIET_MS = 1000;
const PATIENCE_MS = 300_000;
const held = new Set<string>();

/** A hidden neighbour of `dir`, on the same file system so that a rename between them is atomic. */
export function sibling(dir: string, role: string): string {
  return join(dirname(dir), `.${basename(dir)}.${role}`);
}

/** Runs `work` while no other run writes to `dir`. The lock of a killed run is taken over. */
export async function withLock<T>(dir: string, work: () => T | Promise<T>): Promise<T> {
  const lock = sibling(dir, 'lock');
  const start = Date.now();
  let isTold = false;
  while (!acquire(lock)) {
    const waited = Date.now() - start;
    if (waited > PATIENCE_MS)
      throw fault(`Another run is writing ${dirname(lock)}.`, `Wait for it, or delete ${lock}.`);
    if (waited > QUIET_MS && !isTold) {
      isTold = true;
      lockWaits.listener?.(lock);
    }
    await sleep(50);
  }
  held.add(lock);
  try {
    return await work();
  } finally {
    held.delete(lock);
    discard(lock);
  }
}

function acquire(lock: string): boolean {
  try {
    patiently(() => writeFileSync(lock, String(process.pid), { flag: 'wx' }));
    return true;
  } catch (error) {
    if (errorCode(error) !== 'EEXIST') throw blaming(dirname(lock), error);
    if (isAbandoned(lock)) clear(lock);
    return false;
  }
}

/** Under a lock of its own: of two runs that find it abandoned, the slower must not delete the other's new one. */
function clear(lock: string): void {
  const turn = `${lock}.lock`;
  if (!acquire(turn)) return;
  try {
    if (isAbandoned(lock)) discard(lock);
  } finally {
    discard(turn);
  }
}

function isAbandoned(lock: string): boolean {
  try {
    const owner = Number(readFileSync(lock, 'utf8'));
    // An empty lock is being written at this moment, unless it is old.
    if (!owner) return Date.now() - statSync(lock).mtimeMs > 2000;
    if (owner === process.pid) return !held.has(lock);
    process.kill(owner, 0);
    return false;
  } catch (error) {
    return errorCode(error) === 'ESRCH';
  }
}
