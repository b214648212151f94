import { beforeAll, describe, expect, test } from 'vitest';
import { BRIDGE_NAMES } from '../../../bridges/registry.ts';
import { serve } from '../../support/browser.ts';
import { project } from '../../support/skins.ts';
import { skin, succeed } from '../../support/workspace.ts';
import {
  appearance,
  builtFiles,
  faintTexts,
  foreignColors,
  foreignPixels,
  look,
  openSample,
  PLUM,
  stateForcer,
  wear,
  withoutBridge,
  writeSample,
} from './support.ts';

const SKINS = {
  plum: PLUM,
  lemon: 'seedColor=#ffe600',
  azure: 'seedColor=#0d6efd',
  night:
    'seedColor=#0a7d6c\ncolorScheme=dark\ncontrolBorderRadius=3px\npanelBorderRadius=13px\ngeneralFamilyFont=Georgia, serif',
  square: 'seedColor=#7a1f5c\ncontrolBorderRadius=0px\npanelBorderRadius=0px\ngeneralFamilyFont=Georgia, serif',
  sky: 'baseSkin=blueSky',
  red: 'baseSkin=ruby',
};

/** How each library's own documentation has a page ask for a scheme. PrimeFaces has no way, so it takes ours. */
const TOGGLES = {
  bootstrap: (scheme) => ['data-bs-theme', scheme],
  tailwind: (scheme) => ['class', scheme],
  primefaces: (scheme) => ['data-skin-scheme', scheme],
  primeuix: (scheme) => ['class', `p-${scheme}`],
  webawesome: (scheme) => ['class', `wa-${scheme}`],
  mui: (scheme) => ['data-mui-color-scheme', scheme],
};

const STATES = {
  hovered: ['hover'],
  pressed: ['hover', 'active'],
  focused: ['focus', 'focus-visible', 'focus-within'],
  'at rest': [],
};

const files = Object.fromEntries(Object.entries(SKINS).map(([name, text]) => [`skins/${name}.skin.properties`, text]));
const { dir, dist } = project(files, { bridges: BRIDGE_NAMES, pairs: { both: { light: 'lemon', dark: 'night' } } });
let url = '';

beforeAll(async () => {
  succeed(skin(dir, 'build'));
  url = await serve(dist);
});

