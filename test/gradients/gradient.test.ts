import { describe, expect, test } from 'vitest';
import { attributesOf, BadImageInput, CUSTOM_GRADIENT, describeImage, parseColor } from '../../gradients/index.ts';
import { custom, inputs, paint, thrownBy } from './support.ts';

const FADE = { gradientColor: '#000000', baseColor: '#c86428', gradientHeight: '4', valign: 'top' };
const named = (name, skin, defaults = {}) =>
  describeImage(`org.richfaces.renderkit.html.${name}`, inputs({ skin, defaults }));

describe('CustomizeableGradient', () => {
  test('is 20 x 500, with a ramp of 22 in the middle', () => {
    expect(custom({ baseColor: 'navy' })).toEqual({
      kind: 'gradient',
      width: 20,
      height: 500,
      ramp: 22,
      direction: 'vertical',
      placement: 'middle',
      start: '#000080',
      end: '#000080',
    });
  });

  test.each([
    ['top', 0],
    ['middle', 248],
    ['BOTTOM', 496],
  ])('valign %s starts the ramp on row %i', async (valign, row) => {
    const { rows, at } = await paint(custom({ ...FADE, valign }));
    expect(rows(0, row, row + 1, row + 2, row + 3)).toEqual(['#000000', '#000000', '#32190a', '#643214', '#964b1e']);
    expect(at(19, 499)).toBe(row === 496 ? '#964b1e' : '#c86428');
  });

  test('a ramp longer than the image starts at the top', async () => {
    const { rows } = await paint(custom({ ...FADE, valign: 'bottom', gradientHeight: '1000' }));
    expect(rows(0, 250)).toEqual(['#000000', '#32190a']);
  });

  test('a ramp of 0 is an edge', async () => {
    const { rows } = await paint(custom({ ...FADE, valign: 'middle', gradientHeight: '0' }));
    expect(rows(249, 250)).toEqual(['#000000', '#c86428']);
  });

  test.each([
    ['30', 30],
    [' 30PX ', 30],
    ['12pt', 16],
    ['1.5em', 24],
    ['.5rem', 8],
    ['22.9px', 22],
    ['4000px', 4000],
  ])('gradientHeight %j is %i pixels', (gradientHeight, ramp) => {
    expect(custom({ ...FADE, gradientHeight }).ramp).toBe(ramp);
  });

  test('is transparent without a baseColor', async () => {
    const { data } = await paint(custom({ gradientColor: 'red', baseColor: ' ', gradientType: 'glass' }));
    expect(new Set(data)).toEqual(new Set([0]));
  });

  test('fades to transparent without turning grey', async () => {
    const { rows } = await paint(custom({ ...FADE, gradientColor: 'red', baseColor: 'transparent' }));
    expect(rows(0, 2, 4)).toEqual(['#ff0000', '#ff000080', '#00000000']);
  });

  test('alone takes attributes', () => {
    expect(attributesOf(CUSTOM_GRADIENT)).toContain('gradientHeight');
    expect(attributesOf('org.richfaces.renderkit.html.GradientA')).toEqual([]);
  });
});

describe('gradient types', () => {
  const BLUE = { gradientColor: 'red', baseColor: '#003399', gradientHeight: '4', valign: 'top' };

  test.each([
    ['plastic', '#3973e6', '#003399', ['#b9cdf6', '#84a5e5', '#1c53bf', '#003399']],
    ['Glass', '#003399', '#759ceb', ['#a5b7db', '#7c98d0', '#3a67c2', '#759ceb']],
  ])(
    '%s derives both ends from the base colour, and veils the first half',
    async (gradientType, start, end, colors) => {
      const image = custom({ ...BLUE, gradientType });
      expect(image).toMatchObject({ start, end });
      expect((await paint(image)).rows(0, 1, 2, 4)).toEqual(colors);
    },
  );

  test("the skin's type applies unless an attribute gives one", () => {
    expect(custom(BLUE, { gradientType: 'glass' }).end).toBe('#759ceb');
    expect(custom({ ...BLUE, gradientType: 'plain' }, { gradientType: 'glass' }).end).toBe('#003399');
  });

  test('a type of your own is data', () => {
    const gradientTypes = { dusk: { start: { color: 'from' }, end: { color: 'to', value: 0.5 } } };
    const attributes = { ...FADE, gradientType: 'dusk' };
    expect(describeImage(CUSTOM_GRADIENT, inputs({ attributes, gradientTypes })).end).toBe('#643214');
  });
});

