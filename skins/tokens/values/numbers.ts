import { isObject } from '../files/json.ts';
import { calculate } from '../maths/calculate.ts';
import { constant, cssOf, inUnit, measureOf, multiply, type Quantity } from '../maths/quantity.ts';
import { fitsProperty } from './css-grammar.ts';
import { aliasIn, bad, type Css, joined, literal, type Scope, type Writer, warnOfOtherKeys } from './written.ts';

/** No line is this many times as high as its letters, so a larger number is Figma's pixels. */
const LARGEST_LINE_FACTOR = 6;
/** `50% 20% / 40% 30%` is the two radii of a corner, and no division. */
const TWO_RADII = /^(?:[\d.]+(?:%|r?em|px) +)+\/(?: +[\d.]+(?:%|r?em|px))+$/;

/** The items of a value that is a number, a `{ value, unit }`, or text with sums in it. */
function itemsOf(given: unknown, expected: string, scope: Scope, unit: string): Quantity[] {
  if (typeof given === 'number') return [constant(given)];
  if (typeof given === 'string' && given.trim()) return calculate(given, scope, unit);
  if (!isObject(given)) return bad(given, expected);
  const { value, unit: own, ...others } = given;
  warnOfOtherKeys(others, scope);
  if (typeof own !== 'string' || !/^(?:[a-z]*|%)$/i.test(own)) return bad(given, expected);
  if (typeof value === 'number' && Number.isFinite(value)) return calculate(value + own, scope, unit);
  return typeof value === 'string' ? calculate(`(${value})${own}`, scope, unit) : bad(given, expected);
}

function oneItem(given: unknown, expected: string, scope: Scope, unit = ''): Quantity {
  const [item, ...more] = itemsOf(given, expected, scope, unit);
  return item && !more.length ? item : bad(given, expected);
}

function measure(item: Quantity, unit: string, expected: string): Css {
  const [kind, wanted] = [item.kind, constant(1, unit).kind];
  const written = cssOf(kind === 'number' ? inUnit(item, unit) : item);
  const fits =
    kind === 'keyword'
      ? wanted === 'length' &&
        ['max-width', 'width', 'border-width', 'font-size', 'gap'].some((name) => fitsProperty(name, written.value))
      : [wanted, 'number', 'unknown'].includes(kind);
  return fits ? written : bad(written.value, expected);
}

/** One length, or several, as in a padding. */
export const dimension: Writer = (value, scope) => {
  const path = aliasIn(value);
  const target = path === undefined ? undefined : scope.alias(path);
  if (target?.type === 'dimension') return target;
  if (typeof value === 'string' && TWO_RADII.test(value)) return literal(value);
  const items = itemsOf(value, 'a dimension', scope, scope.unit);
  return joined(
    items.map((item) => measure(item, scope.unit, 'a dimension')),
    ' ',
  );
};

/** A length that cannot be less than nothing, such as a blur. */
export function size(value: unknown, scope: Scope): Css {
  const written = dimension(value, scope);
  return /(?:^| )-[\d.]/.test(written.value) && !written.value.includes('(')
    ? bad(written.value, 'a size of 0 or more')
    : written;
}

export const duration: Writer = (value, scope) =>
  measure(oneItem(value, 'a duration', scope, 'ms'), 'ms', 'a duration');

/** Design tools also keep lengths under this type, and those are as good in CSS. */
export const number: Writer = (value, scope) => {
  const item = oneItem(value, 'a number', scope);
  if (item.kind === 'keyword') return bad(value, 'a number');
  return { ...cssOf(item), type: { length: 'dimension', time: 'duration' }[item.kind as string] ?? 'number' };
};

/** A percentage as a share of `unit`: 150% is 1.5, or 1.5em. */
function fromPercent(item: Quantity, unit = ''): Quantity {
  const single = measureOf(item);
  return single?.unit === '%' ? constant(single.amount / 100, unit) : item;
}

export const opacity: Writer = (value, scope) => {
  const item = fromPercent(oneItem(value, 'an opacity', scope));
  const { amount = 0 } = measureOf(item) ?? {};
  const fits = (item.kind === 'number' || item.kind === 'unknown') && amount >= 0 && amount <= 1;
  return fits ? { ...cssOf(item), type: 'number' } : bad(cssOf(item).value, 'an opacity from 0 to 1');
};

/** Figma's opacity, from 0 to 100. An alias may lead to one that has been divided already. */
export const percentage: Writer = (value, scope) => {
  const path = aliasIn(value);
  const target = path === undefined ? undefined : scope.alias(path);
  if (target?.type === 'percentage') return target;
  return cssOf(multiply(oneItem(value, 'an opacity', scope), constant(0.01)));
};

/** A place along a gradient, from 0 to 1. */
export function position(value: unknown, scope: Scope): Css {
  const item = oneItem(value, 'a position', scope);
  if (item.kind !== 'number') return measure(item, 'px', 'a position');
  const { amount = 0 } = measureOf(item) ?? {};
  return cssOf(
    inUnit(amount < 0 || amount > 1 ? constant(Number(amount > 1) * 100) : multiply(item, constant(100)), '%'),
  );
}

export const letterSpacing: Writer = (value, scope) => {
  const item = fromPercent(oneItem(value, 'a letter spacing', scope, scope.unit), 'em');
  return { ...measure(item, scope.unit, 'a letter spacing'), type: 'dimension' };
};

export const lineHeight: Writer = (value, scope) => {
  let item = fromPercent(oneItem(value, 'a line height', scope));
  if (/^(?:auto|normal)$/i.test(cssOf(item).value)) {
    return { ...(cssOf(item).value === 'normal' ? cssOf(item) : literal('normal')), type: 'lineHeight' };
  }
  const { amount = 0, unit } = measureOf(item) ?? {};
  if (unit === '' && amount > LARGEST_LINE_FACTOR) {
    if (typeof value !== 'number') item = inUnit(item, 'px');
    else scope.warn(`has a line height of ${amount} times the font's size`, `For pixels, write "${amount}px".`);
  }
  if (amount < 0 || !/^(?:number|length|unknown)$/.test(item.kind)) return bad(cssOf(item).value, 'a line height');
  return { ...cssOf(item), type: item.kind === 'length' ? 'dimension' : 'number' };
};
