import { bytesOf, type Diagnostic, InputError, Report, type Root, type WriteFile } from '../../core/index.ts';
import { CssWriter } from '../css/css-writer.ts';
import type { StylesheetKind } from '../outputs/output.ts';
import type { Skin } from '../parameters/skin.ts';
import type { SkinCatalogue } from '../parameters/skin-catalogue.ts';
import { validateSkin } from '../parameters/validate-skin.ts';
import { Pipeline, type PipelineSettings } from '../pipeline/pipeline.ts';
import { loadSheets, sheetNamesFor } from '../project/project-skins.ts';
import type { SkinProject } from '../project/read-project.ts';
import type { SkinSheets } from '../stylesheets/filled-sheets.ts';
import { SkinStylesheets } from '../stylesheets/skin-stylesheets.ts';

const STYLESHEET_KINDS: readonly StylesheetKind[] = ['css', 'scoped.css', 'controls.css', 'control-classes.css'];

/** A pipeline remembers every sheet, name and image that it has met, so it is replaced after this much work. */
const PIPELINE_LIFE = { skins: 250, imageBytes: 8 * 1024 * 1024 };

export interface RendererInput {
  roots: readonly Root[];
  options: PipelineSettings;
  /** Its sheets go with each skin, as in its package. */
  project?: SkinProject | undefined;
  /** More sheets to go before each skin's own, by name. */
  sheets?: readonly string[] | undefined;
}

export interface RenderedSkin {
  /** With every standard parameter. */
  skin: Skin;
  stylesheets: Map<StylesheetKind, string>;
  /** By the path that the stylesheets name them with. */
  images: Map<string, Uint8Array>;
  warnings: Diagnostic[];
}

interface Session {
  pipeline: Pipeline;
  writer: CssWriter;
  images: Map<string, Uint8Array>;
  skins: number;
  imageBytes: number;
}

/** Renders skins into memory, any number of them and at the same time, in a process that keeps running. */
export class SkinRenderer {
  readonly #input: RendererInput;
  #session: Session | undefined;

  constructor(input: RendererInput) {
    this.#input = input;
  }

  get catalogue(): SkinCatalogue {
    return this.#current().pipeline.catalogue;
  }

  /** Renders the skin that `load` gives. Throws InputError. */
  async render(load: (pipeline: Pipeline) => Skin, kinds = STYLESHEET_KINDS): Promise<RenderedSkin> {
    const session = this.#current();
    const { pipeline, writer } = session;
    session.skins++;
    // Up to the first await the report is this skin's alone.
    pipeline.report.clear();
    const skin = loadValid(load, pipeline);
    const sheets = this.#fill(skin, kinds, pipeline);
    const rendered: RenderedSkin = {
      skin: sheets.completed,
      stylesheets: new Map(),
      images: new Map(),
      warnings: pipeline.report.warnings,
    };
    const write: WriteFile = (path, content) => {
      const bytes = bytesOf(content);
      session.images.set(path, bytes);
      session.imageBytes += bytes.length;
    };
    for (const kind of kinds) {
      const { css, images } = await sheets.render(kind, writer, write);
      rendered.stylesheets.set(kind, css);
      for (const path of images) rendered.images.set(path, session.images.get(path) as Uint8Array);
    }
    return rendered;
  }

  #current(): Session {
    const old = this.#session;
    if (old && old.skins < PIPELINE_LIFE.skins && old.imageBytes < PIPELINE_LIFE.imageBytes) return old;
    const pipeline = new Pipeline(this.#input.roots, { ...this.#input.options, sourceMaps: false }, new Report());
    const writer = new CssWriter(pipeline.options, pipeline.images, pipeline.report);
    this.#session = { pipeline, writer, images: new Map(), skins: 0, imageBytes: 0 };
    return this.#session;
  }

  #fill(skin: Skin, kinds: readonly StylesheetKind[], pipeline: Pipeline): SkinStylesheets {
    const sheets = pipeline.report.attempt(() => {
      const filled = new SkinStylesheets(skin, (side) => this.#sheetsFor(side, pipeline), pipeline);
      for (const kind of kinds) filled.parts(kind);
      return filled;
    });
    if (sheets && !pipeline.report.failed) return sheets;
    // A sheet's faults are reported only when it is read: this pipeline would pass it as sound the next time.
    this.#session = undefined;
    throw new InputError(pipeline.report.diagnostics);
  }

  #sheetsFor(skin: Skin, pipeline: Pipeline): SkinSheets {
    const { project, sheets = [] } = this.#input;
    const ofProject = project ? loadSheets(sheetNamesFor(skin, project), project, pipeline) : {};
    const more = sheets.map((name) => {
      const resource = pipeline.finder.findFile(name);
      if (!resource) throw pipeline.finder.missingFile(name, undefined);
      return pipeline.sheets.load(resource);
    });
    return { ...ofProject, components: [...(ofProject.components ?? []), ...more] };
  }
}

function loadValid(load: (pipeline: Pipeline) => Skin, pipeline: Pipeline): Skin {
  const { report, catalogue } = pipeline;
  const skin = report.attempt(() => load(pipeline));
  if (skin) validateSkin(skin, report);
  if (skin && !report.failed) return skin;
  catalogue.forget();
  throw new InputError(report.diagnostics);
}
