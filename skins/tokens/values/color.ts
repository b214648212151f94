import { isObject, type JsonObject } from '../files/json.ts';
import { withAlpha } from './alpha.ts';
import { srgbText } from './color-library.ts';
import { checked, fitsProperty } from './css-grammar.ts';
import { cssText } from './text.ts';
import { aliasIn, bad, type Css, formatNumber, literal, orAlias, type Scope, warnOfOtherKeys } from './written.ts';

export const HEX_COLOR = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;

const COLOR_FUNCTION_SPACES = /^(?:srgb|srgb-linear|display-p3|a98-rgb|prophoto-rgb|rec2020|xyz-d50|xyz-d65)$/;

/** A colour of the 2025.10 format, or CSS text, as in earlier drafts. */
export const color = orAlias('color', (value, scope) => {
  if (isObject(value)) return colorObject(value, scope);
  if (typeof value !== 'string') return bad(value, 'a colour');
  if (HEX_COLOR.test(value)) return literal(value);
  const written = cssText(value, scope);
  // Tokens Studio keeps gradients among its colours.
  const isGradient = /gradient\(/i.test(written.value) && fitsProperty('background', written.value);
  return isGradient ? { ...written, type: 'image' } : checked(written, 'color', 'a colour');
});

/** The same, where a gradient will not do. */
export function plainColor(value: unknown, scope: Scope): Css {
  const written = color(value, scope);
  return written.type === 'image' ? bad(written.value, 'a colour') : written;
}

function colorObject(given: JsonObject, scope: Scope): Css {
  const { colorSpace, components, alpha = 1, hex, ...others } = given;
  if ('r' in given || 'h' in given) return channelObject(given);
  warnOfOtherKeys(others, scope);
  if (typeof alpha !== 'number') return withAlpha(colorObject({ colorSpace, components, hex }, scope), alpha, scope);
  if (!(alpha >= 0 && alpha <= 1)) return bad(alpha, 'an alpha from 0 to 1');
  const parts = (Array.isArray(components) ? components : []).map((part: unknown) => {
    const path = aliasIn(part);
    const given = path === undefined ? part : scope.alias(path).value;
    return typeof given === 'string' && /^-?[\d.]+$/.test(given) ? Number(given) : given;
  });
  const text = spaceText(String(colorSpace), parts, alpha);
  if (text) return literal(text);
  if (typeof hex !== 'string' || !HEX_COLOR.test(hex)) return bad(given, 'a colour');
  if (components !== undefined) {
    scope.warn('has a colour space or components that are not valid, so its "hex" is used', 'Correct them.');
  }
  return alpha === 1 ? literal(hex) : withAlpha(literal(hex), alpha, scope);
}

function spaceText(space: string, parts: readonly unknown[], alpha: number): string | undefined {
  if (parts.length !== 3 || !parts.every((part) => Number.isFinite(part) || part === 'none')) return undefined;
  const [r = 0, g = 0, b = 0] = parts.map((part) => Number(part) || 0);
  if (space === 'srgb')
    return [r, g, b].every((part) => part > -1e-3 && part < 1.001) ? srgbText(r, g, b, alpha) : undefined;
  const isPercent = /^(?:hsl|hwb)$/.test(space);
  const words = parts.map((part, at) =>
    part === 'none' ? part : formatNumber(Number(part)) + (at && isPercent ? '%' : ''),
  );
  const inside = words.join(' ') + (alpha < 1 ? ` / ${formatNumber(alpha)}` : '');
  if (COLOR_FUNCTION_SPACES.test(space)) return `color(${space} ${inside})`;
  return isPercent || /^(?:ok)?l(?:ab|ch)$/.test(space) ? `${space}(${inside})` : undefined;
}

/** Style Dictionary takes `{ r, g, b, a }` with channels to 255, and `{ h, s, l, a }`. */
function channelObject(given: JsonObject): Css {
  const { r, g, b, h, s, l, a = 1 } = given;
  const percent = (part: unknown): string =>
    typeof part === 'number' ? `${part <= 1 ? part * 100 : part}%` : String(part);
  const text = 'r' in given ? `rgba(${r}, ${g}, ${b}, ${a})` : `hsla(${h}, ${percent(s)}, ${percent(l)}, ${a})`;
  return fitsProperty('color', text) ? literal(text) : bad(given, 'a colour');
}
