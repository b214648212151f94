import type { ContrastPair } from '../standard/contrast-pairs.ts';
import { isCssColor } from '../standard/value-kinds.ts';
import { colorIn } from './measure-contrast.ts';
import type { NamedColors } from './named-colors.ts';
import { linesBehind, referencesOfAll } from './references.ts';

/** A colour that kept some pairs from being measured. */
export interface UnmeasuredColor {
  color: string;
  reason: 'is unset' | 'is not in this skin' | 'is known only to a browser' | 'is not a colour';
  /** How many pairs were left out for it. */
  pairs: number;
}

/** Each pair that cannot be measured is counted once, under the first of its colours that is not known. */
export function unmeasuredColors(colors: NamedColors, pairs: readonly ContrastPair[]): UnmeasuredColor[] {
  const found = new Map<string, UnmeasuredColor>();
  for (const { foreground, background } of pairs) {
    const color = [foreground, background].find((name) => !colorIn(colors, name));
    if (color === undefined) continue;
    const entry = found.get(color) ?? { color, reason: reasonFor(color, colors), pairs: 0 };
    entry.pairs++;
    found.set(color, entry);
  }
  return [...found.values()];
}

function reasonFor(name: string, colors: NamedColors): UnmeasuredColor['reason'] {
  const value = colors.get(name);
  if (value === undefined) return colors.has(name) ? 'is unset' : 'is not in this skin';
  return isCssColor(value) ? 'is known only to a browser' : 'is not a colour';
}

/** The paths of the colour tokens that are in no pair, and from which no colour of a pair is made. */
export function unmeasuredTokens(colors: NamedColors, pairs: readonly ContrastPair[]): string[] {
  const { skin } = colors;
  if (!skin.tokens.size) return [];
  const names = [...new Set(pairs.flatMap(({ foreground, background }) => [foreground, background]))];
  const parameters = ['seedColor', 'secondarySeedColor', ...names.flatMap((name) => colors.parameter(name) ?? [])];
  const measured = new Set([
    ...names.map((name) => colors.token(name)?.path),
    ...referencesOfAll(linesBehind(skin, parameters)),
  ]);
  return [...skin.tokens.values()].flatMap(({ path, type }) => (type === 'color' && !measured.has(path) ? path : []));
}
