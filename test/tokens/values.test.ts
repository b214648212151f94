import { describe, expect, test } from 'vitest';
import { px, skinOf, skinsOf, token } from './support.ts';

const BASE = {
  ink: token('color', '#102030'),
  wide: token('color', { colorSpace: 'oklch', components: [0.6, 0.2, 250] }),
  base: token('spacing', '4'),
  scale: token('sizing', '2'),
  rem: token('dimension', '1rem'),
  two: token('number', 2),
  half: token('number', 0.5),
  name: token('string', 'Semi Bold'),
  channels: token('string', '16, 32, 48'),
  quick: token('duration', { value: 100, unit: 'ms' }),
  lift: token('shadow', { color: '{ink}', offsetX: px(0), offsetY: px(1), blur: px(2), spread: px(0) }),
};
const space = (colorSpace, components, alpha = undefined) => ({ colorSpace, components, alpha });

describe('a value is written as CSS, with its aliases live', () => {
  test.each([
    ['color', space('srgb', [0, 0.2, 1]), '#0033ff'],
    ['color', space('srgb', ['0', '{half}', '1'], '1'), '#0080ff'],
    ['color', space('srgb', [1, 0, 0], 0.1), 'rgba(255, 0, 0, 0.1)'],
    ['color', space('hsl', ['none', 0, 100], 0.5), 'hsl(none 0% 100% / 0.5)'],
    ['color', space('hwb', [30, 10, 20]), 'hwb(30 10% 20%)'],
    ...['lab', 'lch', 'oklab', 'oklch'].map((name) => ['color', space(name, [0.5, 0.1, 0.2]), `${name}(0.5 0.1 0.2)`]),
    ...['srgb-linear', 'display-p3', 'a98-rgb', 'prophoto-rgb', 'rec2020', 'xyz-d50', 'xyz-d65'].map((name) => [
      'color',
      space(name, [0.5, 0.1, 0.2]),
      `color(${name} 0.5 0.1 0.2)`,
    ]),
    ['color', { r: 1, g: 2, b: 3 }, 'rgba(1, 2, 3, 1)'],
    ['color', '{ink}', 'var(--ink)', '#102030'],
    ['color', '{ink.value}', 'var(--ink)', '#102030'],
    ['color', { $ref: '#/ink/$value' }, 'var(--ink)', '#102030'],
    ['color', 'rgba({ink}, 0.2)', 'rgb(from var(--ink) r g b / 0.2)', 'rgba(16, 32, 48, 0.2)'],
    ['color', 'rgba(#123, 20%)', 'rgba(17, 34, 51, 0.2)'],
    ['color', 'oklch({wide} / {half})', 'rgb(from var(--wide) r g b / var(--half))', 'oklch(0.6 0.2 250 / 0.5)'],
    ['color', 'rgba({channels}, 0.2)', 'rgba(var(--channels), 0.2)', 'rgba(16, 32, 48, 0.2)'],
    ['color', '{ink}80', '#10203080'],
    [
      'color',
      'linear-gradient(90deg, {ink} 0%, red)',
      'linear-gradient(90deg, var(--ink) 0%, red)',
      'linear-gradient(90deg, #102030 0%, red)',
    ],
    [
      'color',
      space({ $ref: '#/wide/$value/colorSpace' }, { $ref: '#/wide/$value/components' }, 0.4),
      'rgb(from var(--wide) r g b / 0.4)',
      'oklch(0.6 0.2 250 / 0.4)',
    ],
    ['color', space('oklch', [{ $ref: '#/wide/$value/components/0' }, 0, 0]), 'oklch(0.6 0 0)'],
    ['dimension', { value: 1.5, unit: 'rem' }, '1.5rem'],
    ['dimension', 0, '0px'],
    ['dimension', 'auto', 'auto'],
    ['dimension', '2dp', '2px'],
    ['dimension', '{two}', 'calc(var(--two) * 1px)', '2px'],
    ['dimension', '{two}rem', 'calc(var(--two) * 1rem)', '2rem'],
    ['spacing', '8 -16 {base}', '8px -16px var(--base)', '8px -16px 4px'],
    ['spacing', '4 * 2', '8px'],
    ['spacing', '{base} * {scale}', 'calc(var(--base) * 2)', '8px'],
    ['spacing', '{base}+2', 'calc(var(--base) + 2px)', '6px'],
    ['spacing', '({base} - 1) * -{two}', 'calc((var(--base) - 1px) * (var(--two) * -1))', '-6px'],
    ['spacing', '{base} - (1 - {base})', 'calc(var(--base) - (1px - var(--base)))', '7px'],
    ['spacing', 'roundTo({base} * 1.3, 0)', '5px'],
    ['spacing', '{base} * {two} ^ 3', 'calc(var(--base) * 8)', '32px'],
    ['spacing', '{base} / 16 * 1rem', '0.25rem'],
    ['spacing', '{rem} + {base}', 'calc(var(--rem) + var(--base))', 'calc(1rem + 4px)'],
    ['spacing', 'clamp({rem}, 2vw + 4, 40)', 'clamp(var(--rem), 2vw + 4px, 40px)', 'clamp(1rem, 2vw + 4px, 40px)'],
    ['dimension', 'calc(var(--base) * 2)', 'calc(var(--base) * 2)', '8px'],
    ['dimension', 'var(--page, 2px) * 2', 'calc(var(--page, 2px) * 2)'],
    ['borderRadius', '50% / 20%', '50% / 20%'],
    ['number', { $ref: '#/quick/$value/value' }, '100'],
    ['duration', '{quick} * 2', 'calc(var(--quick) * 2)', '200ms'],
    ['opacity', '40%', '0.4'],
    ['lineHeights', '150%', '1.5'],
    ['lineHeights', '24', '24px'],
    ['lineHeights', 'AUTO', 'normal'],
    ['letterSpacing', '-2%', '-0.02em'],
    ['fontFamily', ['Source Sans 3', 'serif'], '"Source Sans 3", serif'],
    ['fontFamilies', "Source Sans 3, 'A, B', serif", '"Source Sans 3", \'A, B\', serif'],
    ['fontWeight', 'extra-light', '200'],
    ['fontWeights', '{name}', '600'],
    ['textCase', 'upper', 'uppercase'],
    ['cubicBezier', [0, '{half}', 1, 1], 'cubic-bezier(0, var(--half), 1, 1)', 'cubic-bezier(0, 0.5, 1, 1)'],
    [
      'border',
      { width: '{base}', style: 'dotted', color: '{ink}' },
      'var(--base) dotted var(--ink)',
      '4px dotted #102030',
    ],
    [
      'transition',
      { duration: '{quick}', delay: '1s', timingFunction: [0, 0, 1, 1] },
      'var(--quick) cubic-bezier(0, 0, 1, 1) 1s',
      '100ms cubic-bezier(0, 0, 1, 1) 1s',
    ],
    [
      'boxShadow',
      ['{lift}', { x: 0, y: '2', blur: 4, spread: 0, color: 'red', type: 'innerShadow' }],
      'var(--lift), inset 0px 2px 4px 0px red',
      '0px 1px 2px 0px #102030, inset 0px 2px 4px 0px red',
    ],
    [
      'gradient',
      [
        { color: '{ink}', position: '{half}' },
        { color: 'red', position: 42 },
      ],
      'var(--ink) calc(var(--half) * 100 * 1%), red 100%',
      '#102030 50%, red 100%',
    ],
    ['asset', 'https://example.com/a b.svg', 'url("https://example.com/a b.svg")'],
    ['other', 'inset 0 0 0 {base}', 'inset 0 0 0 var(--base)', 'inset 0 0 0 4px'],
    ['other', '0 -{base} red', '0 -4px red'],
    ['other', '16 / 9', '16 / 9'],
    [undefined, '{base} * 2', 'calc(var(--base) * 2)', '8px'],
    ['text', 'Hello!', '"Hello!"'],
    ['text', 'red; } body {', '"red\\3b  \\7d  body \\7b "'],
  ])('%s %j', (type, value, css, resolved = css) => {
    const skin = skinOf({ ...BASE, it: token(type, value) });
    expect([skin.css['--it'], skin.values['--it'], ...skin.messages]).toEqual([css, resolved]);
  });

  test.each([
    [{ type: 'alpha', value: '0.1', space: 'srgb' }, 'rgba(16, 32, 48, 0.1)'],
    [{ type: 'lighten', value: '{half}', space: 'srgb' }, '#889098'],
    [{ type: 'darken', value: 0.5, space: 'hsl' }, '#081018'],
    [{ type: 'mix', value: '1 / 4', space: 'srgb', color: '#ffffff' }, '#4c5864'],
    [{ type: 'lighten', value: 1, space: 'lch', format: 'hex' }, '#ffffff'],
  ])('the modifier %j', (modify, value) => {
    const skin = skinOf({ ...BASE, it: token('color', '{ink}', { $extensions: { 'studio.tokens': { modify } } }) });
    expect([skin.values['--it'], ...skin.messages]).toEqual([value]);
  });

  test('an alpha beside a colour is applied', () => {
    expect(skinOf({ ...BASE, it: token('color', '{ink}', { alpha: 0.4 }) }).values['--it']).toBe(
      'rgba(16, 32, 48, 0.4)',
    );
  });

  test('typography is a shorthand and a variable for each part, through aliases too', () => {
    const { css, messages } = skinOf({
      slanted: token('fontWeights', 'Bold Italic'),
      quote: token('typography', {
        fontFamily: 'Lora',
        fontWeight: '{slanted}',
        'font-size': '20',
        lineHeight: 'AUTO',
      }),
      same: { $value: '{quote}' },
      size: { $value: '{quote.fontSize}' },
    });
    expect(messages).toEqual([]);
    expect(css).toMatchObject({
      '--slanted': '700',
      '--quote': 'var(--slanted-font-style) var(--slanted) 20px/normal Lora',
      '--quote-font-size': '20px',
      '--same': 'var(--quote)',
      '--same-line-height': 'var(--quote-line-height)',
      '--size': 'var(--quote-font-size)',
    });
  });

  test('an asset is found from its own file', () => {
    const { skins } = skinsOf({
      'acme/t/a.json': { logo: { type: 'asset', value: '../mark.svg' } },
      'acme/mark.svg': '<svg/>',
    });
    expect(skins.acme.tokens.get('logo')).toMatchObject({
      css: 'url("acme/mark.svg")',
      asset: { name: 'acme/mark.svg' },
    });
    expect(skins.acme.files).toEqual(['acme/t/a.json', 'acme/mark.svg']);
  });
});

