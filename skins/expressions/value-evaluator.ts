import type { EvaluateValue } from '../parameters/skin.ts';
import { interpolate } from './evaluate.ts';
import { parseInterpolation } from './parse-interpolation.ts';

/** Works out the expressions in skin files, with these values for the application's objects. */
export function valueEvaluator(defines: ReadonlyMap<string, string> = new Map()): EvaluateValue {
  return ({ value, valueAt }, parameter) => interpolate(parseInterpolation(value, valueAt), { parameter, defines });
}
