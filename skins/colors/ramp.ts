import type { Rgba } from '../../gradients/index.ts';
import { fromOklch, GREY, type Oklch, withLightness } from './oklch.ts';

/** For each step, its lightness and its share of the ramp's chroma. */
const STEPS = {
  50: [0.977, 0.09],
  100: [0.945, 0.19],
  200: [0.895, 0.35],
  300: [0.82, 0.58],
  400: [0.73, 0.83],
  500: [0.63, 1],
  600: [0.52, 1],
  700: [0.455, 0.9],
  800: [0.385, 0.76],
  900: [0.31, 0.6],
  950: [0.235, 0.44],
} as const;

export type RampStep = keyof typeof STEPS;

/** Lightness is the same in every ramp, so that two steps have much the same contrast whatever the hue. */
export function rampColor(color: Oklch, step: RampStep): Rgba {
  const [l, share] = STEPS[step];
  if (color.c < GREY) return fromOklch({ l, c: color.c * Math.max(share, 0.3), h: color.h });
  // A pale or a dark colour has little chroma, though its hue could have more.
  const peak = color.c / (color.l > 0.8 ? 0.58 : color.l < 0.4 ? 0.76 : 1);
  return fromOklch({ ...withLightness(color, l), c: Math.min(peak, 0.24) * share });
}
