import { parseColor } from '../../../gradients/index.ts';
import { colorIn, colorText, srgbText } from './color-library.ts';
import { checked } from './css-grammar.ts';
import { opacity } from './numbers.ts';
import { aliasIn, bad, type Css, joined, literal, type Scope } from './written.ts';

/** A colour function around a whole colour, which design tools allow: `rgba({ink}, 0.2)`, `oklch({ink} / 20%)`. */
const AROUND_A_COLOR =
  /\b(?:rgba?|hsla?|(?:ok)?l(?:ab|ch))\(\s*(\{[^{}]+\}|#[\da-f]+|[a-z]+\([^(){}]*\)|(?!none|from)[a-z]+)\s*(?:[,/]\s*([^\s,()](?:[^,()]|\([^()]*\))*))?\)/gi;

/** The colour with another opacity. A relative colour keeps an alias live. */
export function withAlpha(color: Css, given: unknown, scope: Scope): Css {
  const alpha = opacity(given, scope);
  const amount = Number(alpha.value);
  const relative = (base: string, to: string): string => `rgb(from ${base} r g b / ${to})`;
  const bytes = parseColor(color.value);
  let value = relative(color.value, alpha.value);
  if (bytes && !Number.isNaN(amount)) {
    const { r, g, b } = bytes;
    value =
      color.value[0] === '#'
        ? srgbText(r / 255, g / 255, b / 255, amount)
        : colorText({ ...colorIn(color.value), alpha: amount });
  } else checked(color, 'color', 'a colour');
  return {
    css: color.css === color.value && alpha.css === alpha.value ? value : relative(color.css, alpha.css),
    value,
  };
}

/** Makes CSS of each colour function around a whole colour. `rest` writes the text between them. */
export function withAlphaFunctions(text: string, rest: (text: string) => Css, scope: Scope): Css {
  if (!text.includes('(')) return rest(text);
  const pieces: Css[] = [];
  let done = 0;
  for (const { 0: whole, 1: inner = '', 2: alpha, index } of text.matchAll(AROUND_A_COLOR)) {
    const path = aliasIn(inner);
    const color = path === undefined ? literal(inner) : scope.alias(path);
    // The alias may hold channels, as in rgba({ink-rgb}, 0.2) with "16, 32, 48".
    if (/^(?:[\d.]|var\()/.test(color.value)) continue;
    if (!color.value) bad(whole, 'a colour');
    pieces.push(rest(text.slice(done, index)), alpha === undefined ? color : withAlpha(color, alpha, scope));
    done = index + whole.length;
  }
  return joined([...pieces, rest(text.slice(done))], '');
}
