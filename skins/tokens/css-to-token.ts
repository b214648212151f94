import { parseColor, toHex } from '../../gradients/index.ts';
import type { ParameterKind } from '../standard/parameters.ts';

export interface TypedValue {
  $type: string;
  $value: unknown;
}

const QUANTITY = /^([+-]?(?:\d+\.?\d*|\.\d+))([a-z]*)$/i;
/** Units that the format lacks, but that are a fixed number of pixels. */
const PIXELS: Record<string, number> = { pt: 4 / 3, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4 };

const rounded = (value: number): number => Number(value.toFixed(4));

function quantity(css: string): { value: number; unit: string } | undefined {
  const [, value, unit = ''] = QUANTITY.exec(css) ?? [];
  return value === undefined ? undefined : { value: Number(value), unit: unit.toLowerCase() };
}

function color(css: string): object | undefined {
  const rgba = parseColor(css);
  if (!rgba) return undefined;
  const components = [rgba.r, rgba.g, rgba.b].map((byte) => rounded(byte / 255));
  const alpha = rgba.alpha < 1 && { alpha: rounded(rgba.alpha) };
  return { colorSpace: 'srgb', components, ...alpha, hex: toHex({ ...rgba, alpha: 1 }) };
}

function dimension(css: string): object | undefined {
  const { value = 0, unit = '%' } = quantity(css) ?? {};
  if (unit === 'px' || unit === 'rem') return { value, unit };
  if (unit === '' && value === 0) return { value, unit: 'px' };
  return Object.hasOwn(PIXELS, unit) ? { value: rounded(value * (PIXELS[unit] ?? 1)), unit: 'px' } : undefined;
}

function duration(css: string): object | undefined {
  const time = quantity(css);
  return time && /^m?s$/.test(time.unit) ? time : undefined;
}

function number(css: string): number | undefined {
  const plain = quantity(css);
  return plain?.unit === '' ? plain.value : undefined;
}

function fontFamily(css: string): string[] | undefined {
  if (/[(){}\\;]|^(inherit|initial|unset|revert)$/i.test(css)) return undefined;
  const names = css.match(/"[^"]*"|'[^']*'|[^,\s][^,]*/g) ?? [];
  return names.map((name) => name.trim().replace(/^(["'])(.*)\1$/, '$2'));
}

function fontWeight(css: string): string | number | undefined {
  if (/^(normal|bold)$/i.test(css)) return css.toLowerCase();
  const weight = number(css) ?? 0;
  return weight >= 1 && weight <= 1000 ? weight : undefined;
}

function shadow(css: string): object | undefined {
  const layers = (css.match(/(?:\([^()]*\)|[^,(])+/g) ?? []).map((layer) => {
    const words: string[] = layer.match(/(?:\([^()]*\)|[^\s(])+/g) ?? [];
    const lengths = words.filter((word) => dimension(word));
    const [paint, ...unknown] = words.filter((word) => word !== 'inset' && !lengths.includes(word));
    const painted = paint && color(paint);
    if (!painted || unknown.length || lengths.length < 2 || lengths.length > 4) return undefined;
    const [offsetX, offsetY, blur, spread] = [...lengths, '0', '0'].map(dimension);
    return { color: painted, offsetX, offsetY, blur, spread, ...(words.includes('inset') && { inset: true }) };
  });
  if (layers.includes(undefined)) return undefined;
  return layers.length > 1 ? layers : layers[0];
}

const READERS = { color, dimension, duration, number, fontFamily, fontWeight, shadow };

const TYPES: Record<ParameterKind, (keyof typeof READERS)[]> = {
  color: ['color'],
  length: ['dimension'],
  fontSize: ['dimension'],
  number: ['number'],
  lineHeight: ['number', 'dimension'],
  fontFamily: ['fontFamily'],
  fontWeight: ['fontWeight'],
  shadow: ['shadow'],
  colorScheme: [],
};

/** A CSS value as a token of the Design Tokens Format Module 2025.10, if it fits one of the types. */
export function cssToToken(css: string, kind: ParameterKind | undefined): TypedValue | undefined {
  // Without a kind only an unmistakable colour counts: "tan" may be a word.
  const guesses = /^#|^(rgb|hsl|hwb|(ok)?l(ab|ch))a?\(/i.test(css)
    ? (['color'] as const)
    : (['number', 'dimension', 'duration', ...(/^(inset )?-?[\d.]/.test(css) ? (['shadow'] as const) : [])] as const);
  for (const $type of kind ? TYPES[kind] : guesses) {
    const $value = READERS[$type](css);
    if ($value !== undefined) return { $type, $value };
  }
  return undefined;
}
