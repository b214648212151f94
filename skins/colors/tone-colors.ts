import type { Rgba } from '../../gradients/index.ts';
import { MARK_CONTRAST, TEXT_CONTRAST } from '../standard/contrast-pairs.ts';
import { PALETTE_SURFACES, type Role, type Tone } from '../standard/palette-parameters.ts';
import { contrastRatio, over, WHITE } from './contrast.ts';
import { textOn, visibleAccent } from './families.ts';
import { nearestPassing } from './nearest-passing.ts';
import { fromOklch, GREY, hueDistance, type Oklch, toOklch, withLightness } from './oklch.ts';
import type { PaletteInputs } from './palette-inputs.ts';

/** The standard parameters that a tone's colours stay with, where those will do. */
const HINTS: Partial<Record<Tone, Partial<Record<Role, string>>>> = {
  brand: { OnFill: 'accentTextColor', Text: 'generalLinkColor' },
  neutral: { Text: 'mutedTextColor', Mark: 'controlBorderColor' },
  info: { Text: 'infoColor', Soft: 'infoBackgroundColor' },
  success: { Text: 'successColor', Soft: 'successBackgroundColor' },
  warning: { Text: 'warningColor', Soft: 'warningBackgroundColor' },
  error: { Text: 'errorColor', Soft: 'errorBackgroundColor' },
};

/** Text can be read on itself at this opacity over the page. */
const OWN_WASH = 0.2;

/** The colours of one tone. Each is made from the skin's own parameters, so the others follow one that the skin sets. */
export class ToneColors {
  readonly #tone: Tone;
  readonly #base: Oklch;
  readonly #skin: PaletteInputs;
  readonly #dark: boolean;

  constructor(tone: Tone, base: Oklch, skin: PaletteInputs, dark: boolean) {
    this.#tone = tone;
    this.#base = base;
    this.#skin = skin;
    this.#dark = dark;
  }

  color(role: Role): Rgba {
    switch (role) {
      case 'Fill':
        return this.#fill();
      case 'FillHover':
        return this.#fillMovedBy(0.05);
      case 'FillActive':
        return this.#fillMovedBy(0.09);
      case 'OnFill':
        return this.#passing(this.#hint(role), [this.#own('Fill')]) ?? textOn(this.#own('Fill'));
      case 'Soft':
        return this.#soft();
      case 'SoftHover':
        return this.#underBodyText(this.#softMovedBy(0.03, 1.45));
      case 'SoftBorder':
        return this.#softMovedBy(this.#dark ? 0.12 : 0.09, 2.4);
      case 'Text':
        return this.#readable(this.#text());
      case 'TextHover':
        return this.#readable(this.#textHover());
      case 'Mark':
        return this.#fitted(this.#mark(), this.#skin.colors(PALETTE_SURFACES), MARK_CONTRAST);
    }
  }

