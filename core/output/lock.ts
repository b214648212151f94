import { readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fault } from '../diagnostics/diagnostic.ts';
import { blaming, errorCode } from '../diagnostics/system-error.ts';
import { isAlive, newClaim } from './lock-owner.ts';
import { lockWaits } from './lock-wait.ts';
import { discard, patiently } from './patiently.ts';

const QUIET_MS = 1000;
const PATIENCE_MS = 300_000;
const HEARTBEAT_MS = 1000;
/** A run that cannot be asked whether it is alive is taken for dead when its lock has been still for this long. */
const STILL_MS = 20_000;
/** An empty lock is being written at this moment, unless it is this old. */
const EMPTY_MS = 2000;

/** A hidden neighbour of `dir`, on the same file system so that a rename between them is atomic. */
export function sibling(dir: string, role: string): string {
  return join(dirname(dir), `.${basename(dir)}.${role}`);
}

/** A lock that this run has taken. Another takes it over if this one seems dead, so it is checked before each step. */
export class HeldLock {
  readonly #file: string;
  readonly #claim: string;
  #beatAt = Date.now();

  constructor(file: string, claim: string) {
    this.#file = file;
    this.#claim = claim;
  }

  get isHeld(): boolean {
    try {
      return readFileSync(this.#file, 'utf8') === this.#claim;
    } catch {
      return false;
    }
  }

  /** Throws if the lock has been lost, and otherwise shows that this run is alive. */
  confirm(): void {
    if (!this.isHeld) {
      const message = `Another run has taken over ${dirname(this.#file)}, since this one seemed to have stopped.`;
      throw fault(message, 'Run the command again; this run has changed nothing.');
    }
    this.#beatAt = Date.now();
    utimesSync(this.#file, this.#beatAt / 1000, this.#beatAt / 1000);
  }

  /** The same, but cheap enough to call for every file. Timers do not fire while a build computes. */
  beat(): void {
    if (Date.now() - this.#beatAt > HEARTBEAT_MS) this.confirm();
  }
}

/** Runs `work` while no other run writes to `dir`, in any container. The lock of a killed run is taken over. */
export async function withLock<T>(dir: string, work: (lock: HeldLock) => T | Promise<T>): Promise<T> {
  const [file, claim, start] = [sibling(dir, 'lock'), newClaim(), Date.now()];
  let isTold = false;
  while (!acquire(file, claim)) {
    const waited = Date.now() - start;
    if (waited > PATIENCE_MS)
      throw fault(`Another run is writing ${dirname(file)}.`, `Wait for it, or delete ${file}.`);
    if (waited > QUIET_MS && !isTold) {
      isTold = true;
      lockWaits.listener?.(file);
    }
    await sleep(50);
  }
  const lock = new HeldLock(file, claim);
  const timer = setInterval(() => {
    try {
      lock.confirm();
    } catch {
      // The work's next step reports it.
    }
  }, HEARTBEAT_MS).unref();
  try {
    return await work(lock);
  } finally {
    clearInterval(timer);
    if (lock.isHeld) discard(file);
  }
}

function acquire(file: string, claim: string): boolean {
  try {
    patiently(() => writeFileSync(file, claim, { flag: 'wx' }));
    return true;
  } catch (error) {
    if (errorCode(error) !== 'EEXIST') throw blaming(dirname(file), error);
    if (isAbandoned(file)) clear(file, claim);
    return false;
  }
}

/** Under a lock of its own: of two runs that find it abandoned, the slower must not delete the other's new one. */
function clear(file: string, claim: string): void {
  const turn = `${file}.lock`;
  if (!acquire(turn, claim)) return;
  try {
    if (isAbandoned(file)) discard(file);
  } finally {
    discard(turn);
  }
}

function isAbandoned(file: string): boolean {
  try {
    const claim = readFileSync(file, 'utf8');
    return !(isAlive(claim) ?? Math.abs(Date.now() - statSync(file).mtimeMs) < (claim ? STILL_MS : EMPTY_MS));
  } catch {
    return false;
  }
}
