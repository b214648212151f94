import { join } from 'node:path';
import {
  type Diagnostic,
  didYouMean,
  FolderRoot,
  fault,
  findIn,
  InputError,
  type Location,
  locate,
  ownRoot,
  type Report,
  type Resource,
  type Root,
  type SearchPath,
} from '../../core/index.ts';
import type { SkinFolder } from '../sources/skin-folder.ts';
import { isSkinSource } from '../sources/skin-source.ts';
import { inCaseOf, warnAboutKeys } from './key-warnings.ts';
import { withDerivedValues } from './seed.ts';
import { forScheme, hasSides, pinned, type Scheme, schemesIn } from './sides.ts';
import { type EvaluateValue, Skin } from './skin.ts';
import { findSkinFile, readSkinFile, type SkinFile, skinFilesIn, skinNameOf } from './skin-file.ts';

/** The built-in skins and their sheets: the last root of every search path. */
export const builtinRoot = new FolderRoot(join(ownRoot, 'skins/builtin'));

export interface CatalogueOptions {
  /** The application's base skin, where every look-up ends, or `none`. */
  baseSkin: string;
  baseSkinAt?: Location | undefined;
  evaluate: EvaluateValue;
  /** The roots of the search path in which tables and token sources give skins too. */
  skinFolders?: readonly SkinFolder[] | undefined;
  /** Gives every skin the palette, and not only those with a seed. */
  palette?: boolean | undefined;
}

/** A skin before its seed has derived anything, and the part of its chain that is not the application's base. */
interface Assembled {
  skin: Skin;
  own: SkinFile[];
}

/** Finds skins on a search path and links them to their bases. */
export class SkinCatalogue {
  /** Changes each skin as it is read. The studio tries unsaved edits with it. */
  amend: ((file: SkinFile) => SkinFile) | undefined;
  readonly #path: SearchPath;
  readonly #options: CatalogueOptions;
  readonly #report: Report;
  /** Only skins that others build on are kept, so that memory stays level however many are built. */
  readonly #bases = new Map<string, SkinFile>();
  #applicationBase: Skin | undefined;
  #applicationChain: SkinFile[] | undefined;
  #defaults: Skin | undefined;
  #standard: SkinFile | undefined;

  constructor(path: SearchPath, options: CatalogueOptions, report: Report) {
    this.#path = path;
    this.#options = options;
    this.#report = report;
  }

  /** What was wrong when the tables and token sources were listed. */
  get sourceDiagnostics(): Diagnostic[] {
    return this.#options.skinFolders?.flatMap(({ diagnostics }) => diagnostics) ?? [];
  }

  find(name: string): Resource | undefined {
    if (/[/\\]/.test(name)) return undefined;
    for (const root of this.#path.roots) {
      const folder = this.#folderAt(root);
      const found = folder ? folder.find(name) : findSkinFile(root, name);
      if (found) return found;
    }
    return undefined;
  }

