import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { compileString } from 'sass';
import { expect, test } from 'vitest';
import { buildSkins } from '../../index.ts';
import { ProjectBuild } from '../../skins/project/project-build.ts';
import { open, styleOf } from '../support/browser.ts';
import { faultsOf, read, workspace, writeFiles } from '../support/workspace.ts';

const night = (color) => `baseSkin=modernDark\ngeneralStyleSheet=a.ecss\nheaderBackgroundColor=${color}`;
const project = (pairs = { auto: { light: 'day', dark: 'night' } }, settings = {}, files = {}) =>
  workspace({
    'package.json': JSON.stringify({ name: 'x', version: '1.0.0', skin: { pairs, ...settings } }, null, 2),
    'skins/day.skin.properties':
      'baseSkin=modernLight\ngeneralStyleSheet=a.ecss, day.css\nheaderBackgroundColor=#eeddcc',
    'skins/night.skin.properties': night('#112233'),
    'styles/a.ecss': `p { color: '#{richSkin.headerBackgroundColor}'; background: "url(#{resource['org.richfaces.images:gradientA.png']})" }`,
    'styles/day.css': 'p { order: 7 }',
    'page.html':
      '<link rel="stylesheet" href="dist/auto.css"><link rel="stylesheet" href="dist/auto.controls.css"><main><p>a</p><input></main>',
    'scoped.html':
      '<link rel="stylesheet" href="dist/auto.scoped.css"><main data-skin="auto"><p>a</p></main><p id="out">b</p>',
    ...files,
  });

test.each([{}, { minify: true }, { sourceMaps: true }])(
  'one link follows the colour scheme, with %o',
  async (options) => {
    const dir = project();
    expect((await buildSkins(dir, options)).warnings).toEqual([]);
    for (const file of ['page.html', 'scoped.html']) {
      const page = await open(dir, file, { colorScheme: 'light' });
      const look = () =>
        Promise.all(
          ['color-scheme', 'color', 'order', 'background-image'].map((name) => styleOf(page, 'main p', name)),
        );
      const light = await look();
      expect(light).toEqual(['light', 'rgb(238, 221, 204)', '7', expect.stringContaining('/dist/images/')]);
      await page.emulateMedia({ colorScheme: 'dark' });
      const dark = await look();
      expect(dark).toEqual(['dark', 'rgb(17, 34, 51)', '0', expect.stringContaining('/dist/images/')]);
      expect(dark[3]).not.toBe(light[3]);
      if (file === 'page.html') expect(await styleOf(page, 'input', 'color')).toMatch(/^rgb\(2\d\d, 2\d\d, 2\d\d\)/);
      else expect(await styleOf(page, '#out', 'background-image')).toBe('none');
      expect(page.problems).toEqual([]);
    }
  },
);

test('a watching build renews a pair and its images when one half changes', async () => {
  const dir = project();
  const build = await ProjectBuild.open(dir, {});
  await build.buildAll();
  const images = () => JSON.parse(read(dir, 'dist/skin-manifest.json')).pairs.auto.images;
  const before = images();
  writeFiles(dir, { 'skins/night.skin.properties': night('#332211') });
  await build.update([join(dir, 'skins/night.skin.properties')]);
  expect(read(dir, 'dist/auto.css')).toContain('#332211');
  const exists = (image) => existsSync(join(dir, 'dist', image));
  expect([before.map(exists), images().map(exists)]).toEqual([
    [true, false],
    [true, true],
  ]);
});

test('a missing half and a taken name are located faults; swapped halves warn', async () => {
  const wrong = project({ auto: { light: 'day', dark: 'nigth' }, Day: { light: 'day', dark: 'night' } });
  expect(await faultsOf(() => buildSkins(wrong))).toMatchObject([
    { cure: 'Did you mean "night"?', location: { line: 8 } },
    { message: expect.stringContaining('would clash'), location: { line: 10 } },
  ]);
  const { warnings } = await buildSkins(project({ auto: { light: 'modernDark', dark: 'night' } }));
  expect(warnings).toMatchObject([{ message: expect.stringContaining('its colorScheme is not light') }]);
});

const TOGGLE = { schemeToggle: { dark: ['.dark', '[data-theme=night]'], light: '.light' } };
const [LIGHT, DARK] = ['light #eeddcc rgb(238, 221, 204) 7', 'dark #112233 rgb(17, 34, 51) 0'];

