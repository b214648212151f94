import { parseColor, type Rgba } from '../../gradients/index.ts';
import type { ResolvedSkin, ResolvedToken, SkinOutputContext } from '../outputs/output.ts';
import { kindOf } from '../standard/parameters.ts';
import { camelCase, wordsOf } from './names.ts';

export interface TextStyle {
  size: number;
  family: string | undefined;
  weight: number | undefined;
  isItalic: boolean;
  /** In the same unit as `size`, as is `letterSpacing`. */
  lineHeight: number | undefined;
  letterSpacing: number | undefined;
}

/** Lengths are in CSS pixels, which are Android's dp and Apple's points. A duration is in milliseconds. */
export type NativeValue =
  | { kind: 'color'; color: Rgba }
  | { kind: 'length' | 'textLength' | 'number' | 'duration' | 'fontWeight'; amount: number }
  | { kind: 'fontFamily'; family: string }
  | { kind: 'textStyle'; style: TextStyle };

export interface NativeEntry {
  /** For Kotlin and Swift. */
  property: string;
  /** For Android's resources. */
  resource: string;
  value: NativeValue;
}

export interface NativeSkin {
  entries: NativeEntry[];
  /** The variables that have no form outside CSS. */
  leftOut: string[];
}

const PIXELS: Record<string, number> = { px: 1, rem: 16, pt: 4 / 3, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4 };
const FOR_TEXT = /(?:^| )(?:font sizes?|size font|line heights?|letter spacing|text size)(?: |$)/;
const GENERIC_FAMILY =
  /^(?:-apple-system|BlinkMacSystemFont|system-ui|ui-[a-z-]+|sans-serif|serif|monospace|cursive|fantasy|inherit)$/i;
/** What every skin's type has already. */
const MEMBERS = ['dark', 'isDark', 'skinName'];

const rounded = (amount: number): number => Number(amount.toFixed(4));

function quantityOf(css: string | undefined): { amount: number; unit: string } | undefined {
  const [, amount, unit = ''] = /^([+-]?(?:\d+\.?\d*|\.\d+))([a-z%]*)$/i.exec(css ?? '') ?? [];
  return amount === undefined || Math.abs(Number(amount)) >= 2 ** 31
    ? undefined
    : { amount: Number(amount), unit: unit.toLowerCase() };
}

/** `em` needs the size of the font. */
function pixelsOf(css: string | undefined, em?: number): number | undefined {
  const { amount = 0, unit = '%' } = quantityOf(css) ?? {};
  const factor = unit === 'em' ? em : Object.hasOwn(PIXELS, unit) ? PIXELS[unit] : undefined;
  if (unit === '' && amount === 0) return 0;
  return factor === undefined ? undefined : rounded(amount * factor);
}

const weightOf = (css: string | undefined): number | undefined =>
  ({ normal: 400, bold: 700 })[css?.toLowerCase() ?? ''] ?? (Math.round(Number(css)) || undefined);

/** The first choice. Where that is the platform's own font, there is nothing to name. */
function familyOf(css: string | undefined): string | undefined {
  const [, double, single, bare] = /^\s*(?:"([^"]*)"|'([^']*)'|([^,(]+)(?:,|$))/.exec(css ?? '') ?? [];
  const name = (double ?? single ?? bare?.trim())?.replace(/\\([\da-f]{1,4}) ?/gi, (_, code: string) =>
    String.fromCharCode(Number.parseInt(code, 16)),
  );
  return name && !GENERIC_FAMILY.test(name) ? name : undefined;
}

