import { clamp, type Rgba } from './rgba.ts';

/** A change in HSV terms, where saturation and value run from 0 to 1. The hue stays. */
export interface HsvChange {
  /** Multiplies the saturation. Default 1. */
  saturation?: number | undefined;
  /** Multiplies the value. Default 1. */
  value?: number | undefined;
  /** Is then added to the value. Default 0. */
  lift?: number | undefined;
}

export function adjustHsv({ r, g, b, alpha }: Rgba, { saturation = 1, value = 1, lift = 0 }: HsvChange): Rgba {
  const [high, low] = [Math.max(r, g, b), Math.min(r, g, b)];
  const newHigh = clamp(high * value + lift * 255, 0, 255);
  if (high === low) return { r: newHigh, g: newHigh, b: newHigh, alpha };
  const newSaturation = clamp(((high - low) / high) * saturation);
  const channel = (old: number): number => newHigh * (1 - (newSaturation * (high - old)) / (high - low));
  return { r: channel(r), g: channel(g), b: channel(b), alpha };
}
