import { parseColor } from '../color/parse-color.ts';
import type { Rgba } from '../color/rgba.ts';
import { BadImageInput } from './bad-image-input.ts';
import type { Given } from './given.ts';

export function readColor(value: Given): Rgba {
  const color = parseColor(value.text);
  if (color) return color;
  const cure = /^([\da-f]{3}){1,2}$/i.test(value.text)
    ? `Did you mean "#${value.text}"?`
    : 'Write a CSS colour, such as #4a75b5, navy or rgb(74 117 181).';
  throw new BadImageInput(value, 'not a colour', cure);
}
