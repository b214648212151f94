export type Declarations = Record<string, string>;

/** Where a skin's variables can change. A library's variables are worked out where they are declared, so again here. */
export const SKIN_ROOTS = [':root', '[data-skin]', '[data-skin-scheme]'];

export function rule(selectors: string | readonly string[], ...groups: Declarations[]): string {
  const lines = Object.entries(Object.assign({}, ...groups)).map(([property, value]) => `  ${property}: ${value};\n`);
  return `${[selectors].flat().join(',\n')} {\n${lines.join('')}}\n`;
}

export function block(prelude: string, ...rules: string[]): string {
  return `${prelude} {\n${rules.join('').replace(/^(?=.)/gm, '  ')}}\n`;
}

/** Custom properties that share the start of their names. */
export function prefixed(prefix: string, declarations: Declarations): Declarations {
  return Object.fromEntries(Object.entries(declarations).map(([name, value]) => [`${prefix}-${name}`, value]));
}

/** The same value for each of several properties. */
export function same(value: string, ...properties: string[]): Declarations {
  return Object.fromEntries(properties.map((property) => [property, value]));
}

/** The declarations that each item gives, as one group. */
export function each<Item>(items: readonly Item[], declare: (item: Item) => Declarations): Declarations {
  return Object.assign({}, ...items.map(declare));
}

export const translucent = (color: string, percent: number): string =>
  `color-mix(in srgb, ${color} ${percent}%, transparent)`;
