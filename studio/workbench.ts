import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { loadLibraryBuild } from '../cdk/lazy.ts';
import {
  type Diagnostic,
  describeSystemError,
  findProjectPackage,
  InputError,
  isWithin,
  type ProjectPackage,
  Report,
} from '../core/index.ts';
import { inputsOf, requireSkinProject } from '../skins/index.ts';
import { BridgePages } from './bridge-pages.ts';
import { type Gallery, makeGallery } from './gallery/gallery.ts';
import type { StudioState } from './protocol.ts';
import { SkinShelf } from './skin-shelf.ts';
import { faultsToShow } from './view-skin.ts';

/** In a larger project, a skin's faults appear when it is shown. */
const CHECKED_SKINS = 25;

/** The project as the studio last read it. A part that fails to load keeps its last good state. */
export class Workbench {
  shelf: SkinShelf;
  gallery: Gallery;
  bridges = new BridgePages();
  #project: ProjectPackage;
  #skinInputs: string[] = [];
  readonly #diagnostics = { skins: [] as Diagnostic[], gallery: [] as Diagnostic[] };
  readonly #revisions = { skins: '', gallery: '' };

  private constructor(project: ProjectPackage, shelf: SkinShelf, gallery: Gallery) {
    this.#project = project;
    this.shelf = shelf;
    this.gallery = gallery;
  }

  static async open(project: ProjectPackage): Promise<Workbench> {
    return new Workbench(project, await SkinShelf.open(project, undefined, new Report()), await makeGallery());
  }

  /** The files and folders that it is made from. */
  get inputs(): string[] {
    return [...this.#skinInputs, ...this.#galleryInputs];
  }

  get diagnostics(): Diagnostic[] {
    const report = new Report();
    report.add(...this.#diagnostics.skins, ...this.#diagnostics.gallery);
    return report.diagnostics;
  }

  get state(): StudioState {
    return {
      project: this.#project.fields.name,
      skins: this.shelf.list,
      contents: this.gallery.chapters.map(({ title, sections }) => ({
        title,
        sections: sections.map(({ id, title }) => ({ id, title })),
      })),
      bridges: this.bridges.list,
      faults: faultsToShow(this.diagnostics),
      skinsRevision: this.#revisions.skins,
      galleryRevision: this.#revisions.gallery,
    };
  }

  /** Reads again what these files bear on, or everything. Says whether they bore on anything. */
  async load(changed?: readonly string[]): Promise<boolean> {
    const touches = (inputs: string[]): boolean =>
      !changed || changed.some((file) => inputs.some((input) => isWithin(file, input)));
    const [skins, gallery] = [touches([this.#packageFile, ...this.#skinInputs]), touches(this.#galleryInputs)];
    if (skins) await this.#attempt('skins', (report) => this.#loadSkins(report));
    if (gallery) await this.#attempt('gallery', (report) => this.#loadGallery(report));
    return skins || gallery;
  }

  get #packageFile(): string {
    return join(this.#project.dir, 'package.json');
  }

  get #galleryInputs(): string[] {
    return [this.#packageFile, ...('cdk' in this.#project.fields ? [join(this.#project.dir, 'src')] : [])];
  }

  async #attempt(part: 'skins' | 'gallery', load: (report: Report) => Promise<void>): Promise<void> {
    const report = new Report();
    try {
      await load(report);
    } catch (error) {
      report.absorb(error instanceof InputError ? error : (describeSystemError(error) ?? error));
    }
    this.#diagnostics[part] = report.diagnostics;
    if (part === 'skins' || !report.failed) this.#revisions[part] = randomUUID();
  }

  async #loadSkins(report: Report): Promise<void> {
    const { dir, fields } = this.#project;
    this.#project = findProjectPackage(dir, 'skin' in fields ? 'skin' : 'cdk') ?? this.#project;
    const project = 'skin' in fields ? await requireSkinProject(dir, report) : undefined;
    this.#skinInputs = project ? inputsOf(project) : [];
    this.shelf = await SkinShelf.open(this.#project, project, report);
    this.bridges = await BridgePages.find(this.#project.dir, project?.roots ?? []);
    for (const name of [...this.shelf.own.keys()].slice(0, CHECKED_SKINS))
      await report.attemptAsync(async () => report.add(...(await this.shelf.render(name)).warnings));
  }

  async #loadGallery(report: Report): Promise<void> {
    if ('cdk' in this.#project.fields) {
      const { buildLibrary } = await loadLibraryBuild();
      await report.attemptAsync(async () => report.add(...(await buildLibrary(this.#project.dir)).warnings));
    }
    this.gallery = await makeGallery(this.#project);
  }
}