describe('what a browser would drop is left out, with a warning at its line', () => {
  const lineOf = (skin) => skin.diagnostics.map(({ severity, location }) => [severity, location.lineText.trim()]);
  const layer = { color: 'red', offsetX: 0, offsetY: 0, blur: 0, spread: 0 };

  test.each([
    ['color', 'blurple', /"blurple" where a colour/],
    ['color', 'hsl(10, 20, 30)', /colour/],
    ['color', space('srgb', [255, 0, 0]), /colour/],
    ['color', space('srgb', [1, 0, 0], 50), /alpha/],
    ['color', '{base}', /"4px" where a colour/],
    ['color', 'rgba({ink}, 20)', /opacity/],
    ['color', '{inc}', /\{inc\}, which does not exist/],
    ['color', '{it}', /cycle of aliases: it -> it/],
    ['color', { $ref: '#/it/$value/hex' }, /never come to an end/],
    ['color', { $ref: 'gone.json#/a' }, /cannot be read/],
    ['dimension', '4 furlongs', /furlongs/],
    ['dimension', '4xp', /unit "xp"/],
    ['dimension', '{base} / 0', /zero/],
    ['dimension', '{base} + {quick}', /cannot add 4px and 100ms/],
    ['dimension', '{ink} * 2', /as a number/],
    ['dimension', '{base} *', /at its end/],
    ['dimension', 'frob(2)', /frob/],
    ['dimension', 'sqrt(-1)', /finite/],
    ['duration', '3px', /duration/],
    ['fontWeight', 'Condensed Wavy', /font weight/],
    ['fontWeight', '{rem} + 1', /font weight/],
    ['shadow', '0 0 calc({two} + 1px) red', /shadow/],
    ['fontWeight', 1200, /font weight/],
    ['cubicBezier', [2, 0, 0, 1], /curve/],
    ['strokeStyle', 'wiggly', /stroke style/],
    ['shadow', { ...layer, blur: -1 }, /0 or more/],
    ['shadow', { ...layer, offsetX: '1%' }, /shadow/],
    ['shadow', '0 0 4 red', /shadow/],
    ['border', { width: 1, style: 'solid' }, /nothing where a colour/],
    ['asset', 'gone.svg', /gone.svg, which does not exist/],
    ['novel', { a: 1 }, /no type that says/],
    ['color', null, /null where/],
  ])('%s %j', (type, value, message) => {
    const skin = skinOf({ ...BASE, it: token(type, value) });
    expect(skin.messages).toEqual([expect.stringMatching(message)]);
    expect(lineOf(skin)).toEqual([['warning', '"it": {']]);
    expect(Object.keys(skin.css)).toHaveLength(Object.keys(BASE).length);
  });

  test('so is whatever refers to it', () => {
    const skin = skinOf({ ...BASE, a: token('color', '{b}'), b: token('color', 'nope') });
    expect(lineOf(skin)).toEqual([
      ['warning', '"b": {'],
      ['warning', '"a": {'],
    ]);
    expect(skin.css['--a']).toBeUndefined();
  });

  test.each([
    [token('color', 'red', { tint: 2 }), /key "tint"/],
    [
      token('color', 'red', { $extensions: { 'org.acme.overrides': { dark: 'blue' } } }),
      /extension "org.acme.overrides"/,
    ],
    [token('shadow', { ...layer, blendMode: 'multiply' }), /"blendMode"/],
    [token('dimension', 2, { alpha: 0.5 }), /not a colour/],
    [token('color', { colorSpace: 'cmyk', components: [0, 0, 0], hex: '#000000' }), /"hex" is used/],
    [token('strokeStyle', { dashArray: [px(1)], lineCap: 'round' }), /"dashed"/],
    [token('dimension', 'var(--elsewhere)'), /--elsewhere, which no token defines/],
    [token('other', 'url(a.png) no-repeat'), /not copied/],
    [token('typography', { fontFamily: 'A', fontSize: 9, fontWeight: 'Wavy' }), /without its "fontWeight"/],
    [token('typography', { fontFamily: 'A', fontSize: 9, lineHeight: 24 }), /24 times/],
  ])('%j is written, and what was not applied is told', (it, message) => {
    const skin = skinOf({ it });
    expect(skin.diagnostics).toMatchObject([
      { message: expect.stringMatching(message), location: { line: expect.any(Number) } },
    ]);
    expect(skin.css['--it']).toBeTruthy();
  });
});

