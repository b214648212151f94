import { Report } from '../../core/index.ts';
import { parseInterpolation } from '../expressions/parse-interpolation.ts';
import { type Expression, parameterNamedBy } from '../expressions/syntax.ts';
import type { Skin } from '../parameters/skin.ts';
import type { Entry } from '../parameters/skin-file.ts';

function namedIn(expression: Expression): string[] {
  switch (expression.kind) {
    case 'literal':
      return [];
    case 'path':
      return [parameterNamedBy(expression) ?? [...expression.keys, ...(expression.args ?? [])].flatMap(namedIn)].flat();
    case 'unary':
      return namedIn(expression.operand);
    case 'binary':
      return [expression.left, expression.right].flatMap(namedIn);
    case 'choice':
      return [expression.test, expression.whenTrue, expression.whenFalse].flatMap(namedIn);
  }
}

/** The parameters that a line's value is made from. Throws an InputError for a broken expression. */
function referencesOf({ value, valueAt }: Entry): string[] {
  if (value.startsWith('&')) return [value.slice(1).trim()];
  return parseInterpolation(value, valueAt).flatMap((part) => (typeof part === 'string' ? [] : namedIn(part)));
}

/** The same for several lines. The build reports a broken expression. */
export function referencesOfAll(entries: readonly Entry[]): string[] {
  return entries.flatMap((entry) => new Report().attempt(() => referencesOf(entry)) ?? []);
}

/** The lines that have a say in some parameters' values, the most direct first. */
export function linesBehind(skin: Skin, parameters: string[]): Entry[] {
  const names = new Set(parameters);
  const lines: Entry[] = [];
  for (const name of names) {
    const entry = skin.written(name);
    if (!entry) continue;
    lines.push(entry);
    for (const other of referencesOfAll([entry])) names.add(other);
  }
  return lines;
}
