import { dirname, resolve } from 'node:path';
import { fault } from '../core/diagnostic.ts';
import { isFile } from '../core/list-files.ts';
import type { Report } from '../core/report.ts';
import { FolderRoot } from '../core/search/folder-root.ts';
import { openRoots } from '../core/search/open-roots.ts';
import type { Resource } from '../core/search/root.ts';
import { Compiler, overlay, type PipelineOptions } from './compiler.ts';
import type { Skin } from './parameters/skin.ts';
import { findSkinProject } from './project/find-project.ts';

/** Where skins and sheets are found when no project is being built. */
export interface SearchOptions {
  /** Folders, jars and wars, ahead of the built-in skins. Default: the roots of the project around `cwd`, and `cwd`. */
  path?: readonly string[] | undefined;
  /** Where relative paths start. Default: the working directory. */
  cwd?: string | undefined;
}

/** Skins and sheets as they are named on a command line: each a file, or a name under a search root. */
export class LooseInput {
  readonly compiler: Compiler;
  readonly #cwd: string;

  private constructor(compiler: Compiler, cwd: string) {
    this.compiler = compiler;
    this.#cwd = cwd;
  }

  /** The folder of each of `skins` that is a file is searched too, for its bases. */
  static async open(
    options: SearchOptions & PipelineOptions,
    skins: readonly string[],
    report: Report,
  ): Promise<LooseInput> {
    const cwd = resolve(options.cwd ?? '.');
    const named = (options.path ?? []).flatMap(
      (root) => report.attempt(() => openRoots(resolve(cwd, root), report)) ?? [],
    );
    report.throwIfFailed();
    const project = named.length ? undefined : await findSkinProject(cwd, report);
    const folders = skins
      .filter(isSkinFileName)
      .map((file) => dirname(resolve(cwd, file)).replace(/[/\\]META-INF[/\\]skins$/, ''));
    const roots = [
      ...(named.length ? named : [...(project?.roots ?? []), ...openRoots(cwd, report)]),
      ...[...new Set(folders)].map((folder) => new FolderRoot(folder)),
    ];
    const { baseSkin, define, generators, gradientTypes } = project?.options ?? {};
    const settings = overlay({ baseSkin, define, generators, gradientTypes }, options);
    return new LooseInput(new Compiler(roots, settings, report), cwd);
  }

  skin(name: string): Skin {
    const { catalogue, path } = this.compiler;
    if (!isSkinFileName(name)) return catalogue.load(name);
    const resource = this.#file(name) ?? path.find(name);
    if (!resource) throw fault(`There is no ${name}.`, 'Check the path, or give the name of a skin.');
    return catalogue.loadFile(resource);
  }

  sheet(name: string): Resource {
    const { finder } = this.compiler;
    const resource = this.#file(name) ?? finder.findFile(name);
    if (!resource) throw finder.missingFile(name, undefined);
    return resource;
  }

  #file(name: string): Resource | undefined {
    const file = resolve(this.#cwd, name);
    return isFile(file) ? this.compiler.path.resourceAt(file) : undefined;
  }
}

const isSkinFileName = (name: string): boolean => /\.properties$/i.test(name);
