import { basename, dirname, posix } from 'node:path';
import { nearest } from '../diagnostics/nearest.ts';
import { Source } from '../text/source.ts';
import { FolderRoot } from './folder-root.ts';
import { findIn, type Resource, type Root } from './root.ts';

/** The text of a resource, which remembers where it came from. */
export class ResourceSource extends Source {
  readonly resource: Resource;

  constructor(resource: Resource, bytes: Uint8Array) {
    super(resource.file, Source.fromBytes(resource.file, bytes).text);
    this.resource = resource;
  }
}

/** Roots in order, like a Java class path: the first that has a name wins. */
export class SearchPath {
  readonly roots: readonly Root[];
  /** Every file read or named so far, by its path: what a result depends on. */
  readonly used = new Map<string, Resource>();

  constructor(roots: readonly Root[]) {
    this.roots = roots;
  }

  /** The first root's file of any of these names. */
  find(...names: string[]): Resource | undefined {
    const inside = names.map(normalise).filter((name) => !name.startsWith('../'));
    for (const root of this.roots) {
      for (const name of inside) {
        const found = findIn(root, name);
        if (found) return found;
      }
    }
    return undefined;
  }

  /** The file at a path relative to another. It may lie in another root, since roots overlay each other. */
  findBeside(neighbour: Resource, relativePath: string): Resource | undefined {
    const name = posix.join(posix.dirname(neighbour.name), relativePath.replaceAll('\\', '/'));
    return findIn(neighbour.root, name) ?? this.find(name);
  }

  /** A file on disk as a resource: of the root that holds it, else of its own folder. */
  resourceAt(file: string): Resource {
    for (const root of this.roots) {
      const prefix = root.pathOf('_').slice(0, -1);
      if (file.startsWith(prefix)) return { root, name: file.slice(prefix.length).replaceAll('\\', '/'), file };
    }
    return { root: new FolderRoot(dirname(file)), name: basename(file), file };
  }

  /** The name of a file in the same folder that `name` may be a misspelling of. */
  nearestTo(name: string): string | undefined {
    const folder = posix.dirname(normalise(name)).replace(/^\.$/, '');
    if (folder.startsWith('..')) return undefined;
    const names = this.roots.flatMap((root) => root.entries(folder));
    const wanted = posix.basename(normalise(name));
    // An entry of that very name is a folder.
    return nearest(
      wanted,
      names.filter((entry) => entry !== wanted),
    );
  }

  bytesOf(resource: Resource): Uint8Array {
    this.used.set(resource.file, resource);
    return resource.root.read(resource.name);
  }

  sourceOf(resource: Resource): ResourceSource {
    return new ResourceSource(resource, this.bytesOf(resource));
  }
}

function normalise(name: string): string {
  return posix.normalize(name.replaceAll('\\', '/').replace(/^\/+/, ''));
}
