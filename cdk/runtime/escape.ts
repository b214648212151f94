// Values as HTML, for the server: the checks of filters.ts, then escaping.
import * as filters from './filters.ts';
import { markupOf } from './html.ts';

export { url } from './filters.ts';

const SPECIAL = /[&<>"'`=]/g;
const ENTITIES: Record<string, string> = {
  '&': 'amp',
  '<': 'lt',
  '>': 'gt',
  '"': 'quot',
  "'": '#x27',
  '`': '#x60',
  '=': '#x3D',
};

/** For text and quoted attributes. Escapes what Handlebars does. */
export function text(value: unknown): string {
  if (typeof value === 'number') return `${value}`;
  const plain = typeof value === 'string' ? value : `${value ?? ''}`;
  // Most values need no escaping, and looking costs far less than `replace`.
  let escaped = '';
  let from = 0;
  for (; SPECIAL.test(plain); from = SPECIAL.lastIndex) {
    const at = SPECIAL.lastIndex - 1;
    escaped += `${plain.slice(from, at)}&${ENTITIES[plain.charAt(at)]};`;
  }
  return from ? escaped + plain.slice(from) : plain;
}

/** For `{{{value}}}`: markup only if `unsafeHtml` vouches for it. */
export function raw(value: unknown): string {
  return markupOf(value) ?? text(value);
}

export const urlPart = (value: unknown): string => text(filters.urlPart(value));
export const declarations = (value: unknown): string => text(filters.declarations(value));
export const styleValue = (value: unknown): string => text(filters.styleValue(value));
export const styleString = (value: unknown): string => text(filters.styleString(value));
export const styleUrl = (value: unknown): string => text(filters.styleUrl(value));

/** For the content of a `<textarea>` or `<pre>` that starts with a value: the parser drops a first line break. */
export function firstLine(escaped: string): string {
  return escaped.replace(/^[\r\n]/, '\n$&');
}
