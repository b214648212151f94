import { requireLater } from '../../core/index.ts';
import { clamp, type Rgba } from '../../gradients/index.ts';
import { fromLinear, linear, linearToOklab, oklabToLinear, type Triple } from './oklab.ts';

const culori = requireLater<typeof import('culori')>('culori/require');

/** Lightness from 0 to 1, chroma from 0 to about 0.32, and hue in degrees. */
export interface Oklch {
  l: number;
  c: number;
  h: number;
}

/** Below this chroma a colour reads as grey. */
export const GREY = 0.03;
const FINEST_CHROMA = 0.4 / 2 ** 13;

export function toOklch({ r, g, b: blue }: Rgba): Oklch {
  const [l, a, b] = linearToOklab(linear(r), linear(g), linear(blue));
  if (r === g && g === blue) return { l, c: 0, h: 0 };
  const degrees = (Math.atan2(b, a) * 180) / Math.PI;
  return { l, c: Math.sqrt(a * a + b * b), h: degrees < 0 ? degrees + 360 : degrees };
}

const fits = (light: Triple): boolean =>
  Math.min(light[0], light[1], light[2]) >= 0 && Math.max(light[0], light[1], light[2]) <= 1;

/** The sRGB colour of that lightness and hue, with as much of the chroma as fits. */
export function fromOklch({ l, c, h }: Oklch, alpha = 1): Rgba {
  const [lightness, cos, sin] = [clamp(l), Math.cos((h / 180) * Math.PI), Math.sin((h / 180) * Math.PI)];
  const lightAt = (chroma: number): Triple => oklabToLinear(lightness, chroma * cos, chroma * sin);
  const whole = lightAt(c);
  if (fits(whole)) return fromLinear(whole, alpha);
  let inside = 0;
  for (let outside = c; outside - inside > FINEST_CHROMA; ) {
    const middle = inside + (outside - inside) / 2;
    if (fits(lightAt(middle))) inside = middle;
    else outside = middle;
  }
  return fromLinear(lightAt(inside), alpha);
}

/** Darkened yellow turns olive, so it is steered towards amber on the way down. */
export function withLightness({ l, c, h }: Oklch, lightness: number): Oklch {
  const yellowness = Math.max(0, 1 - Math.abs(h - 102) / 22);
  return { l: lightness, c, h: h - Math.min(1, yellowness * 1.6) * Math.max(0, l - lightness) * 70 };
}

/** In degrees, the shorter way round. */
export const hueDistance = (first: number, second: number): number => Math.abs(((first - second + 540) % 360) - 180);

const toCulori = ({ r, g, b, alpha }: Rgba) => ({ mode: 'rgb', r: r / 255, g: g / 255, b: b / 255, alpha }) as const;

/** The colour `share` of the way from `first` to `second`, as `color-mix(in oklab, ...)` finds it. */
export function mixInOklab(first: Rgba, second: Rgba, share: number): Rgba {
  const { rgb, interpolateWithPremultipliedAlpha } = culori();
  const mixed = interpolateWithPremultipliedAlpha([toCulori(first), toCulori(second)], 'oklab')(share);
  const { r, g, b, alpha = 1 } = rgb(mixed);
  const byte = (channel: number): number => Math.round(clamp(channel || 0) * 255);
  return { r: byte(r), g: byte(g), b: byte(b), alpha };
}
