import { join } from 'node:path';
import {
  didYouMean,
  FolderRoot,
  fault,
  findIn,
  type Location,
  locate,
  ownRoot,
  type Report,
  type Resource,
  type SearchPath,
} from '../../core/index.ts';
import { warnAboutKeys } from './key-warnings.ts';
import { type EvaluateValue, Skin } from './skin.ts';
import { readSkinFile, SKIN_FILE_ENDING, type SkinFile, skinNameOf } from './skin-file.ts';

/** The built-in skins and their sheets: the last root of every search path. */
export const builtinRoot = new FolderRoot(join(ownRoot, 'skins/builtin'));

export interface CatalogueOptions {
  /** The application's base skin, where every look-up ends, or `none`. */
  baseSkin: string;
  baseSkinAt?: Location | undefined;
  evaluate: EvaluateValue;
}

/** Finds skins on a search path and links them to their bases. */
export class SkinCatalogue {
  readonly #path: SearchPath;
  readonly #options: CatalogueOptions;
  readonly #report: Report;
  /** Only skins that others build on are kept, so that memory stays level however many are built. */
  readonly #bases = new Map<string, SkinFile>();
  #applicationBase: Skin | undefined;
  #defaults: Skin | undefined;
  #standard: SkinFile | undefined;

  constructor(path: SearchPath, options: CatalogueOptions, report: Report) {
    this.#path = path;
    this.#options = options;
    this.#report = report;
  }

  find(name: string): Resource | undefined {
    if (/[/\\]/.test(name)) return undefined;
    return this.#path.find(`META-INF/skins/${name}.skin.properties`, `${name}.skin.properties`);
  }

  /** Every skin on the search path that no earlier one hides, by name. */
  available(): Map<string, Resource> {
    const names = this.#path.roots
      .flatMap((root) => [...root.entries('META-INF/skins'), ...root.entries('')])
      .filter((name) => SKIN_FILE_ENDING.test(name))
      .map(skinNameOf);
    const found = new Map<string, Resource>();
    for (const name of names) {
      const resource = this.find(name);
      if (resource) found.set(name, resource);
    }
    return found;
  }

  load(name: string, namedAt?: Location): Skin {
    return this.loadFile(this.#require(name, `There is no skin "${name}".`, namedAt));
  }

  loadFile(resource: Resource): Skin {
    return this.link(this.#read(resource));
  }

  /** Makes a skin of a file, which need not be on the search path. */
  link(file: SkinFile): Skin {
    const own = this.#chainFrom(file);
    const chain = [...own, ...(this.applicationBase?.chain ?? []).filter((base) => !own.includes(base))];
    const skin = new Skin(file.name, chain, this.#options.evaluate);
    warnAboutKeys(own, this.defaults, this.#report);
    return skin;
  }

  get applicationBase(): Skin | undefined {
    const { baseSkin, baseSkinAt } = this.#options;
    if (baseSkin !== 'none') this.#applicationBase ??= this.#standalone(baseSkin, baseSkinAt);
    return this.#applicationBase;
  }

  /** DEFAULT, from which images take what a skin leaves unset. */
  get defaults(): Skin {
    this.#defaults ??= this.#standalone('DEFAULT');
    return this.#defaults;
  }

  /**
   * The skin with our own DEFAULT at the end of its chain. A RichFaces jar's DEFAULT hides ours, but lacks
   * standard parameters that the controls and components need.
   */
  completed(skin: Skin): Skin {
    const resource = findIn(builtinRoot, 'META-INF/skins/DEFAULT.skin.properties');
    if (!resource || skin.chain.some(({ source }) => source.file === resource.file)) return skin;
    this.#standard ??= this.#read(resource);
    return skin.withChain([...skin.chain, this.#standard]);
  }

  /** Makes the next look-up read the skin files again. */
  forget(): void {
    this.#bases.clear();
    this.#applicationBase = this.#defaults = undefined;
  }

  #standalone(name: string, namedAt?: Location): Skin {
    const file = this.#base(name, `There is no skin "${name}" to be the application's base skin.`, namedAt);
    return new Skin(name, this.#chainFrom(file), this.#options.evaluate);
  }

  #chainFrom(first: SkinFile): SkinFile[] {
    const chain = [first];
    for (let file = first; ; ) {
      const name = new Skin(file.name, [file], this.#options.evaluate).get('baseSkin');
      if (name === undefined) return chain;
      const location = locate(file.entries.get('baseSkin')?.valueAt);
      const names = [...chain.map((link) => link.name), name].join(' -> ');
      const base = this.#base(name, `The base skin "${name}" does not exist: ${names}.`, location);
      if (chain.some(({ source }) => source.file === base.source.file)) {
        const cure = 'Point baseSkin at a skin outside the cycle. A skin hides a built-in one of the same name.';
        throw fault(`Skins are based on each other in a cycle: ${names}.`, cure, location);
      }
      file = base;
      chain.push(base);
    }
  }

  #base(name: string, missing: string, namedAt: Location | undefined): SkinFile {
    const file = this.#bases.get(name) ?? this.#read(this.#require(name, missing, namedAt));
    this.#bases.set(name, file);
    return file;
  }

  #require(name: string, missing: string, namedAt: Location | undefined): Resource {
    const resource = this.find(name);
    if (resource) return resource;
    const cure = `Put ${name}.skin.properties on the search path, or choose a skin that "skin list" shows.`;
    throw fault(missing, didYouMean(name, this.available().keys(), cure), namedAt);
  }

  #read(resource: Resource): SkinFile {
    return readSkinFile(skinNameOf(resource.name), this.#path.sourceOf(resource), this.#report);
  }
}