function nativeValue(css: string, type: string | undefined, words: readonly string[]): NativeValue | undefined {
  const color = (type === 'color' || (!type && /^#|^\w+\(/.test(css))) && parseColor(css);
  if (color) return { kind: 'color', color };
  const family = type === 'fontFamily' && familyOf(css);
  if (family) return { kind: 'fontFamily', family };
  const weight = type === 'fontWeight' && weightOf(css);
  if (weight) return { kind: 'fontWeight', amount: Math.min(Math.max(weight, 1), 1000) };
  const { amount, unit } = quantityOf(css) ?? {};
  if (amount === undefined) return undefined;
  if (unit === 'ms' || unit === 's')
    return { kind: 'duration', amount: Math.round(unit === 's' ? amount * 1000 : amount) };
  if (unit === '' && type !== 'length' && type !== 'dimension') return { kind: 'number', amount: rounded(amount) };
  const pixels = pixelsOf(css);
  return pixels === undefined
    ? undefined
    : { kind: FOR_TEXT.test(words.join(' ')) ? 'textLength' : 'length', amount: pixels };
}

function textStyleOf({ path }: ResolvedToken, { tokens }: ResolvedSkin): NativeValue | undefined {
  const part = (name: string): string | undefined => tokens.get(`${path}.${name}`)?.value;
  const size = pixelsOf(part('fontSize'));
  if (size === undefined) return undefined;
  const style = {
    size,
    family: familyOf(part('fontFamily')),
    weight: weightOf(part('fontWeight')),
    isItalic: /^(?:italic|oblique)/.test(part('fontStyle') ?? ''),
    lineHeight: pixelsOf(part('lineHeight')?.replace(/\d$/, '$&em'), size),
    letterSpacing: pixelsOf(part('letterSpacing'), size),
  };
  return { kind: 'textStyle', style };
}

/** A skin's parameters and tokens as an app can use them, under names of which no two are the same. */
export function nativeSkin(skin: ResolvedSkin, { warn }: Pick<SkinOutputContext, 'warn'>): NativeSkin {
  const native: NativeSkin = { entries: [], leftOut: [] };
  // Two properties that differ only in case would have the same getter on the JVM.
  const taken = new Set(MEMBERS.map((name) => name.toLowerCase()));
  const resources = new Set<string>();
  const add = (name: string, given: string[], start: string[], value: NativeValue | undefined): void => {
    if (!value) {
      native.leftOut.push(name);
      return;
    }
    const usual = /^[a-z]/.test(given[0] ?? '') ? given : ['token', ...given];
    let words = usual;
    const resourceOf = (): string => [...start, ...words].join('_');
    for (let number = 2; taken.has(camelCase(words).toLowerCase()) || resources.has(resourceOf()); number++)
      words = [...usual, `v${number}`];
    const property = camelCase(words);
    if (words !== usual) {
      warn(
        `In an app, ${camelCase(usual)} is taken, so "${name}" is ${property}.`,
        'Use that name, or rename it.',
        skin.locate(name),
      );
    }
    taken.add(property.toLowerCase());
    resources.add(resourceOf());
    native.entries.push({ property, resource: resourceOf(), value });
  };
  for (const [name, css] of Object.entries(skin.parameters)) {
    if (css !== null && name !== 'colorScheme')
      add(name, wordsOf(name), ['skin'], nativeValue(css, kindOf(name), wordsOf(name)));
  }
  for (const token of skin.tokens.values()) {
    const words = wordsOf(token.variable);
    add(
      token.path,
      words,
      [],
      token.type === 'typography' ? textStyleOf(token, skin) : nativeValue(token.value, token.type, words),
    );
  }
  return native;
}

/** Lines that tell a reader of the generated file what it lacks. */
export function leftOutLines({ leftOut }: NativeSkin): string[] {
  const text = leftOut.map((name) => name.replace(/[^\w.$ ]+/g, '-')).join(', ');
  return leftOut.length
    ? ['Left out, having no form outside CSS:', ...(text.match(/\S.{0,100}(?= |$)|\S+/g) ?? [])]
    : [];
}

/** `AARRGGBB`. */
export const argb = ({ r, g, b, alpha }: Rgba): string =>
  [alpha * 255, r, g, b].map((byte) => Math.round(byte).toString(16).padStart(2, '0').toUpperCase()).join('');

export const GENERATED = 'Written by skinsmith. The next build replaces it.';
