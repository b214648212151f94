import { toHex } from '../color/hex.ts';
import type { NamedGradient } from '../gradient/catalogue.ts';
import { describeGradient } from '../gradient/describe-gradient.ts';
import { readGradientType } from '../gradient/gradient-type.ts';
import type { RampPoint } from '../gradient/ramp.ts';
import { type Recipe, recipeFor, sizedShape } from '../gradient/recipe.ts';
import { type Given, given } from '../input/given.ts';
import type { ImageInputs } from '../input/image-inputs.ts';
import { readColor } from '../input/read-color.ts';
import { cssGradient } from './css-gradient.ts';
import { SHINE_PREFIX, type Shine, shineOf, UNCHANGED } from './shine.ts';
import { decimal, type Stop, shapeStops, stretchedStops } from './stops.ts';

// Fewer than in a literal gradient, since each stop here is a long expression.
const VEIL_STEPS = 2;

const isLive = (value: Given | undefined): boolean => /\bvar\(/i.test(value?.text ?? '');

/**
 * A CSS gradient that follows whichever skin is on the page: colours and sizes in `inputs` may be `var(...)`.
 * Unless the generator or an attribute fixes the type, that follows too, through `gradientTypeVariables`, and is
 * `fallbackType` where those are absent. `undefined` for icons and unknown keys. Throws BadImageInput.
 */
export function liveGradient(
  key: string | NamedGradient,
  inputs: ImageInputs,
  fallbackType: string | undefined,
): string | undefined {
  const recipe = recipeFor(key, inputs);
  if (!recipe?.colors) return recipe && 'none';
  const { colors, size, shape } = recipe;
  // An attribute that is itself the skin's gradientType variable fixes nothing.
  const fixedType = isLive(recipe.type) ? undefined : recipe.type;
  if (fixedType && ![colors.from, colors.to, size?.value].some(isLive)) {
    return cssGradient(describeGradient(recipe, inputs));
  }
  const type = readGradientType(fixedType ?? given('parameter', 'gradientType', fallbackType), inputs.gradientTypes);
  const shine = fixedType ? shineOf(type) : asFallback(shineOf(type));
  const colorAt = liveColors(shine, liveColor(colors.from), liveColor(colors.to));
  const stops = liveStops(recipe, fixedType && !type.veil ? 0 : VEIL_STEPS);
  const heading = shape.direction === 'horizontal' ? 'to right in srgb' : 'in srgb';
  return `linear-gradient(${heading}, ${stops.map((stop) => `${colorAt(stop)} ${stop.position}`).join(', ')})`;
}

const liveColor = (value: Given): string => (isLive(value) ? value.text : toHex(readColor(value)));

function asFallback(shine: Shine): Shine {
  const live = { ...shine };
  for (const name of Object.keys(shine) as (keyof Shine)[]) live[name] = `var(${SHINE_PREFIX}${name}, ${shine[name]})`;
  return live;
}

function liveStops(recipe: Recipe, veilSteps: number): Stop[] {
  const { size, shape } = recipe;
  if (!size || !isLive(size.value)) return shapeStops(sizedShape(recipe), veilSteps);
  const ramp = `round(down, ${size.times} * ${size.value.text}, 1px)`;
  const anchor = shape.placement === 'middle' ? 0.5 : Number(shape.placement === 'bottom');
  return stretchedStops(veilSteps, (share) => `calc(${anchor * 100}% + 0.5px + ${decimal(share - anchor)} * ${ramp})`);
}

function liveColors(shine: Shine, from: string, to: string): (point: RampPoint) => string {
  const shade = (end: 'start' | 'end'): string => {
    const color = blend(from, shine[`${end}-from`], to);
    return shine[end] === UNCHANGED ? color : `hwb(from ${color} ${shine[end]})`;
  };
  const [start, end] = [shade('start'), shade('end')];
  return ({ progress, veilProgress }) => {
    const color = blend(end, `${decimal(progress * 100)}%`, start);
    if (veilProgress === undefined) return color;
    const [first, second] = [shine['veil-start'], shine['veil-middle']];
    const faded = `calc(${decimal(1 - veilProgress)} * ${first} + ${decimal(veilProgress)} * ${second})`;
    return blend('#fff', veilProgress === 0 ? first : faded, color);
  };
}

function blend(color: string, share: string, rest: string): string {
  if (share === '100%' || color === rest) return color;
  return share === '0%' ? rest : `color-mix(in srgb, ${color} ${share}, ${rest})`;
}
