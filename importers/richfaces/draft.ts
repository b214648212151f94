import { join, posix } from 'node:path';
import { type Diagnostic, findIn, Report, type Resource, type Root } from '../../core/index.ts';
import { Pipeline, SKIN_FILE_ENDING, type Skin, type SkinConfig } from '../../skins/index.ts';
import { Copy } from './copy.ts';
import { isPortable } from './sources.ts';

/** A folder of the new project, in memory. A file that it lacks is copied from the sources when it is read. */
class DraftFolder implements Root {
  readonly copies = new Map<string, Copy>();
  /** Files that the build must not see. */
  readonly hidden = new Set<string>();
  readonly #dir: string;
  readonly #sources: readonly Root[];

  constructor(dir: string, sources: readonly Root[]) {
    this.#dir = dir;
    this.#sources = sources;
  }

  add(name: string, bytes: Uint8Array): Copy {
    const copy = new Copy(this.pathOf(name), bytes);
    this.copies.set(name, copy);
    return copy;
  }

  copyOf(name: string): Copy {
    const original = this.copies.has(name) ? undefined : this.#original(name);
    return this.copies.get(name) ?? this.add(name, original?.root.read(original.name) ?? new Uint8Array());
  }

  find(name: string): string | undefined {
    const found = this.copies.has(name) ? name : this.#original(name)?.name;
    return found !== undefined && this.hidden.has(found) ? undefined : found;
  }

  read(name: string): Uint8Array {
    return this.copyOf(name).bytes;
  }

  list(folder: string): string[] {
    return [...this.copies.keys()].filter((name) => !folder || name.startsWith(`${folder}/`));
  }

  entries(folder: string): string[] {
    const own = this.list(folder).filter((name) => posix.dirname(name) === (folder || '.'));
    const names = [
      ...own.map((name) => posix.basename(name)),
      ...this.#sources.flatMap((root) => root.entries(folder)),
    ];
    return [...new Set(names)].filter((name) => !this.hidden.has(posix.join(folder, name)));
  }

  pathOf(name: string): string {
    return join(this.#dir, name);
  }

  #original(name: string): Resource | undefined {
    for (const root of isPortable(name) ? this.#sources : []) {
      const found = findIn(root, name);
      if (found) return found;
    }
    return undefined;
  }
}

/** The project while it is being put together. The real pipeline reads it, under the paths that it will have. */
export class Draft {
  readonly skins: DraftFolder;
  readonly styles: DraftFolder;
  readonly config: SkinConfig = {};
  /** Sheets that are copied although the build does not list them. */
  readonly spareSheets = new Set<string>();
  readonly #sheetNames: readonly string[];

  constructor(dir: string, sources: readonly Root[], sheetNames: readonly string[]) {
    this.skins = new DraftFolder(join(dir, 'skins'), []);
    this.styles = new DraftFolder(join(dir, 'styles'), sources);
    this.#sheetNames = sheetNames;
  }

  get skinNames(): string[] {
    return this.skins.list('').map((name) => name.replace(SKIN_FILE_ENDING, ''));
  }

  /** What the user is told of the changes to the copies. */
  get notes(): Diagnostic[] {
    return this.#copies.flatMap((copy) => copy.notes);
  }

  get #copies(): Copy[] {
    return [...this.skins.copies.values(), ...this.styles.copies.values()];
  }

  pipeline(): Pipeline {
    const { baseSkin, define } = this.config;
    return new Pipeline([this.skins, this.styles], { baseSkin, define, looseUrls: 'warning' }, new Report());
  }

  /** The copy at a path that a diagnostic names, with its name in its folder. */
  copyAt(file: string): [name: string, copy: Copy] | undefined {
    return [...this.skins.copies, ...this.styles.copies].find(([, copy]) => copy.file === file);
  }

  /** The last file of a skin's chain that the project has. */
  furthestBaseOf({ chain }: Skin): Copy | undefined {
    return chain.flatMap(({ source }) => this.copyAt(source.file)?.[1] ?? []).at(-1);
  }

  commit(): void {
    for (const copy of this.#copies) copy.commit();
  }

  /** The one sheet that a path may mean, when a build of the application moved it or a servlet stood before it. */
  sheetMeantBy(path: string): string | undefined {
    const wanted = `/${path.replace(/^resource:/, '').replace(/^\/+/, '')}`.toLowerCase();
    const [only, other] = this.#sheetNames.filter((name) => {
      const own = `/${name.toLowerCase()}`;
      return own.endsWith(wanted) || wanted.endsWith(own);
    });
    return other === undefined ? only : undefined;
  }
}
