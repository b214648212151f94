import { formatHex, interpolate, oklch, wcagContrast } from 'culori';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { UsageError } from '../../core/diagnostics/diagnostic.ts';
import { deriveSkin } from '../../skins/colors/derive-skin.ts';
import { CONTRAST_PAIRS } from '../../skins/standard/contrast-pairs.ts';
import { STANDARD_GRADIENTS } from '../../skins/standard/gradient-variables.ts';
import { STANDARD_PARAMETERS } from '../../skins/standard/parameters.ts';
import { skinFrom, valuesOf } from '../support/skin-from.ts';
import { read, repository } from '../support/workspace.ts';

const HARD = [
  '#ffff00',
  '#000000',
  '#ffffff',
  '#767676',
  '#777777',
  '#39ff14',
  '#00ffff',
  '#0000ff',
  '#ff0000',
  '#000033',
];

/** Measured with culori, not with the code under test. */
function failures(parameters) {
  return CONTRAST_PAIRS.filter(({ foreground, background, gradient, minimum }) => {
    const [from, to] = [parameters[STANDARD_GRADIENTS[gradient]?.from ?? background], parameters[background]];
    const behind = from === to ? [to] : [0, 0.25, 0.5, 0.75, 1].map(interpolate([from, to]));
    return behind.some((color) => !(wcagContrast(parameters[foreground], color) >= minimum));
  });
}

describe.each([false, true])('dark: %s', (dark) => {
  test('1,000 colours give skins that meet every contrast pair, in sRGB, with the colour kept', () => {
    const byte = fc.noBias(fc.integer({ min: 0, max: 255 })).map((value) => value.toString(16).padStart(2, '0'));
    const colors = fc.tuple(byte, byte, byte).map((bytes) => `#${bytes.join('')}`);
    const holds = (color) => {
      const { parameters } = deriveSkin(color, { dark });
      expect(failures(parameters)).toEqual([]);
      const notHex = [...STANDARD_PARAMETERS].filter(
        ([name, { kind }]) => kind === 'color' && !/^#([\da-f]{2}){3,4}$/.test(parameters[name]),
      );
      expect(notHex).toEqual([]);
      expect([parameters.buttonBackgroundColor, parameters.headerBackgroundColor]).toContain(color);
    };
    fc.assert(fc.property(colors, holds), { seed: 2009, numRuns: 1000 + HARD.length, examples: HARD.map((c) => [c]) });
  }, 120_000);

  test('the built-in modern skin is the derived one (scripts/derive-builtin-skins.mjs writes it)', () => {
    const file = `skins/builtin/META-INF/skins/${dark ? 'modernDark' : 'modernLight'}.skin.properties`;
    expect(read(repository, file)).toBe(deriveSkin('#2f5fdb', { dark }).text);
  });

  test('the text is a skin file with the same values, which sets every standard parameter', () => {
    const { text, parameters } = deriveSkin('rebeccapurple', { dark, base: 'ruby' });
    expect(valuesOf(skinFrom(text))).toEqual(parameters);
    expect(skinFrom(text).chain.map(({ name }) => name)).toEqual(['acme', 'ruby', 'DEFAULT']);
    expect(parameters.colorScheme).toBe(dark ? 'dark' : 'light');
  });
});

test('a colour that can be read is the link colour too; one that cannot keeps its hue', () => {
  expect(deriveSkin('#0f6660').parameters.generalLinkColor).toBe('#0f6660');
  const link = deriveSkin('#39ff14').parameters.generalLinkColor;
  expect(Math.abs(oklch(link).h - oklch('#39ff14').h)).toBeLessThan(3);
});

test('a colour that would vanish on the page goes to the headers, and buttons stay visible', () => {
  const { parameters } = deriveSkin('black', { dark: true });
  expect(parameters.headerBackgroundColor).toBe('#000000');
  expect(wcagContrast(parameters.buttonBackgroundColor, parameters.generalBackgroundColor)).toBeGreaterThan(3);
});

test('a child of modernLight that changes one colour stays readable', () => {
  const skin = skinFrom('baseSkin=modernLight\naccentBackgroundColor=#ffe600\nheaderBackgroundColor=#102040');
  expect(valuesOf(skin)).toMatchObject({
    buttonGradientColor: '#ffe600',
    buttonTextColor: '#000000',
    headerTextColor: '#ffffff',
  });
  expect(failures(valuesOf(skin))).toEqual([]);
});

test.each(['F60', 'ff6600', 'rgb(255 102 0)', 'hsl(24 100% 50%)'])('reads %s', (color) => {
  expect(formatHex(deriveSkin(color).parameters.accentBackgroundColor)).toBe('#ff6600');
});

test.each(['', 'blurple', '#12', 'transparent', '#ff000080', undefined])('refuses %s', (color) => {
  expect(() => deriveSkin(color)).toThrow(UsageError);
});
