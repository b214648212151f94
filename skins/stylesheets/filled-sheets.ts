import { findIn } from '../../core/index.ts';
import type { Part } from '../css/css-writer.ts';
import type { ImageRequests } from '../images/image-request.ts';
import type { StylesheetKind } from '../outputs/output.ts';
import type { Skin } from '../parameters/skin.ts';
import { builtinRoot } from '../parameters/skin-catalogue.ts';
import type { Pipeline } from '../pipeline/pipeline.ts';
import type { Piece } from '../render/piece.ts';
import type { Template } from '../sheets/template.ts';
import { Declarations } from './declarations.ts';
import { scopeOf } from './variables-css.ts';

/** The sheets that go with a skin, apart from those that it names itself. */
export interface SkinSheets {
  /** They go before its generalStyleSheet, unless it sets `loadStyleSheets=false`. */
  components?: Template[] | undefined;
  /** They replace the standard controls sheet. */
  controls?: Template[] | undefined;
}

export interface SheetPart extends Part {
  /** Its values are variables, so it follows whichever skin or side an element has. */
  followsVariables?: boolean;
}

/** The sheets of one skin, or of one side of a pair. Each is filled in once, when it is first needed. */
export class FilledSheets {
  readonly declarations: Declarations;
  readonly #skin: Skin;
  readonly #sheets: SkinSheets;
  readonly #pipeline: Pipeline;
  readonly #images: ImageRequests;
  #general: Piece[][] | undefined;
  #controls: SheetPart[] | undefined;

  constructor(skin: Skin, sheets: SkinSheets, pipeline: Pipeline, images: ImageRequests) {
    this.declarations = new Declarations(pipeline.catalogue.completed(skin), pipeline, images);
    this.#skin = skin;
    this.#sheets = sheets;
    this.#pipeline = pipeline;
    this.#images = images;
  }

  parts(kind: StylesheetKind): SheetPart[] {
    if (kind === 'controls.css' || kind === 'control-classes.css') {
      this.#controls ??= this.#fillControls();
      return kind === 'controls.css' ? this.#controls : this.#controls.map((part) => ({ ...part, reach: 'classes' }));
    }
    this.#general ??= this.#fillGeneral();
    if (kind === 'css') return this.#general.map((pieces) => ({ pieces }));
    return this.#general.map((pieces) => ({ pieces, reach: 'scope', block: scopeOf(this.#skin.name) }));
  }

  #fillGeneral(): Piece[][] {
    const skipsComponents = this.#skin.get('loadStyleSheets')?.toLowerCase() === 'false';
    const components = skipsComponents ? [] : (this.#sheets.components ?? []);
    return this.#fill([...components, ...this.#pipeline.sheetsOf(this.#skin, 'generalStyleSheet')]);
  }

  #fillControls(): SheetPart[] {
    const templates = [...(this.#sheets.controls ?? []), ...this.#pipeline.sheetsOf(this.#skin, 'extendedStyleSheet')];
    const own = this.#fill(templates).map((pieces) => ({ pieces }));
    const standard = findIn(builtinRoot, 'skinsmith/controls.css');
    const { skin: completed } = this.declarations;
    // A skin without a look of its own, such as plain, leaves the controls to the browser.
    if (this.#sheets.controls || !standard || !completed.get('controlBackgroundColor')) return own;
    // As variables, so that the controls follow when a page switches or nests skins.
    const filler = this.#pipeline.filler(completed, 'variables', this.#images);
    return [{ pieces: filler.fill(this.#pipeline.sheets.load(standard)), followsVariables: true }, ...own];
  }

  #fill(templates: Template[]): Piece[][] {
    const filler = this.#pipeline.filler(this.#skin, 'literal', this.#images);
    return templates.map((template) => this.declarations.assets.inSheet(filler.fill(template)));
  }
}
