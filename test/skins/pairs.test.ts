import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildSkins } from '../../index.ts';
import { ProjectBuild } from '../../skins/project/project-build.ts';
import { open, styleOf } from '../support/browser.ts';
import { faultsOf, read, workspace, writeFiles } from '../support/workspace.ts';

const night = (color) => `baseSkin=modernDark\ngeneralStyleSheet=a.ecss\nheaderBackgroundColor=${color}`;
const project = (pairs = { auto: { light: 'day', dark: 'night' } }) =>
  workspace({
    'package.json': JSON.stringify({ name: 'x', version: '1.0.0', skin: { pairs } }, null, 2),
    'skins/day.skin.properties':
      'baseSkin=modernLight\ngeneralStyleSheet=a.ecss, day.css\nheaderBackgroundColor=#eeddcc',
    'skins/night.skin.properties': night('#112233'),
    'styles/a.ecss': `p { color: '#{richSkin.headerBackgroundColor}'; background: "url(#{resource['org.richfaces.images:gradientA.png']})" }`,
    'styles/day.css': 'p { order: 7 }',
    'page.html':
      '<link rel="stylesheet" href="dist/auto.css"><link rel="stylesheet" href="dist/auto.controls.css"><main><p>a</p><input></main>',
    'scoped.html':
      '<link rel="stylesheet" href="dist/auto.scoped.css"><main data-skin="auto"><p>a</p></main><p id="out">b</p>',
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
