import type { Position } from '../../core/index.ts';
// The coercions and operators of the Java expression language.
import type { BinaryOperator, Value } from './syntax.ts';

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

export function print(value: Value): string {
  return value === null ? '' : String(value);
}

export function isEmpty(value: Value): boolean {
  return value === null || value === '';
}

/** A string is true only when it says so. */
export function isTrue(value: Value): boolean {
  return typeof value === 'string' ? value.toLowerCase() === 'true' : Boolean(value);
}

export function toNumber(value: Value, at: Position): number {
  if (isEmpty(value)) return 0;
  if (typeof value === 'number' || NUMBER.test(String(value))) return Number(value);
  throw at.source.fault(
    at.offset,
    `"${value}" is not a number.`,
    'Compute with plain numbers; for lengths, use calc().',
  );
}

export function applyOperator(operator: Exclude<BinaryOperator, '&&' | '||'>, a: Value, b: Value, at: Position): Value {
  switch (operator) {
    case '==':
      return equal(a, b, at);
    case '!=':
      return !equal(a, b, at);
    case '<':
      return order(a, b, at) < 0;
    case '>':
      return order(a, b, at) > 0;
    case '<=':
      return order(a, b, at) <= 0;
    case '>=':
      return order(a, b, at) >= 0;
    default:
      return arithmetic(operator, toNumber(a, at), toNumber(b, at), at);
  }
}

function equal(a: Value, b: Value, at: Position): boolean {
  if (a === null || b === null) return a === b;
  if (typeof a === 'boolean' || typeof b === 'boolean') return isTrue(a) === isTrue(b);
  return order(a, b, at) === 0;
}

/** NaN, which fails every comparison, when just one side is null. */
function order(a: Value, b: Value, at: Position): number {
  if (a === b) return 0;
  if (a === null || b === null) return Number.NaN;
  if (typeof a === 'number' || typeof b === 'number') return toNumber(a, at) - toNumber(b, at);
  return String(a) < String(b) ? -1 : Number(String(a) > String(b));
}

function arithmetic(operator: '+' | '-' | '*' | '/' | '%', a: number, b: number, at: Position): number {
  const result = { '+': a + b, '-': a - b, '*': a * b, '/': a / b, '%': a % b }[operator];
  if (Number.isFinite(result)) return result;
  throw at.source.fault(at.offset, `${a} ${operator} ${b} has no finite result.`, 'Check that both values are set.');
}
