import { isAbsolute, join, relative, resolve } from 'node:path';
import { declaredDependencies, isFile, JsonFile, type Root } from '../../core/index.ts';
import { type BasePackage, findBasePackages, type Skin, SkinFolder } from '../../skins/index.ts';

/** The skin packages that are installed in a folder which is no skin project. A project made there can build on them. */
export class InstalledBases {
  readonly #dir: string;
  readonly #fields: Record<string, unknown>;
  readonly #packages: BasePackage[];

  constructor(dir: string) {
    const file = join(dir, 'package.json');
    this.#dir = dir;
    this.#fields = isFile(file) ? Object(JsonFile.read(file).value) : {};
    this.#packages = findBasePackages({ dir, fields: this.#fields });
  }

  get roots(): Root[] {
    return this.#packages.map(({ root }) => root);
  }

  /** Their tables and token sources give skins too. */
  openFolders(): Promise<SkinFolder[]> {
    return Promise.all(this.#packages.map(SkinFolder.ofPackage));
  }

  /** What a project in `projectDir` must depend on, to build on this skin wherever it is installed. */
  dependenciesFor(base: Skin, projectDir: string): Record<string, string> {
    const declared = declaredDependencies(this.#fields);
    const used = this.#packages.filter(({ root }) =>
      base.chain.some(({ source }) => source.file.startsWith(root.pathOf('/'))),
    );
    return Object.fromEntries(used.map(({ name }) => [name, this.#seenFrom(projectDir, String(declared[name]))]));
  }

  #seenFrom(projectDir: string, spec: string): string {
    const path = /^file:(.*)/.exec(spec)?.[1];
    if (path === undefined || isAbsolute(path)) return spec;
    return `file:${relative(projectDir, resolve(this.#dir, path)).replaceAll('\\', '/')}`;
  }
}
