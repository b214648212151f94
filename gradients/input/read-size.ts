import { BadImageInput } from './bad-image-input.ts';
import type { Given } from './given.ts';
import { toPixels } from './to-pixels.ts';

/** The longest side, or ramp, in CSS pixels. At any scale it stays within the 16383 that WebP allows. */
export const MAX_SIZE = 4000;

/** A size multiplied by `times`, cut down to whole pixels. */
export function readSize(value: Given, times = 1, pixels = toPixels(value.text)): number {
  if (pixels === undefined) {
    throw new BadImageInput(value, 'not a size', 'Write a number of px, pt, em or rem, such as 22px.');
  }
  // The nudge keeps a product such as 11.999999 from losing a pixel.
  const whole = Math.trunc(pixels * times + 1e-6);
  if (whole <= MAX_SIZE) return whole;
  throw new BadImageInput(value, 'too large for an image', `Use at most ${Math.floor(MAX_SIZE / times)}px.`);
}
