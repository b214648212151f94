import type { Fault } from '../errors.ts';
import { fromText } from '../forms/convert.ts';
import type { Untyped } from '../forms/field-types.ts';
import { applyRules, emptyValueOf } from '../forms/rules.ts';
import type { Context } from '../server/context.ts';
import type { AnyRoute } from './route.ts';

/** A parameter that breaks its rules is left empty. */
export function bindParams(
  { timeZone }: Context,
  { params }: AnyRoute,
  path: Record<string, string>,
  query: URLSearchParams,
): { values: Untyped; faults: Fault[] } {
  const values: Untyped = {};
  const faults: Fault[] = [];
  for (const [name, field] of Object.entries(params)) {
    const segment = path[name];
    const given = fromText(field, segment === undefined ? query.getAll(name) : [segment], timeZone);
    const checked = applyRules(field, given ?? field.default, timeZone);
    if (checked.fault) faults.push({ ...checked.fault, field: name });
    values[name] = checked.fault ? emptyValueOf(field) : checked.value;
  }
  return { values, faults };
}
