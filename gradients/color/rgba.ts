/** An sRGB colour: channels from 0 to 255, alpha from 0 to 1. */
export interface Rgba {
  r: number;
  g: number;
  b: number;
  alpha: number;
}

export const TRANSPARENT = '#00000000';

export const clamp = (value: number, low = 0, high = 1): number => Math.min(Math.max(value, low), high);
