import { isObject } from '../files/json.ts';
import { isSum } from '../maths/calculate.ts';
import { ABSOLUTE_ADDRESS, asset, WHOLE_URL } from './asset.ts';
import { color, HEX_COLOR } from './color.ts';
import { border, cubicBezier, gradient, shadow, strokeStyle, transition } from './composites.ts';
import { fitsProperty } from './css-grammar.ts';
import { dimension, duration, number, opacity, percentage } from './numbers.ts';
import { anyText } from './text.ts';
import { partsOf, TYPOGRAPHY_PARTS, typography } from './typography.ts';
import { aliasIn, BadToken, bad, joined, literal, type Scope, type Writer, type Written } from './written.ts';

/** Tokens Studio's bundle of properties. */
const composition: Writer = (value, scope) => {
  if (aliasIn(value) !== undefined) return untyped(value, scope);
  if (!isObject(value)) return bad(value, 'a set of properties');
  const writerOf = (name: string): Writer => {
    const type = typeNamed(name) ?? (/(?:padding|spacing|width|height|radius)/i.test(name) ? 'dimension' : undefined);
    return (part) => writeValue(type, part, scope);
  };
  return { ...literal(''), parts: partsOf(value, writerOf, scope) };
};

const WRITERS = new Map<string, Writer>([
  ...TYPOGRAPHY_PARTS,
  ...Object.entries({ color, dimension, duration, number, opacity, percentage, cubicBezier, strokeStyle }),
  ...Object.entries({ border, transition, shadow, gradient, asset, composition, typography: typography(untyped) }),
]);

/** Other tools' names for the types, in lower case and without hyphens. */
const SYNONYMS = Object.entries({
  color: 'colour fill bordercolor',
  dimension: 'spacing space sizing size borderradius borderwidth',
  duration: 'time',
  number: 'multiplier',
  fontFamily: 'fontfamilies',
  fontWeight: 'fontweights',
  fontSize: 'fontsizes',
  lineHeight: 'lineheights',
  shadow: 'boxshadow dropshadow',
  asset: 'link file',
}).flatMap(([type, names]) => names.split(' ').map((name) => [name, type] as const));
const TYPES = new Map([...[...WRITERS.keys()].map((type) => [type.toLowerCase(), type] as const), ...SYNONYMS]);

/** Our name for a type, if it is one that we know. */
export function typeNamed(name: string | undefined): string | undefined {
  return name === undefined || WRITERS.has(name) ? name : TYPES.get(name.toLowerCase().replace(/[-_ ]/g, ''));
}

/** A value as CSS. Throws BadToken. */
export function writeValue(type: string | undefined, value: unknown, scope: Scope): Written {
  const write = type === undefined ? undefined : WRITERS.get(type);
  if (!write) return untyped(value, scope);
  const written = write(value, scope);
  // What the format has a name for, and Figma's percentages, keep their own type.
  const keepsOwn =
    written.type === 'image' ||
    !/^(?:color|dimension|duration|cubicBezier|strokeStyle|border|transition|shadow|gradient|typography|percentage)$/.test(
      type ?? '',
    );
  return keepsOwn ? written : { ...written, type };
}

/** A value with no type, or with one such as `string` that says nothing about CSS. */
function untyped(value: unknown, scope: Scope): Written {
  const path = aliasIn(value);
  if (path !== undefined) return scope.alias(path);
  if (isObject(value) && ('colorSpace' in value || 'hex' in value)) return writeValue('color', value, scope);
  if (isObject(value) && 'unit' in value) return number(value, scope);
  if (Array.isArray(value) && value.length)
    return joined(
      value.map((item) => untyped(item, scope)),
      ', ',
    );
  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'boolean') {
    if (!isObject(value)) return bad(value, 'a value');
    throw new BadToken(
      'has parts, but no type that says how CSS writes them',
      'Give it a "$type" such as "shadow" or "typography".',
    );
  }
  if (typeof value === 'string' && WHOLE_URL.test(value.trim())) return asset(value, scope);
  if (typeof value === 'string' && isSum(value, scope)) return number(value, scope);
  const written = anyText(value, scope);
  for (const [, , address = ''] of written.value.matchAll(/\burl\(\s*(["']?)(.*?)\1\s*\)/gi)) {
    if (ABSOLUTE_ADDRESS.test(address)) continue;
    scope.warn(
      `names ${address} inside a longer value, where the file is not copied`,
      'Make the file a token of the type "asset", and refer to that.',
    );
  }
  return { ...written, type: evidentType(written.value) };
}

/** Only what cannot be mistaken: "tan" may be a word. */
function evidentType(text: string): string | undefined {
  if (
    HEX_COLOR.test(text) ||
    (/^(?:rgb|hsl|hwb|(?:ok)?l(?:ab|ch)|color)a?\(/i.test(text) && fitsProperty('color', text))
  )
    return 'color';
  const unit = /^-?(?:\d+\.?\d*|\.\d+)(px|r?em|m?s|)$/.exec(text)?.[1];
  if (unit === undefined) return undefined;
  return unit ? (unit.endsWith('s') ? 'duration' : 'dimension') : 'number';
}
