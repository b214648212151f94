import { join } from 'node:path';
import {
  type Diagnostic,
  isFile,
  Report,
  type Resource,
  realFolder,
  replaceOutput,
  updateOutput,
  type WriteFile,
  withLock,
} from '../../core/index.ts';
import { CssWriter } from '../css/css-writer.ts';
import { FORMATS, type Format } from '../outputs/formats.ts';
import type { Skin } from '../parameters/skin.ts';
import { validateSkin } from '../parameters/validate-skin.ts';
import { overlay, Pipeline, type PipelineOptions } from '../pipeline/pipeline.ts';
import { requireSkinProject } from './find-project.ts';
import { projectSkinFiles } from './project-skins.ts';
import type { SkinProject } from './read-project.ts';
import { sourceFiles, writePackage } from './write-package.ts';
import { type BuiltPair, writePair } from './write-pair.ts';
import { type BuildContext, type SkinRecord, writeSkin } from './write-skin.ts';

/** Each option that is given replaces the project's setting; generators, types, plugins and defines add to them. */
export interface BuildOptions extends PipelineOptions {
  formats?: readonly Format[] | undefined;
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

interface BuiltSkin {
  record: SkinRecord;
  /** The skin files that it was made from. */
  chain: string[];
}

/** A project's package: built whole, and then brought up to date as its skin files change. @internal */
export class ProjectBuild {
  readonly context: BuildContext;
  readonly #options: BuildOptions;
  readonly #dist: string;
  readonly #files: Map<string, Resource>;
  readonly #built = new Map<string, BuiltSkin>();
  readonly #pairs = new Map<string, BuiltPair>();
  readonly #sources = new Set<string>();
  /** Most skins have the same type, so one copy of its text serves them all. */
  readonly #types = new Map<string, string>();

  private constructor(project: SkinProject, options: BuildOptions, report: Report) {
    const pipeline = new Pipeline(project.roots, overlay(project.options, options), report);
    const formats = new Set(options.formats ?? project.config.formats ?? FORMATS);
    this.context = { project, formats, pipeline, writer: new CssWriter(pipeline.options, pipeline.images, report) };
    this.#options = options;
    this.#dist = join(project.dir, 'dist');
    this.#files = projectSkinFiles(project, report);
  }

  static async open(dir: string, options: BuildOptions): Promise<ProjectBuild> {
    const report = new Report();
    return new ProjectBuild(await requireSkinProject(dir, report), options, report);
  }

  buildAll(): Promise<SkinBuild> {
    return replaceOutput(this.#dist, (write) => this.#build([...this.#files.keys()], [], write));
  }

  /** Builds everything and writes nothing, handing each skin to `visit`. Throws what a build would. */
  async rehearse(visit: (skin: Skin) => void): Promise<void> {
    await this.#build([...this.#files.keys()], [], () => {}, visit);
  }

  /** Whether only skin files have changed, so that {@link update} will do. */
  canUpdate(changed: readonly string[]): boolean {
    const skinFiles = new Set([...this.#built.values()].flatMap(({ chain }) => chain));
    return isFile(join(this.#dist, 'package.json')) && changed.every((file) => skinFiles.has(file) && isFile(file));
  }

  /** Builds the skins that depend on these skin files. After a failure, this object is of no further use. */
  update(changed: readonly string[]): Promise<SkinBuild> {
    const { pipeline } = this.context;
    const stale = [...this.#built].filter(([, { chain }]) => chain.some((file) => changed.includes(file)));
    pipeline.report.clear();
    pipeline.warned.clear();
    pipeline.catalogue.forget();
    const produce = async (write: WriteFile, remove: (path: string) => void): Promise<SkinBuild> => {
      const unused = this.#images();
      const result = await this.#build(
        stale.map(([name]) => name),
        changed,
        write,
      );
      for (const image of this.#images()) unused.delete(image);
      pipeline.images.forget(unused);
      for (const image of unused) remove(image);
      return result;
    };
    // Under the lock that a whole build takes, which may be running in another terminal.
    return withLock(realFolder(this.#dist), () => updateOutput(this.#dist, produce));
  }

  async #build(
    names: string[],
    changed: readonly string[],
    write: WriteFile,
    visit?: (skin: Skin) => void,
  ): Promise<SkinBuild> {
    const { report } = this.context.pipeline;
    for (const [index, name] of names.entries()) {
      await report.attemptAsync(() => this.#buildSkin(name, write, visit));
      this.#options.onProgress?.(index + 1, names.length);
    }
    for (const [name, skins] of Object.entries(this.context.project.config.pairs ?? {})) {
      if (this.#pairs.get(name)?.chain.every((file) => !changed.includes(file))) continue;
      const pair = await report.attemptAsync(() => writePair(name, skins, this.#files, this.context, write));
      if (pair) this.#pairs.set(name, pair);
    }
    report.throwIfFailed();
    const records = new Map([...this.#built].map(([name, { record }]) => [name, record]));
    const pairs = Object.fromEntries([...this.#pairs].map(([name, { record }]) => [name, record]));
    writePackage(records, pairs, this.context, write);
    const sources = this.context.formats.has('sources') ? sourceFiles(this.context, changed.length > 0) : [];
    for (const [path, { root, name, file }] of sources) {
      if (!this.#sources.has(path) || changed.includes(file)) write(path, root.read(name));
      this.#sources.add(path);
    }
    const { dir } = this.context.project;
    return { dir, dist: this.#dist, skins: names, images: this.#images().size, warnings: report.warnings };
  }

  #images(): Set<string> {
    return new Set([...this.#built.values(), ...this.#pairs.values()].flatMap(({ record }) => record.images));
  }

  async #buildSkin(name: string, write: WriteFile, visit?: (skin: Skin) => void): Promise<void> {
    const { catalogue, report } = this.context.pipeline;
    const skin = catalogue.loadFile(this.#files.get(name) as Resource);
    // The sheets are filled in even after a fault in the skin, so that one run finds the faults of both.
    validateSkin(skin, report);
    visit?.(skin);
    const record = await writeSkin(skin, this.context, write);
    record.parametersType = this.#types.get(record.parametersType) ?? record.parametersType;
    this.#types.set(record.parametersType, record.parametersType);
    this.#built.set(name, { record, chain: skin.chain.map(({ source }) => source.file) });
  }
}
