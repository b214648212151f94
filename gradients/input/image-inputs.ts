import type { GradientTypes } from '../gradient/gradient-type.ts';
import { type Given, given } from './given.ts';

/** Where a generator gets its colours and sizes. A blank value counts as unset. */
export interface ImageInputs {
  /** The skin's value. */
  parameter(name: string): string | undefined;
  /** The value in the skin DEFAULT. */
  defaultParameter(name: string): string | undefined;
  /** An `f:attribute` argument. */
  attribute(name: string): string | undefined;
  /** The user's own types, beside plain, plastic and glass. */
  gradientTypes?: GradientTypes | undefined;
}

export const attributeOf = (inputs: ImageInputs, name: string): Given | undefined =>
  given('attribute', name, inputs.attribute(name));

export const parameterOf = (inputs: ImageInputs, name: string): Given | undefined =>
  given('parameter', name, inputs.parameter(name));

export const parameterOrDefault = (inputs: ImageInputs, name: string): Given | undefined =>
  parameterOf(inputs, name) ?? given('parameter', name, inputs.defaultParameter(name));
