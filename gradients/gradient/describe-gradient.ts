import { TRANSPARENT } from '../color/rgba.ts';
import { type ImageInputs, parameterOf } from '../input/image-inputs.ts';
import { readColor } from '../input/read-color.ts';
import { applyType } from './apply-type.ts';
import type { GradientDescription } from './description.ts';
import { readGradientType } from './gradient-type.ts';
import { type Recipe, sizedShape } from './recipe.ts';

export function describeGradient(recipe: Recipe, inputs: ImageInputs): GradientDescription {
  const { colors } = recipe;
  const shape = sizedShape(recipe);
  const type = readGradientType(recipe.type ?? parameterOf(inputs, 'gradientType'), inputs.gradientTypes);
  const paint = colors
    ? applyType(type, { from: readColor(colors.from), to: readColor(colors.to) })
    : { start: TRANSPARENT, end: TRANSPARENT };
  return { kind: 'gradient', ...shape, ...paint };
}
