import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

export type FileContent = string | Uint8Array;

/** Writes a file whole or not at all. */
export function writeFileAtomically(file: string, content: FileContent): void {
  const draft = join(dirname(file), `.${basename(file)}.${process.pid}.draft`);
  mkdirSync(dirname(file), { recursive: true });
  try {
    writeFileSync(draft, content);
    renameSync(draft, file);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}
