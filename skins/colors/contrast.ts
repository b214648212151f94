import { mix, type Rgba } from '../../gradients/index.ts';

export const WHITE: Rgba = { r: 255, g: 255, b: 255, alpha: 1 };
export const BLACK: Rgba = { r: 0, g: 0, b: 0, alpha: 1 };

// Written out rather than taken from culori, so that a colour which already passes costs no import.
function luminance({ r, g, b }: Rgba): number {
  const linear = (byte: number): number => (byte <= 10.31 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
}

/** What shows when a colour that may be translucent is laid over an opaque one. */
export function over(top: Rgba, bottom: Rgba): Rgba {
  return top.alpha === 1 ? top : mix(bottom, { ...top, alpha: 1 }, top.alpha);
}

/** The WCAG 2 ratio, from 1 to 21, of a colour on the worst of some opaque backgrounds. */
export function contrastRatio(foreground: Rgba, backgrounds: readonly Rgba[]): number {
  const ratios = backgrounds.map((background) => {
    const [a, b] = [luminance(over(foreground, background)), luminance(background)];
    return (Math.max(a, b) + 0.05) / (Math.min(a, b) + 0.05);
  });
  return Math.min(...ratios);
}

export function blackOrWhiteOn(background: Rgba): Rgba {
  return contrastRatio(WHITE, [background]) >= contrastRatio(BLACK, [background]) ? WHITE : BLACK;
}
