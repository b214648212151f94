import { parseColor, type Rgba } from '../../gradients/index.ts';
import { over, WHITE } from './contrast.ts';

/** A skin as its palette reads it. */
export interface PaletteValues {
  get(name: string): string | undefined;
  /** Whether a parameter only refers to one of the palette. */
  followsPalette(name: string): boolean;
}

/** The colours of one skin, each parsed once, and opaque as they show on its page. */
export class PaletteInputs {
  readonly #values: PaletteValues;
  readonly #colors = new Map<string, Rgba | undefined>();

  constructor(values: PaletteValues) {
    this.#values = values;
  }

  get page(): Rgba {
    return this.color('generalBackgroundColor') ?? this.#canvas;
  }

  /** `undefined` when it is unset, or when only a browser knows it. */
  color(name: string): Rgba | undefined {
    const known = this.#colors.get(name);
    if (known || this.#colors.has(name)) return known;
    let color = parseColor(this.#values.get(name)?.replace(/(?<![;\s])[;\s]+$/, '') ?? '');
    if (color && color.alpha < 1) color = over(color, name === 'generalBackgroundColor' ? this.#canvas : this.page);
    this.#colors.set(name, color);
    return color;
  }

  colors(names: readonly string[]): Rgba[] {
    return names.map((name) => this.color(name)).filter((color) => color !== undefined);
  }

  /** A colour to start from, unless the skin has turned that round, as with `generalLinkColor=&brandTextColor`. */
  hint(name: string): Rgba | undefined {
    return this.#values.followsPalette(name) ? undefined : this.color(name);
  }

  get #canvas(): Rgba {
    return this.#values.get('colorScheme')?.toLowerCase() === 'dark' ? { r: 18, g: 18, b: 18, alpha: 1 } : WHITE;
  }
}
