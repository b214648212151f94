import { toCssValue } from '../../parameters/css-value.ts';
import { withAlphaFunctions } from './alpha.ts';
import { BadToken, type Css, formatNumber, joined, literal, type Scope } from './written.ts';

const PIECE = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|url\([^()"']*\)|\{[^{}]+\}/gi;
/** Nearly every value: words, and functions with no others inside. */
const PLAIN = /^[\w#%., +-]*(?:\([\w#%., +-]*\)[\w#%., +-]*)*$/;
const ALIAS = /\{([^{}]+)\}/g;

function wholeValue(path: string, scope: Scope): Css {
  const target = scope.alias(path);
  if (!target.value) throw new BadToken(`refers to {${path}}, which has only parts`, 'Name one of its parts.');
  return target;
}

/** Fills in the aliases of CSS text. `var()` cannot be part of a word, a string or an address, so those are followed. */
export function interpolate(text: string, scope: Scope): Css {
  if (!text.includes('{')) return literal(text);
  const pieces: (Css | string)[] = [];
  let done = 0;
  for (const { 0: piece, index } of text.matchAll(PIECE)) {
    const end = index + piece.length;
    const standsAlone =
      piece[0] === '{' && !/[\w#.}+-]/.test(text.charAt(index - 1)) && !/[\w%.({-]/.test(text.charAt(end));
    const followed = (): string =>
      piece.replace(ALIAS, (_, path: string) => wholeValue(path, scope).value.replace(/^"(.*)"$/, '$1'));
    pieces.push(text.slice(done, index), standsAlone ? wholeValue(piece.slice(1, -1), scope) : followed());
    done = end;
  }
  return joined([...pieces, text.slice(done)], '');
}

/** CSS text with aliases in it, and with Tokens Studio's `rgba(COLOUR, ALPHA)` made into CSS. */
export function cssText(text: string, scope: Scope): Css {
  const line = text.trim().replace(/\s*\n\s*/g, ' ');
  return withAlphaFunctions(line, (rest) => interpolate(rest, scope), scope);
}

export function quoted(text: string): string {
  return `"${text.replace(/["\\\p{Cc}]/gu, (character) => `\\${character.charCodeAt(0).toString(16)} `)}"`;
}

/** A form that stays one declaration's value, if there is one. A browser drops a custom property with a bare `!`. */
export function asOneValue(text: string): string | undefined {
  if (PLAIN.test(text)) return text;
  const css = toCssValue(text);
  return css?.includes('!') && css.replace(PIECE, '').includes('!') ? undefined : css;
}

/** A value of no known type. Text that CSS could not hold as it is becomes a string. */
export function anyText(value: string | number | boolean, scope: Scope): Css {
  if (typeof value !== 'string') return literal(typeof value === 'number' ? formatNumber(value) : String(value));
  // An empty custom property is one that adds nothing where it is used.
  if (!value.trim()) return literal(' ');
  const written = cssText(value, scope);
  return asOneValue(written.value) && asOneValue(written.css) ? written : literal(quoted(written.value));
}
