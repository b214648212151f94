import { fault, messageOf } from '../diagnostics/diagnostic.ts';
import { LIMITS, megabytes } from '../diagnostics/limits.ts';
import { staysInside } from '../output/ledger.ts';
import { byCodeUnit } from '../text/names.ts';
import { tooLarge } from '../text/source.ts';
import { listZip, unpack, type ZipEntry } from './read-zip.ts';
import { foldName, type Root } from './root.ts';

const [STORED, DEFLATED] = [0, 8];

/** A jar, war or zip, read in memory. An entry is inflated only when it is asked for. */
export class ArchiveRoot implements Root {
  readonly #path: string;
  readonly #bytes: Buffer;
  readonly #entries = new Map<string, ZipEntry>();
  readonly #folded = new Map<string, string>();

  constructor(path: string, bytes: Uint8Array) {
    this.#path = path;
    this.#bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    let unpacked = 0;
    for (const entry of entriesOf(path, this.#bytes)) {
      unpacked += entry.size;
      // Some Windows tools write backslashes.
      const name = entry.name.replaceAll('\\', '/').replace(/^\.?\//, '');
      if (name.endsWith('/') || !staysInside(name) || name.startsWith('__MACOSX/')) continue;
      this.#entries.set(name, entry);
      this.#folded.set(foldName(name), name);
    }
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
    const path = this.pathOf(name);
    if (!entry) throw fault(`There is no ${path}.`, 'Check the name.');
    if (entry.size > limit) throw tooLarge(path, limit);
    if (entry.isEncrypted)
      throw fault(`${path} is encrypted.`, 'Unpack the archive with its password, and name the folder.');
    if (entry.method !== STORED && entry.method !== DEFLATED)
      throw fault(
        `${path} is compressed in a way that Java cannot read either.`,
        'Unpack the archive, and name the folder.',
      );
    const bytes = unpack(this.#bytes, entry);
    if (!bytes) throw fault(`${path} is damaged: it does not match its checksum.`, 'Get a fresh copy of the archive.');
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
}

function entriesOf(path: string, zip: Buffer): ZipEntry[] {
  try {
    return listZip(zip);
  } catch (error) {
    throw fault(
      `${path} cannot be read as a jar, war or zip: ${messageOf(error)}.`,
      'Name a folder or an archive; if this is one, it is damaged, so get a fresh copy.',
    );
  }
}
