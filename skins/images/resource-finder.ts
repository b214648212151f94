import { fault, type Location } from '../../core/diagnostic.ts';
import { didYouMean } from '../../core/nearest.ts';
import type { Resource } from '../../core/search/root.ts';
import { ResourceSource, type SearchPath } from '../../core/search/search-path.ts';
import { locate, type Position } from '../../core/source.ts';
import { generatorKeys } from '../../gradients/index.ts';
import type { ImageGenerator, ImageGenerators } from './own-generator.ts';

export type ImageOrigin =
  | { kind: 'file'; resource: Resource }
  | { kind: 'generator'; key: string }
  | { kind: 'own'; key: string; generate: ImageGenerator };

const RESOURCE_SCHEME = /^resource:\/+/;
const JAVA_CLASS = /^(?:[a-z_]\w*\.)+[A-Z][\w$]*(?:\.[A-Z][\w$]*)*$/;

/** Finds what a key, an import or a `resource['LIBRARY:NAME']` names. */
export class ResourceFinder {
  readonly #path: SearchPath;
  readonly #own: ReadonlyMap<string, ImageGenerator>;
  readonly #builtIn = new Set(generatorKeys());
  readonly #files = new Map<string, Resource | undefined>();

  constructor(path: SearchPath, own: ImageGenerators = {}) {
    this.#path = path;
    this.#own = new Map(Object.entries(own));
  }

  requireImage(key: string, at: Position): ImageOrigin {
    const generate = this.#own.get(key);
    if (generate) return { kind: 'own', key, generate };
    if (this.#builtIn.has(key)) return { kind: 'generator', key };
    const resource = this.findFile(key, at);
    if (resource) return { kind: 'file', resource };
    if (!JAVA_CLASS.test(key) && /[/\\:]|\.\w{2,5}$/.test(key)) throw this.missingFile(key, locate(at));
    const known = [...this.#own.keys(), ...this.#builtIn];
    const cure = 'Name an image file instead, or add a generator under this key in the "extensions" module.';
    const sameClass = known.find((other) => other.endsWith(`.${key.split('.').at(-1)}`));
    throw fault(
      `There is no image generator "${key}".`,
      didYouMean(key, known, sameClass ? `Did you mean "${sameClass}"?` : cure),
      locate(at),
    );
  }

  requireFile(name: string, at: Position): Resource {
    const resource = this.findFile(name, at);
    if (!resource) throw this.missingFile(name, locate(at));
    return resource;
  }

  /** Under a search root, else beside the file that names it. */
  findFile(name: string, at?: Position): Resource | undefined {
    const cacheKey = `${at?.source.file}\n${name}`;
    if (!this.#files.has(cacheKey)) {
      const neighbour = at?.source instanceof ResourceSource ? at.source.resource : undefined;
      const found = candidates(name).reduce<Resource | undefined>(
        (hit, path) => hit ?? this.#path.find(path),
        undefined,
      );
      this.#files.set(
        cacheKey,
        found ?? (neighbour && this.#path.findBeside(neighbour, name.replace(RESOURCE_SCHEME, ''))),
      );
    }
    const resource = this.#files.get(cacheKey);
    // Noted even if this skin takes a branch that does not read it, since a child skin may take the other.
    if (resource) this.#path.used.set(resource.file, resource);
    return resource;
  }

  missingFile(name: string, location: Location | undefined): Error {
    const paths = candidates(name);
    const near = paths.map((path) => this.#path.nearestTo(path)).find(Boolean);
    const cure = near
      ? `Did you mean "${near}"?`
      : `Put the file at ${paths[0]} under a search root, or mend the name.`;
    return fault(`There is no file "${name}" under the search roots.`, cure, location, { kind: 'missing-file', name });
  }
}

function candidates(name: string): string[] {
  const path = name.replace(RESOURCE_SCHEME, '');
  const [, library, file] = /^([^:/\\]+):(.+)$/.exec(path) ?? [];
  const inResources = (inner: string): string[] => [`META-INF/resources/${inner}`, `resources/${inner}`];
  if (!library) return [path, ...inResources(path)];
  const libraries = library === 'org.richfaces.images' ? [library, 'org.richfaces'] : [library];
  return libraries.flatMap((folder) => inResources(`${folder}/${file}`));
}
