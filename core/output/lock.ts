import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fault } from '../diagnostic.ts';
import { errorCode } from '../system-error.ts';

const PATIENCE_MS = 300_000;
const held = new Set<string>();

/** A hidden neighbour of `dir`, on the same file system so that a rename between them is atomic. */
export function sibling(dir: string, role: string): string {
  return join(dirname(dir), `.${basename(dir)}.${role}`);
}

/** Runs `work` while no other run writes to `dir`. The lock of a killed run is taken over. */
export async function withLock<T>(dir: string, work: () => T | Promise<T>): Promise<T> {
  const lock = sibling(dir, 'lock');
  const deadline = Date.now() + PATIENCE_MS;
  while (!acquire(lock)) {
    if (Date.now() > deadline) throw fault(`Another run is writing ${dir}.`, `Wait for it, or delete ${lock}.`);
    await sleep(50);
  }
  held.add(lock);
  try {
    return await work();
  } finally {
    held.delete(lock);
    rmSync(lock, { force: true });
  }
}

function acquire(lock: string): boolean {
  try {
    writeFileSync(lock, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if (errorCode(error) !== 'EEXIST') throw error;
    if (isAbandoned(lock)) rmSync(lock, { force: true });
    return false;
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
