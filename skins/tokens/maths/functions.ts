import { BadToken } from '../values/written.ts';
import { commonKind, constant, like, liveText, measureOf, opaque, type Quantity, resolvedText } from './quantity.ts';

type Numeric = [fewest: number, most: number, apply: (a: number, b: number, c: number) => number];

/** These give plain numbers in the unit of their first argument, so an alias in them is followed at build time. */
const NUMERIC = new Map<string, Numeric>([
  ['roundto', [1, 2, (a, digits = 0) => Math.round(Number((a * 10 ** digits).toPrecision(15))) / 10 ** digits]],
  ['round', [1, 2, (a, step = 1) => Math.round(a / step) * step]],
  ['floor', [1, 1, Math.floor]],
  ['ceil', [1, 1, Math.ceil]],
  ['trunc', [1, 1, Math.trunc]],
  ['abs', [1, 1, Math.abs]],
  ['sign', [1, 1, Math.sign]],
  ['sqrt', [1, 1, Math.sqrt]],
  ['cbrt', [1, 1, Math.cbrt]],
  ['exp', [1, 1, Math.exp]],
  ['log', [1, 1, Math.log]],
  ['log2', [1, 1, Math.log2]],
  ['log10', [1, 1, Math.log10]],
  ['pow', [2, 2, (a, b) => a ** b]],
  ['rem', [2, 2, (a, b) => a % b]],
  ['mod', [2, 2, (a, b) => a - b * Math.floor(a / b)]],
]);

export const isMathsFunction = (name: string): boolean => NUMERIC.has(name) || /^(?:calc|min|max|clamp)$/.test(name);

/** `name` is in lower case. Throws BadToken. */
export function callFunction(name: string, inputs: readonly Quantity[]): Quantity {
  const [fewest, most, apply] = NUMERIC.get(name) ?? ({ calc: [1, 1], clamp: [3, 3] }[name] || [1, Infinity]);
  const [first] = inputs;
  if (!isMathsFunction(name)) throw new BadToken(`calls ${name}(), which is not known`, 'Write its result instead.');
  if (!first || inputs.length < (fewest ?? 1) || inputs.length > (most ?? 1)) {
    throw new BadToken(`gives ${name}() ${inputs.length} arguments`, 'Correct the call.');
  }
  if (name === 'calc') return first;
  if (typeof apply !== 'function') return compare(name, first, inputs);
  const [a, b] = inputs.map(measureOf);
  if (!a || (inputs.length > 1 && b?.unit !== '' && b?.unit !== a.unit)) {
    if (/^(?:round|mod|rem)$/.test(name) && inputs.length === 2) return compare(name, first, inputs);
    throw new BadToken(`gives ${name}() what only a browser can work out`, 'Use one unit in it.');
  }
  return constant(Reflect.apply(apply, undefined, b ? [a.amount, b.amount] : [a.amount]), a.unit);
}

/** A function of like quantities that CSS has too, so that it stays live. */
function compare(name: string, first: Quantity, inputs: readonly Quantity[]): Quantity {
  const model = inputs.find(({ kind }) => kind !== 'number' && kind !== 'unknown') ?? first;
  const all = inputs.map((input) => like(input, model));
  const kinds = all.map((input) => commonKind(model, input, 'compare'));
  const call = (text: (input: Quantity) => string): string => `${name}(${all.map(text).join(', ')})`;
  const live = all.some((input) => input.live) ? call(liveText) : undefined;
  const measures = all.map(measureOf);
  const unit = measures[0]?.unit;
  if (unit === undefined || measures.some((measure) => measure?.unit !== unit)) {
    return opaque(call(resolvedText), kinds.find((kind) => kind !== 'unknown') ?? 'unknown', live);
  }
  const amounts = measures.map((measure) => measure?.amount ?? 0);
  const [low = 0, wanted = 0, high = 0] = amounts;
  const amount =
    name === 'clamp'
      ? Math.max(low, Math.min(wanted, high))
      : amounts.reduce((a, b) => (name === 'min' ? Math.min(a, b) : Math.max(a, b)));
  return { ...constant(amount, unit), live };
}
