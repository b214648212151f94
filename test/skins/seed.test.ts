import {
  clampChroma,
  converter,
  differenceEuclidean,
  filterDeficiencyDeuter,
  filterDeficiencyProt,
  filterDeficiencyTrit,
  formatHex,
  oklch,
  wcagContrast,
} from 'culori';
import { describe, expect, test } from 'vitest';
import { parseColor, toHex } from '../../gradients/index.ts';
import { deriveSkin } from '../../index.ts';
import { fromOklch, toOklch } from '../../skins/colors/oklch.ts';
import { CONTRAST_PAIRS } from '../../skins/standard/contrast-pairs.ts';
import { palettePairs } from '../../skins/standard/palette-pairs.ts';
import { paletteParameters, TONES } from '../../skins/standard/palette-parameters.ts';
import { builtinSkins, skinFrom, valuesOf } from '../support/skin-from.ts';

const HARD = ['#ffff00', '#000000', '#ffffff', '#777777', '#39ff14', '#00ffff', '#0000ff', '#ff0000', '#000033'];
const SPREAD = Array.from(
  { length: 200 },
  (_, n) => `#${(((n + 1) * 2654435761) >>> 8).toString(16).padStart(6, '0')}`,
);
const SEEDS = [...HARD, ...SPREAD];

const withPalette = (skin) => skin.withChain(skin.chain, skin.name, { hasPalette: true });

/** Measured with culori, not with the code under test. */
const failures = (skin, pairs) =>
  pairs
    .filter(({ foreground, background }) => skin.get(foreground) && skin.get(background))
    .filter(
      ({ foreground, background, minimum }) => !(wcagContrast(skin.get(foreground), skin.get(background)) >= minimum),
    )
    .map(({ foreground, background }) => `${skin.get('seedColor') ?? skin.name}: ${foreground} on ${background}`);

describe('a seed', () => {
  test.each(['light', 'dark'])('alone gives the %s skin that deriveSkin writes out', (scheme) => {
    const { parameters } = deriveSkin('#7a1f5c', { dark: scheme === 'dark' });
    expect(valuesOf(skinFrom(`seedColor=#7a1f5c\ncolorScheme=${scheme}`))).toMatchObject(parameters);
  });

  test("takes the place of a base's colours, and keeps its scheme, fonts and sizes", () => {
    expect(valuesOf(skinFrom('baseSkin=modernDark\nseedColor=#7a1f5c'))).toMatchObject({
      colorScheme: 'dark',
      generalBackgroundColor: '#191618',
      generalLinkColor: '#eb8ec5',
    });
    expect(valuesOf(skinFrom('baseSkin=blueSky\nseedColor=#cc0000'))).toMatchObject({
      buttonBackgroundColor: '#cc0000',
      tabActiveBorderColor: '#cc0000',
      generalSizeFont: '11px',
    });
  });

  test('gives way to what the file sets, and fits its text to that', () => {
    const skin = skinFrom('generalLinkColor=#004488\nseedColor=#7a1f5c\ngeneralBackgroundColor=#d9cfb8');
    expect([skin.get('generalLinkColor'), skin.get('tableBackgroundColor')]).toEqual(['#004488', '#d9cfb8']);
    expect(wcagContrast(deriveSkin('#7a1f5c').parameters.mutedTextColor, '#d9cfb8')).toBeLessThan(4.5);
    expect(failures(skin, [...CONTRAST_PAIRS, ...palettePairs()])).toEqual([]);
  });

  test('may be a reference or a formula, or be unset', () => {
    expect(skinFrom('ink=teal\nseedColor=&ink').get('accentBackgroundColor')).toBe('#008080');
    expect(skinFrom("seedColor=#{mix('#f00', '#f00')}").get('accentBackgroundColor')).toBe('#ff0000');
    expect(skinFrom('seedColor=').get('accentBackgroundColor')).toBe('#D4CFC7');
  });

  test.each([
    ['seedColor=7a1f5c', /:1:11: error: seedColor is "7a1f5c", which is not a colour\. Did you mean #7a1f5c\?/],
    ['seedColor=#7a1f5c80', /:1:11: .* is translucent/],
    ['seedColor=var(--brand)', /:1:11: .* not a colour that the build can know/],
    ['seedColor=teal\nsecondarySeedColor=blurple', /:2:20: error: secondarySeedColor is "blurple"/],
    ['seedColor=teal\ncolorScheme=night', /:2:13: error: colorScheme is "night"/],
  ])('%j is a located error', (text, message) => {
    expect(() => skinFrom(text)).toThrow(message);
  });
});

describe('the palette', () => {
  describe.each(['light', 'dark'])('%s', (scheme) => {
    const skins = SEEDS.map((seed, index) =>
      skinFrom(`seedColor=${seed}\nsecondarySeedColor=${SEEDS.at(-index)}\ncolorScheme=${scheme}`),
    );

    test('meets every pair that it promises, for any two seeds', () => {
      const pairs = palettePairs();
      expect(skins.flatMap((skin) => failures(skin, pairs))).toEqual([]);
    });

    test('has ramps that darken step by step, and whose ends can be read on each other', () => {
      const steps = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950];
      const ramps = skins.flatMap((skin) => TONES.map((tone) => steps.map((step) => skin.get(`${tone}-${step}`))));
      const darkens = (ramp) => ramp.every((color, step) => !step || oklch(color).l < oklch(ramp[step - 1]).l);
      const isReadable = (ramp) => Math.min(wcagContrast(ramp[6], ramp[0]), wcagContrast(ramp[4], ramp[9])) >= 4.5;
      expect(ramps.filter((ramp) => !darkens(ramp) || !isReadable(ramp))).toEqual([]);
    });

    test('has chart colours that stay apart in each kind of colour blindness', () => {
      const [lrgb, distance] = [converter('lrgb'), differenceEuclidean('oklab')];
      const clip = (channel) => Math.min(Math.max(channel, 0), 1);
      // The matrices are for linear light, and culori applies them to whatever it is given as rgb.
      const through = (filter) => (color) => {
        const { r, g, b } = filter({ ...lrgb(color), mode: 'rgb' });
        return { mode: 'lrgb', r: clip(r), g: clip(g), b: clip(b) };
      };
      const visions = [
        lrgb,
        ...[filterDeficiencyProt, filterDeficiencyDeuter, filterDeficiencyTrit].map((make) => through(make(1))),
      ];
      const nearest = (skin, series) =>
        Math.min(
          ...visions.flatMap((see) => {
            const colors = Array.from({ length: series }, (_, n) => see(skin.get(`chart-${n + 1}`)));
            return colors.flatMap((color, n) => colors.slice(0, n).map((other) => distance(color, other)));
          }),
        );
      expect(Math.min(...skins.map((skin) => nearest(skin, 8)))).toBeGreaterThan(0.06);
      expect(Math.min(...skins.map((skin) => nearest(skin, 5)))).toBeGreaterThan(0.08);
    });
  });

  test('is whole, and keeps its promises, in every built-in skin', () => {
    const skins = [...builtinSkins.available().keys()].map((name) => withPalette(builtinSkins.load(name)));
    expect(skins.flatMap((skin) => failures(skin, palettePairs()))).toEqual([]);
    expect(skins.flatMap((skin) => [...paletteParameters().keys()].filter((name) => !skin.get(name)))).toEqual([]);
  });

  test('a dark accent is a fill, and the brand colour for text can be read', () => {
    expect(valuesOf(skinFrom('seedColor=#7a1f5c\nsecondarySeedColor=#0b7a75\ncolorScheme=dark'))).toMatchObject({
      brandFillColor: '#7a1f5c',
      brandTextColor: '#eb8ec5',
      secondaryFillColor: '#0b7a75',
    });
  });

  test('a skin without a seed has none unless it is asked for', () => {
    expect(skinFrom('baseSkin=modernLight').parameterNames()).toHaveLength(
      builtinSkins.defaults.parameterNames().length,
    );
    expect(skinFrom('baseSkin=modernLight').get('brandTextColor')).toBeUndefined();
  });

  test('follows a colour of it that the skin sets, and standard colours may follow it', () => {
    const skin = skinFrom(
      'seedColor=navy\nbrandFillColor=#ffe600\ngeneralLinkColor=&brandTextColor\nselectedBackgroundColor=&brand-100',
    );
    expect(wcagContrast(skin.get('brandOnFillColor'), '#ffe600')).toBeGreaterThan(4.5);
    expect(skin.get('generalLinkColor')).toBe(skin.get('brandTextColor'));
    expect(failures(skin, palettePairs())).toEqual([]);
    expect(() => skinFrom('seedColor=navy\ngeneralBackgroundColor=&brandSoftColor').get('brandSoftColor')).toThrow(
      /:2:24: error: Parameters refer to each other in a cycle/,
    );
  });

  test("its conversions agree with culori's", () => {
    for (const color of SEEDS) {
      const { l, c, h = 0 } = oklch(color);
      expect(toOklch(parseColor(color))).toEqual({
        l: expect.closeTo(l, 9),
        c: expect.closeTo(c, 9),
        h: expect.closeTo(h, 6),
      });
      const vivid = { l: 0.1 + l * 0.8, c: 0.3, h };
      expect(toHex(fromOklch(vivid))).toBe(formatHex(clampChroma({ mode: 'oklch', ...vivid }, 'oklch')));
    }
  });
});

