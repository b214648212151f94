import { fold } from '../../../shared/fold.ts';

const UNKNOWN = 0;
const DROPPED = 1;
/** It folds to several characters, or by its neighbours. */
const INTRICATE = 2;
const folded = new Uint16Array(0x10000);

function learn(code: number): number {
  const character = String.fromCharCode(code);
  const result = fold(character);
  const isIntricate = code <= INTRICATE || result.length > 1 || /[Σ\p{Surrogate}]/u.test(character);
  folded[code] = isIntricate ? INTRICATE : result ? result.charCodeAt(0) : DROPPED;
  return folded[code];
}

function foldedAt(text: string, at: number): number {
  const code = text.charCodeAt(at);
  return folded[code] === UNKNOWN ? learn(code) : (folded[code] as number);
}

/** `fold(text).includes(word)` with no new string, which is ten times as quick. `undefined` where it cannot tell. */
export function hasWord(text: string, foldedWord: string): boolean | undefined {
  for (let start = 0; start < text.length; start++) {
    let matched = 0;
    for (let at = start; at < text.length; at++) {
      const code = foldedAt(text, at);
      if (code === INTRICATE) return undefined;
      if (code === DROPPED) continue;
      if (code !== foldedWord.charCodeAt(matched)) break;
      if (++matched === foldedWord.length) return true;
    }
  }
  return false;
}
