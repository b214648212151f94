export { type Diagnostic, InputError, type Location, UsageError } from './core/diagnostic.ts';
export type { Tarball } from './core/pack.ts';
export type { Generated, GeneratorOptions } from './generators/plan.ts';
