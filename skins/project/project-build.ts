import { join } from 'node:path';
import {
  type Diagnostic,
  isFile,
  Report,
  type Resource,
  realFolder,
  replaceOutput,
  UsageError,
  updateOutput,
  type WriteFile,
  withLock,
} from '../../core/index.ts';
import { CssWriter } from '../css/css-writer.ts';
import { DEFAULT_FORMATS, type Format } from '../outputs/format-names.ts';
import { loadFormats } from '../outputs/load-format.ts';
import type { Skin } from '../parameters/skin.ts';
import { SKIN_FILE_ENDING } from '../parameters/skin-file.ts';
import { validateSkin } from '../parameters/validate-skin.ts';
import { overlay, Pipeline, type PipelineOptions } from '../pipeline/pipeline.ts';
import { carriedExtensions } from './carry-extensions.ts';
import { requireSkinProject } from './find-project.ts';
import { joinPair } from './join-pair.ts';
import { loadBridges } from './load-bridges.ts';
import { OutputRun } from './output-run.ts';
import { projectSkinFiles } from './project-skins.ts';
import { runPerPackage } from './run-per-package.ts';
import { sourceFiles, writePackage } from './write-package.ts';
import { type BuildContext, type SkinRecord, writeSkin } from './write-skin.ts';

/** Each option that is given replaces the project's setting; generators, types, plugins, outputs and defines add to them. */
export interface BuildOptions extends PipelineOptions {
  formats?: readonly Format[] | undefined;
  /** The other libraries to make wear the skins, such as `bootstrap`. */
  bridges?: readonly string[] | undefined;
  /** Called after each skin. */
  onProgress?: ((done: number, total: number) => void) | undefined;
}

export interface SkinBuild {
  /** The project's folder. */
  dir: string;
  /** The project's `dist` folder. */
  dist: string;
  /** The skins that this run built. */
  skins: string[];
  /** How many image files the package has. */
  images: number;
  warnings: Diagnostic[];
}

/** Where a build's files go. */
export interface Destination {
  dir: string;
  /** The files that `produce` writes take the place of all that were there. */
  replace<T>(produce: (write: WriteFile) => Promise<T>): Promise<T>;
  update<T>(produce: (write: WriteFile, remove: (path: string) => void) => Promise<T>): Promise<T>;
}

function distOf(projectDir: string): Destination {
  const dir = join(projectDir, 'dist');
  return {
    dir,
    replace: (produce) => replaceOutput(dir, produce),
    // Under the lock that a whole build takes, which may be running in another terminal.
    update: (produce) => withLock(realFolder(dir), () => updateOutput(dir, produce)),
  };
}

/** A project's package: built whole, and then brought up to date as its skin files change. @internal */
export class ProjectBuild {
  readonly context: BuildContext;
  readonly #options: BuildOptions;
  readonly #destination: Destination;
  readonly #files: Map<string, Resource>;
  readonly #built = new Map<string, SkinRecord>();
  readonly #sources = new Set<string>();
  /** What the outputs wrote for the package as a whole. */
  #shared: string[] = [];
  #extensions: string[] | undefined;

  private constructor(context: BuildContext, options: BuildOptions, destination: Destination) {
    this.context = context;
    this.#options = options;
    this.#destination = destination;
    this.#files = projectSkinFiles(context.project, context.pipeline.report);
  }

  static async open(dir: string, options: BuildOptions, destinationOf = distOf): Promise<ProjectBuild> {
    const report = new Report();
    const project = await requireSkinProject(dir, report);
    const settings = { ...project.options };
    if (options.bridges) {
      const bridges = await loadBridges(options.bridges, (message, cure) => new UsageError(`${message} ${cure}`));
      settings.outputs = [...bridges, ...(settings.outputs ?? []).slice(new Set(project.config.bridges).size)];
    }
    const pipeline = new Pipeline(project.roots, overlay(settings, options), report);
    const formats = new Set(options.formats ?? project.config.formats ?? DEFAULT_FORMATS);
    const run = new OutputRun(await loadFormats(formats), pipeline.options.outputs ?? [], project.package, report);
    const writer = new CssWriter(pipeline.options, pipeline.images, report);
    return new ProjectBuild({ project, formats, pipeline, writer, run }, options, destinationOf(project.dir));
  }

