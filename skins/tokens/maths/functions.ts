import { BadToken } from '../values/written.ts';
import { commonKind, constant, like, liveText, measureOf, opaque, type Quantity, resolvedText } from './quantity.ts';

type Signature = [fewest: number, most: number, apply?: (a: number, b?: number) => number];

/** These give plain numbers in the unit of their first argument, so an alias in them is followed at build time. */
const NUMERIC = new Map<string, Signature>([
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
  ['pow', [2, 2, (a, b = 1) => a ** b]],
  ['rem', [2, 2, (a, b = 1) => a % b]],
  ['mod', [2, 2, (a, b = 1) => a - b * Math.floor(a / b)]],
]);

const IN_CSS = new Map<string, Signature>([
  ['calc', [1, 1]],
  ['min', [1, Infinity]],
  ['max', [1, Infinity]],
  ['clamp', [3, 3]],
]);

export const isMathsFunction = (name: string): boolean => NUMERIC.has(name) || IN_CSS.has(name);

/** `name` is in lower case, and `unit` is that of a bare length. Throws BadToken. */
export function callFunction(name: string, inputs: readonly Quantity[], unit: string): Quantity {
  const [fewest, most, apply] = NUMERIC.get(name) ?? IN_CSS.get(name) ?? [];
  if (fewest === undefined || most === undefined) {
    throw new BadToken(`calls ${name}(), which is not known`, 'Write its result instead.');
  }
  const [first] = inputs;
  if (!first || inputs.length < fewest || inputs.length > most) {
    throw new BadToken(`gives ${name}() ${inputs.length} arguments`, 'Correct the call.');
  }
  if (name === 'calc') return first;
  if (!apply) return compare(name, first, inputs, unit);
  const [a, b] = inputs.map(measureOf);
  if (a && (inputs.length === 1 || b?.unit === '' || b?.unit === a.unit))
    return constant(apply(a.amount, b?.amount), a.unit);
  if (/^(?:round|mod|rem)$/.test(name) && inputs.length === 2) return compare(name, first, inputs, unit);
  throw new BadToken(`gives ${name}() what only a browser can work out`, 'Use one unit in it.');
}

/** A function of like quantities that CSS has too, so that it stays live. */
function compare(name: string, first: Quantity, inputs: readonly Quantity[], bareUnit: string): Quantity {
  const model = inputs.find(({ kind }) => kind !== 'number' && kind !== 'unknown') ?? first;
  const all = inputs.map((input) => like(input, model, bareUnit));
  const kinds = all.map((input) => commonKind(model, input, 'compare'));
  const call = (text: (input: Quantity) => string): string => `${name}(${all.map(text).join(', ')})`;
  const live = all.some((input) => input.live) ? call(liveText) : undefined;
  const measures = all.map(measureOf);
  const unit = measures[0]?.unit;
  if (unit === undefined || !IN_CSS.has(name) || measures.some((measure) => measure?.unit !== unit)) {
    return opaque(call(resolvedText), kinds.find((kind) => kind !== 'unknown') ?? 'unknown', live);
  }
  const amounts = measures.map((measure) => measure?.amount ?? 0);
  const [low = 0, wanted = 0, high = 0] = amounts;
  const amount =
    name === 'clamp' ? Math.max(low, Math.min(wanted, high)) : Math[name === 'min' ? 'min' : 'max'](...amounts);
  return { ...constant(amount, unit), live };
}
