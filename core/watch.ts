import { basename } from 'node:path';
import { watch } from 'chokidar';

export interface Watcher {
  close(): Promise<void>;
}

const SETTLE_MS = 30;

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
  let timer: NodeJS.Timeout | undefined;
  let running = Promise.resolve();

  const flush = async (): Promise<void> => {
    const files = [...changed];
    changed.clear();
    if (files.length) await onChange(files);
  };
  watcher.on('all', (_event, file) => {
    changed.add(file);
    clearTimeout(timer);
    timer = setTimeout(() => {
      running = running.then(flush);
    }, SETTLE_MS);
  });
  await new Promise<void>((resolve) => watcher.once('ready', resolve));

  return {
    async close() {
      clearTimeout(timer);
      await watcher.close();
      await running;
    },
  };
}