describe.each(BRIDGE_NAMES)('%s', (name) => {
  let page = null;
  beforeAll(async () => {
    await writeSample(dist, name, name, builtFiles(dist));
    page = await openSample(`${url}${name}/`);
    return () => page.close();
  });

  test('without the bridge, the page keeps its own hues', async () => {
    await writeSample(dist, `${name}-bare`, name, withoutBridge(builtFiles(dist)));
    const bare = await openSample(`${url}${name}-bare/`);
    await wear(bare, 'plum');
    expect(foreignColors(await look(bare)).length).toBeGreaterThan(5);
    expect(await foreignPixels(bare)).toBeGreaterThan(5);
    await wear(bare, 'night');
    // The check of contrast can fail too.
    await bare.$eval('body', (body) => body.style.setProperty('background', 'var(--skin-general-background-color)'));
    expect(faintTexts(await look(bare))).not.toEqual([]);
    await bare.close();
  });

  test('with it, no state has any of them, and all text meets AA under hard seeds and classic palettes', async () => {
    const force = await stateForcer(page);
    const looks = new Set();
    for (const [state, classes] of Object.entries(STATES)) {
      await force(classes);
      for (const worn of ['lemon', 'azure', 'night', 'sky', 'red', 'plum']) {
        await wear(page, worn);
        const seen = await look(page);
        expect(seen.texts.length).toBeGreaterThan(20);
        expect.soft(faintTexts(seen), `${worn}, ${state}`).toEqual([]);
        if (worn === 'plum') expect.soft(foreignColors(seen), state).toEqual([]);
      }
      // No script can end the transition of a range's thumb, so the last skin's colour may still be fading there.
      await expect.poll(() => foreignPixels(page), { message: state }).toBe(0);
      looks.add(`${await appearance(page, 'main')}`);
    }
    expect(looks.size, 'states that look different').toBeGreaterThanOrEqual(3);
    expect(page.problems).toEqual([]);
  });

  test('corners and typefaces follow the skin', async () => {
    await wear(page, 'square');
    const { shapes } = await look(page, { within: 'main' });
    // Pills and circles are shapes of their own.
    const rounded = shapes.filter(({ radius }) => /^([3-9]|1[0-2])(\.\d+)?px/.test(radius));
    expect
      .soft(
        rounded.filter(({ where }) => !/switch|slider|progress|badge|range|radio|indicator|thumb|track/i.test(where)),
      )
      .toEqual([]);
    expect.soft(shapes.filter(({ font, where }) => !/^Georgia|mono/i.test(font) && !/^input/.test(where))).toEqual([]);
  });

  test('a skin on a part of the page gives that part the look that it gives a whole page', async () => {
    await wear(page, 'night');
    const whole = await appearance(page, 'main > :first-child');
    const all = await appearance(page, 'main');
    await wear(page, 'plum');
    await wear(page, 'night', 'main > :first-child');
    expect(foreignColors(await look(page, { within: 'main > :last-child' }))).toEqual([]);
    await page.$eval('main > :first-child', (part) => part.removeAttribute('data-skin'));
    expect(await appearance(page, 'main > :first-child')).not.toEqual(whole);
    await wear(page, 'night', 'main');
    const scoped = await appearance(page, 'main');
    await page.$eval('main', (part) => part.removeAttribute('data-skin'));
    // The part paints the background that was the page's.
    const inner = (lines) => lines.filter((line) => !line.startsWith('main'));
    expect(inner(scoped)).toEqual(inner(all));
  });

  test("a pair follows the library's own toggle, against the reader's setting", async () => {
    for (const [scheme, half, setting] of [
      ['dark', 'night', 'light'],
      ['light', 'lemon', 'dark'],
    ]) {
      await wear(page, half);
      const expected = await appearance(page, 'body');
      await page.emulateMedia({ colorScheme: setting });
      await wear(page, 'both');
      expect(await appearance(page, 'body')).not.toEqual(expected);
      const toggle = TOGGLES[name](scheme);
      await page.$eval('html', (root, [attribute, value]) => root.setAttribute(attribute, value), toggle);
      const colorsOf = (lines) => lines.map((line) => line.replace(/html\S*/, 'html'));
      expect(colorsOf(await appearance(page, 'body'))).toEqual(colorsOf(expected));
      await page.$eval('html', (root, [attribute]) => root.removeAttribute(attribute), toggle);
    }
  });

  test.each(['its own', 'ours'])('a toggle, %s, also darkens one part of a page', async (whose) => {
    const toggle = whose === 'ours' ? ['data-skin-scheme', 'dark'] : TOGGLES[name]('dark');
    const backgrounds = async () =>
      (await look(page, { within: '.sample > :nth-child(3)' })).colors.filter(({ where }) =>
        where.endsWith('background-color'),
      );
    await wear(page, 'night');
    const expected = (await backgrounds()).map(({ rgba }) => `${rgba}`);
    await page.emulateMedia({ colorScheme: 'light' });
    await wear(page, 'both');
    await page.$eval(
      'main',
      (part, [attribute, value]) =>
        part.setAttribute(attribute, `${part.getAttribute(attribute) ?? ''} ${value}`.trim()),
      toggle,
    );
    const seen = await backgrounds();
    await page.$eval(
      'main',
      (part, [attribute]) => {
        part.removeAttribute(attribute);
        part.classList.add('sample');
      },
      toggle,
    );
    expect(seen.map(({ rgba }) => `${rgba}`)).toEqual(expected);
  });

  test("a skin that is only light stays whole under the library's dark mode", async () => {
    await wear(page, 'lemon');
    const expected = await appearance(page, 'main > :first-child');
    await page.$eval('html', (root, [attribute, value]) => root.setAttribute(attribute, value), TOGGLES[name]('dark'));
    expect(await appearance(page, 'main > :first-child')).toEqual(expected);
    expect(faintTexts(await look(page))).toEqual([]);
    await page.$eval('html', (root, [attribute]) => root.removeAttribute(attribute), TOGGLES[name]('dark'));
  });

  test('outside every skin, the page is still readable', async () => {
    await page.$eval('html', (root) => root.removeAttribute('data-skin'));
    const seen = await look(page);
    expect(faintTexts(seen)).toEqual([]);
    expect(seen.colors.map(({ rgba }) => `${rgba}`)).toContain('47,95,219,1');
  });

  // Last, since the focus leaves marks on some components.
  test('a control that really has the focus shows no hue of its own', async () => {
    await wear(page, 'plum');
    await page.keyboard.press('Tab');
    const seen = await look(page, { focusing: true });
    expect(seen.colors.length).toBeGreaterThan(100);
    expect(foreignColors(seen)).toEqual([]);
    expect(faintTexts(seen)).toEqual([]);
  });
});
