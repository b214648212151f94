import type { RawToken } from '../tree/layer.ts';
import type { Note } from '../tree/notes.ts';

const LENGTHS =
  /^(?:CORNER_RADIUS|WIDTH_HEIGHT|GAP|STROKE_FLOAT|EFFECT_FLOAT|FONT_SIZE|LINE_HEIGHT|LETTER_SPACING|PARAGRAPH_\w+)$/;

/** Figma has only numbers and strings. The places where a variable may be used tell what it is. */
export function scopedByFigma(token: RawToken, scopes: readonly unknown[], note: Note): RawToken {
  const { type, value, node } = token;
  const all = (pattern: RegExp): boolean => scopes.length > 0 && scopes.every((scope) => pattern.test(String(scope)));
  if (type === 'string' && all(/^FONT_FAMILY$/)) return { ...token, type: 'fontFamily' };
  if ((type === 'string' || type === 'number') && all(/^FONT_(?:STYLE|WEIGHT)$/))
    return { ...token, type: 'fontWeight' };
  if (type !== 'number') return token;
  if (all(/OPACITY$/)) return { ...token, type: 'percentage' };
  if (scopes.some((scope) => LENGTHS.test(String(scope)))) return { ...token, type: 'dimension', unit: 'px' };
  if (typeof value === 'number') {
    const cure = 'For pixels, limit its scope in Figma to sizes, gaps or corners.';
    note('A number has no scope that tells its unit, so it is written with none.', cure, node);
  }
  return token;
}
