import { Report, Source, UsageError } from '../../core/index.ts';
import { parseColor, type Rgba, toHex } from '../../gradients/index.ts';
import { valueEvaluator } from '../expressions/value-evaluator.ts';
import { Skin } from '../parameters/skin.ts';
import { readSkinFile } from '../parameters/skin-file.ts';
import { formatEntry, formatParameters } from '../standard/format-parameters.ts';
import { familiesOf } from './families.ts';
import { fitContrast } from './fit-contrast.ts';
import { modernValues } from './modern-values.ts';

export interface DeriveOptions {
  /** Light text on dark surfaces. */
  dark?: boolean | undefined;
  /** A `baseSkin` for the file to name. It needs none, since it sets every standard parameter. */
  base?: string | undefined;
}

export interface DerivedSkin {
  /** Every standard parameter, and `gradientType`, with its final value. Colours are hex. */
  parameters: Record<string, string>;
  /** The same as the text of a `NAME.skin.properties` file, with comments and with references between parameters. */
  text: string;
}

const HINTS = new Map([
  [
    'headerBackgroundColor',
    'Panel headers and toolbars. For headers in the brand colour, write &accentBackgroundColor',
  ],
  ['accentBackgroundColor', 'The brand colour: buttons, the active option, the current page, the chosen date'],
]);

/**
 * A whole skin from one CSS colour. Whatever the colour, every standard contrast pair meets WCAG 2.2 AA.
 * Throws a UsageError when `color` is not an opaque colour.
 *
 * @example
 * ```ts
 * import { deriveSkin } from 'skinsmith';
 *
 * const { parameters } = deriveSkin('#7a1f5c', { dark: true });
 * console.log(parameters.accentBackgroundColor);
 * ```
 */
export function deriveSkin(color: string, { dark = false, base }: DeriveOptions = {}): DerivedSkin {
  const brand = readBrand(color);
  const draft = fitContrast(modernValues(familiesOf(brand, dark)));
  const values = Object.entries(draft).map(([name, value]): [string, string] => [
    name,
    typeof value === 'string' ? value : toHex(value),
  ]);
  const text = [
    `# A ${dark ? 'dark' : 'light'} skin derived from ${toHex(brand)}, with the contrast that WCAG 2.2 AA asks for.`,
    '# Edit any value, then run "skin check" to measure the contrast again.',
    '# &NAME follows another parameter; readable(BACKGROUND, TEXT) is TEXT where that can be read, else black or white.',
    ...(base === undefined ? [] : [formatEntry('baseSkin', base)]),
    'gradientType=plain',
    '',
    formatParameters(new Map(values), HINTS),
  ].join('\n');
  const skin = new Skin(
    'derived',
    [readSkinFile('derived', new Source('derived', text), new Report())],
    valueEvaluator(),
  );
  const names = ['gradientType', ...skin.parameterNames()];
  return { parameters: Object.fromEntries(names.map((name) => [name, skin.get(name) ?? ''])), text };
}

/** A brand colour as someone gives it on a command line. Throws UsageError. */
export function readBrand(color: string): Rgba {
  const text = String(color).trim();
  // A shell takes a bare # for a comment, so people leave it off.
  const brand = parseColor(text.replace(/^([\da-f]{3}){1,2}$/i, '#$&'));
  if (!brand) throw new UsageError(`"${text}" is not a colour. Give a CSS colour in quotes, such as "#0b5fff".`);
  if (brand.alpha < 1) throw new UsageError(`"${text}" is translucent. A brand colour must be opaque.`);
  return brand;
}
