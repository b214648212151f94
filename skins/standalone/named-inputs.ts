import { dirname, resolve } from 'node:path';
import { FolderRoot, fault, isFile, openRoots, type Report, type Resource } from '../../core/index.ts';
import type { Skin } from '../parameters/skin.ts';
import { overlay, Pipeline, type PipelineOptions } from '../pipeline/pipeline.ts';
import { findSkinProject } from '../project/find-project.ts';
import { openSkinFolders } from './open-skin-folders.ts';

/** Where skins and sheets are found when no project is being built. */
export interface SearchOptions {
  /** Folders, jars and wars, ahead of the built-in skins. Default: the roots of the project around `cwd`, and `cwd`. */
  path?: readonly string[] | undefined;
  /** Where relative paths start. Default: the working directory. */
  cwd?: string | undefined;
}

/** Skins and sheets as they are named on a command line: each a file, or a name under a search root. */
export class NamedInputs {
  readonly pipeline: Pipeline;
  readonly #cwd: string;

  private constructor(pipeline: Pipeline, cwd: string) {
    this.pipeline = pipeline;
    this.#cwd = cwd;
  }

  /** The folder of each of `skins` that is a file is searched too, for its bases. */
  static async open(
    options: SearchOptions & PipelineOptions,
    skins: readonly string[],
    report: Report,
  ): Promise<NamedInputs> {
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
    const { baseSkin, define, generators, gradientTypes, palette, outputs, schemeToggle } = project?.options ?? {};
    const skinFolders = project?.options.skinFolders ?? (await openSkinFolders(roots));
    const settings = overlay(
      { baseSkin, define, generators, gradientTypes, palette, outputs, schemeToggle, skinFolders },
      options,
    );
    return new NamedInputs(new Pipeline(roots, settings, report), cwd);
  }

  skin(name: string): Skin {
    const { catalogue, path } = this.pipeline;
    if (!isSkinFileName(name)) return catalogue.load(name);
    const resource = this.#file(name) ?? path.find(name);
    if (!resource) throw fault(`There is no ${name}.`, 'Check the path, or give the name of a skin.');
    return catalogue.loadFile(resource);
  }

  sheet(name: string): Resource {
    const { finder } = this.pipeline;
    const resource = this.#file(name) ?? finder.findFile(name);
    if (!resource) throw finder.missingFile(name, undefined);
    return resource;
  }

  #file(name: string): Resource | undefined {
    const file = resolve(this.#cwd, name);
    return isFile(file) ? this.pipeline.path.resourceAt(file) : undefined;
  }
}

const isSkinFileName = (name: string): boolean => /\.properties$/i.test(name);
