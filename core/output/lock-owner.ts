import { readFileSync, readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { errorCode } from '../diagnostics/system-error.ts';

/** What a lock file says of the run that holds it. */
interface Owner {
  pid: number;
  /** Where that pid means something: two containers on one volume may both be process 1. */
  realm?: string;
  /** On Linux, when the process started, since a pid is used again. */
  started?: string | undefined;
  /** Tells apart the locks of one process. */
  serial?: string;
}

let self: Owner | undefined;

function readOrNothing(read: () => string): string | undefined {
  try {
    return read().trim();
  } catch {
    return undefined;
  }
}

/** Field 22, counted from after the command's name, which may hold spaces. */
const startOf = (process: number | 'self'): string | undefined =>
  readOrNothing(() => readFileSync(`/proc/${process}/stat`, 'latin1'))
    ?.replace(/^.*\) /s, '')
    .split(' ')[19];

function ownIdentity(): Owner {
  if (self) return self;
  const boot = readOrNothing(() => readFileSync('/proc/sys/kernel/random/boot_id', 'latin1'));
  const realm = boot ? `${boot} ${readOrNothing(() => readlinkSync('/proc/self/ns/pid'))}` : hostname();
  // A /proc from outside this process's namespace numbers processes otherwise.
  const started = startOf('self') === startOf(process.pid) ? startOf('self') : undefined;
  self = { pid: process.pid, realm, started };
  return self;
}

/** The text of a new lock. */
export const newClaim = (): string => JSON.stringify({ ...ownIdentity(), serial: Math.random().toString(36).slice(2) });

/** Whether the run that wrote this lock is alive; undefined if only the lock's age can tell. */
export function isAlive(claim: string): boolean | undefined {
  const { pid, realm, started } = readClaim(claim);
  if (!(pid > 0) || (realm !== undefined && realm !== ownIdentity().realm)) return undefined;
  try {
    process.kill(pid, 0);
  } catch (error) {
    if (errorCode(error) === 'ESRCH') return false;
  }
  const now = started && ownIdentity().started && startOf(pid);
  return now ? now === started : undefined;
}

/** The first release wrote a bare pid. */
function readClaim(claim: string): Owner {
  try {
    const owner: unknown = JSON.parse(claim);
    return typeof owner === 'number' ? { pid: owner } : { pid: 0, ...(owner as object) };
  } catch {
    return { pid: 0 };
  }
}
