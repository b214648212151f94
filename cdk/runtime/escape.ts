import { markupOf } from './html.ts';

/** Set by the build. */
declare const SERVER: boolean;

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

/** Checks a whole, escaped URL attribute, since a scheme can be put together from several values. */
export function url(escaped: string, allowsDataImages?: boolean): string {
  // Browsers skip white space and control characters in a scheme.
  const bare = escaped.replace(/[^!-~]/g, '');
  const isActive = /^(?:javascript|vbscript|data):/i.test(bare) && !(allowsDataImages && /^data:image\//i.test(bare));
  return isActive ? 'about:invalid' : escaped;
}

/** For a value after the `?` or `#` of a URL. */
export function urlPart(value: unknown): string {
  return text(new URLSearchParams({ v: String(value ?? '') }).toString().slice(2).replaceAll('+', '%20'));
}

/** For whole declarations in a `style` attribute: they may not load anything, or leave a string or bracket open. */
export function declarations(value: unknown): string {
  const css = String(value ?? '');
  return !isBalanced(css) || /[\\{}<>@]|\/\*|(?:url|src|image|image-set|expression)\s*\(/i.test(css) ? '' : text(css);
}

function isBalanced(css: string): boolean {
  const simpler = css.replace(/"[\w ,-]*"|'[\w ,-]*'|\([^()"']*\)/g, '');
  return simpler === css ? !/[()"']/.test(css) : isBalanced(simpler);
}

/** For one value in a `style` attribute: it may not start another declaration either. */
export function styleValue(value: unknown): string {
  return /[;:!]/.test(String(value)) ? '' : declarations(value);
}

/** For a value between quotes in a `style` attribute. */
export function styleString(value: unknown): string {
  return text(String(value ?? '').replace(/["'\\\n\r\f]/g, (char) => `\\${char.charCodeAt(0).toString(16)} `));
}

/** For a value inside `url(...)` in a `style` attribute. */
export function styleUrl(value: unknown): string {
  const encode = (char: string): string => `%${char.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return url(text(String(value ?? '').replace(/["'()\\ \t\n\r\f]/g, encode)), true);
}

/** For the content of a `<textarea>` or `<pre>` that starts with a value: the parser drops a first line break. */
export function firstLine(escaped: string): string {
  return escaped.replace(/^[\r\n]/, '\n$&');
}
