import { closeSync, mkdirSync, openSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { blaming } from '../diagnostics/system-error.ts';
import { discard, move } from './patiently.ts';

export type FileContent = string | Uint8Array;

/** A list is written end to end, so that a large file need never be in memory twice. */
export type OutputContent = FileContent | readonly Uint8Array[];

/** @internal */
export function bytesOf(content: OutputContent): Buffer {
  return typeof content === 'string' || content instanceof Uint8Array ? Buffer.from(content) : Buffer.concat(content);
}

const CHUNKS_AT_ONCE = 512;

export function writeContent(file: string, content: OutputContent): void {
  if (!Array.isArray(content)) {
    writeFileSync(file, content as FileContent);
    return;
  }
  const descriptor = openSync(file, 'w');
  try {
    for (let start = 0; start < content.length; start += CHUNKS_AT_ONCE)
      writeFileSync(descriptor, Buffer.concat(content.slice(start, start + CHUNKS_AT_ONCE)));
  } finally {
    closeSync(descriptor);
  }
}

/** Writes a file whole or not at all. */
export function writeFileAtomically(file: string, content: FileContent): void {
  const draft = join(dirname(file), `.${basename(file)}.${process.pid}.draft`);
  mkdirSync(dirname(file), { recursive: true });
  try {
    writeFileSync(draft, content);
    move(draft, file);
  } catch (error) {
    discard(draft);
    throw blaming(file, error);
  }
}
