import {
  applyType,
  type GradientTypes,
  given,
  type Rgba,
  rampColors,
  readGradientType,
} from '../../gradients/index.ts';

const SHARES = Array.from({ length: 17 }, (_, step) => step / 16);

/** Colours from all along a gradient, its veil included. Throws BadImageInput for an unknown type. */
export function gradientColors(from: Rgba, to: Rgba, type?: string, gradientTypes?: GradientTypes): Rgba[] {
  const paint = applyType(readGradientType(given('parameter', 'gradientType', type), gradientTypes), { from, to });
  const colorAt = rampColors(paint);
  if (!paint.veil) return SHARES.map((progress) => colorAt({ progress }));
  return SHARES.flatMap((share) => [
    colorAt({ progress: share / 2, veilProgress: share }),
    colorAt({ progress: 0.5 + share / 2 }),
  ]);
}
