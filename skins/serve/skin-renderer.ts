import { type Diagnostic, InputError } from '../../core/diagnostic.ts';
import type { WriteFile } from '../../core/output/stager.ts';
import { Report } from '../../core/report.ts';
import type { Root } from '../../core/search/root.ts';
import { Compiler, type CompilerOptions } from '../compiler.ts';
import { CssWriter } from '../css/css-writer.ts';
import { type SkinSheets, SkinStylesheets, type StylesheetKind } from '../outputs/skin-stylesheets.ts';
import type { Skin } from '../parameters/skin.ts';
import type { SkinCatalogue } from '../parameters/skin-catalogue.ts';
import { validateSkin } from '../parameters/validate-skin.ts';
import { loadSheets, sheetNamesFor } from '../project/project-skins.ts';
import type { SkinProject } from '../project/read-project.ts';

const STYLESHEET_KINDS: readonly StylesheetKind[] = ['css', 'scoped.css', 'controls.css', 'control-classes.css'];

/** A compiler remembers every sheet, name and image that it has met, so it is replaced after this much work. */
const COMPILER_LIFE = { skins: 250, imageBytes: 8 * 1024 * 1024 };

export interface RendererInput {
  roots: readonly Root[];
  options: CompilerOptions;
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
  compiler: Compiler;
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
    return this.#current().compiler.catalogue;
  }

  /** Renders the skin that `load` gives. Throws InputError. */
  async render(load: (compiler: Compiler) => Skin, kinds = STYLESHEET_KINDS): Promise<RenderedSkin> {
    const session = this.#current();
    const { compiler, writer } = session;
    session.skins++;
    // Up to the first await the report is this skin's alone.
    compiler.report.clear();
    const skin = loadValid(load, compiler);
    const sheets = this.#fill(skin, kinds, compiler);
    const rendered: RenderedSkin = {
      skin: sheets.completed,
      stylesheets: new Map(),
      images: new Map(),
      warnings: compiler.report.warnings,
    };
    const write: WriteFile = (path, content) => {
      session.images.set(path, Buffer.from(content));
      session.imageBytes += content.length;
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
    if (old && old.skins < COMPILER_LIFE.skins && old.imageBytes < COMPILER_LIFE.imageBytes) return old;
    const compiler = new Compiler(this.#input.roots, { ...this.#input.options, sourceMaps: false }, new Report());
    const writer = new CssWriter(compiler.options, compiler.images, compiler.report);
    this.#session = { compiler, writer, images: new Map(), skins: 0, imageBytes: 0 };
    return this.#session;
  }

  #fill(skin: Skin, kinds: readonly StylesheetKind[], compiler: Compiler): SkinStylesheets {
    const sheets = compiler.report.attempt(() => {
      const filled = new SkinStylesheets(skin, this.#sheetsFor(skin, compiler), compiler);
      for (const kind of kinds) filled.parts(kind);
      return filled;
    });
    if (sheets && !compiler.report.failed) return sheets;
    // A sheet's faults are reported only when it is read: this compiler would pass it as sound the next time.
    this.#session = undefined;
    throw new InputError(compiler.report.diagnostics);
  }

  #sheetsFor(skin: Skin, compiler: Compiler): SkinSheets {
    const { project, sheets = [] } = this.#input;
    const ofProject = project ? loadSheets(sheetNamesFor(skin, project), project, compiler) : {};
    const more = sheets.map((name) => {
      const resource = compiler.finder.findFile(name);
      if (!resource) throw compiler.finder.missingFile(name, undefined);
      return compiler.sheets.load(resource);
    });
    return { ...ofProject, components: [...(ofProject.components ?? []), ...more] };
  }
}

function loadValid(load: (compiler: Compiler) => Skin, compiler: Compiler): Skin {
  const { report, catalogue } = compiler;
  const skin = report.attempt(() => load(compiler));
  if (skin) validateSkin(skin, report);
  if (skin && !report.failed) return skin;
  catalogue.forget();
  throw new InputError(report.diagnostics);
}
