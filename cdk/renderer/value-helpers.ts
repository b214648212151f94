/** A helper: how many arguments it takes, and the code for a call with them. `$` is runtime/helpers.ts. */
type Helper = [fewest: number, most: number, write: (values: string[]) => string];

const operator = (sign: string): Helper => [2, 2, (values) => `(${values.join(` ${sign} `)})`];
const arithmetic = (sign: string): Helper => [
  2,
  Infinity,
  (values) => `(${values.map((v) => `+(${v})`).join(` ${sign} `)})`,
];
const logic = (sign: string): Helper => [
  2,
  Infinity,
  (values) => `(${values.map((v) => `$.truthy(${v})`).join(sign)})`,
];
const call = (name: string, fewest: number, most = fewest): Helper => [
  fewest,
  most,
  (v) => `$.${name}(${v.join(', ')})`,
];

export const VALUE_HELPERS: ReadonlyMap<string, Helper> = new Map<string, Helper>([
  ['eq', operator('===')],
  ['ne', operator('!==')],
  ['lt', operator('<')],
  ['lte', operator('<=')],
  ['gt', operator('>')],
  ['gte', operator('>=')],
  ['and', logic(' && ')],
  ['or', logic(' || ')],
  ['not', [1, 1, ([value]) => `(!$.truthy(${value}))`]],
  ['if', [2, 3, ([test, yes, no]) => `($.truthy(${test}) ? ${yes} : ${no})`]],
  ['add', arithmetic('+')],
  ['subtract', arithmetic('-')],
  ['multiply', arithmetic('*')],
  ['divide', arithmetic('/')],
  ['concat', [1, Infinity, (values) => `[${values.join(', ')}].join("")`]],
  ['count', call('count', 1)],
  ['range', call('range', 1, 2)],
  ['includes', call('includes', 2)],
  ['lookup', call('lookup', 2)],
]);
