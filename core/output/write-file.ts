import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { blaming } from '../diagnostics/system-error.ts';
import { discard, move } from './patiently.ts';

export type FileContent = string | Uint8Array;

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
