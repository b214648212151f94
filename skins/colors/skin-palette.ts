import { type Rgba, toHex } from '../../gradients/index.ts';
import type { PaletteParameter, Tone } from '../standard/palette-parameters.ts';
import { chartColors } from './chart-colors.ts';
import { blackOrWhiteOn, WHITE } from './contrast.ts';
import { STATUS_HUES } from './modern-values.ts';
import { fromOklch, GREY, type Oklch, toOklch } from './oklch.ts';
import { PaletteInputs, type PaletteValues } from './palette-inputs.ts';
import { rampColor } from './ramp.ts';
import { ToneColors } from './tone-colors.ts';

/** For a skin such as plain, which has no brand colour. */
const NO_BRAND: Oklch = { l: 0.45, c: 0, h: 0 };

/** The palette of one skin. A colour is worked out when it is asked for, from the parameters that it needs alone. */
export class SkinPalette {
  readonly #skin: PaletteInputs;
  readonly #bases = new Map<Tone, Oklch>();
  #charts: Rgba[] | undefined;
  #dark: boolean | undefined;

  constructor(values: PaletteValues) {
    this.#skin = new PaletteInputs(values);
  }

  get(parameter: PaletteParameter): string {
    return toHex(this.#color(parameter));
  }

  #color(parameter: PaletteParameter): Rgba {
    const skin = this.#skin;
    if ('series' in parameter) {
      this.#charts ??= chartColors(skin.color('brandMarkColor') ?? fromOklch(NO_BRAND), skin.page, this.#isDark);
      return this.#charts[parameter.series] as Rgba;
    }
    const base = this.#base(parameter.tone);
    if ('step' in parameter) return rampColor(base, parameter.step);
    return new ToneColors(parameter.tone, base, skin, this.#isDark).color(parameter.role);
  }

  /** By the page itself, since an old dark skin has no colorScheme. */
  get #isDark(): boolean {
    this.#dark ??= blackOrWhiteOn(this.#skin.page) === WHITE;
    return this.#dark;
  }

  #base(tone: Tone): Oklch {
    const base = this.#bases.get(tone) ?? this.#findBase(tone);
    this.#bases.set(tone, base);
    return base;
  }

  #findBase(tone: Tone): Oklch {
    const skin = this.#skin;
    if (tone === 'brand') {
      const color = skin.color('seedColor') ?? skin.color('accentBackgroundColor');
      return color ? toOklch(color) : NO_BRAND;
    }
    if (tone === 'neutral' || tone === 'secondary') {
      const second = tone === 'secondary' && skin.color('secondarySeedColor');
      if (second) return toOklch(second);
      const { c, h } = this.#base('brand');
      if (tone === 'secondary') return { l: 0.5, c: c < GREY ? c : 0.04, h };
      // The eye forgives a blue cast most.
      return { l: 0.5, c: Math.min(c * 0.15, h > 220 && h < 310 ? 0.016 : 0.008), h };
    }
    const own = skin.hint(`${tone}Color`);
    const { c, h } = own ? toOklch(own) : { c: 0, h: 0 };
    const hue = c < GREY ? STATUS_HUES[tone] : h;
    // The text of a warning is amber that has been darkened, and has turned towards red on the way.
    return { l: 0.55, c: Math.max(c, tone === 'error' ? 0.19 : 0.15), h: tone === 'warning' ? hue + 15 : hue };
  }
}
