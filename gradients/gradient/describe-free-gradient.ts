import { BadImageInput } from '../input/bad-image-input.ts';
import type { Given } from '../input/given.ts';
import type { ImageInputs } from '../input/image-inputs.ts';
import { readChoice } from '../input/read-choice.ts';
import { MAX_SIZE, readSize } from '../input/read-size.ts';
import { describeGradient } from './describe-gradient.ts';
import { DIRECTIONS, extentOf, type GradientDescription, type GradientShape } from './description.ts';
import { CUSTOM_SHAPE, readAlignment } from './recipe.ts';

/** A CustomizeableGradient's values, and the two that it has no attribute for: `size` (`WxH`) and `direction`. */
export type FreeGradient = { to: Given } & {
  [name in 'from' | 'type' | 'ramp' | 'valign' | 'size' | 'direction']?: Given | undefined;
};

/** With a size and no ramp, the colour changes over the whole image. Throws BadImageInput. */
export function describeFreeGradient(free: FreeGradient, inputs: ImageInputs): GradientDescription {
  const { to, from = to, type, size } = free;
  const direction = free.direction ? readChoice(free.direction, DIRECTIONS, 'a direction') : 'vertical';
  const shape: GradientShape = { ...CUSTOM_SHAPE, direction, placement: readAlignment(free.valign) };
  if (size) [shape.width, shape.height] = readSides(size);
  else if (direction === 'horizontal') [shape.width, shape.height] = [shape.height, shape.width];
  if (free.ramp) shape.ramp = readSize(free.ramp);
  else if (size) shape.ramp = extentOf(shape);
  return describeGradient({ shape, size: undefined, colors: { from, to }, type }, inputs);
}

function readSides(size: Given): [width: number, height: number] {
  const [width, height] = /^(\d+)\s*[x×]\s*(\d+)$/i.exec(size.text)?.slice(1).map(Number) ?? [];
  if (!width || !height) throw new BadImageInput(size, 'not a size', 'Write WIDTHxHEIGHT in pixels, such as 1x30.');
  if (Math.max(width, height) <= MAX_SIZE) return [width, height];
  throw new BadImageInput(size, 'too large for an image', `Use at most ${MAX_SIZE} pixels a side.`);
}
