/** The state of the innermost `{{#each}}`: what `@index`, `@key`, `@first` and `@last` read. */
interface Frame {
  index: number;
  key: number | string;
  first: boolean;
  last: boolean;
}

/** Handlebars' notion of truth: an empty list is false too. */
export function truthy(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : Boolean(value);
}

export function each(items: unknown, body: (item: unknown, frame: Frame) => string, otherwise?: () => string): string {
  const isList = typeof items === 'object' && Symbol.iterator in Object(items);
  const keys = isList || typeof items !== 'object' ? undefined : Object.keys(items ?? {});
  const values = isList ? [...(items as Iterable<unknown>)] : keys ? Object.values(items ?? {}) : [];
  const last = values.length - 1;
  let rows = '';
  for (let index = 0; index <= last; index++) {
    rows += body(values[index], { index, key: keys?.[index] ?? index, first: !index, last: index === last });
  }
  return last < 0 ? (otherwise?.() ?? '') : rows;
}

export function within(value: unknown, body: (value: unknown) => string, otherwise?: () => string): string {
  return value === 0 || truthy(value) ? body(value) : (otherwise?.() ?? '');
}

export function lookup(owner: unknown, key: string): unknown {
  if (!owner) return owner;
  return Object.hasOwn(owner as object, key) ? (owner as Record<string, unknown>)[key] : undefined;
}

export function count(items: unknown): number {
  const { length, size } = Object(items) as { length?: number; size?: number };
  return length ?? size ?? Object.keys(items ?? {}).length;
}

/** `range(3)` is 0, 1, 2; `range(1, 3)` is 1, 2, 3. */
export function range(first: number, last?: number): number[] {
  const [start, length] = last === undefined ? [0, first] : [Number(first), last - first + 1];
  return Array.from({ length }, (_, index) => start + index);
}

export function includes(items: string | Iterable<unknown> | undefined, item: unknown): boolean {
  return typeof items === 'string' ? items.includes(String(item)) : [...(items ?? [])].includes(item);
}

/** An attribute that is left out when it has no value. `write` escapes the value. */
export function optionalAttribute(name: string, value: unknown, write: (value: unknown) => string): string {
  return value === undefined || value === null ? '' : ` ${name}="${write(value)}"`;
}

const boundMethods = new WeakMap<object, Map<unknown, unknown>>();

/** A method to hand to another component. It is the same function at each render, so that it is no change there. */
export function bound(owner: object, method: () => unknown): unknown {
  const methods = boundMethods.get(owner) ?? new Map();
  boundMethods.set(owner, methods);
  if (!methods.has(method)) methods.set(method, method.bind(owner));
  return methods.get(method);
}