/** For each paragraph: the scheme, a variable, a value that a sheet filled in, and a rule of the light side alone. */
const looks = (page) =>
  page.$$eval('p', (paragraphs) =>
    paragraphs.map((paragraph) => {
      const style = getComputedStyle(paragraph);
      return ['color-scheme', '--skin-header-background-color', 'color', 'order']
        .map((name) => style.getPropertyValue(name))
        .join(' ');
    }),
  );

test.each([
  ['auto.css', {}],
  ['auto.scoped.css', {}],
  ['auto.scoped.css', { minify: true, sourceMaps: true }],
])('in %s the nearest toggle wins over the system, with %o', async (file, options) => {
  const marked = file === 'auto.css' ? '' : 'data-skin="auto"';
  const html = `<link rel="stylesheet" href="dist/${file}"><main ${marked}><p>a</p>
    <div data-theme="night"><p>b</p></div><p class="light">c</p></main>`;
  const dir = project(undefined, TOGGLE, { 'page.html': html });
  await buildSkins(dir, options);
  const page = await open(dir, 'page.html');
  for (const [colorScheme, system] of [
    ['light', LIGHT],
    ['dark', DARK],
  ]) {
    await page.emulateMedia({ colorScheme });
    for (const selector of ['html', 'main']) {
      for (const [name, expected] of [
        ['dark', DARK],
        ['light', LIGHT],
        ['', system],
      ]) {
        await page.$eval(selector, (element, className) => element.setAttribute('class', className), name);
        expect(await looks(page), `${selector}.${name} on a ${colorScheme} system`).toEqual([expected, DARK, LIGHT]);
      }
    }
  }
});

test('applySkin takes a pair, setColorScheme sets every toggle, and the system can be left out', async () => {
  const schemeToggle = { ...TOGGLE.schemeToggle, followSystem: false };
  const dir = project(undefined, { schemeToggle }, { 'page.html': '<html class="mine"><p>a</p>' });
  await buildSkins(dir);
  const page = await open(dir, 'page.html', { colorScheme: 'dark' });
  const call = (code) => page.evaluate(`import('./dist/index.js').then((skin) => skin.${code})`);
  const marks = () => page.$eval('html', (root) => root.cloneNode().outerHTML);
  await call("applySkin('auto')");
  expect(await looks(page)).toEqual([LIGHT]);
  await call("setColorScheme('dark')");
  expect(await looks(page)).toEqual([DARK]);
  expect(await marks()).toBe(
    '<html class="mine dark" data-skin="auto" data-skin-scheme="dark" data-theme="night"></html>',
  );
  await call("setColorScheme('auto')");
  expect(await marks()).toBe('<html class="mine" data-skin="auto"></html>');
  expect([await call('skinNames'), await call('pairs.auto.dark.headerBackgroundColor')]).toEqual([
    ['day', 'night'],
    '#112233',
  ]);
});

test('a pair from one seed is in the Sass variables and the tokens', async () => {
  const skin =
    'seedColor=#7a1f5c\ncolorScheme=light dark\nlight.panelBorderColor=#dddddd\ndark.panelBorderColor=#333333\ngeneralFamilyFont=inter, serif';
  const dir = project({}, {}, { 'skins/plum.skin.properties': skin });
  await buildSkins(dir);
  const source = `@use "sass:map"; @use "plum" as day; @use "plum.dark.scss" as dark;
    a { b: day.$panel-border-color dark.$panel-border-color map.get(day.$skin-parameters-dark, "panelBorderColor") }`;
  expect(compileString(source, { loadPaths: [join(dir, 'dist')] }).css).toContain('b: #dddddd #333333 #333333');
  const { contexts } = JSON.parse(read(dir, 'dist/plum.resolver.json')).modifiers.colorScheme;
  const borders = Object.values(contexts).map(
    ([{ $ref }]) => JSON.parse(read(dir, 'dist', $ref)).panelBorderColor.$value.hex,
  );
  expect(borders).toEqual(['#dddddd', '#333333']);
});

test('a toggle that setColorScheme could not set is a located fault', async () => {
  const faults = await faultsOf(() => buildSkins(project(undefined, { schemeToggle: { dark: 'html.dark > *' } })));
  expect(faults.map(({ message, cure }) => message + cure).join()).toContain('one class or one attribute');
  expect(faults[0].location.line).toBe(12);
});
