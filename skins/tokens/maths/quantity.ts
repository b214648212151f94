import { BadToken, type Css, formatNumber } from '../values/written.ts';

export type Kind = 'number' | 'length' | 'time' | 'angle' | 'other' | 'keyword' | 'unknown';

/** The result of a sum, as far as it can be known before a browser has it. */
export interface Quantity {
  /** How much of each unit. A bare number's unit is empty; what only a browser can work out is a unit of its own. */
  terms: ReadonlyMap<string, number>;
  kind: Kind;
  /** The same for the inside of `calc()`, where it has aliases that stay live. */
  live?: string | undefined;
}

const KINDS: [RegExp, Kind][] = [
  [/^$/, 'number'],
  [/^(?:%|px|cm|mm|q|in|pt|pc|r?(?:em|ex|ch|cap|ic|lh)|[sld]?v(?:w|h|i|b|min|max)|cq(?:w|h|i|b|min|max))$/, 'length'],
  [/^m?s$/, 'time'],
  [/^(?:deg|g?rad|turn)$/, 'angle'],
  [/^(?:fr|x|dppx|dpi|dpcm|k?hz)$/, 'other'],
];

export function constant(amount: number, given = ''): Quantity {
  // Android's units are the format's pixels.
  const unit = given.toLowerCase().replace(/^[ds]p$/, 'px');
  const kind = KINDS.find(([units]) => units.test(unit))?.[1];
  if (!kind) throw new BadToken(`has the unit "${given}", which CSS does not have`);
  return { terms: new Map([[unit, amount]]), kind };
}

/** Text that is passed on to the browser: a keyword, or a function such as `var()`. */
export const opaque = (text: string, kind: Kind, live?: string): Quantity => ({
  terms: new Map([[text, 1]]),
  kind,
  live,
});

/** The amount and the unit, where a quantity is no more than that. */
export function measureOf({ terms, kind }: Quantity): { amount: number; unit: string } | undefined {
  const [[unit, amount] = ['(', 0]] = terms;
  return terms.size === 1 && kind !== 'keyword' && !unit.includes('(') ? { amount, unit } : undefined;
}

/** For the inside of `calc()`, with aliases followed. */
export function resolvedText({ terms, kind }: Quantity): string {
  return [...terms]
    .map(([unit, amount], index) => {
      if (kind === 'keyword') return unit;
      const size = formatNumber(index ? Math.abs(amount) : amount);
      const term = unit.includes('(') ? (size === '1' ? unit : `${unit} * ${size}`) : size + unit;
      return index ? `${amount < 0 ? '-' : '+'} ${term}` : term;
    })
    .join(' ');
}

export const liveText = (quantity: Quantity): string => quantity.live ?? resolvedText(quantity);

/** Whether text has one of the characters outside all brackets. */
function hasOutside(text: string, characters: string): boolean {
  let depth = 0;
  for (const character of text) {
    if (character === '(') depth++;
    else if (character === ')') depth--;
    else if (!depth && characters.includes(character)) return true;
  }
  return false;
}

const bracketed = (text: string): string => (hasOutside(text, ' ') ? `(${text})` : text);

