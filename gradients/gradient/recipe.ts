import type { Given } from '../input/given.ts';
import { attributeOf, type ImageInputs, parameterOf, parameterOrDefault } from '../input/image-inputs.ts';
import { readChoice } from '../input/read-choice.ts';
import { readFontSize } from '../input/read-font-size.ts';
import { readSize } from '../input/read-size.ts';
import { NAMED_GRADIENTS, type NamedGradient } from './catalogue.ts';
import { ALIGNMENTS, type GradientShape } from './description.ts';

export const CUSTOM_GRADIENT = 'org.richfaces.renderkit.html.CustomizeableGradient';
export const CUSTOM_ATTRIBUTES = ['baseColor', 'gradientColor', 'gradientHeight', 'valign', 'gradientType'];

export const CUSTOM_SHAPE = { width: 20, height: 500, ramp: 22, direction: 'vertical' } as const;

const DEFAULT_FONT_SIZE = 11;

/** What a generator makes of its inputs. Colours and sizes are still text, as they may be CSS variables. */
export interface Recipe {
  shape: GradientShape;
  /** A size that replaces the shape's ramp, and perhaps its height. */
  size: { value: Given; times: number; isHeight: boolean } | undefined;
  /** Absent for a transparent image. */
  colors: { from: Given; to: Given } | undefined;
  /** The gradient type, where it is not left to the skin. */
  type: Given | undefined;
}

export function recipeFor(key: string | NamedGradient, inputs: ImageInputs): Recipe | undefined {
  if (typeof key !== 'string') return namedRecipe(key, inputs);
  if (key === CUSTOM_GRADIENT) return customRecipe(inputs);
  const named = NAMED_GRADIENTS.get(key);
  return named && namedRecipe(named, inputs);
}

/** The shape, with the recipe's size read into it. */
export function sizedShape({ shape, size }: Recipe): GradientShape {
  if (!size) return shape;
  const ramp = (size.isHeight ? readFontSize : readSize)(size.value, size.times);
  return { ...shape, ramp, height: size.isHeight ? Math.max(ramp, 1) : shape.height };
}

export const readAlignment = (valign: Given | undefined): GradientShape['placement'] =>
  valign ? readChoice(valign, ALIGNMENTS, 'an alignment') : 'middle';

function customRecipe(inputs: ImageInputs): Recipe {
  const [to, from, height, valign, type] = CUSTOM_ATTRIBUTES.map((name) => attributeOf(inputs, name));
  return {
    shape: { ...CUSTOM_SHAPE, placement: readAlignment(valign) },
    size: height && { value: height, times: 1, isHeight: false },
    colors: to && { from: from ?? to, to },
    type,
  };
}

function namedRecipe({ size, colors, direction, placement, plain }: NamedGradient, inputs: ImageInputs): Recipe {
  const [width, height, ramp] = size;
  const font = typeof height === 'number' ? undefined : height;
  const rows = typeof height === 'number' ? height : Math.trunc(DEFAULT_FONT_SIZE * height.times);
  const fontSize = font && parameterOrDefault(inputs, font.parameter);
  const isColored = colors.some((name) => parameterOf(inputs, name));
  const [first, second] = isColored ? colors.map((name) => parameterOrDefault(inputs, name)) : [];
  const [from, to] = [first ?? second, second ?? first];
  return {
    shape: {
      width,
      height: rows,
      ramp: ramp ?? rows,
      direction: direction ?? 'vertical',
      placement: placement ?? 'top',
    },
    size: fontSize && { value: fontSize, times: font.times, isHeight: true },
    colors: from && to && { from, to },
    type: plain && { kind: 'attribute', name: 'gradientType', text: 'plain' },
  };
}