describe('names', () => {
  const one = token('number', 1);

  test('are those of Style Dictionary, or of Terrazzo', () => {
    const file = { color: { brandBlue: { 500: one, $root: one } }, 'Font XLarge': one, '--space-1_5': one, größe: one };
    expect(Object.keys(skinOf(file).css)).toEqual([
      '--color-brand-blue-500',
      '--color-brand-blue',
      '--font-x-large',
      '--space-1-5',
      '--größe',
    ]);
    expect(Object.keys(skinOf(file, { names: 'terrazzo' }).css)).toContain('--font-xl-arge');
  });

  test('take a prefix, in aliases and var() too; a bare length takes the unit of the settings', () => {
    const file = { a: token('dimension', 2), b: { $value: '{a}' }, c: token('dimension', 'var(--a)') };
    expect(skinOf(file, { prefix: 'ds', unit: 'rem' }).css).toEqual({
      '--ds-a': '2rem',
      '--ds-b': 'var(--ds-a)',
      '--ds-c': 'var(--ds-a)',
    });
  });

  test.each(['"-1": { "$value": -1 }, "1": { "$value": 1 }', '"1": { "$value": 1 }, "-1": { "$value": -1 }'])(
    'that clash are told apart, in any order',
    (layers) => {
      const { css, messages } = skinOf(`{ "layer": { ${layers} }, "low": { "$value": "{layer.-1}" } }`);
      expect(css).toEqual({ '--layer-1': '1', '--layer--1': '-1', '--low': 'var(--layer--1)' });
      expect(messages).toEqual([expect.stringContaining('"layer.-1" is --layer--1')]);
    },
  );

  test('never replace a standard parameter, and a part never replaces a token', () => {
    const { css, messages } = skinOf({
      skin: { focusColor: one },
      body: token('typography', { fontSize: 9 }),
      'body-font-size': one,
    });
    expect(css).toEqual({ '--skin-focusColor': '1', '--body-fontSize': '9px', '--body-font-size': '1' });
    expect(messages).toHaveLength(2);
  });
});
