import { type GradientType, type GradientTypes, readGradientType, type Shade } from '../gradient/gradient-type.ts';
import { given } from '../input/given.ts';
import { decimal } from './stops.ts';

/** A gradient type as pieces of CSS, for the browser to do the sums with. */
export interface Shine {
  /** The share of *from* in the colour that an end derives from; the rest is *to*. */
  'start-from': string;
  'end-from': string;
  /** The three channels of a relative `hwb()` colour. */
  start: string;
  end: string;
  /** The veil's opacities. */
  'veil-start': string;
  'veil-middle': string;
}

export const SHINE_PREFIX = '--skin-shine-';
export const UNCHANGED = 'h w b';

export function shineOf({ start, end, veil = [0, 0] }: GradientType): Shine {
  return {
    'start-from': start.color === 'from' ? '100%' : '0%',
    'end-from': end.color === 'from' ? '100%' : '0%',
    start: hwbChannels(start),
    end: hwbChannels(end),
    'veil-start': `${decimal(veil[0] * 100)}%`,
    'veil-middle': `${decimal(veil[1] * 100)}%`,
  };
}

/** The custom properties through which live gradients follow a skin's gradient type. Throws BadImageInput. */
export function gradientTypeVariables(type: string | undefined, gradientTypes?: GradientTypes): Record<string, string> {
  const shine = shineOf(readGradientType(given('parameter', 'gradientType', type), gradientTypes));
  return Object.fromEntries(Object.entries(shine).map(([name, value]) => [SHINE_PREFIX + name, value]));
}

// CSS has no HSV, but HWB is next to it: value = 1 - blackness, and saturation = 1 - whiteness / value.
function hwbChannels({ saturation = 1, value = 1, lift = 0 }: Shade): string {
  if (saturation === 1 && value === 1 && lift === 0) return UNCHANGED;
  const newValue = `clamp(0, ${decimal((value + lift) * 100)} - ${decimal(value)} * b, 100)`;
  const newSaturation = `${decimal(saturation)} * (100 - b - w) / max(100 - b, 0.01)`;
  return `h calc(${newValue} * max(0, 1 - ${newSaturation})) calc(100 - ${newValue})`;
}
