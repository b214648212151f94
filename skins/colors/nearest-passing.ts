import type { Rgba } from '../../gradients/index.ts';
import { fromOklch, toOklch } from './oklch.ts';

const STEP = 0.01;
const HALVINGS = 5;

/**
 * The colour of the same hue, nearest in lightness, that passes a test; `undefined` when none does.
 * Only colours that hex can spell are tried, so rounding cannot undo the result.
 */
export function nearestPassing(color: Rgba, passes: (candidate: Rgba) => boolean): Rgba | undefined {
  if (passes(color)) return color;
  const start = toOklch(color);
  const moved = (change: number): Rgba => fromOklch({ ...start, l: start.l + change });
  if (passes(moved(0))) return moved(0);
  // Between a light and a dark background only a band passes, so walk outwards before halving.
  for (let distance = STEP; distance < 1 + STEP; distance += STEP) {
    for (const sign of [-1, 1]) {
      if (!passes(moved(sign * distance))) continue;
      let [failing, passing] = [distance - STEP, distance];
      for (let halving = 0; halving < HALVINGS; halving++) {
        const middle = (failing + passing) / 2;
        if (passes(moved(sign * middle))) passing = middle;
        else failing = middle;
      }
      return moved(sign * passing);
    }
  }
  return undefined;
}
