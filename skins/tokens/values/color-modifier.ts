import type { Color } from 'culori';
import { objectOf, shown } from '../files/json.ts';
import { withAlpha } from './alpha.ts';
import { plainColor } from './color.ts';
import { colorIn, colorText, culori } from './color-library.ts';
import { opacity } from './numbers.ts';
import { BadToken, bad, type Css, literal, type Scope, warnOfOtherKeys } from './written.ts';

const MODES = { srgb: 'rgb', p3: 'p3', hsl: 'hsl', lch: 'lch' } as const;
type Mode = (typeof MODES)[keyof typeof MODES];

/** Applies a colour modifier of Tokens Studio. Only `alpha` has a form in CSS that gives the same and stays live. */
export function modifyColor(base: Css, modifier: unknown, scope: Scope): Css {
  const { type, value, space = 'srgb', color: other, format, ...others } = objectOf(modifier);
  warnOfOtherKeys(others, scope);
  if (type === 'alpha') return withAlpha(base, value, scope);
  if (type !== 'lighten' && type !== 'darken' && type !== 'mix') {
    throw new BadToken(`has the colour modifier ${shown(type)}`, 'Use lighten, darken, mix or alpha.');
  }
  const mode = Object.entries(MODES).find(([name]) => name === space)?.[1] ?? bad(space, 'srgb, p3, hsl or lch');
  const amount = Number(opacity(value, scope).value);
  if (Number.isNaN(amount)) return bad(value, 'an amount from 0 to 1');
  const { interpolate, toGamut } = culori();
  const from = colorIn(base.value);
  const result =
    type === 'mix'
      ? interpolate([from, colorIn(plainColor(other, scope).value)], mode)(amount)
      : shade(from, mode, type === 'lighten' ? 1 : 0, amount);
  const isSrgb = format === 'hex' || format === 'srgb' || format === 'hsl';
  return literal(colorText(isSrgb ? toGamut('rgb', 'oklch')(result) : result));
}

/** Moves a colour towards white, which is 1, or black. */
function shade(from: Color, mode: Mode, end: number, amount: number): Color {
  const color = culori().converter(mode)(from);
  const towards = (now: number, goal: number): number => now + (goal - now) * amount;
  if (color.mode === 'lch') return { ...color, l: towards(color.l, end * 100), c: towards(color.c, 0) };
  if (color.mode === 'hsl') return { ...color, l: towards(color.l, end) };
  return { ...color, r: towards(color.r, end), g: towards(color.g, end), b: towards(color.b, end) };
}
