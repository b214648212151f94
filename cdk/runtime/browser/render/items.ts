// A template's blocks are the server's, which join strings. So these give '', and gather the items on the side.
import type { ElementItem, Item } from './types.ts';

let items: Item[] = [];

/** The items that `write` adds. */
export function collect(write: () => unknown): Item[] {
  const outer = items;
  items = [];
  try {
    write();
    return items;
  } finally {
    items = outer;
  }
}

export function add(item: ElementItem): '' {
  items.push(item);
  return '';
}

export function addText(text: string): '' {
  const last = items.at(-1);
  if (typeof last === 'string') items[items.length - 1] = last + text;
  else if (text) items.push(text);
  return '';
}

/** The value of an attribute or binding that stands in blocks: as in HTML, the first one counts. */
export function first(write: (offer: (value: unknown) => '') => unknown): unknown {
  let found: unknown;
  write((value) => {
    found ??= value;
    return '';
  });
  return found;
}

/** The value of an attribute that is left out when it has none. */
export function optional(value: unknown, filter: (value: unknown) => string): string | undefined {
  return value === undefined || value === null ? undefined : filter(value);
}
