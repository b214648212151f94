/// <reference path="./css-tree.d.ts" />
import { lexer } from 'css-tree/dist/csstree.esm';
import { standInFor } from '../maths/calculate.ts';
import { bad, type Css } from './written.ts';

const RELATIVE_COLOR =
  /\b(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\(\s*from (?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)/gi;
const MATHS = /(?<![\w-])(?:calc|min|max|clamp|round|mod|rem)\((?:[^()]|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))*\)/gi;
/** One answer holds for all values that differ only in these. */
const [ANY_HEX, ANY_PIXELS] = [/#(?:[\da-f]{2}){3,4}\b/gi, /(?<![\w.#])[1-9]\d*(?:\.\d+)?px\b/g];
const KEPT = 5000;
const known = new Map<string, boolean>();

/** Whether a browser takes the value for the property. With `var()` in it, only the page can tell. */
export function fitsProperty(property: string, value: string): boolean {
  const key = `${property}:${value.replace(ANY_HEX, '#000').replace(ANY_PIXELS, '1px')}`;
  let fits = known.get(key);
  if (fits === undefined) {
    // The grammar does not have relative colours yet, and takes any calc() for any kind of number.
    fits =
      /\b(?:var|env)\(/i.test(value) ||
      !lexer.matchProperty(property, value.replace(RELATIVE_COLOR, 'red').replace(MATHS, standInFor)).error;
    if (known.size >= KEPT) known.clear();
    known.set(key, fits);
  }
  return fits;
}

export const isProperty = (name: string): boolean => lexer.checkPropertyName(name) === undefined;

/** The value itself. Throws BadToken if a browser would drop it. */
export function checked<T extends Css>(written: T, property: string, expected: string): T {
  return fitsProperty(property, written.value) ? written : bad(written.value, expected);
}