export function cssOf(quantity: Quantity): Css {
  const whole = (text: string): string => (hasOutside(text, ' ') ? `calc(${text})` : text.replace(/^\(/, 'calc('));
  return { css: whole(liveText(quantity)), value: whole(resolvedText(quantity)) };
}

function cannot(verb: string, left: Quantity, right: Quantity): never {
  throw new BadToken(
    `cannot ${verb} ${cssOf(left).value} and ${cssOf(right).value}`,
    'Correct the sum, or the units in it.',
  );
}

function liveOf(left: Quantity, operator: string, right: Quantity): string | undefined {
  if (!left.live && !right.live) return undefined;
  const first = liveText(left);
  // CSS wants a space on each side of a sign, so this finds sums and no negative number.
  const needsBrackets = '*/'.includes(operator) && hasOutside(first.replaceAll(/ [+-] /g, '\0'), '\0');
  return `${needsBrackets ? `(${first})` : first} ${operator} ${bracketed(liveText(right))}`;
}

const scaled = ({ terms }: Quantity, factor: number): Quantity['terms'] =>
  new Map([...terms].map(([unit, amount]) => [unit, amount * factor]));

/** A bare number with a unit put after it. */
export const inUnit = (number: Quantity, unit: string): Quantity => multiply(number, constant(1, unit));

/** In place of a unit: a bare number stays bare, as in a browser. */
export const STRICT = 'none';

/** Design tools let a bare number stand beside one with a unit. Beside a length it is in `unit`, or else in pixels. */
export function like(quantity: Quantity, other: Quantity, unit: string): Quantity {
  if (quantity.kind !== 'number' || unit === STRICT) return quantity;
  const usual: Partial<Record<Kind, string>> = { length: unit === 'rem' ? unit : 'px', time: 'ms', angle: 'deg' };
  const given = usual[other.kind];
  return given ? inUnit(quantity, given) : quantity;
}

/** The kind that quantities have in common, for a sum or a comparison. */
export function commonKind(left: Quantity, right: Quantity, verb: string): Kind {
  const kinds = [left.kind, right.kind].filter((kind) => kind !== 'unknown');
  return kinds.includes('keyword') || new Set(kinds).size > 1 ? cannot(verb, left, right) : (kinds[0] ?? 'unknown');
}

export function add(first: Quantity, second: Quantity, sign: 1 | -1, unit: string): Quantity {
  const [left, right] = [like(first, second, unit), like(second, first, unit)];
  const kind = commonKind(left, right, sign > 0 ? 'add' : 'subtract');
  const terms = new Map(left.terms);
  for (const [term, amount] of right.terms) terms.set(term, (terms.get(term) ?? 0) + sign * amount);
  return { terms, kind, live: liveOf(left, sign > 0 ? '+' : '-', right) };
}

/** The bare number of a length that is used as a factor. Without its unit it cannot stay live. */
function asFactor(quantity: Quantity, unit: string): Quantity | undefined {
  const measure = measureOf(quantity);
  return measure?.unit === unit ? constant(unit === '%' ? measure.amount / 100 : measure.amount) : undefined;
}

const isScalar = ({ kind }: Quantity): boolean => kind === 'number' || kind === 'unknown';

function product(left: Quantity, operator: string, right: Quantity): Quantity {
  const text = `(${bracketed(resolvedText(left))} ${operator} ${bracketed(resolvedText(right))})`;
  const kind = [left, right].find((one) => !isScalar(one))?.kind ?? (left.kind === right.kind ? left.kind : 'unknown');
  return opaque(text, kind, liveOf(left, operator, right));
}

export function multiply(left: Quantity, right: Quantity): Quantity {
  if (left.kind === 'keyword' || right.kind === 'keyword') return cannot('multiply', left, right);
  const [first, second] = [measureOf(left), measureOf(right)];
  const live = liveOf(left, '*', right);
  if (second?.unit === '') return { terms: scaled(left, second.amount), kind: left.kind, live };
  if (first?.unit === '') return { terms: scaled(right, first.amount), kind: right.kind, live };
  if (isScalar(left) || isScalar(right)) return product(left, '*', right);
  // In Tokens Studio every size is in pixels, those that are meant as factors too.
  for (const unit of ['%', 'px', first?.unit ?? '']) {
    const [leftFactor, rightFactor] = [asFactor(left, unit), asFactor(right, unit)];
    if (rightFactor) return multiply(left, rightFactor);
    if (leftFactor && unit !== second?.unit && /^(?:%|px)$/.test(unit)) return multiply(leftFactor, right);
  }
  return cannot('multiply', left, right);
}

/** `unit` is what a bare result will be given: pixels by pixels then stay pixels, and so stay live. */
export function divide(left: Quantity, right: Quantity, unit: string): Quantity {
  if (left.kind === 'keyword' || right.kind === 'keyword') return cannot('divide', left, right);
  const [first, second] = [measureOf(left), measureOf(right)];
  if (second?.amount === 0) throw new BadToken('divides by zero', 'Correct the sum.');
  if (second?.unit === '')
    return { terms: scaled(left, 1 / second.amount), kind: left.kind, live: liveOf(left, '/', right) };
  if (isScalar(right)) return product(left, '/', right);
  if (first && second && first.unit === second.unit && first.unit !== unit)
    return constant(first.amount / second.amount);
  const factor = asFactor(right, 'px') ?? (first?.unit === second?.unit ? asFactor(right, unit) : asFactor(right, '%'));
  return factor ? divide(left, factor, unit) : cannot('divide', left, right);
}