  buildAll(): Promise<SkinBuild> {
    return this.#destination.replace((write) => this.#build(this.#names(), [], write));
  }

  /** Builds everything and writes nothing, handing each skin to `visit`. Throws what a build would. */
  async rehearse(visit: (skin: Skin) => void): Promise<void> {
    await this.#build(this.#names(), [], () => {}, visit);
  }

  /** Whether only skin files have changed, so that {@link update} will do. */
  canUpdate(changed: readonly string[]): boolean {
    const records = [...this.#built.values()];
    const isSkinFile = (file: string): boolean =>
      SKIN_FILE_ENDING.test(file) && isFile(file) && records.some(({ sources }) => sources.includes(file));
    return isFile(join(this.#destination.dir, 'package.json')) && changed.every(isSkinFile);
  }

  /** Builds the skins that depend on these skin files. After a failure, this object is of no further use. */
  update(changed: readonly string[]): Promise<SkinBuild> {
    const { pipeline, run } = this.context;
    const stale = [...this.#built].filter(([, { sources }]) => sources.some((file) => changed.includes(file)));
    pipeline.report.clear();
    pipeline.warned.clear();
    pipeline.catalogue.forget();
    return this.#destination.update(async (write, remove) => {
      const unused = this.#images();
      const outdated = [...stale.flatMap(([, { files }]) => files), ...this.#shared];
      run.release(outdated);
      const result = await this.#build(
        stale.map(([name]) => name),
        changed,
        write,
      );
      for (const image of this.#images()) unused.delete(image);
      pipeline.images.forget(unused);
      for (const path of [...unused, ...outdated.filter((file) => !run.writerOf(file))]) remove(path);
      return result;
    });
  }

  #names(): string[] {
    return [...this.#files.keys(), ...Object.keys(this.context.project.config.pairs ?? {})];
  }

  async #build(
    names: string[],
    changed: readonly string[],
    write: WriteFile,
    visit?: (skin: Skin) => void,
  ): Promise<SkinBuild> {
    const { context } = this;
    const { report } = context.pipeline;
    const skins = [...new Set(names)].filter((name) => this.#files.has(name));
    for (const [index, name] of skins.entries()) {
      await report.attemptAsync(() => this.#buildSkin(name, write, visit));
      this.#options.onProgress?.(index + 1, skins.length);
    }
    for (const [name, joins] of Object.entries(context.project.config.pairs ?? {})) {
      if (!names.includes(name)) continue;
      await report.attemptAsync(async () => {
        this.#built.set(name, await writeSkin(joinPair(name, joins, this.#files.keys(), context), context, write));
      });
    }
    report.throwIfFailed();
    this.#shared = await runPerPackage(this.#built, context, write);
    report.throwIfFailed();
    this.#extensions ??= await this.#writeExtensions(write);
    writePackage(this.#built, { shared: this.#shared, extensions: this.#extensions }, context, write);
    const sources = context.formats.has('sources') ? sourceFiles(context, changed.length > 0) : [];
    for (const [path, { root, name, file }] of sources) {
      if (!this.#sources.has(path) || changed.includes(file)) write(path, root.read(name));
      this.#sources.add(path);
    }
    const { dir } = context.project;
    return { dir, dist: this.#destination.dir, skins, images: this.#images().size, warnings: report.warnings };
  }

  async #writeExtensions(write: WriteFile): Promise<string[]> {
    const { formats, project, pipeline } = this.context;
    const modules = formats.has('sources') ? await carriedExtensions(project, pipeline.report) : [];
    for (const [path, bytes] of modules) write(path, bytes);
    return Array.from(modules, ([path]) => path);
  }

  #images(): Set<string> {
    return new Set([...this.#built.values()].flatMap(({ images }) => images));
  }

  async #buildSkin(name: string, write: WriteFile, visit?: (skin: Skin) => void): Promise<void> {
    const { catalogue, report } = this.context.pipeline;
    const skin = catalogue.loadFile(this.#files.get(name) as Resource);
    // The sheets are filled in even after a fault in the skin, so that one run finds the faults of both.
    validateSkin(skin, report);
    visit?.(skin);
    this.#built.set(name, await writeSkin({ skin }, this.context, write));
  }
}
