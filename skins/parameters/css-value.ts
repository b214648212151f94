import { type Diagnostic, locate } from '../../core/index.ts';
import type { Skin } from './skin.ts';

const HARMLESS = /^[\w#%., +-]*$/;
const TOKEN =
  /\/\*[\s\S]*?\*\/|"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'|url\([^"'()\\\s]*\)|\\.|\/\*|\*\/|[\s\S]/giy;
const BREAKS_OUT = /^(?:[;{}<"'\\]|\/\*|\*\/)$/;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']' };

/**
 * A parameter's value in a form that stays one value wherever it is written: in a declaration, a string, a comment
 * or a `<style>` element. `undefined` when it cannot be, as with `red;} body{`.
 */
export function toCssValue(value: string): string | undefined {
  if (HARMLESS.test(value)) return value;
  const awaited: string[] = [];
  let css = '';
  // A habit from CSS ends many a line of a skin file with a semicolon, and RichFaces users never noticed.
  for (const [token] of value.replace(/(?<![\\;\s])[;\s]+$/, '').matchAll(TOKEN)) {
    if (BREAKS_OUT.test(token)) return undefined;
    if ((token === ')' || token === ']') && awaited.pop() !== token) return undefined;
    if (CLOSERS[token]) awaited.push(CLOSERS[token]);
    css += disarm(token);
  }
  return awaited.length ? undefined : css.trim();
}

/** The fault of a parameter whose value {@link toCssValue} refuses. */
export function notOneValue(skin: Skin, parameter: string, severity: Diagnostic['severity']): Diagnostic {
  const location = locate(skin.origin(parameter)?.valueAt);
  return {
    severity,
    message: `${parameter} is not one CSS value${severity === 'warning' ? ', so it counts as unset' : ''}.`,
    cure: 'Close its quotes and brackets, and take out any ";", "{", "}" or "<" that is not in quotes.',
    ...(location && { location }),
  };
}

function disarm(token: string): string {
  if (token.length === 1) return token;
  if (token.startsWith('/*')) return ' ';
  if (token.startsWith('\\')) return escapeMarkup(token);
  const opening = /^url\(/i.test(token) ? 'url('.length : 1;
  return token.slice(0, opening) + escapeMarkup(token.slice(opening, -1)) + token.slice(-1);
}

function escapeMarkup(text: string): string {
  return text.replace(/\\?([;{}()[\]<"'*])|\\./g, (whole, special?: string) =>
    special ? `\\${special.charCodeAt(0).toString(16)} ` : whole,
  );
}
