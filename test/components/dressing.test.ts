import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listFiles } from '../../core/files/list-files.ts';
import { PARTIALS } from '../../generators/skin/partials.ts';
import { styleOf } from '../support/browser.ts';
import { read, repository, skin, succeed, writeFiles } from '../support/workspace.ts';
import { GALLERY } from './examples.ts';
import { stockPages } from './support.ts';

const GLOSSY = ['laguna', 'darkX', 'glassX'];
const { page, dir, show } = await stockPages({ skins: ['modernLight', 'blueSky', ...GLOSSY] });

const link = (href) => `<link rel="stylesheet" href="${href}">`;
const classesIn = (text) => text.match(/(?<=\.)rich-[\w-]+/g) ?? [];
const heightOf = (selector) => page.$eval(selector, (element) => Math.round(element.getBoundingClientRect().height));

/** The box of every part that shows, and whether its content spills out of it sideways. */
const layout = () =>
  page.$$eval('main [class*="rich-"]', (parts) =>
    parts.map((part) => {
      const { width, height } = part.getBoundingClientRect();
      const spills = part.scrollWidth > part.clientWidth + 4 && !part.matches('.rich-visually-hidden');
      return { name: part.classList[0], width, height, spills };
    }),
  );

/** The parts that have appeared, vanished, doubled, halved or begun to spill since `before`. */
async function brokenSince(before) {
  const isFar = (one, other) => Math.max(one, other) > Math.min(one, other) * 2;
  const after = await layout();
  expect(after.map(({ name }) => name)).toEqual(before.map(({ name }) => name));
  return after.filter(
    ({ width, height, spills }, at) =>
      isFar(width, before[at].width) || isFar(height, before[at].height) || (spills && !before[at].spills),
  );
}

test('the partials of a new skin and the built-in sheets name only classes that the components have', async () => {
  await show(GALLERY);
  const rendered = await page.$$eval('main *', (all) => all.flatMap((element) => [...element.classList]));
  // States that no example shows are in the components' own sheets, or spelt out in a template.
  const sources = join(repository, 'components/src');
  const templates = listFiles(sources).filter((file) => file.endsWith('.hbs'));
  const spelt = templates.flatMap((file) => read(sources, file).match(/(?<![</])rich-[\w-]+/g) ?? []);
  const known = new Set([...rendered, ...spelt, ...classesIn(read(dir, 'lib/styles.css'))]);
  const named = [
    ...PARTIALS.flatMap(({ classes }) => Object.keys(classes)),
    ...GLOSSY.flatMap((name) => classesIn(read(dir, `${name}Page.css`))),
  ];
  expect(named.filter((name) => !known.has(name))).toEqual([]);
});

test.each(GLOSSY)('%s dresses every group, breaks no layout, and gives way to forced colours', async (name) => {
  const dressed = classesIn(read(dir, `${name}Page.css`));
  expect(PARTIALS.filter(({ classes }) => !dressed.some((one) => one in classes))).toEqual([]);
  await show(GALLERY, { skin: 'blueSky' });
  const before = await layout();
  await show(GALLERY, { skin: name });
  expect(await brokenSince(before)).toEqual([]);
  expect(await styleOf(page, '.rich-calendar-header', 'background-image')).toContain('.png');
  await page.emulateMedia({ forcedColors: 'active' });
  const forced = await styleOf(page, '.rich-calendar-header', 'background-image');
  await page.emulateMedia({ forcedColors: 'none' });
  expect(forced).toBe('none');
});

test('the sheet of standard controls leaves the parts of components as they are', async () => {
  const looks = () =>
    page.$$eval('main :is(button, input, select, a)[class*="rich-"]:not([type="checkbox"], [type="radio"])', (parts) =>
      parts.map((part) => {
        const { color, background, boxShadow, width, height } = getComputedStyle(part);
        return [part.className, color, background, boxShadow, width, height].join(' | ');
      }),
    );
  await show(GALLERY);
  const alone = await looks();
  await show(GALLERY, { head: link('modernLightPage.controls.css') });
  expect(await looks()).toEqual(alone);
});

test.each(['modernLight', 'blueSky'])(
  'under %s, fields and buttons have one height, and so do titles',
  async (name) => {
    await show(GALLERY, { skin: name });
    const fields = [
      '.rich-combobox',
      'rich-select .rich-combobox',
      '.rich-calendar',
      '.rich-spinner',
      '.rich-ddmenu-label',
    ];
    const titles = ['.rich-panel-header', '.rich-stglpanel-header', '.rich-table-header'];
    for (const parts of [[...fields, '.rich-filter-input'], titles]) {
      const heights = await Promise.all(parts.map(heightOf));
      expect(Math.max(...heights) - Math.min(...heights), String(heights)).toBeLessThanOrEqual(1);
    }
  },
);

