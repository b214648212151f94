import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { staysInside } from './ledger.ts';
import { type OutputContent, writeContent } from './write-file.ts';

/** Takes one generated file. `path` is relative to the output folder, with forward slashes. */
export type WriteFile = (path: string, content: OutputContent) => void;

/** Writes into a staging folder at once, so that memory stays level, and notes each path in `written`. */
export function stager(staging: string, written: Set<string>): WriteFile {
  const folders = new Set([staging]);
  return (path, content) => {
    if (!staysInside(path)) throw new Error(`${path} is outside the output folder`);
    const file = join(staging, path);
    if (!folders.has(dirname(file))) mkdirSync(dirname(file), { recursive: true });
    folders.add(dirname(file));
    writeContent(file, content);
    written.add(path);
  };
}
