import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { bytesOf, isFile, readLedger, updateOutput, type WriteFile } from '../../core/index.ts';
import type { Destination } from '../../skins/index.ts';

/** The package as Vite reads it. Real files, so that `url()`, `@import` and Sass find each other as when installed. */
export class WorkFolder implements Destination {
  readonly dir: string;
  readonly #changed = new Set<string>();
  #builds = 0;

  constructor(projectDir: string) {
    this.dir = join(projectDir, '.skinsmith', 'vite');
  }

  replace<T>(produce: (write: WriteFile) => Promise<T>): Promise<T> {
    return this.update((write, remove) => {
      write('.gitignore', '*\n');
      for (const path of readLedger(this.dir)) remove(path);
      return produce(write);
    });
  }

  update<T>(produce: (write: WriteFile, remove: (path: string) => void) => Promise<T>): Promise<T> {
    return updateOutput(this.dir, (write, remove) =>
      produce((path, content) => {
        const [file, bytes] = [join(this.dir, path), bytesOf(content)];
        if (isFile(file) && !readFileSync(file).equals(bytes)) this.#changed.add(file);
        write(path, bytes);
      }, remove),
    );
  }

  /** The files whose content differs since the last call, which follows each good build. */
  takeChanges(): { changed: string[]; isFirst: boolean } {
    const changed = [...this.#changed];
    this.#changed.clear();
    return { changed, isFirst: this.#builds++ === 0 };
  }

  /** A module's path in the package. */
  pathOf(id: string): string {
    return relative(this.dir, id.replace(/\?.*/, '')).replaceAll('\\', '/');
  }
}
