import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { fault } from '../diagnostics/diagnostic.ts';
import { errorCode } from '../diagnostics/system-error.ts';
import { staysInside } from './ledger.ts';
import type { HeldLock } from './lock.ts';
import { type OutputContent, writeContent } from './write-file.ts';

/** Takes one generated file. `path` is relative to the output folder, with forward slashes. */
export type WriteFile = (path: string, content: OutputContent) => void;

/** Writes into a staging folder at once, so that memory stays level, and notes each path in `written`. */
export function stager(staging: string, written: Set<string>, lock: HeldLock): WriteFile {
  const folders = new Set([staging]);
  return (path, content) => {
    if (!staysInside(path)) throw new Error(`${path} is outside the output folder`);
    lock.beat();
    const file = join(staging, path);
    try {
      if (!folders.has(dirname(file))) mkdirSync(dirname(file), { recursive: true });
      folders.add(dirname(file));
      writeContent(file, content);
    } catch (error) {
      throw errorCode(error) === 'ENOENT' && !existsSync(dirname(file)) ? deleted(dirname(file)) : error;
    }
    written.add(path);
  };
}

/** Throws unless all that was staged is still there, and still this run's to put in place. */
export function confirmStaged(staging: string, written: ReadonlySet<string>, lock: HeldLock): void {
  lock.confirm();
  const listings = new Map<string, Set<string>>();
  for (const path of written) {
    const folder = posix.dirname(path);
    let names = listings.get(folder);
    if (!names) {
      names = new Set(existsSync(join(staging, folder)) ? readdirSync(join(staging, folder)) : []);
      listings.set(folder, names);
    }
    // A file system may spell a name otherwise.
    if (!names.has(posix.basename(path)) && !existsSync(join(staging, path))) throw deleted(join(staging, path));
  }
}

const deleted = (path: string): Error =>
  fault(`${path} was deleted while this run was writing.`, 'Run the command again; this run has changed nothing.');
