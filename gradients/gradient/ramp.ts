import { fromHex } from '../color/hex.ts';
import { mix } from '../color/mix.ts';
import { clamp, type Rgba } from '../color/rgba.ts';
import type { GradientPaint } from './description.ts';

const WHITE = fromHex('#ffffff');

/** A place on a ramp, in terms that need no colours. */
export interface RampPoint {
  /** How far the colour has gone from start to end, from 0 to 1. */
  progress: number;
  /** How far the veil's opacity has gone from its first value to its second. Absent where there is no veil. */
  veilProgress?: number;
}

const share = (row: number, length: number): number => (length > 0 ? clamp(row / length) : Number(row >= 0));

/** Where the veil stops, between two rows. It covers one more of them when the ramp runs backwards. */
export const veilEdge = (ramp: number, backwards: boolean): number => Math.floor(ramp / 2) + (backwards ? 0.5 : -0.5);

/** The point `row` rows into a ramp. */
export function rampPoint(row: number, ramp: number, veiled: boolean): RampPoint {
  const progress = share(row, ramp);
  return veiled ? { progress, veilProgress: share(row, Math.floor(ramp / 2)) } : { progress };
}

export function rampColors({ start, end, veil }: GradientPaint): (point: RampPoint) => Rgba {
  const [first, last] = [fromHex(start), fromHex(end)];
  return ({ progress, veilProgress }) => {
    const color = mix(first, last, progress);
    if (!veil || veilProgress === undefined) return color;
    return mix(color, WHITE, veil[0] + (veil[1] - veil[0]) * veilProgress);
  };
}
