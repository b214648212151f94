import {
  didYouMean,
  fault,
  type Location,
  locate,
  type Position,
  type Resource,
  ResourceSource,
  type SearchPath,
} from '../../core/index.ts';
import { generatorKeys, type NamedGradient } from '../../gradients/index.ts';
import type { ImageGenerator, ImageGenerators } from './own-generator.ts';
import { ResourceAliases } from './resource-aliases.ts';
import { mappedGradient, type ResourceMapping, readResourceMappings } from './resource-mappings.ts';

export type ImageOrigin =
  | { kind: 'file'; resource: Resource }
  | { kind: 'generator'; key: string; gradient?: NamedGradient }
  | { kind: 'own'; key: string; generate: ImageGenerator; settings?: ResourceMapping['settings'] };

const RESOURCE_SCHEME = /^resource:\/+/;
const JAVA_CLASS = /^(?:[a-z_]\w*\.)+[A-Z][\w$]*(?:\.[A-Z][\w$]*)*$/;

/** Finds what a key, an import or a `resource['LIBRARY:NAME']` names. */
export class ResourceFinder {
  readonly aliases: ResourceAliases;
  readonly #path: SearchPath;
  readonly #own: ReadonlyMap<string, ImageGenerator>;
  readonly #builtIn = new Set(generatorKeys());
  readonly #files = new Map<string, Resource | undefined>();
  #mappings: Map<string, ResourceMapping> | undefined;

  constructor(path: SearchPath, own: ImageGenerators = {}) {
    this.aliases = new ResourceAliases(path);
    this.#path = path;
    this.#own = new Map(Object.entries(own));
  }

  requireImage(key: string, at: Position): ImageOrigin {
    const generator = this.#generator(key);
    if (generator) return generator;
    const resource = this.findFile(key, at);
    if (resource) return { kind: 'file', resource };
    this.#mappings ??= readResourceMappings(this.#path);
    const mapping = this.#mappings.get(key) ?? this.aliases.classOf(key);
    if (mapping) return this.#mapped(key, mapping, at);
    if (!JAVA_CLASS.test(key) && /[/\\:]|\.\w{2,5}$/.test(key)) throw this.missingFile(key, locate(at));
    throw this.#missingGenerator(key, at);
  }

  #generator(key: string): ImageOrigin | undefined {
    const generate = this.#own.get(key);
    if (generate) return { kind: 'own', key, generate };
    return this.#builtIn.has(key) ? { kind: 'generator', key } : undefined;
  }

  #mapped(key: string, mapping: ResourceMapping, at: Position): ImageOrigin {
    const gradient = mappedGradient(mapping);
    if (gradient) return { kind: 'generator', key, gradient };
    const generator = this.#generator(mapping.className);
    if (!generator) throw this.#missingGenerator(mapping.className, at);
    return generator.kind === 'own' ? { ...generator, settings: mapping.settings } : generator;
  }

  #missingGenerator(key: string, at: Position): Error {
    const known = [...this.#own.keys(), ...this.#builtIn];
    const cure = 'Name an image file instead, or add a generator under this key in the "extensions" module.';
    const sameClass = known.find((other) => other.endsWith(`.${key.split('.').at(-1)}`));
    return fault(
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

  /** Under a search root, else near the file that names it, else under another name. */
  findFile(name: string, at?: Position): Resource | undefined {
    const cacheKey = `${at?.source.file}\n${name}`;
    if (!this.#files.has(cacheKey)) {
      const neighbour = at?.source instanceof ResourceSource ? at.source.resource : undefined;
      const found = candidates(name).reduce<Resource | undefined>(
        (hit, path) => hit ?? this.#path.find(path),
        undefined,
      );
      this.#files.set(cacheKey, found ?? (neighbour && this.#findNear(neighbour, name)) ?? this.aliases.fileOf(name));
    }
    const resource = this.#files.get(cacheKey);
    // Noted even if this skin takes a branch that does not read it, since a child skin may take the other.
    if (resource) this.#path.used.set(resource.file, resource);
    return resource;
  }

  /** In a source tree, names start at some folder above the sheet, which the application's build makes a root. */
  #findNear(neighbour: Resource, name: string): Resource | undefined {
    const beside = this.#path.findBeside(neighbour, name.replace(RESOURCE_SCHEME, ''));
    if (beside || name.includes('..')) return beside;
    const folders = neighbour.name.split('/').slice(0, -1);
    const paths = folders.flatMap((_, up) => candidates(name).map((path) => `${'../'.repeat(up)}${path}`));
    return paths.reduce<Resource | undefined>((hit, path) => hit ?? this.#path.findBeside(neighbour, path), undefined);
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
