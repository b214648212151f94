import { adjustHsv } from '../color/adjust-hsv.ts';
import { toHex } from '../color/hex.ts';
import type { Rgba } from '../color/rgba.ts';
import type { GradientPaint } from './description.ts';
import type { GradientType, Shade } from './gradient-type.ts';

export function applyType({ start, end, veil }: GradientType, colors: { from: Rgba; to: Rgba }): GradientPaint {
  const hexOf = (shade: Shade): string => toHex(adjustHsv(colors[shade.color], shade));
  return { start: hexOf(start), end: hexOf(end), ...(veil && { veil }) };
}
