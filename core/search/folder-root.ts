import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { errorCode } from '../diagnostics/system-error.ts';
import { isFile, listFiles } from '../files/list-files.ts';
import { readBytes } from '../text/source.ts';
import { foldName, type Root } from './root.ts';

export class FolderRoot implements Root {
  readonly dir: string;
  /** The files and folders that it has read. */
  readonly seen = new Set<string>();
  readonly #listings = new Map<string, Map<string, string>>();

  constructor(dir: string) {
    this.dir = resolve(dir);
  }

  // Goes by directory listings, so that a project finds the same files on every operating system,
  // and so that no name can lead out of the folder.
  find(name: string): string | undefined {
    const found: string[] = [];
    for (const step of name.split('/')) {
      const listing = this.#listing(found.join('/'));
      const entry = listing.get(step) ?? listing.get(foldName(step));
      if (entry === undefined) return undefined;
      found.push(entry);
    }
    return isFile(join(this.dir, ...found)) ? found.join('/') : undefined;
  }

  read(name: string, limit?: number): Uint8Array {
    this.seen.add(this.pathOf(name));
    return readBytes(this.pathOf(name), limit);
  }

  list(folder: string): string[] {
    return listFiles(join(this.dir, folder)).map((name) => (folder ? `${folder}/${name}` : name));
  }

  entries(folder: string): string[] {
    return [...new Set(this.#listing(folder).values())].filter((name) => !name.startsWith('.'));
  }

  pathOf(name: string): string {
    return join(this.dir, name);
  }

  #listing(folder: string): Map<string, string> {
    let listing = this.#listings.get(folder);
    if (!listing) {
      this.seen.add(join(this.dir, folder));
      const entries = entriesOf(join(this.dir, folder)).sort();
      listing = new Map(entries.map((entry) => [foldName(entry), entry]));
      for (const entry of entries) listing.set(entry, entry);
      this.#listings.set(folder, listing);
    }
    return listing;
  }
}

function entriesOf(dir: string): string[] {
  try {
    return readdirSync(dir);
  } catch (error) {
    // Taken for empty, an unreadable folder would let a later root's file stand in for its own.
    if (errorCode(error) === 'EACCES') throw error;
    return [];
  }
}
