import type { Rgba } from '../../gradients/index.ts';
import { TEXT_CONTRAST } from '../standard/contrast-pairs.ts';
import { BLACK, contrastRatio, WHITE } from './contrast.ts';
import { fromOklch, GREY, type Oklch, toOklch, withLightness } from './oklch.ts';

/** A lightness for a light skin, and one for a dark skin. */
type Lightness = [light: number, dark: number];

/** The families of colours that a derived skin is drawn from. */
export interface Families {
  dark: boolean;
  /** The brand colour itself, unless it would vanish on the page. */
  accent: Rgba;
  /** Text on the accent. */
  onAccent: Rgba;
  /** The accent's outline, which a pale accent needs. */
  accentEdge: Rgba;
  /** The brand colour as a mark on the page: the accent, moved towards the page's opposite where it must be. */
  mark: Rgba;
  /** Links and focus rings, `stronger` by a step of lightness and `turned` by some degrees of hue. */
  link(stronger?: number, turned?: number): Rgba;
  /** A grey with a trace of the brand's hue. */
  neutral(...lightness: Lightness): Rgba;
  /** A wash of the brand's hue. */
  tint(...lightness: Lightness): Rgba;
  /** A faint wash; or the brand colour itself, where that is too quiet to be the accent. */
  header: Rgba;
  /** A red ring would say that the input is invalid. */
  looksLikeError: boolean;
  /** The text and the background of a message. */
  status(hue: number): { text: Rgba; background: Rgba };
}

export const PAGE: Lightness = [1, 0.205];

/** Grey links could not be told from text. */
const LINK_FOR_GREYS: Oklch = { l: 0.55, c: 0.14, h: 255 };

export function familiesOf(color: Rgba, dark: boolean): Families {
  const brand = toOklch(color);
  const pick = (...[onLight, onDark]: Lightness): number => (dark ? onDark : onLight);
  const neutral = (...lightness: Lightness): Rgba => {
    const l = pick(...lightness);
    // The eye finds a cast sooner in pale greys, and forgives a blue one most.
    const most = (l > 0.9 ? 0.005 : 0.012) * (brand.h > 220 && brand.h < 310 ? 1 : 0.5);
    return fromOklch({ l, c: Math.min(brand.c * 0.15, most), h: brand.h });
  };
  const accent = visibleAccent(color, dark, neutral(...PAGE));
  const fill = toOklch(accent);
  const looksLikeError = brand.c > 0.1 && brand.h > 5 && brand.h < 42;
  return {
    dark,
    accent,
    neutral,
    onAccent: textOn(accent),
    accentEdge: !dark && fill.l > 0.8 ? fromOklch(withLightness(fill, fill.l - 0.1)) : accent,
    mark: (dark ? fill.l >= 0.62 : fill.l <= 0.64) ? accent : fromOklch(withLightness(fill, pick(0.64, 0.62))),
    link(stronger = 0, turned = 0) {
      const base = brand.c < GREY ? LINK_FOR_GREYS : brand;
      const l = dark ? Math.min(Math.max(base.l, 0.76), 0.84) : Math.min(Math.max(base.l, 0.44), 0.53);
      // Where the brand colour nearly passes, it is left for the contrast to move as little as it must.
      const isNear = l === brand.l || (!dark && brand.l > l && brand.l < 0.6);
      if (!stronger && !turned && base === brand && isNear) return color;
      const { c, h } = withLightness(base, l);
      const chroma = Math.min(Math.max(c, 0.09), pick(0.2, 0.13));
      return fromOklch({ l: l + pick(-stronger, stronger), c: chroma, h: h + turned });
    },
    tint(...lightness) {
      // A pale brand colour turns muddy unless its wash is paler and more vivid than others.
      const pale = !dark && brand.l > 0.85 && brand.c > 0.1;
      const c = Math.min(brand.c * 0.3, pale ? 0.05 : pick(0.025, 0.035));
      return fromOklch({ l: pick(...lightness) + (pale ? 0.018 : 0), c, h: brand.h });
    },
    header:
      accent === color
        ? fromOklch({
            l: pick(0.968, 0.265),
            c: Math.min(brand.c * 0.2, pick(0.013, 0.02) * (looksLikeError ? 0.4 : 1)),
            h: brand.h,
          })
        : color,
    looksLikeError,
    status: (h) => ({
      text: fromOklch({ l: pick(0.5, 0.79), c: pick(h < 40 ? 0.19 : 0.13, 0.13), h }),
      background: fromOklch({ l: pick(0.97, 0.27), c: pick(0.025, 0.04), h: h > 40 && h < 90 ? h + 20 : h }),
    }),
  };
}

/** The colour itself, or a relative of it where it would vanish on the page. */
export function visibleAccent(color: Rgba, dark: boolean, page: Rgba): Rgba {
  const { l, c, h } = toOklch(color);
  const vanishes = dark ? contrastRatio(color, [page]) < 1.6 : Math.hypot(1 - l, c) < 0.1;
  if (!vanishes) return color;
  if (c < GREY) return fromOklch({ l: dark ? 0.92 : 0.3, c: Math.min(c, 0.015), h });
  return fromOklch({ l: dark ? 0.5 : 0.87, c: Math.max(c, 0.08), h });
}

/** Any opaque colour has a ratio of at least 4.58 with black or with white, so the fill never has to change. */
export function textOn(fill: Rgba): Rgba {
  const { c, h } = toOklch(fill);
  const ink = fromOklch({ l: 0.2, c: Math.min(c, 0.03), h });
  return [WHITE, ink].find((text) => contrastRatio(text, [fill]) >= TEXT_CONTRAST) ?? BLACK;
}
