import { requireLater } from '../../core/index.ts';
import { clamp, type Rgba } from '../../gradients/index.ts';

const culori = requireLater<typeof import('culori')>('culori/require');

/** Lightness from 0 to 1, chroma from 0 to about 0.32, and hue in degrees. */
export interface Oklch {
  l: number;
  c: number;
  h: number;
}

const toCulori = ({ r, g, b, alpha }: Rgba) => ({ mode: 'rgb', r: r / 255, g: g / 255, b: b / 255, alpha }) as const;

function fromCulori(color: import('culori').Color): Rgba {
  const { r, g, b, alpha = 1 } = culori().rgb(color);
  const byte = (channel: number): number => Math.round(clamp(channel || 0) * 255);
  return { r: byte(r), g: byte(g), b: byte(b), alpha };
}

export function toOklch(color: Rgba): Oklch {
  const { l, c, h = 0 } = culori().oklch(toCulori(color));
  return { l, c, h };
}

/** The sRGB colour of that lightness and hue, with as much of the chroma as fits. */
export function fromOklch({ l, c, h }: Oklch, alpha = 1): Rgba {
  return fromCulori(culori().clampChroma({ mode: 'oklch', l: clamp(l), c, h, alpha }, 'oklch'));
}

/** The colour `share` of the way from `a` to `b`, as `color-mix(in oklab, ...)` finds it. */
export function mixInOklab(a: Rgba, b: Rgba, share: number): Rgba {
  return fromCulori(culori().interpolateWithPremultipliedAlpha([toCulori(a), toCulori(b)], 'oklab')(share));
}