describe('a pair', () => {
  const sidesOf = (text, name) => Object.values(skinFrom(text).sides).map((side) => side.get(name));

  test('has a side for each scheme from one seed, and is itself the light one', () => {
    const text = 'seedColor=#7a1f5c\ncolorScheme=light dark';
    expect(sidesOf(text, 'colorScheme')).toEqual(['light', 'dark']);
    expect(sidesOf(text, 'generalBackgroundColor')).toEqual(['#ffffff', '#191618']);
    expect(valuesOf(skinFrom(text))).toEqual(valuesOf(skinFrom(text).sides.light));
  });

  test('a line for one side wins there, and is no parameter', () => {
    const text = 'dark.seedColor=#ffcc00\nseedColor=navy\ncolorScheme=light dark\nlight.logo=day.svg';
    expect(sidesOf(text, 'accentBackgroundColor')).toEqual(['#000080', '#ffcc00']);
    expect(sidesOf(text, 'logo')).toEqual(['day.svg', undefined]);
    expect(
      skinFrom(text)
        .parameterNames()
        .filter((name) => name.includes('.')),
    ).toEqual([]);
  });

  test('needs no seed where each side has its base', () => {
    const text = 'colorScheme=light dark\nbaseSkin=ruby\ndark.baseSkin=modernDark';
    expect(sidesOf(text, 'generalSizeFont')).toEqual(['11px', '14px']);
  });

  test('"light dark" alone, or a key with a dot alone, means what it always did', () => {
    const skin = skinFrom('colorScheme=light dark');
    expect([skin.sides, skin.get('colorScheme')]).toEqual([undefined, 'light dark']);
    expect(skinFrom('dark.edge=1px').get('dark.edge')).toBe('1px');
  });
});

test('warningTextColor follows warningColor, without being a parameter of every skin', () => {
  expect(skinFrom('warningColor=#aa5500').get('warningTextColor')).toBe('#aa5500');
  expect(skinFrom('warningTextColor=#111').get('warningTextColor')).toBe('#111');
  expect(skinFrom('').parameterNames()).not.toContain('warningTextColor');
});
