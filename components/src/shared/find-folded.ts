import { fold } from './fold.ts';

const DROPPED = 1;
/** It folds to several characters, or by its neighbours. */
const INTRICATE = 2;
/** What each character folds to. 0 until it is first met. */
const folded = new Uint16Array(0x10000);

function learn(code: number): number {
  const character = String.fromCharCode(code);
  const result = fold(character);
  const isIntricate = code <= INTRICATE || result.length > 1 || /[Σ\p{Surrogate}]/u.test(character);
  folded[code] = isIntricate ? INTRICATE : result ? result.charCodeAt(0) : DROPPED;
  return folded[code];
}

/** `fold(text).indexOf(word)` with no new string, which is ten times as quick. `undefined` where it cannot tell. */
export function findFolded(text: string, foldedWord: string): number | undefined {
  let dropped = 0;
  for (let at = 0, start = 0, matched = 0; at < text.length; at++) {
    const given = text.charCodeAt(at);
    const code = folded[given] || learn(given);
    if (code === INTRICATE) return undefined;
    if (code === DROPPED) {
      if (!matched) dropped++;
    } else if (code === foldedWord.charCodeAt(matched)) {
      if (!matched) start = at;
      if (++matched === foldedWord.length) return start - dropped;
    } else if (matched) {
      at = start;
      matched = 0;
    }
  }
  return -1;
}