describe('named gradients', () => {
  const HEADER = { headerGradientColor: '#000000', headerBackgroundColor: '#c86428' };
  const GREYS = { tabBackgroundColor: '#000', generalBackgroundColor: '#5a5a5a', controlBackgroundColor: '#464646' };

  test('take their colours from the skin', async () => {
    const { width, height, rows } = await paint(named('GradientA', HEADER));
    expect([width, height, ...rows(0, 10, 20, 49)]).toEqual([30, 50, '#000000', '#643214', '#c86428', '#c86428']);
    expect(describeImage('org.richfaces.images:gradientA.png', inputs({ skin: HEADER }))).toEqual(
      named('GradientA', HEADER),
    );
  });

  test('take one unset colour from DEFAULT, and are transparent with both unset', () => {
    expect(named('GradientA', { headerBackgroundColor: 'red' }, HEADER)).toMatchObject({
      start: '#000000',
      end: '#ff0000',
    });
    expect(named('GradientA', {}, HEADER)).toMatchObject({ start: '#00000000', end: '#00000000' });
  });

  test('may follow a font size, and stay plain in a glass skin', () => {
    const skin = { ...HEADER, gradientType: 'glass', generalSizeFont: '9pt' };
    expect(named('images.ButtonBackgroundImage', skin)).toMatchObject({ height: 12, ramp: 12, start: '#000000' });
    expect(named('images.StandardButtonBgImage', {}, { buttonSizeFont: '11' }).height).toBe(18);
    expect(named('images.StandardButtonBgImage', { buttonSizeFont: '0' }).height).toBe(1);
  });

  test.each([
    ['75%', 12],
    ['X-Small', 10],
    ['12px !important', 12],
    ['clamp(1rem, 2vw, 2rem)', 16],
    ['inherit', 16],
  ])('take the font size %s as %i pixels', (generalSizeFont, height) => {
    expect(named('images.ButtonBackgroundImage', { generalSizeFont }).height).toBe(height);
  });

  test('may be horizontal, flipped or mirrored', async () => {
    const { at } = await paint(named('images.SliderTrackGradientVertical', GREYS));
    expect([at(0, 9), at(1, 0), at(6, 5)]).toEqual(['#000000', '#0a0a0a', '#3c3c3c']);
    const flipped = await paint(named('gradientimages.OrderingListClickedGradient', GREYS));
    expect(flipped.rows(0, 6, 13, 14)).toEqual(['#5a5a5a', '#5a5a5a', '#141414', '#0a0a0a']);
    const mirrored = await paint(named('images.PageFooterGradient', { ...GREYS, panelBorderColor: '#000' }));
    expect(mirrored.rows(0, 25, 50, 75, 99)).toEqual(['#000000', '#2d2d2d', '#5a5a5a', '#2d2d2d', '#010101']);
  });

  test('an unknown key describes nothing', () => {
    expect(describeImage('com.example.Gradient', inputs())).toBeUndefined();
    expect(describeImage('constructor', inputs())).toBeUndefined();
  });
});

describe('bad input', () => {
  test.each([
    ['baseColor', 'blu', 'not a colour', 'Write a CSS colour, such as #4a75b5, navy or rgb(74 117 181).'],
    ['gradientColor', '4a75b5', 'not a colour', 'Did you mean "#4a75b5"?'],
    ['gradientHeight', '50%', 'not a size', 'Write a number of px, pt, em or rem, such as 22px.'],
    ['gradientHeight', '-3px', 'not a size', 'Write a number of px, pt, em or rem, such as 22px.'],
    ['gradientHeight', '4001px', 'too large for an image', 'Use at most 4000px.'],
    ['valign', 'centre', 'not an alignment', 'Use one of: top, middle, bottom.'],
    ['gradientType', 'glas', 'not a gradient type', 'Did you mean "glass"?'],
  ])('%s=%s', (name, value, problem, cure) => {
    const error = thrownBy(() => custom({ ...FADE, [name]: value }));
    expect(error).toBeInstanceOf(BadImageInput);
    expect(error.message).toBe(`${name} is "${value}", which is ${problem}.`);
    expect(error).toMatchObject({ cure, input: { kind: 'attribute', name } });
  });

  test('a parameter is named as one', () => {
    expect(thrownBy(() => named('images.StandardButtonBgImage', { buttonSizeFont: '3000px' }))).toMatchObject({
      input: { kind: 'parameter', name: 'buttonSizeFont' },
      cure: 'Use at most 2352px.',
    });
  });
});

describe('parseColor', () => {
  test.each([
    ['#fff', [255, 255, 255, 1]],
    [' #4A75B5 ', [74, 117, 181, 1]],
    ['#f003', [255, 0, 0, 0.2]],
    ['RebeccaPurple', [102, 51, 153, 1]],
    ['rgb(1 2 3 / 50%)', [1, 2, 3, 0.5]],
    ['hsl(120, 100%, 25%)', [0, 128, 0, 1]],
    ['color(display-p3 1 0 0)', [255, 0, 0, 1]],
  ])('reads %j', (text, [r, g, b, alpha]) => {
    expect(parseColor(text)).toEqual({ r, g, b, alpha });
  });

  test.each(['', 'bad', '#12345', 'rgb(1', 'red;} body{', 'var(--x)', 'constructor'])('refuses %j', (text) => {
    expect(parseColor(text)).toBeUndefined();
  });
});