/** Compiles a skin like those of RichFaces 3, whose warning colours are the wrong way round, and shows it. */
async function showOldSkin(out, ...flags) {
  writeFiles(dir, {
    'old.xcss': read(repository, 'test/components/fixtures/old-style.xcss'),
    'old.skin.properties': `gradientType=plastic\nheaderBackgroundColor=#402060\nheaderTextColor=#ffffff
      frameColor=#808000\nwarningColor=#FFE6E6\nwarningBackgroundColor=#FF0000`,
  });
  succeed(skin(dir, 'compile', 'old.xcss', '--skin', 'old', '--out', out, ...flags));
  await show(GALLERY, { skin: null, head: link(`${out}/old/old.css`) });
}

test('an old sheet, compiled and linked, restyles panel, toolbar, tabs and table, and breaks no layout', async () => {
  await show(GALLERY, { skin: null });
  const before = await layout();
  const fieldButton = await page.$eval('.rich-spinner-buttons', (buttons) => buttons.clientWidth);
  await showOldSkin('bare');
  for (const part of ['.rich-panel-header', '.rich-toolbar', '.rich-tab-active', '.rich-table-header']) {
    expect(await styleOf(page, part, 'background-image'), part).toMatch(/^url\(.*bare\/images\/.*\.png"\)$/);
    expect(await styleOf(page, part, 'background-size'), part).toBe('auto');
  }
  for (const part of ['.rich-panel', '.rich-toolbar', '.rich-tab-inactive', '.rich-tabpanel-content']) {
    expect(await styleOf(page, part, 'border-left-color'), part).toBe('rgb(128, 128, 0)');
  }
  expect(await brokenSince(before)).toEqual([]);
  expect(await heightOf('.rich-table-header')).toBe(await heightOf('.rich-panel-header'));
  expect(await page.$eval('.rich-spinner-buttons', (buttons) => buttons.clientWidth)).toBe(fieldButton);
});

test('with --variables, the parameters reach what the old sheet does not set, and messages can be read', async () => {
  await showOldSkin('whole', '--variables');
  expect(await styleOf(page, '.rich-toolbar', 'color')).toBe('rgb(255, 255, 255)');
  expect(await styleOf(page, '.rich-toolbar', 'background-image')).toContain('whole/images/');
  expect(await styleOf(page, '.rich-messages-item.rich-message-error', 'background-color')).toBe('rgb(255, 230, 230)');
  expect(await styleOf(page, '.rich-message.rich-message-warning', 'color')).toMatch(/^oklch\(0\.6 /);
});

test("RichFaces 3's own component sheets, as an import builds them, take no part apart", async () => {
  await show(GALLERY, { skin: 'blueSky' });
  const before = await layout();
  await page.addStyleTag({ path: join(repository, 'test/components/fixtures/richfaces3-style.css') });
  expect(await brokenSince(before)).toEqual([]);
  await page.click('rich-multi-select input');
  await page.waitForSelector('rich-multi-select .rich-combobox-item');
  expect(await styleOf(page, 'rich-multi-select .rich-combobox-item', 'display')).toBe('flex');
});

test.each([
  [false, 'rgb(1, 2, 3)'],
  [true, 'rgba(0, 0, 0, 0)'],
])("with layerControls %s, a skin's rule for all buttons leaves a drag handle %s", async (layerControls, color) => {
  const name = `layered-${layerControls}`;
  writeFiles(join(dir, name), {
    'package.json': JSON.stringify({ name, version: '1.0.0', skin: {} }),
    'skins/old.skin.properties': 'generalStyleSheet=old.css',
    'styles/old.css': 'button[type="button"], .rich-panel-header { background: rgb(1, 2, 3) }',
  });
  succeed(skin(dir, 'build', name, `--layer-controls=${layerControls}`));
  await show(`<button type="button" id="plain">Plain</button>${GALLERY}`, {
    skin: null,
    head: link(`${name}/dist/old.css`),
  });
  const parts = ['#plain', '.rich-panel-header', 'button.rich-drag-handle'];
  const colors = await Promise.all(parts.map((part) => styleOf(page, part, 'background-color')));
  expect(colors).toEqual(['rgb(1, 2, 3)', 'rgb(1, 2, 3)', color]);
});

test("RichFaces 4's rules reach the parts of the inputs, and do not take them apart", async () => {
  await show(GALLERY, { skin: 'blueSky' });
  const before = await layout();
  await page.addStyleTag({ path: join(repository, 'test/components/fixtures/richfaces4-style.css') });
  const parts = [
    ...['rich-autocomplete .rich-combobox-button', 'rich-select .rich-combobox-button', '.rich-spinner-buttons'],
    ...['.rich-inslider-track', 'rich-inplace-input .rich-inplace', '.rich-inplace-select', '.rich-calendar-select'],
    ...['.rich-calendar-month', '.rich-fileupload-toolbar-decor', '.rich-editor'],
  ];
  for (const part of parts) expect(await styleOf(page, part, 'background-color'), part).toBe('rgb(1, 2, 3)');
  expect(await brokenSince(before)).toEqual([]);
  await page.$eval('rich-file-upload', (upload) => upload.add([new File(['x'], 'a.pdf')]));
  await page.waitForSelector('.rich-fileupload-state:visible');
});
