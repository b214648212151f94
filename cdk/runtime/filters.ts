// What a value may say in each place of a template. The browser writes the results as they are; escape.ts makes HTML of them.

/** For text and attributes. */
export function text(value: unknown): string {
  return typeof value === 'string' ? value : `${value ?? ''}`;
}

/** Checks a whole URL attribute, since a scheme can be put together from several values. */
export function url(whole: string, allowsDataImages?: boolean): string {
  // Browsers skip white space and control characters in a scheme.
  const bare = whole.replace(/[^!-~]/g, '');
  const isActive = /^(?:javascript|vbscript|data):/i.test(bare) && !(allowsDataImages && /^data:image\//i.test(bare));
  return isActive ? 'about:invalid' : whole;
}

/** For a value after the `?` or `#` of a URL. */
export function urlPart(value: unknown): string {
  return new URLSearchParams({ v: String(value ?? '') }).toString().slice(2).replaceAll('+', '%20');
}

/** For whole declarations in a `style` attribute: they may not load anything, or leave a string or bracket open. */
export function declarations(value: unknown): string {
  const css = String(value ?? '');
  return !isBalanced(css) || /[\\{}<>@]|\/\*|(?:url|src|image|image-set|expression)\s*\(/i.test(css) ? '' : css;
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
  return String(value ?? '').replace(/["'\\\n\r\f]/g, (char) => `\\${char.charCodeAt(0).toString(16)} `);
}

/** For a value inside `url(...)` in a `style` attribute. */
export function styleUrl(value: unknown): string {
  const encode = (char: string): string => `%${char.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return url(String(value ?? '').replace(/["'()\\ \t\n\r\f]/g, encode), true);
}
