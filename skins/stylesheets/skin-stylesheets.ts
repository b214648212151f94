import type { WriteFile } from '../../core/index.ts';
import type { CssWriter, Part, Stylesheet } from '../css/css-writer.ts';
import type { ImageRequests } from '../images/image-request.ts';
import type { StylesheetKind } from '../outputs/output.ts';
import { SkinView } from '../outputs/resolve-skin.ts';
import type { Skin } from '../parameters/skin.ts';
import type { Pipeline } from '../pipeline/pipeline.ts';
import { FilledSheets, type SkinSheets } from './filled-sheets.ts';
import { pairParts } from './pair-css.ts';
import { rootVariables, scopedVariables } from './variables-css.ts';

/** The four stylesheets of a skin or a pair. */
export class SkinStylesheets {
  /** With every standard parameter. Of a pair, its light side. */
  readonly completed: Skin;
  readonly images: ImageRequests = new Map();
  readonly #light: FilledSheets;
  readonly #dark: FilledSheets | undefined;
  readonly #pipeline: Pipeline;

  constructor(skin: Skin, sheets: SkinSheets | ((side: Skin) => SkinSheets), pipeline: Pipeline, sides = skin.sides) {
    const fill = (side: Skin): FilledSheets =>
      new FilledSheets(side, typeof sheets === 'function' ? sheets(side) : sheets, pipeline, this.images);
    this.#light = fill(sides?.light ?? skin);
    this.#dark = sides && fill(sides.dark);
    this.#pipeline = pipeline;
    this.completed = this.#light.declarations.skin;
  }

  /** Writes the images that the stylesheet needs, but not the stylesheet. */
  render(kind: StylesheetKind, writer: CssWriter, write: WriteFile): Promise<Stylesheet> {
    return writer.render(`${this.completed.name}.${kind}`, this.parts(kind), this.images, write);
  }

  parts(kind: StylesheetKind): Part[] {
    const [light, dark] = [this.#light, this.#dark];
    if (dark) return pairParts({ light, dark }, kind, this.#pipeline.schemeToggle);
    if (kind === 'css') return [rootVariables(light.declarations), ...light.parts(kind)];
    if (kind === 'scoped.css') return [scopedVariables(light.declarations), ...light.parts(kind)];
    return light.parts(kind);
  }

  /** The skin for the outputs. Writes the files that its values name, and gives their paths. */
  async resolve(write: WriteFile): Promise<{ skin: SkinView; files: string[] }> {
    const files: string[] = [];
    const viewOf = async ({ declarations: { skin, assets } }: FilledSheets): Promise<SkinView> => {
      const placed = assets.isEmpty ? undefined : await assets.place(write);
      files.push(...(placed?.files ?? []));
      return new SkinView(skin, placed);
    };
    const skin = await viewOf(this.#light);
    if (this.#dark) skin.sides = { light: await viewOf(this.#light), dark: await viewOf(this.#dark) };
    return { skin, files };
  }
}
