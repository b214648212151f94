import { toHex } from '../../gradients/index.ts';

/** A token's value does not fit its type. The message completes "It ...". */
export class BadToken extends Error {}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const WEIGHTS = new Map(
  Object.entries({
    100: 'thin hairline',
    200: 'extralight ultralight',
    300: 'light',
    400: 'regular book',
    500: 'medium',
    600: 'semibold demibold',
    800: 'extrabold ultrabold',
    900: 'black heavy',
    950: 'extrablack ultrablack',
  }).flatMap(([weight, names]) => names.split(' ').map((name) => [name, weight] as const)),
);
const COLOR_FUNCTION_SPACES = /^(srgb|srgb-linear|display-p3|a98-rgb|prophoto-rgb|rec2020|xyz-d50|xyz-d65)$/;

function bad(value: unknown, expected: string): never {
  throw new BadToken(`has ${JSON.stringify(value)?.slice(0, 60) ?? 'nothing'} where ${expected} belongs`);
}

/** Earlier drafts of the format, which most tools still write, hold CSS text where 2025.10 has objects. */
const text = (value: unknown, expected: string): string =>
  (typeof value === 'string' && value.trim()) || (typeof value === 'number' ? String(value) : bad(value, expected));

function color(value: unknown): string {
  if (!isObject(value)) return typeof value === 'string' ? text(value, 'a colour') : bad(value, 'a colour');
  const { colorSpace, components, alpha = 1, hex } = value;
  const parts: unknown[] = Array.isArray(components) ? components : [];
  if (typeof alpha !== 'number' || alpha < 0 || alpha > 1) return bad(alpha, 'an alpha from 0 to 1');
  if (parts.length === 3 && parts.every((part) => typeof part === 'number' || part === 'none')) {
    const [r = 0, g = 0, b = 0] = parts.map((part) => (part === 'none' ? 0 : part * 255));
    const opacity = alpha < 1 ? ` / ${alpha}` : '';
    const space = String(colorSpace);
    if (space === 'srgb' && [r, g, b].every((byte) => byte >= 0 && byte <= 255)) return toHex({ r, g, b, alpha });
    if (space !== 'srgb' && COLOR_FUNCTION_SPACES.test(space)) return `color(${space} ${parts.join(' ')}${opacity})`;
    if (/^(ok)?l(ab|ch)$/.test(space)) return `${space}(${parts.join(' ')}${opacity})`;
    if (/^(hsl|hwb)$/.test(space)) {
      return `${space}(${parts.map((part, at) => (at && part !== 'none' ? `${part}%` : part)).join(' ')}${opacity})`;
    }
  }
  if (typeof hex !== 'string' || !/^#[\da-f]{6}$/i.test(hex)) return bad(value, 'a colour');
  return hex + toHex({ r: 0, g: 0, b: 0, alpha }).slice('#000000'.length);
}

const measure =
  (expected: string, usualUnit: string) =>
  (value: unknown): string => {
    if (!isObject(value)) {
      const css = text(value, expected).replace(/^-?[\d.]+$/, `$&${usualUnit}`);
      // Tokens Studio allows sums: "{space.base} * 2".
      return /^[\d.(-].*(\*|\/| [+-] )/.test(css) ? `calc(${css})` : css;
    }
    return typeof value.value === 'number' && typeof value.unit === 'string'
      ? value.value + value.unit
      : bad(value, expected);
  };
const dimension = measure('a dimension', 'px');
const duration = measure('a duration', 'ms');

function fontFamily(value: unknown): string {
  if (typeof value === 'string' && /[,"']/.test(value)) return value;
  const names = [value].flat().map((name) => text(name, 'a font name'));
  return names.map((name) => (/^(-?[a-z][\w-]*|".*"|'.*')$/i.test(name) ? name : JSON.stringify(name))).join(', ');
}

function fontWeight(value: unknown): string {
  const name = text(value, 'a font weight').toLowerCase().replace(/[\s-]/g, '');
  return WEIGHTS.get(name) ?? (/^(normal|bold|[\d.]+)$/.test(name) ? name : bad(value, 'a font weight'));
}

function cubicBezier(value: unknown): string {
  if (!Array.isArray(value)) return text(value, 'a curve');
  const valid = value.length === 4 && value.every((part) => typeof part === 'number');
  return valid ? `cubic-bezier(${value.join(', ')})` : bad(value, 'a list of four numbers');
}

/** CSS cannot set the lengths of dashes; the format names `dashed` as the fallback. */
const strokeStyle = (value: unknown): string => (isObject(value) ? 'dashed' : text(value, 'a stroke style'));

const composite =
  (expected: string, write: (parts: Record<string, unknown>) => string) =>
  (value: unknown): string =>
    isObject(value) ? write(value) : text(value, expected);

const shadowLayer = composite('a shadow', ({ offsetX, offsetY, x, y, blur = 0, spread = 0, ...rest }) => {
  const inset = rest.inset === true || rest.type === 'innerShadow' ? 'inset ' : '';
  return `${inset}${[offsetX ?? x, offsetY ?? y, blur, spread].map(dimension).join(' ')} ${color(rest.color)}`;
});

const gradientStop = composite('a gradient stop', (stop) => {
  if (typeof stop.position !== 'number') return bad(stop.position, 'a position');
  return `${color(stop.color)} ${Number((Math.min(Math.max(stop.position, 0), 1) * 100).toFixed(4))}%`;
});

const WRITERS = new Map<string, (value: unknown) => string>(
  Object.entries({
    color,
    dimension,
    duration,
    fontFamily,
    fontWeight,
    cubicBezier,
    strokeStyle,
    number: (value: unknown) => text(value, 'a number'),
    shadow: (value: unknown) => [value].flat(2).map(shadowLayer).join(', '),
    border: composite('a border', (it) => `${dimension(it.width)} ${strokeStyle(it.style)} ${color(it.color)}`),
    transition: composite(
      'a transition',
      (it) => `${duration(it.duration)} ${cubicBezier(it.timingFunction)} ${duration(it.delay ?? 0)}`,
    ),
    gradient: (value: unknown) =>
      Array.isArray(value)
        ? `linear-gradient(${value.flat().map(gradientStop).join(', ')})`
        : text(value, 'a gradient'),
  }),
);

/** Tokens Studio's names for the same types. */
const SYNONYMS: [RegExp, string][] = [
  [/^(spacing|sizing|borderRadius|borderWidth|fontSizes?|letterSpacing|paragraphSpacing)$/, 'dimension'],
  [/^fontFamilies$/, 'fontFamily'],
  [/^fontWeights$/, 'fontWeight'],
  [/^boxShadow$/, 'shadow'],
];

/** A token's value, with its references already resolved, as CSS. Throws BadToken. */
export function tokenToCss(type: string | undefined, value: unknown): string {
  const name = SYNONYMS.find(([synonym]) => synonym.test(type ?? ''))?.[1] ?? type ?? evidentType(value);
  const write = WRITERS.get(name);
  if (write) return write(value) || bad(value, 'a value');
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') return String(value).trim();
  throw new BadToken(type ? `is of the type "${type}", which has no form in CSS` : 'has no $type');
}

function evidentType(value: unknown): string {
  if (!isObject(value)) return '';
  if ('colorSpace' in value) return 'color';
  return 'unit' in value ? 'dimension' : '';
}
