import { beforeAll, describe, expect, test } from 'vitest';
import {
  boxGradient,
  CUSTOM_GRADIENT,
  cssGradient,
  describeImage,
  encodeImage,
  gradientTypeVariables,
  liveGradient,
} from '../../gradients/index.ts';
import { newPage } from '../support/browser.ts';
import { custom, decode, inputs } from './support.ts';

const FADE = { gradientColor: '#fff', baseColor: '#039', gradientHeight: '20' };
const TYPES = ['plain', 'plastic', 'glass'];

test.each([
  ['top', 'linear-gradient(#ffffff 0.5px, #003399 20.5px)'],
  ['middle', 'linear-gradient(#ffffff calc(50% - 9.5px), #003399 calc(50% + 10.5px))'],
  ['bottom', 'linear-gradient(#ffffff calc(100% - 19.5px), #003399 calc(100% + 0.5px))'],
])('valign %s places the stops in the element', (valign, css) => {
  expect(cssGradient(custom({ ...FADE, valign }))).toBe(css);
});

test('a transparent gradient is none', () => {
  expect(cssGradient(custom({}))).toBe('none');
  expect(liveGradient(CUSTOM_GRADIENT, inputs(), undefined)).toBe('none');
});

test('a box gradient spans any box', () => {
  expect(boxGradient('white', '#039', undefined)).toBe('linear-gradient(#ffffff 0%, #003399 100%)');
  expect(boxGradient('white', '#039', 'glass')).toMatch(
    /^linear-gradient\(#a5b7db 0%, .* 50%, .* 50%, #759ceb 100%\)$/,
  );
});

test('a live gradient keeps its variables, and an icon has none', () => {
  const attributes = { ...FADE, baseColor: 'var(--base)', gradientType: 'plain' };
  expect(liveGradient(CUSTOM_GRADIENT, inputs({ attributes }), 'glass')).toBe(
    'linear-gradient(in srgb, #ffffff calc(50% - 9.5px), var(--base) calc(50% + 10.5px))',
  );
  expect(liveGradient('org.richfaces.images:plus.png', inputs(), undefined)).toBeUndefined();
});

describe('in Chromium', () => {
  let page = null;
  beforeAll(async () => {
    page = await newPage();
  });

  /** The largest difference in a channel between a box with the image and one with the CSS gradient. */
  async function difference(image, css, { width = image.width, height = image.height, variables = {} } = {}) {
    const url = `data:image/png;base64,${Buffer.from((await encodeImage(image)).bytes).toString('base64')}`;
    const position = { middle: 'center', bottom: 'bottom' }[image.placement] ?? 'top';
    const declarations = Object.entries(variables).map(([name, value]) => `${name}: ${value}`);
    await page.setContent(`<style>
      body { margin: 0; ${declarations.join(';')} }
      div { width: ${width}px; height: ${height}px; background: ${css} }
      div + div { background: url(${url}) left ${position} }
    </style><div></div><div></div>`);
    const { data } = await decode(await page.screenshot({ clip: { x: 0, y: 0, width, height: height * 2 } }));
    const half = data.length / 2;
    return data.subarray(half).reduce((worst, byte, index) => Math.max(worst, Math.abs(byte - data[index])), 0);
  }

  const cases = TYPES.flatMap((type) => ['top', 'middle', 'bottom'].map((valign) => [type, valign]));

  test.each(cases)('%s at the %s looks like the image, in a box of another height', async (gradientType, valign) => {
    const image = custom({ ...FADE, gradientHeight: '21', gradientType, valign });
    expect(await difference(image, cssGradient(image), { height: 60 })).toBeLessThanOrEqual(3);
  });

  test.each(cases)(
    "a live gradient follows the page's colours and type: %s at the %s",
    async (gradientType, valign) => {
      const attributes = {
        gradientColor: 'var(--from)',
        baseColor: 'var(--to)',
        gradientHeight: 'var(--size)',
        valign,
      };
      const css = liveGradient(CUSTOM_GRADIENT, inputs({ attributes }), 'plastic');
      const variables = { '--from': '#fff', '--to': '#039', '--size': '20px', ...gradientTypeVariables(gradientType) };
      const image = custom({ ...FADE, gradientType, valign });
      expect(await difference(image, css, { height: 60, variables })).toBeLessThanOrEqual(4);
    },
  );

  test('a live gradient has its fallback type on a page without a skin', async () => {
    const css = liveGradient(CUSTOM_GRADIENT, inputs({ attributes: FADE }), 'glass');
    const [glass, plastic] = ['glass', 'plastic'].map((gradientType) => custom({ ...FADE, gradientType }));
    expect(await difference(glass, css, { height: 60 })).toBeLessThanOrEqual(4);
    expect(await difference(plastic, css, { height: 60 })).toBeGreaterThan(50);
  });

  test.each([
    'images.SliderTrackGradientVertical',
    'gradientimages.OrderingListClickedGradient',
    'images.PageFooterGradient',
  ])('%s looks like its image', async (name) => {
    const skin = { gradientType: 'glass', controlBackgroundColor: '#930', generalBackgroundColor: '#063' };
    const image = describeImage(`org.richfaces.renderkit.html.${name}`, inputs({ skin }));
    expect(await difference(image, cssGradient(image))).toBeLessThanOrEqual(3);
  });
});
