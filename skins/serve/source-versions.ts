import { statSync } from 'node:fs';

/** The share of the server's time that looking may take. */
const EFFORT = 0.02;

/** The files and folders that a renderer has read, as they were then. */
export class SourceVersions {
  readonly #versions = new Map<string, string>();
  readonly #paths: () => Iterable<string>;
  #nextLook = 0;

  /** `paths` gives all that has been read so far, and nothing was read before `startedAt`. */
  constructor(paths: () => Iterable<string>, startedAt: number) {
    this.#paths = paths;
    this.note(startedAt);
  }

  /** Call it after each use of the renderer, with the time when that began. */
  note(startedAt: number): void {
    for (const path of this.#paths()) {
      if (this.#versions.has(path)) continue;
      const { version, changedAt } = look(path);
      // Changed since the reading began, it may have been read as it was before.
      this.#versions.set(path, changedAt > startedAt + 1 && changedAt < Date.now() + 1 ? 'unknown' : version);
    }
  }

  hasChanged(): boolean {
    const start = performance.now();
    if (start < this.#nextLook) return false;
    for (const [path, version] of this.#versions) if (look(path).version !== version) return true;
    this.#nextLook = start + Math.min((performance.now() - start) / EFFORT, 1000);
    return false;
  }
}

function look(path: string): { version: string; changedAt: number } {
  try {
    const { ino, size, ctimeMs } = statSync(path);
    return { version: `${ino} ${size} ${ctimeMs}`, changedAt: ctimeMs };
  } catch {
    return { version: 'gone', changedAt: 0 };
  }
}
