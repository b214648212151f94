import { fault, messageOf } from '../diagnostics/diagnostic.ts';
import { LIMITS, megabytes } from '../diagnostics/limits.ts';
import { staysInside } from '../output/ledger.ts';
import { requireLater } from '../packages/require-later.ts';
import { byCodeUnit } from '../text/names.ts';
import { tooLarge } from '../text/source.ts';
import { foldName, type Root } from './root.ts';

const fflate = requireLater<typeof import('fflate')>('fflate');

/** A jar, war or zip, read in memory. An entry is inflated only when it is asked for. */
export class ArchiveRoot implements Root {
  readonly #path: string;
  readonly #bytes: Uint8Array;
  /** The entry's name in the archive, by our name for it. Some Windows tools write backslashes. */
  readonly #entries = new Map<string, string>();
  readonly #folded = new Map<string, string>();

  constructor(path: string, bytes: Uint8Array) {
    this.#path = path;
    this.#bytes = bytes;
    let unpacked = 0;
    this.#unzip(({ name: entry, originalSize }) => {
      unpacked += originalSize;
      const name = entry.replaceAll('\\', '/').replace(/^\.?\//, '');
      if (name.endsWith('/') || !staysInside(name) || name.startsWith('__MACOSX/')) return false;
      this.#entries.set(name, entry);
      this.#folded.set(foldName(name), name);
      return false;
    });
    if (unpacked > LIMITS.archive) {
      throw fault(
        `${path} unpacks to more than ${megabytes(LIMITS.archive)}.`,
        'Unpack the part that holds the skins.',
      );
    }
  }

  find(name: string): string | undefined {
    return this.#entries.has(name) ? name : this.#folded.get(foldName(name));
  }

  read(name: string, limit: number = LIMITS.file): Uint8Array {
    const entry = this.#entries.get(name);
    const [bytes] = Object.values(this.#unzip((file) => file.name === entry && file.originalSize <= limit));
    if (!bytes) throw tooLarge(this.pathOf(name), limit);
    return bytes;
  }

  list(folder: string): string[] {
    return [...this.#entries.keys()].filter((name) => !folder || name.startsWith(`${folder}/`)).sort(byCodeUnit);
  }

  entries(folder: string): string[] {
    const names = this.list(folder).map((name) => name.slice(folder ? folder.length + 1 : 0));
    return names.filter((name) => !name.includes('/'));
  }

  pathOf(name: string): string {
    return `${this.#path}!/${name}`;
  }

  #unzip(filter: (file: { name: string; originalSize: number }) => boolean): Record<string, Uint8Array> {
    try {
      return fflate().unzipSync(this.#bytes, { filter });
    } catch (error) {
      throw fault(
        `${this.#path} cannot be read as a jar, war or zip: ${messageOf(error)}.`,
        'Name a folder or an archive; if this is one, it is damaged, so get a fresh copy.',
      );
    }
  }
}
