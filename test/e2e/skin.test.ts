import { appendFileSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { beforeAll, describe, expect, test } from 'vitest';
import { open, styleOf } from '../support/browser.ts';
import { gradient, imageRule } from '../support/skins.ts';
import { npm, read, repository, run, skin, snapshot, succeed, workspace, writeFiles } from '../support/workspace.ts';

const GOLD = 'rgb(213, 163, 43)';
const BODY =
  '<div class="rich-toolbar"></div><p class="acme-banner">Acme</p><button>Go</button><i class="rich-button"></i>';
let acme = '';
let app = '';

beforeAll(() => {
  const dir = workspace();
  acme = join(dir, 'acme');
  succeed(skin(dir, 'create', 'acme', '--base', 'blueSky', '--ext'));
  succeed(skin(acme, 'create', 'night', '--base', 'darkX', '--format', 'scss'));
  appendFileSync(
    join(acme, 'skins/acme.skin.properties'),
    'gradientType=glass\nheaderBackgroundColor=#d5a32b\ntoolbarColor=#204060\n',
  );
  const toolbar = imageRule(
    '.rich-toolbar',
    gradient({ baseColor: '&toolbarColor', gradientHeight: '22px', valign: 'top' }),
  );
  writeFileSync(
    join(acme, 'styles/acme.xcss'),
    read(acme, 'styles/acme.xcss').replace('</f:template>', `${toolbar}</f:template>`),
  );
  const packaged = skin(dir, 'package', 'acme');
  expect(packaged.stderr).not.toContain('warning');
  app = workspace({ 'package.json': '{ "private": true, "type": "module" }' });
  succeed(npm(app, 'install', '--offline', join(dir, succeed(packaged).trim())));
});

const links = (...names) =>
  names.map((name) => `<link rel="stylesheet" href="node_modules/acme-skin/${name}">`).join('');

async function pageWith(html) {
  writeFiles(app, { 'page.html': `<!doctype html>${html}` });
  return open(app, 'page.html');
}

async function expectAcme(page) {
  expect(await styleOf(page, '.acme-banner', 'background-color')).toBe(GOLD);
  expect(await styleOf(page, '.rich-toolbar', '--skin-toolbar-color')).toBe('#204060');
  const bytes = await page.$eval('.rich-toolbar', async (toolbar) => {
    const url = getComputedStyle(toolbar).backgroundImage.slice('url("'.length, -'")'.length);
    await Object.assign(new Image(), { src: url }).decode();
    return [...new Uint8Array(await (await fetch(url)).arrayBuffer())];
  });
  const pixels = await sharp(Buffer.from(bytes)).removeAlpha().raw().toBuffer();
  const row = (index) => [...pixels.subarray(index * 60, index * 60 + 3)];
  // Glass: the colour under a white veil at the top, and its lightened form from the end of the ramp on.
  expect([row(0), row(22), row(499)]).toEqual([
    [176, 187, 198],
    [149, 186, 223],
    [149, 186, 223],
  ]);
  expect(page.problems).toEqual([]);
}

test('an installed package dresses a page through one link', async () => {
  await expectAcme(await pageWith(links('acme.css') + BODY));
});

test('controls are skinned all, or only by class', async () => {
  const colors = async (sheet) => {
    const page = await pageWith(links(sheet) + BODY);
    return [await styleOf(page, 'button', 'background-color'), await styleOf(page, '.rich-button', 'background-color')];
  };
  expect(await colors('acme.controls.css')).toEqual([GOLD, GOLD]);
  expect(await colors('acme.control-classes.css')).toEqual([expect.not.stringContaining(GOLD), GOLD]);
});

test.each([
  ['a stylesheet', "import 'acme-skin/acme.css'; window.isReady = true;"],
  ['applySkin', "import { applySkin } from 'acme-skin'; applySkin('acme').then(() => { window.isReady = true; });"],
])('the same comes through a Vite build, as %s', async (_, script) => {
  writeFiles(app, {
    'index.html': `<!doctype html><script type="module" src="main.js"></script>${BODY}`,
    'main.js': script,
  });
  succeed(
    run(
      process.execPath,
      [join(repository, 'node_modules/vite/bin/vite.js'), 'build', '--assetsInlineLimit', '0'],
      app,
    ),
  );
  const page = await open(join(app, 'dist'));
  await page.waitForFunction('window.isReady');
  await expectAcme(page);
});

test('nested skins each show their own values', async () => {
  const parts = (id) =>
    `<div id="${id}"><div class="rich-toolbar"></div><p class="acme-banner"></p><button></button></div>`;
  const page = await pageWith(`${links('night.scoped.css', 'acme.scoped.css', 'acme.controls.css')}${parts('none')}
    <div data-skin="acme">${parts('outer')}<div data-skin="night">${parts('inner')}<div data-skin="acme">${parts('again')}</div></div></div>`);
  const each = (selector, property) =>
    Promise.all(['none', 'outer', 'inner', 'again'].map((id) => styleOf(page, `#${id} ${selector}`, property)));
  const CLEAR = 'rgba(0, 0, 0, 0)';
  const NAVY = 'rgb(31, 73, 134)';
  expect(await each('.acme-banner', 'background-color')).toEqual([CLEAR, GOLD, CLEAR, GOLD]);
  expect(await each('.rich-toolbar', 'background-color')).toEqual([CLEAR, CLEAR, NAVY, CLEAR]);
  expect(await each('button', 'background-color')).toEqual([GOLD, GOLD, NAVY, GOLD]);
  expect(await each('p', '--skin-toolbar-color')).toEqual(['', '#204060', '', '#204060']);
  expect(await styleOf(page, '[data-skin=night]', 'color')).toBe('rgb(71, 71, 71)');
});

test('applySkin switches a page that has no bundler, and loads nothing that is linked', async () => {
  const page = await pageWith(links('night.scoped.css') + BODY);
  const apply = (name) =>
    page.evaluate(
      `import('./node_modules/acme-skin/index.js').then((m) => m.applySkin('${name}')).then(() => document.adoptedStyleSheets.length)`,
    );
  expect(await apply('night')).toBe(0);
  expect(await styleOf(page, '.rich-toolbar', 'background-color')).toBe('rgb(31, 73, 134)');
  expect([await apply('acme'), await apply('acme')]).toEqual([1, 1]);
  await expectAcme(page);
  await expect(apply('other')).rejects.toThrow('There is no skin "other"');
});

test('applySkin switches a page whose skin is on the body', async () => {
  const page = await pageWith(`${links('night.scoped.css')}<body data-skin="night">${BODY}`);
  await page.evaluate("import('./node_modules/acme-skin/index.js').then((m) => m.applySkin('acme'))");
  expect(await styleOf(page, '.acme-banner', 'background-color')).toBe(GOLD);
});

describe('a fault gives its place and cure, exit 1, and leaves dist whole', () => {
  const SKIN = 'skins/acme.skin.properties';
  const SHEET = 'styles/acme.xcss';
  test.each([
    ['bad XML', SHEET, ['</u:selector>', '</u:select>'], /Close that element first/],
    ['a missing base', SKIN, ['baseSkin=blueSky', 'baseSkin=bluSky'], /Did you mean "blueSky"/],
    ['a cycle', SKIN, ['baseSkin=blueSky', 'baseSkin=acme'], /acme -> acme/],
    ['a bad colour', SKIN, ['#d5a32b', '#d5a32'], /Write a CSS colour/],
    ['a missing image', SHEET, [/org\.richfaces[\w.]*/, 'images/logo.png'], /Put the file at images\/logo.png/],
  ])('%s', (_, file, [from, to], cure) => {
    const [before, original] = [snapshot(join(acme, 'dist')), read(acme, file)];
    const broken = original.replace(from, to);
    writeFileSync(join(acme, file), broken);
    const { status, stdout, stderr } = skin(acme, 'build');
    writeFileSync(join(acme, file), original);
    const line = broken.split('\n').findIndex((text, index) => text !== original.split('\n')[index]) + 1;
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr.replaceAll('\\', '/')).toMatch(new RegExp(`^${file}:${line}:\\d+: error: `));
    expect(stderr).toMatch(cure);
    expect(snapshot(join(acme, 'dist'))).toEqual(before);
  });
});

test('create overwrites nothing', () => {
  const before = snapshot(acme);
  for (const cwd of [acme, join(acme, '..')]) {
    expect(skin(cwd, 'create', 'acme')).toMatchObject({ status: 1, stderr: expect.stringContaining('already exists') });
  }
  expect(snapshot(acme)).toEqual(before);
});

test.each(['../x', 'a b', '.hidden', 'con', 'DEFAULT'])('create refuses the name %s', (name) => {
  const dir = join(workspace({ 'work/.keep': '' }), 'work');
  expect(skin(dir, 'create', name).status).toBe(2);
  expect([readdirSync(dir), existsSync(join(dir, '../x'))]).toEqual([['.keep'], false]);
});