  #own(role: Role): Rgba {
    return this.#skin.color(`${this.#tone}${role}Color`) ?? this.color(role);
  }

  #hint(role: Role): Rgba | undefined {
    const name = HINTS[this.#tone]?.[role];
    return name ? this.#skin.hint(name) : undefined;
  }

  #passing(color: Rgba | undefined, others: Rgba[]): Rgba | undefined {
    return color && contrastRatio(color, others) >= TEXT_CONTRAST ? color : undefined;
  }

  /** The tone at a lightness, vivid enough to be told from grey. */
  #at(l: number, least: number, most: number): Rgba {
    const { c } = this.#base;
    return fromOklch({ ...withLightness(this.#base, l), c: c < GREY ? c : Math.min(Math.max(c, least), most) });
  }

  #fill(): Rgba {
    const [skin, dark] = [this.#skin, this.#dark];
    if (this.#tone === 'brand') return skin.color('accentBackgroundColor') ?? fromOklch(this.#base);
    if (this.#tone === 'neutral') return fromOklch({ ...this.#base, l: dark ? 0.88 : 0.32 });
    if (this.#tone === 'warning') return fromOklch({ l: 0.82, c: 0.16, h: Math.max(this.#base.h, 65) });
    if (this.#tone === 'secondary') return visibleAccent(fromOklch(this.#base), dark, skin.page);
    return this.#passing(this.#hint('Text'), [WHITE]) ?? this.#at(0.52, 0.15, 0.21);
  }

  /** Darker on a light page and lighter on a dark one, unless there is no room or the text would suffer. */
  #fillMovedBy(step: number): Rgba {
    const [fill, text] = [toOklch(this.#own('Fill')), [this.#own('OnFill')]];
    const moved = (change: number): Rgba => fromOklch({ ...fill, l: fill.l + change });
    const wanted = fill.l < (this.#dark ? 0.8 : 0.36) ? 1 : -1;
    const sign = this.#passing(moved(wanted * 0.09), text) ? wanted : -wanted;
    // Steps from black do not show.
    const change = sign * step + (sign > 0 ? Math.max(0, 0.2 - fill.l) : 0);
    return this.#fitted(moved(change), text, TEXT_CONTRAST);
  }

  #soft(): Rgba {
    const hinted = this.#passing(this.#hint('Soft'), this.#skin.colors(['generalTextColor']));
    if (hinted) return hinted;
    const { c, h } = this.#base;
    const l = toOklch(this.#skin.page).l + (this.#dark ? 0.08 : -0.04);
    return this.#underBodyText(fromOklch({ l, c: Math.min(c * (c < GREY ? 0.5 : 0.4), this.#dark ? 0.04 : 0.026), h }));
  }

  #softMovedBy(step: number, vividness: number): Rgba {
    const { l, c, h } = toOklch(this.#own('Soft'));
    const chroma = Math.min(c * vividness, Math.max(c, this.#base.c), 0.085);
    return fromOklch({ l: l + (this.#dark ? step : -step), c: chroma, h });
  }

  #underBodyText(color: Rgba): Rgba {
    return this.#fitted(color, this.#skin.colors(['generalTextColor']), TEXT_CONTRAST);
  }

  #text(): Rgba {
    const hint = this.#hint('Text');
    // The links of a classic skin, or of a grey brand, are blue whatever the brand is.
    if (hint && (this.#tone !== 'brand' || hasHue(toOklch(hint), this.#base))) return hint;
    if (this.#base.c < GREY) return this.#at(this.#dark ? 0.86 : Math.min(this.#base.l, 0.42), 0, 0);
    if (this.#dark) return this.#at(Math.max(this.#base.l, 0.78), 0, 0.13);
    return this.#at(Math.min(this.#base.l, 0.5), this.#base.l > 0.6 ? 0.09 : 0, 0.22);
  }

  #textHover(): Rgba {
    const text = toOklch(this.#own('Text'));
    const stronger = this.#dark ? text.l < 0.9 : text.l < 0.3;
    return fromOklch({ ...text, l: text.l + (stronger ? 0.08 : -0.08) });
  }

  #mark(): Rgba {
    const color = this.#hint('Mark') ?? this.#own('Fill');
    const { l } = toOklch(color);
    const isSeen = contrastRatio(color, [this.#skin.page]) >= MARK_CONTRAST;
    return isSeen ? color : this.#at(this.#dark ? Math.max(l, 0.64) : Math.min(l, 0.6), 0.1, 0.24);
  }

  #readable(color: Rgba): Rgba {
    const washes = [this.#own('Soft'), this.#own('SoftHover'), ...this.#skin.colors(['neutralSoftColor'])];
    const backgrounds = [...this.#skin.colors(PALETTE_SURFACES), ...washes];
    // Libraries make their own washes of the text colour.
    const passes = (text: Rgba): boolean =>
      contrastRatio(text, [...backgrounds, over({ ...text, alpha: OWN_WASH }, this.#skin.page)]) >= TEXT_CONTRAST;
    return nearestPassing(color, passes) ?? this.#fitted(color, [this.#skin.page], TEXT_CONTRAST);
  }

  /** Where a skin has both light and dark surfaces nothing passes on all, and then the first one counts. */
  #fitted(color: Rgba, others: Rgba[], minimum: number): Rgba {
    const fit = (against: Rgba[]): Rgba | undefined =>
      nearestPassing(color, (candidate) => contrastRatio(candidate, against) >= minimum);
    return fit(others) ?? fit(others.slice(0, 1)) ?? color;
  }
}

function hasHue(color: Oklch, of: Oklch): boolean {
  return of.c >= GREY && color.c >= GREY && hueDistance(color.h, of.h) < 40;
}
