import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { watch } from 'chokidar';

export interface Watcher {
  close(): Promise<void>;
}

const SETTLE_MS = 10;
/** chokidar drops a file's changes for 50 ms after it has told of one. */
const DEAF_MS = 70;

/**
 * Calls `onChange` with the files that changed under `paths`, once watching has begun.
 * Calls never overlap: what changes during one is given to the next.
 */
export async function watchFiles(
  paths: readonly string[],
  onChange: (files: string[]) => Promise<void>,
  isIgnored: (path: string) => boolean = () => false,
): Promise<Watcher> {
  const isNoise = (path: string): boolean => !paths.includes(path) && /^\.|^node_modules$/.test(basename(path));
  const watcher = watch([...paths], { ignoreInitial: true, ignored: (path) => isNoise(path) || isIgnored(path) });
  const changed = new Set<string>();
  /** What each file was when it was last passed on. */
  const versions = new Map<string, string>();
  let isClosed = false;
  let timer: NodeJS.Timeout | undefined;
  let running = Promise.resolve();

  const note = (file: string): void => {
    if (isClosed) return;
    changed.add(file);
    clearTimeout(timer);
    timer = setTimeout(() => {
      running = running.then(flush);
    }, SETTLE_MS);
  };
  const flush = async (): Promise<void> => {
    const files = [...changed].filter((file) => versions.get(file) !== versionOf(file));
    changed.clear();
    for (const file of files) versions.set(file, versionOf(file));
    if (files.length) await onChange(files);
  };
  watcher.on('all', (_event, file) => {
    note(file);
    setTimeout(() => note(file), DEAF_MS).unref();
  });
  await new Promise<void>((resolve) => watcher.once('ready', resolve));

  return {
    async close() {
      isClosed = true;
      clearTimeout(timer);
      await watcher.close();
      await running;
    },
  };
}

function versionOf(file: string): string {
  try {
    const { ctimeMs, size } = statSync(file);
    return `${ctimeMs} ${size}`;
  } catch {
    return 'gone';
  }
}
