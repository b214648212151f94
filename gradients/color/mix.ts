import type { Rgba } from './rgba.ts';

/** The colour that is `share` of the way from `a` to `b`, with alpha premultiplied as in CSS. */
export function mix(a: Rgba, b: Rgba, share: number): Rgba {
  const alpha = a.alpha + (b.alpha - a.alpha) * share;
  const weight = alpha === 0 ? share : (b.alpha * share) / alpha;
  return { r: a.r + (b.r - a.r) * weight, g: a.g + (b.g - a.g) * weight, b: a.b + (b.b - a.b) * weight, alpha };
}
