import type { Rgba } from '../../gradients/index.ts';
import { CONTRAST_PAIRS } from '../standard/contrast-pairs.ts';
import { STANDARD_GRADIENTS } from '../standard/gradient-variables.ts';
import { contrastRatio } from './contrast.ts';
import { gradientColors } from './gradient-colors.ts';
import type { Draft } from './modern-values.ts';
import { nearestPassing } from './nearest-passing.ts';

/** Browsers dither gradients by one step in a channel. */
const MARGIN = 0.06;

/** Moves each foreground colour of a draft just far enough for all its pairs, and those of what refers to it. */
export function fitContrast(draft: Draft): Draft {
  const holder = (name: string): string => {
    const value = draft[name];
    return typeof value === 'string' && value.startsWith('&') ? holder(value.slice(1)) : name;
  };
  const colorOf = (name: string): Rgba => draft[holder(name)] as Rgba;
  const fitted = { ...draft };
  for (const [name, color] of Object.entries(draft)) {
    if (typeof color === 'string') continue;
    const demands = CONTRAST_PAIRS.filter(({ foreground }) => holder(foreground) === name).map(
      ({ background, gradient, minimum }) => ({
        minimum: minimum + MARGIN,
        backgrounds: gradient
          ? gradientColors(colorOf(STANDARD_GRADIENTS[gradient].from), colorOf(background))
          : [colorOf(background)],
      }),
    );
    const passes = (candidate: Rgba): boolean =>
      demands.every(({ backgrounds, minimum }) => contrastRatio(candidate, backgrounds) >= minimum);
    fitted[name] = nearestPassing(color, passes) ?? color;
  }
  return fitted;
}
