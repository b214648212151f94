export { toHex } from './color/hex.ts';
export { mix } from './color/mix.ts';
export { parseColor } from './color/parse-color.ts';
export type { Rgba } from './color/rgba.ts';
export { clamp } from './color/rgba.ts';
export { boxGradient, cssGradient } from './css/css-gradient.ts';
export { liveGradient } from './css/live-gradient.ts';
export { gradientTypeVariables } from './css/shine.ts';
export { attributesOf, describeImage, generatorKeys, type ImageDescription } from './describe-image.ts';
export { type EncodeOptions, encodeImage } from './encode/encode-image.ts';
export type { EncodedImage } from './encode/encoded-image.ts';
export { applyType } from './gradient/apply-type.ts';
export { baseGradient } from './gradient/base-gradient.ts';
export type { NamedGradient } from './gradient/catalogue.ts';
export { describeFreeGradient } from './gradient/describe-free-gradient.ts';
export type { GradientDescription } from './gradient/description.ts';
export {
  type GradientType,
  type GradientTypes,
  gradientTypeNames,
  readGradientType,
} from './gradient/gradient-type.ts';
export { gradientTypesSchema } from './gradient/gradient-type-schema.ts';
export { rampColors } from './gradient/ramp.ts';
export { CUSTOM_GRADIENT } from './gradient/recipe.ts';
export type { IconDescription } from './icon/description.ts';
export { BadImageInput } from './input/bad-image-input.ts';
export { type Given, given } from './input/given.ts';
export type { ImageInputs } from './input/image-inputs.ts';
export { toPixels } from './input/to-pixels.ts';
export { resolveGeneratorName } from './resolve-generator-name.ts';
