import { fromHex, toHex } from '../color/hex.ts';
import { applyType } from '../gradient/apply-type.ts';
import type { GradientDescription, GradientPaint } from '../gradient/description.ts';
import { type GradientTypes, readGradientType } from '../gradient/gradient-type.ts';
import { rampColors } from '../gradient/ramp.ts';
import { given } from '../input/given.ts';
import { readColor } from '../input/read-color.ts';
import { decimal, type Stop, shapeStops, stretchedStops } from './stops.ts';

const veilSteps = ({ veil }: GradientPaint): number => (veil ? 4 : 0);

/**
 * One `linear-gradient(...)` that paints a box of the image's size as the image does; `none` when transparent.
 * In any other box the ramp keeps its length, and stays at the top, the middle or the bottom.
 */
export function cssGradient(gradient: GradientDescription): string {
  if (!gradient.veil && [gradient.start, gradient.end].every((hex) => fromHex(hex).alpha === 0)) return 'none';
  const stops = writeStops(gradient, shapeStops(gradient, veilSteps(gradient)));
  return `linear-gradient(${gradient.direction === 'horizontal' ? 'to right, ' : ''}${stops})`;
}

/** A gradient whose ramp is stretched from the top of any box to its bottom. Throws BadImageInput. */
export function boxGradient(from: string, to: string, type: string | undefined, gradientTypes?: GradientTypes): string {
  const paint = applyType(readGradientType(given('parameter', 'gradientType', type), gradientTypes), {
    from: readColor({ kind: 'attribute', name: 'from', text: from }),
    to: readColor({ kind: 'attribute', name: 'to', text: to }),
  });
  const stops = stretchedStops(veilSteps(paint), (share) => `${decimal(share * 100)}%`);
  return `linear-gradient(${writeStops(paint, stops)})`;
}

function writeStops(paint: GradientPaint, stops: Stop[]): string {
  const colorAt = rampColors(paint);
  return stops.map((stop) => `${toHex(colorAt(stop))} ${stop.position}`).join(', ');
}