  /** Every skin on the search path that no earlier one hides, by name. */
  available(): Map<string, Resource> {
    const found = new Map<string, Resource>();
    for (const root of this.#path.roots) {
      const listed = this.#folderAt(root)?.list();
      for (const name of listed?.map(([name]) => name) ?? skinFilesIn(root).map(({ name }) => skinNameOf(name))) {
        const resource = this.find(name);
        if (resource) found.set(name, resource);
      }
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
    return this.#link(file, true);
  }

  get applicationBase(): Skin | undefined {
    const file = this.#applicationBaseFile();
    this.#applicationBase ??= file && this.#link(file, false);
    return this.#applicationBase;
  }

  /** DEFAULT, from which images take what a skin leaves unset. */
  get defaults(): Skin {
    this.#defaults ??= this.#skinOf('DEFAULT', this.#chainFrom(this.#base('DEFAULT', 'There is no skin "DEFAULT".')));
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
    const sides = skin.sides && { light: this.completed(skin.sides.light), dark: this.completed(skin.sides.dark) };
    return skin.withChain([...skin.chain, this.#standard], skin.name, { sides });
  }

  /** Makes the next look-up read the skin files again. */
  forget(): void {
    this.#bases.clear();
    this.#applicationBase = this.#applicationChain = this.#defaults = undefined;
  }

  #folderAt(root: Root): SkinFolder | undefined {
    return this.#options.skinFolders?.find((folder) => folder.root === root);
  }

  #applicationBaseFile(): SkinFile | undefined {
    const { baseSkin: name, baseSkinAt } = this.#options;
    if (name === 'none') return undefined;
    return this.#base(name, `There is no skin "${name}" to be the application's base skin.`, baseSkinAt);
  }

  #link(file: SkinFile, onApplicationBase: boolean): Skin {
    const finish = ({ skin, own }: Assembled, side?: Scheme): Skin => {
      if (onApplicationBase) warnAboutKeys(own, this.defaults, this.#report);
      return withDerivedValues(side ? pinned(skin, side) : skin);
    };
    const whole = this.#assemble(file, onApplicationBase);
    if (!hasSides(whole.skin.chain)) return finish(whole);
    const [first = 'light', second] = schemesIn(whole.skin.get('colorScheme'));
    const sideOf = (scheme: Scheme): Skin => finish(this.#assemble(file, onApplicationBase, scheme), second && scheme);
    const skin = sideOf(first);
    return second ? skin.withChain(skin.chain, skin.name, { sides: { light: skin, dark: sideOf(second) } }) : skin;
  }

  #assemble(file: SkinFile, onApplicationBase: boolean, scheme?: Scheme): Assembled {
    const own = this.#chainFrom(file, scheme);
    const base = onApplicationBase ? this.#applicationBaseFile() : undefined;
    if (base) this.#applicationChain ??= this.#chainFrom(base);
    const rest = (base && this.#applicationChain?.filter((link) => !own.some((other) => isSame(link, other)))) ?? [];
    const chain = [...own, ...rest.map((link) => (scheme ? forScheme(link, scheme) : link))].map((link, index, all) =>
      link.kind === 'row' ? inCaseOf(link, all.slice(index + 1)) : link,
    );
    return { skin: this.#skinOf(file.name, chain), own: chain.slice(0, own.length) };
  }

  #skinOf(name: string, chain: SkinFile[]): Skin {
    return new Skin(name, chain, this.#options.evaluate, { hasPalette: this.#options.palette });
  }

  #chainFrom(first: SkinFile, scheme?: Scheme): SkinFile[] {
    const chain: SkinFile[] = [];
    for (let next = first; ; ) {
      const file = scheme ? forScheme(next, scheme) : next;
      chain.push(file);
      const name = new Skin(file.name, [file], this.#options.evaluate).get('baseSkin');
      if (name === undefined) return chain;
      const location = locate(file.entries.get('baseSkin')?.valueAt);
      const names = [...chain.map((link) => link.name), name].join(' -> ');
      const base = this.#base(name, `The base skin "${name}" does not exist: ${names}.`, location);
      if (chain.some((link) => isSame(link, base))) {
        const cure = 'Point baseSkin at a skin outside the cycle. A skin hides a built-in one of the same name.';
        throw fault(`Skins are based on each other in a cycle: ${names}.`, cure, location);
      }
      next = base;
    }
  }

  #base(name: string, missing: string, namedAt?: Location): SkinFile {
    const file = this.#bases.get(name) ?? this.#read(this.#require(name, missing, namedAt));
    this.#bases.set(name, file);
    return file;
  }

  #require(name: string, missing: string, namedAt: Location | undefined): Resource {
    const resource = this.find(name);
    if (resource) return resource;
    const cure = `Put ${name}.skin.properties on the search path, or choose a skin that "skin list" shows.`;
    const { diagnostics } = fault(missing, didYouMean(name, this.available().keys(), cure), namedAt);
    // It may be in a source that could not be read.
    throw new InputError([...this.sourceDiagnostics.filter(({ severity }) => severity === 'error'), ...diagnostics]);
  }

  #read(resource: Resource): SkinFile {
    const file = isSkinSource(resource)
      ? resource.read(this.#path, this.#report)
      : readSkinFile(skinNameOf(resource.name), this.#path.sourceOf(resource), this.#report);
    return this.amend?.(file) ?? file;
  }
}

const isSame = (a: SkinFile, b: SkinFile): boolean => a.name === b.name && a.source.file === b.source.file;
