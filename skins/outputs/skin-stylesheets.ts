import { findIn, type WriteFile } from '../../core/index.ts';
import type { CssWriter, Part, Stylesheet } from '../css/css-writer.ts';
import type { ImageRequests } from '../images/image-request.ts';
import type { Skin } from '../parameters/skin.ts';
import { builtinRoot } from '../parameters/skin-catalogue.ts';
import type { Pipeline } from '../pipeline/pipeline.ts';
import type { Piece } from '../render/piece.ts';
import type { Template } from '../sheets/template.ts';
import { rootVariables, scopedVariables, skinSelector } from './variables-css.ts';

/** A skin's stylesheets, by the ending of their file names. */
export type StylesheetKind = 'css' | 'scoped.css' | 'controls.css' | 'control-classes.css';

/** The sheets that go with a skin, apart from those that it names itself. */
export interface SkinSheets {
  /** They go before its generalStyleSheet, unless it sets `loadStyleSheets=false`. */
  components?: Template[] | undefined;
  /** They replace the standard controls sheet. */
  controls?: Template[] | undefined;
}

/** The four stylesheets of one skin. Each sheet is filled in once, when it is first needed. */
export class SkinStylesheets {
  /** With every standard parameter, for what is written as variables. */
  readonly completed: Skin;
  readonly images: ImageRequests;
  readonly #skin: Skin;
  readonly #sheets: SkinSheets;
  readonly #pipeline: Pipeline;
  #general: Piece[][] | undefined;
  #controls: Piece[][] | undefined;

  constructor(skin: Skin, sheets: SkinSheets, pipeline: Pipeline, images: ImageRequests = new Map()) {
    this.images = images;
    this.completed = pipeline.catalogue.completed(skin);
    this.#skin = skin;
    this.#sheets = sheets;
    this.#pipeline = pipeline;
  }

  /** Writes the images that the stylesheet needs, but not the stylesheet. */
  render(kind: StylesheetKind, writer: CssWriter, write: WriteFile): Promise<Stylesheet> {
    return writer.render(`${this.#skin.name}.${kind}`, this.parts(kind), this.images, write);
  }

  parts(kind: StylesheetKind): Part[] {
    const { gradientTypes } = this.#pipeline;
    if (kind === 'controls.css' || kind === 'control-classes.css') {
      this.#controls ??= this.#fillControls();
      return this.#controls.map((pieces) => ({ pieces, reach: kind === 'controls.css' ? undefined : 'classes' }));
    }
    this.#general ??= this.#fillGeneral();
    if (kind === 'css')
      return [rootVariables(this.completed, gradientTypes), ...this.#general.map((pieces) => ({ pieces }))];
    const selector = skinSelector(this.#skin.name);
    const block = { name: 'scope', params: `(${selector}) to ([data-skin]:not(${selector}))` };
    const sheets = this.#general.map((pieces): Part => ({ pieces, reach: 'scope', block }));
    return [scopedVariables(this.completed, gradientTypes), ...sheets];
  }

  #fillGeneral(): Piece[][] {
    const skipsComponents = this.#skin.get('loadStyleSheets')?.toLowerCase() === 'false';
    const components = skipsComponents ? [] : (this.#sheets.components ?? []);
    return this.#fill([...components, ...this.#pipeline.sheetsOf(this.#skin, 'generalStyleSheet')]);
  }

  #fillControls(): Piece[][] {
    const own = this.#fill([
      ...(this.#sheets.controls ?? []),
      ...this.#pipeline.sheetsOf(this.#skin, 'extendedStyleSheet'),
    ]);
    const standard = findIn(builtinRoot, 'skinsmith/controls.css');
    // A skin without a look of its own, such as plain, leaves the controls to the browser.
    if (this.#sheets.controls || !standard || !this.completed.get('controlBackgroundColor')) return own;
    // As variables, so that the controls follow when a page switches or nests skins.
    return [
      this.#pipeline.filler(this.completed, 'variables', this.images).fill(this.#pipeline.sheets.load(standard)),
      ...own,
    ];
  }

  #fill(templates: Template[]): Piece[][] {
    const filler = this.#pipeline.filler(this.#skin, 'literal', this.images);
    return templates.map((template) => filler.fill(template));
  }
}
