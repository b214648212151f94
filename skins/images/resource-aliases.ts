import {
  childElements,
  findIn,
  parseXml,
  Report,
  type Resource,
  type SearchPath,
  Source,
  textOf,
  type XmlElement,
} from '../../core/index.ts';
import type { ResourceMapping } from './resource-mappings.ts';

export const ALIASES_FILE = 'META-INF/resources-config.xml';

/** A name that RichFaces 3 gives to a file or to an image class. */
export interface ResourceAlias {
  name: string;
  target: { path: string } | ResourceMapping;
  /** The `<resource>` element, as it is written. */
  xml: string;
  config: Resource;
}

const plainName = (name: string): string => name.replace(/^(?:resource:)?\/+/, '');

/** The entries of a resources-config.xml that give something a name other than its own. */
export function readAliases(config: Resource): ResourceAlias[] {
  const source = Source.fromBytes(config.file, config.root.read(config.name));
  return childElements(parseXml(source)).flatMap((element) => {
    const [name, path] = [plainName(childText(element, 'name')), plainName(childText(element, 'path'))];
    const className = element.attributes.get('class')?.value.trim() ?? '';
    if (element.name !== 'resource' || !name || [name, ''].includes(path || className)) return [];
    const properties = childElements(element).filter((child) => child.name === 'property');
    const settings = new Map(properties.map((property) => [childText(property, 'name'), childText(property, 'value')]));
    const target = path ? { path } : { className, settings, at: { source, offset: element.offset } };
    return { name, target, xml: source.text.slice(element.offset, element.end), config };
  });
}

function childText(parent: XmlElement, name: string): string {
  const child = childElements(parent).find((other) => other.name === name);
  return child ? textOf(child).trim() : '';
}

/** The aliases of all roots, read when the first name is found nowhere else. The first root that has a name wins. */
export class ResourceAliases {
  /** The names that have led to something. */
  readonly followed = new Set<string>();
  readonly #path: SearchPath;
  #all: Map<string, ResourceAlias> | undefined;

  constructor(path: SearchPath) {
    this.#path = path;
  }

  fileOf(name: string): Resource | undefined {
    const alias = this.#find(name);
    const file = alias && 'path' in alias.target ? this.#path.find(alias.target.path) : undefined;
    if (alias && file) this.#follow(alias);
    return file;
  }

  classOf(name: string): ResourceMapping | undefined {
    const alias = this.#find(name);
    if (!alias || 'path' in alias.target) return undefined;
    this.#follow(alias);
    return alias.target;
  }

  #follow({ name, config }: ResourceAlias): void {
    this.followed.add(name);
    this.#path.used.set(config.file, config);
  }

  #find(name: string): ResourceAlias | undefined {
    if (!this.#all) {
      const configs = this.#path.roots.flatMap((root) => findIn(root, ALIASES_FILE) ?? []);
      // A broken file names nothing, and whatever needed it is reported as missing.
      const aliases = configs.reverse().flatMap((config) => new Report().attempt(() => readAliases(config)) ?? []);
      this.#all = new Map(aliases.map((alias) => [alias.name, alias]));
    }
    return this.#all.get(plainName(name));
  }
}
