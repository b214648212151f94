import type { Rgba } from '../../gradients/index.ts';
import { CONTRAST_PAIRS, type ContrastPair } from '../standard/contrast-pairs.ts';
import { STANDARD_GRADIENTS } from '../standard/gradient-variables.ts';
import { contrastRatio } from './contrast.ts';
import { gradientColors } from './gradient-colors.ts';
import type { Draft } from './modern-values.ts';
import { nearestPassing } from './nearest-passing.ts';

/** Browsers dither gradients by one step in a channel. */
const MARGIN = 0.06;

/**
 * Moves each foreground colour of a draft just far enough for all its pairs, and those of what refers to it.
 * `chosen` are colours that will take the place of the draft's.
 */
export function fitContrast(draft: Draft, chosen: ReadonlyMap<string, Rgba> = new Map()): Draft {
  const holders = new Map<string, string>();
  const holder = (name: string): string => {
    const value = chosen.get(name) ?? draft[name];
    if (typeof value !== 'string' || !value.startsWith('&')) return name;
    if (!holders.has(name)) holders.set(name, holder(value.slice(1)));
    return holders.get(name) as string;
  };
  const colorOf = (name: string): Rgba => chosen.get(holder(name)) ?? (draft[holder(name)] as Rgba);
  const gradients = new Map<string, Rgba[]>();
  const behind = ({ background, gradient }: ContrastPair): Rgba[] => {
    if (!gradient) return [colorOf(background)];
    const colors =
      gradients.get(gradient) ?? gradientColors(colorOf(STANDARD_GRADIENTS[gradient].from), colorOf(background));
    gradients.set(gradient, colors);
    return colors;
  };

  const demands = new Map<string, { minimum: number; backgrounds: Rgba[] }[]>();
  for (const pair of CONTRAST_PAIRS) {
    const name = holder(pair.foreground);
    if (typeof draft[name] === 'string' || chosen.has(name)) continue;
    const ofName = demands.get(name) ?? [];
    ofName.push({ minimum: pair.minimum + MARGIN, backgrounds: behind(pair) });
    demands.set(name, ofName);
  }
  const fitted = { ...draft };
  for (const [name, ofName] of demands) {
    const passes = (candidate: Rgba): boolean =>
      ofName.every(({ backgrounds, minimum }) => contrastRatio(candidate, backgrounds) >= minimum);
    fitted[name] = nearestPassing(colorOf(name), passes) ?? colorOf(name);
  }
  return fitted;
}
