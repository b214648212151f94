import { mix, type Rgba } from '../../gradients/index.ts';
import { linear } from './oklab.ts';

export const WHITE: Rgba = { r: 255, g: 255, b: 255, alpha: 1 };
export const BLACK: Rgba = { r: 0, g: 0, b: 0, alpha: 1 };

const luminance = ({ r, g, b }: Rgba): number => 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);

/** What shows when a colour that may be translucent is laid over an opaque one. */
export function over(top: Rgba, bottom: Rgba): Rgba {
  return top.alpha === 1 ? top : mix(bottom, { ...top, alpha: 1 }, top.alpha);
}

/** The WCAG 2 ratio, from 1 to 21, of a colour on the worst of some opaque backgrounds. */
export function contrastRatio(foreground: Rgba, backgrounds: readonly Rgba[]): number {
  const opaque = foreground.alpha === 1 ? luminance(foreground) : undefined;
  let worst = Number.POSITIVE_INFINITY;
  for (const background of backgrounds) {
    const a = (opaque ?? luminance(over(foreground, background))) + 0.05;
    const b = luminance(background) + 0.05;
    worst = Math.min(worst, a > b ? a / b : b / a);
  }
  return worst;
}

export function blackOrWhiteOn(background: Rgba): Rgba {
  return contrastRatio(WHITE, [background]) >= contrastRatio(BLACK, [background]) ? WHITE : BLACK;
}
