import { NAMED_GRADIENTS, type NamedGradient } from './gradient/catalogue.ts';
import { describeGradient } from './gradient/describe-gradient.ts';
import type { GradientDescription } from './gradient/description.ts';
import { CUSTOM_ATTRIBUTES, CUSTOM_GRADIENT, recipeFor } from './gradient/recipe.ts';
import { SHEET_ICONS } from './icon/catalogue.ts';
import { describeIcon } from './icon/describe-icon.ts';
import type { IconDescription } from './icon/description.ts';
import { MARKUP_ICONS } from './icon/markup-catalogue.ts';
import type { ImageInputs } from './input/image-inputs.ts';

/** Plain JSON data. Equal descriptions give equal pixels, so `JSON.stringify` of one is its cache key. */
export type ImageDescription = GradientDescription | IconDescription;

/** What the generator `key` draws from these inputs; `undefined` when there is no such generator. Throws BadImageInput. */
export function describeImage(key: string | NamedGradient, inputs: ImageInputs): ImageDescription | undefined {
  const icon = typeof key === 'string' && (SHEET_ICONS.get(key) ?? MARKUP_ICONS.get(key));
  if (icon) return describeIcon(icon, inputs);
  const recipe = recipeFor(key, inputs);
  return recipe && describeGradient(recipe, inputs);
}

/**
 * Every generator: RichFaces 3 class names, and `org.richfaces.images:NAME`.
 *
 * @example
 * ```ts
 * import { generatorKeys } from 'skinsmith';
 *
 * console.log(generatorKeys().filter((key) => key.includes('Gradient')));
 * ```
 */
export function generatorKeys(): string[] {
  return [CUSTOM_GRADIENT, ...NAMED_GRADIENTS.keys(), ...SHEET_ICONS.keys(), ...MARKUP_ICONS.keys()];
}

/** The `f:attribute` names that a generator takes. */
export function attributesOf(key: string): string[] {
  const icon = MARKUP_ICONS.get(key);
  if (icon && 'attributes' in icon) return [...icon.attributes];
  return key === CUSTOM_GRADIENT ? [...CUSTOM_ATTRIBUTES] : [];
}
