import { isObject, type JsonObject } from '../files/json.ts';
import { withAlpha } from './alpha.ts';
import { plainColor } from './color.ts';
import { checked } from './css-grammar.ts';
import { dimension, duration, number, position, size } from './numbers.ts';
import { cssText } from './text.ts';
import { bad, type Css, joined, literal, orAlias, type Scope, type Writer, warnOfOtherKeys } from './written.ts';

/** A type whose value is an object, or the same as CSS text for `property`. */
function composite(
  type: string,
  property: string,
  expected: string,
  write: (parts: JsonObject, scope: Scope) => Css,
): Writer {
  const writer: Writer = orAlias(type, (value, scope) => {
    if (isObject(value)) return checked(write(value, scope), property, expected);
    if (typeof value === 'string') return checked(cssText(value, scope), property, expected);
    const isList = Array.isArray(value) && value.length > 0 && (type === 'shadow' || type === 'transition');
    return isList
      ? checked(
          joined(
            value.map((item) => writer(item, scope)),
            ', ',
          ),
          property,
          expected,
        )
      : bad(value, expected);
  });
  return writer;
}

const tinted = (color: unknown, alpha: unknown, scope: Scope): Css =>
  alpha === undefined ? plainColor(color, scope) : withAlpha(plainColor(color, scope), alpha, scope);

export const cubicBezier = orAlias('cubicBezier', (value, scope) => {
  const isFourNumbers = typeof value === 'string' && /^[\d.]+(?:\s*,\s*-?[\d.]+){3}$/.test(value);
  const points = isFourNumbers ? value.split(',') : value;
  if (typeof points === 'string') return checked(cssText(points, scope), 'transition-timing-function', 'a curve');
  if (!Array.isArray(points)) return bad(value, 'a list of four numbers');
  const inside = joined(
    points.map((point) => number(point, scope)),
    ', ',
  );
  return checked(joined(['cubic-bezier(', inside, ')'], ''), 'transition-timing-function', 'a curve');
});

/** CSS cannot set the lengths of dashes; the format names `dashed` as the fallback. */
export const strokeStyle = composite('strokeStyle', 'border-style', 'a stroke style', (parts, scope) => {
  if (!Array.isArray(parts.dashArray)) return bad(parts, 'a stroke style');
  scope.warn(
    'has a pattern of dashes, which CSS cannot draw, and is written as "dashed"',
    'Write "dashed" or "dotted".',
  );
  return literal('dashed');
});

export const border = composite(
  'border',
  'border',
  'a border',
  ({ width, style = 'solid', color, alpha, ...others }, scope) => {
    warnOfOtherKeys(others, scope);
    return joined([size(width, scope), strokeStyle(style || 'solid', scope), tinted(color, alpha, scope)], ' ');
  },
);

export const transition = composite('transition', 'transition', 'a transition', (parts, scope) => {
  const { duration: length, timingFunction = 'ease', delay = 0, ...others } = parts;
  warnOfOtherKeys(others, scope);
  const time = duration(length, scope);
  if (time.value.startsWith('-')) return bad(time.value, 'a duration of 0 or more');
  return joined([time, cubicBezier(timingFunction, scope), duration(delay, scope)], ' ');
});

export const shadow = composite('shadow', 'box-shadow', 'a shadow', (parts, scope) => {
  const {
    offsetX,
    offsetY,
    x,
    y,
    blur,
    spread,
    color,
    alpha,
    inset = false,
    type = 'dropShadow',
    blendMode,
    ...others
  } = parts;
  warnOfOtherKeys(/^(?:normal|undefined)$/i.test(String(blendMode)) ? others : { ...others, blendMode }, scope);
  if (!/^(?:true|false)$/.test(String(inset))) return bad(inset, 'true or false');
  if (!/^(?:dropShadow|innerShadow|inset)$/.test(String(type))) return bad(type, 'dropShadow or innerShadow');
  const offsets = [offsetX ?? x, offsetY ?? y].map((offset) => dimension(offset === '' ? 0 : offset, scope));
  const isInset = String(inset) === 'true' || type !== 'dropShadow';
  return joined(
    [
      isInset && 'inset',
      ...offsets,
      size(blur || 0, scope),
      dimension(spread || 0, scope),
      tinted(color, alpha, scope),
    ],
    ' ',
  );
});

/** The format gives a gradient no direction. So, as in Terrazzo, it is the stops: `linear-gradient(90deg, var(--x))`. */
export const gradient: Writer = orAlias('gradient', (value, scope) => {
  if (typeof value === 'string') {
    const written = cssText(value, scope);
    if (/gradient\(/i.test(written.value)) return { ...checked(written, 'background', 'a gradient'), type: 'image' };
    checked(literal(`linear-gradient(${written.value}, red)`), 'background-image', 'a gradient');
    return written;
  }
  if (!Array.isArray(value) || !value.length) return bad(value, 'a list of stops');
  const stops = value.map((stop: unknown) => {
    if (!isObject(stop)) {
      const inner = gradient(stop, scope);
      return inner.type === 'image' ? bad(stop, 'a gradient stop') : inner;
    }
    const { color, alpha, position: place, ...others } = stop;
    warnOfOtherKeys(others, scope);
    return joined([tinted(color, alpha, scope), position(place, scope)], ' ');
  });
  return joined(stops, ', ');
});
