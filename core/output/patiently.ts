import { renameSync, rmSync } from 'node:fs';
import { errorCode } from '../diagnostics/system-error.ts';

const IN_USE = ['EPERM', 'EACCES', 'EBUSY'];
const PAUSES_MS = [10, 20, 40, 80, 160, 320];

/** On Windows a virus scanner or an indexer holds a new file for a moment, so a refusal there is tried again. */
export function patiently(action: () => void): void {
  for (const pause of process.platform === 'win32' ? PAUSES_MS : []) {
    try {
      action();
      return;
    } catch (error) {
      if (!IN_USE.includes(errorCode(error) ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  action();
}

export const move = (from: string, to: string): void => patiently(() => renameSync(from, to));

/** Deletes a file or a folder, if it is there. */
export const discard = (path: string): void => patiently(() => rmSync(path, { recursive: true, force: true }));
