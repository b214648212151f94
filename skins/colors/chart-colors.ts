import type { Rgba } from '../../gradients/index.ts';
import { MARK_CONTRAST } from '../standard/contrast-pairs.ts';
import { CHART_COLORS } from '../standard/palette-parameters.ts';
import { type Appearance, appearanceOf, leastDifference } from './color-vision.ts';
import { contrastRatio } from './contrast.ts';
import { fromOklch, hueDistance, toOklch } from './oklch.ts';

interface Candidate {
  color: Rgba;
  hue: number;
  appearance: Appearance;
}

/** The most wanted first. */
const LIGHTNESS = { light: [0.64, 0.56, 0.48, 0.41, 0.34], dark: [0.72, 0.8, 0.63, 0.87, 0.55] };
const HUES = [250, 55, 175, 350, 295, 145, 25, 225, 80, 320, 200, 270];
/** Colours that differ by this much are apart enough, and then the more wanted one is taken. */
const AMPLE_DIFFERENCE = 0.13 ** 2;
/** What a difference counts for between two shades of one hue, which a reader would call by one name. */
const SAME_HUE_WEIGHT = 0.6;
const pools: Partial<Record<keyof typeof LIGHTNESS, Candidate[]>> = {};

function poolFor(scheme: keyof typeof LIGHTNESS): Candidate[] {
  pools[scheme] ??= [0.16, 0.09].flatMap((c) =>
    LIGHTNESS[scheme].flatMap((l) => HUES.map((h) => candidate(fromOklch({ l, c: l > 0.85 ? c * 0.6 : c, h })))),
  );
  return pools[scheme];
}

const candidate = (color: Rgba): Candidate => ({ color, hue: toOklch(color).h, appearance: appearanceOf(color) });

function difference(first: Candidate, second: Candidate): number {
  const weight = hueDistance(first.hue, second.hue) < 35 ? SAME_HUE_WEIGHT : 1;
  return Math.min(leastDifference(first.appearance, second.appearance), AMPLE_DIFFERENCE) * weight;
}

/**
 * A series of colours that starts with `first`. Each further one shows on the page, and is far from those before it
 * for the reader who tells them apart worst. So a chart with few series gets the clearest colours.
 */
export function chartColors(first: Rgba, page: Rgba, dark: boolean): Rgba[] {
  const pool = poolFor(dark ? 'dark' : 'light');
  const room = pool.map(({ color }): number => (contrastRatio(color, [page]) >= MARK_CONTRAST ? 1 : 0));
  const series = [first];
  for (let last = candidate(first); series.length < CHART_COLORS; series.push(last.color)) {
    let best = 0;
    for (let index = 0; index < pool.length; index++) {
      const least = Math.min(room[index] as number, difference(last, pool[index] as Candidate));
      room[index] = least;
      if (least > (room[best] as number)) best = index;
    }
    last = pool[best] as Candidate;
  }
  return series;
}
