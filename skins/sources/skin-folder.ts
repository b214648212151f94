import { contentHash, type Diagnostic, findIn, locate, Report, type Resource, type Root } from '../../core/index.ts';
import { findSkinFile, skinFilesIn, skinNameOf } from '../parameters/skin-file.ts';
import { hasTokenSources } from '../tokens/find-sources.ts';
import type { TokenSettings } from '../tokens/settings.ts';
import type { SkinSource } from './skin-source.ts';

const TABLE = /^(?!~\$).*\.[ct]sv$/i;
/** Where a package keeps the tables of the packages that it builds on, whose names may be those of its own. */
const INHERITED_TABLES = 'META-INF/inherited';

export interface SkinFolderOptions {
  tokens?: TokenSettings | undefined;
  /** The `sources/` of an installed package. Its faults were its author's to hear of. */
  isInstalled?: boolean | undefined;
}

/** A folder in which tables and token sources give skins, as skin files do. */
export class SkinFolder {
  readonly root: Root;
  /** What was wrong when the folder was listed. */
  readonly diagnostics: Diagnostic[] = [];
  readonly #sources = new Map<string, SkinSource>();
  #tokenSources = new Set<string>();

  private constructor(root: Root) {
    this.root = root;
  }

  /** A reader is loaded only when the folder has a file for it. */
  static async open(root: Root, { tokens, isInstalled }: SkinFolderOptions = {}): Promise<SkinFolder> {
    const [folder, report] = [new SkinFolder(root), new Report()];
    if (hasTokenSources(root)) {
      const { skins, sourceNames } = (await import('./token-skins.ts')).tokenSkins(root, tokens, report);
      folder.#tokenSources = sourceNames;
      for (const skin of skins) folder.#add(skin, report);
    }
    const inherited = isInstalled ? root.entries(INHERITED_TABLES).map((name) => `${INHERITED_TABLES}/${name}`) : [];
    const tables = [...root.entries(''), ...inherited].filter((name) => TABLE.test(name));
    for (const table of tables.flatMap((name) => findIn(root, name) ?? [])) {
      const { tableSkins } = await import('./table-skins.ts');
      const skins = report.attempt(() => tableSkins(table, isInstalled ? asInherited(table) : table, report));
      for (const skin of skins ?? []) folder.#add(skin, report);
    }
    if (!isInstalled) for (const diagnostic of report.diagnostics) folder.diagnostics.push(diagnostic);
    return folder;
  }

  /** The `sources/` of an installed skin package. */
  static ofPackage({ root, manifest }: { root: Root; manifest: { settings: SkinFolderOptions } }): Promise<SkinFolder> {
    return SkinFolder.open(root, { tokens: manifest.settings.tokens, isInstalled: true });
  }

  find(name: string): Resource | undefined {
    return this.#sources.get(name) ?? (this.#tokenSources.has(name) ? undefined : findSkinFile(this.root, name));
  }

  /** Every skin, with its name. Two skin files may have the same. */
  list(): [name: string, Resource][] {
    const files = skinFilesIn(this.root).map((file): [string, Resource] => [skinNameOf(file.name), file]);
    return [...files.filter(([name]) => !this.#sources.has(name) && !this.#tokenSources.has(name)), ...this.#sources];
  }

  #add(skin: SkinSource, report: Report): void {
    const { skinName, kind, at } = skin;
    const other = this.#sources.get(skinName);
    const twin = other ?? (kind === 'row' ? findSkinFile(this.root, skinName) : undefined);
    if (!twin) return void this.#sources.set(skinName, skin);
    const place = other ? `${twin.name} on line ${locate(other.at)?.line}` : twin.name;
    const cure = 'Rename one of them. To build on another skin, name it as the baseSkin.';
    report.error(`There is already a skin "${skinName}", in ${place}.`, cure, locate(at));
  }
}

function asInherited({ root, name, file }: Resource): Resource {
  const bytes = root.read(name);
  const holder: Root = {
    find: () => undefined,
    read: () => bytes,
    list: () => [],
    entries: () => [],
    pathOf: () => file,
  };
  return { root: holder, name: `${INHERITED_TABLES}/${contentHash(bytes)}.csv`, file };
}
