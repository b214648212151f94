import { fromHex, toHex } from '../color/hex.ts';
import type { Rgba } from '../color/rgba.ts';
import { attributeOf, type ImageInputs, parameterOf, parameterOrDefault } from '../input/image-inputs.ts';
import { readColor } from '../input/read-color.ts';
import type { IconDescription } from './description.ts';
import { drawingOf } from './drawings/index.ts';
import type { AdjustableIcon, ColorSource, NamedIcon } from './named-icon.ts';

// For a RichFaces 4 icon under a RichFaces 3 DEFAULT, which lacks some of the parameters.
const LAST_RESORT = fromHex('#808080');

export function describeIcon(icon: NamedIcon | AdjustableIcon, inputs: ImageInputs): IconDescription {
  const {
    drawing,
    colors,
    greyscale,
    height: wanted,
  } = 'variant' in icon ? icon.variant((name) => attributeOf(inputs, name)) : icon;
  const [width, height] = drawingOf(drawing, wanted).size;
  const found = colors.map((source) => colorFrom(source, inputs));
  return { kind: 'icon', width, height, drawing, colors: (greyscale ? found.map(toGrey) : found).map(toHex) };
}

function colorFrom(source: ColorSource, inputs: ImageInputs): Rgba {
  if (typeof source !== 'string') {
    const preferred = parameterOf(inputs, source.prefer);
    return preferred ? readColor(preferred) : colorFrom(source.otherwise, inputs);
  }
  if (source.startsWith('#')) return fromHex(source);
  const value = parameterOrDefault(inputs, source);
  return value ? readColor(value) : LAST_RESORT;
}

function toGrey({ r, g, b, alpha }: Rgba): Rgba {
  const luma = 0.299 * r + 0.587 * g + 0.114 * b;
  return { r: luma, g: luma, b: luma, alpha };
}
