export { type Diagnostic, InputError, type Location, UsageError } from './core/diagnostic.ts';
export type { Tarball } from './core/pack.ts';
export type { Generated, GeneratorOptions } from './generators/plan.ts';
export { type GradientType, type GradientTypes, generatorKeys } from './gradients/index.ts';
export { type DerivedSkin, type DeriveOptions, deriveSkin } from './skins/colors/derive-skin.ts';
export { type MadeImage, type MakeImageOptions, makeImage } from './skins/make-image.ts';
