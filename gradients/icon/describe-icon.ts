import { fromHex, toHex } from '../color/hex.ts';
import type { Rgba } from '../color/rgba.ts';
import { type ImageInputs, parameterOf, parameterOrDefault } from '../input/image-inputs.ts';
import { readColor } from '../input/read-color.ts';
import type { ColorSource, NamedIcon } from './catalogue.ts';
import type { IconDescription } from './description.ts';
import { DRAWINGS } from './drawings/index.ts';

// For a RichFaces 4 icon under a RichFaces 3 DEFAULT, which lacks some of the parameters.
const LAST_RESORT = fromHex('#808080');

export function describeIcon({ drawing, colors, greyscale }: NamedIcon, inputs: ImageInputs): IconDescription {
  const [width, height] = DRAWINGS[drawing].size;
  const found = colors.map((source) => colorFrom(source, inputs));
  return { kind: 'icon', width, height, drawing, colors: (greyscale ? found.map(toGrey) : found).map(toHex) };
}

function colorFrom(source: ColorSource, inputs: ImageInputs): Rgba {
  if (typeof source === 'string' && source.startsWith('#')) return fromHex(source);
  const value =
    typeof source === 'string'
      ? parameterOrDefault(inputs, source)
      : (parameterOf(inputs, source.prefer) ?? parameterOrDefault(inputs, source.otherwise));
  return value ? readColor(value) : LAST_RESORT;
}

function toGrey({ r, g, b, alpha }: Rgba): Rgba {
  const luma = 0.299 * r + 0.587 * g + 0.114 * b;
  return { r: luma, g: luma, b: luma, alpha };
}
