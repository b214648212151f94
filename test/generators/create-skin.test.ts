import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { createSkin } from '../../generators/skin/create-skin.ts';
import { buildSkins } from '../../skins/project/build.ts';
import { newPage } from '../support/browser.ts';
import { squeeze } from '../support/skins.ts';
import { read, repository, run, workspace, writeFiles } from '../support/workspace.ts';

const GROUPS = ['ajax', 'data', 'drag', 'inputs', 'menus', 'output', 'panels'];

test.each([
  { format: 'xcss', prefix: '', note: /<!-- .* -->/, example: /<u:style name="border".*/ },
  { format: 'scss', prefix: '_', note: /(?<= {2})\/\/ .*/, example: /border: .*/ },
])('$format partials add nothing until they are filled in', async ({ format, prefix, note, example }) => {
  const { dir } = await createSkin('2nd.café', { cwd: workspace(), format, base: 'blueSky' });
  const folder = join(dir, 'styles/2nd.café');
  const files = GROUPS.map((group) => `${prefix}${group}.${format}`);
  expect(readdirSync(folder).sort()).toEqual(files);
  const builtRules = async () => {
    expect((await buildSkins(dir)).warnings).toEqual([]);
    return squeeze(read(dir, 'dist/2nd.café.css')).match(/\.rich-[^}]*}/g) ?? [];
  };
  expect(await builtRules()).toEqual([]);

  for (const file of files) {
    const text = read(folder, file);
    writeFiles(folder, { [file]: text.replace(note, text.match(example)[0]) });
  }
  const first = ['panel', 'toolbar', 'table', 'control-field', 'message', 'drag-source', 'status'];
  expect((await builtRules()).map((rule) => rule.toLowerCase())).toEqual(
    first.map((name) => `.rich-${name}{border:2px solid #bed6f8;}`),
  );
});

test('a bare project has one skin file and no sheets, and refuses the name of a row', async () => {
  const { dir } = await createSkin('acme', { cwd: workspace(), color: 'teal', pair: true, bare: true });
  expect([readdirSync(dir).includes('styles'), readdirSync(join(dir, 'skins'))]).toEqual([
    false,
    ['acme.skin.properties'],
  ]);
  expect((await buildSkins(dir)).warnings).toEqual([]);
  expect(read(dir, 'dist/acme.css')).toContain('prefers-color-scheme: dark');
  writeFiles(dir, { 'skins/brands.csv': 'name\nPlum' });
  await expect(createSkin('plum', { cwd: dir })).rejects.toThrow('already gives a skin called plum');
  await expect(createSkin('b', { cwd: dir, bare: true, ext: true })).rejects.toThrow('has no sheets');
  await expect(createSkin('b', { cwd: dir, pair: true })).rejects.toThrow('needs a colour');
});

test.each(['xcss', 'scss'])("the %s sample dresses the body, and gives way to a page's utilities", async (format) => {
  const { dir } = await createSkin('acme', { cwd: workspace(), color: '#7a1f5c', dark: true, format });
  await buildSkins(dir);
  const own = `<style>${read(dir, 'dist/acme.css')}</style>`;
  const library = '<style>@layer theme, base, utilities; @layer utilities { .tint { background: #eee } }</style>';
  const page = await newPage();
  const background = async (html) => {
    await page.setContent(html);
    return page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  };
  expect(await background(`${own}<body>`)).toBe('rgb(25, 22, 24)');
  for (const head of [own + library, library + own])
    expect(await background(`${head}<body class="tint">`)).toBe('rgb(238, 238, 238)');
});

test('a colour on a glossy base also gives that base its frames', async () => {
  const { dir } = await createSkin('acme', { cwd: workspace(), base: 'glassX', color: 'teal', dark: true });
  await buildSkins(dir);
  const css = read(dir, 'dist/acme.css');
  const [, border] = /--skin-panel-border-color: (.*);/.exec(css);
  expect(new Set(css.match(/(?<= border-color: ).*(?=;)/g))).toEqual(new Set([border]));
});

test.each([
  ['^1.0.0', '^1.0.0'],
  ['file:vendor/acme.tgz', 'file:../vendor/acme.tgz'],
])('a new project builds on a skin that is installed beside it as %s, and depends on it', async (spec, expected) => {
  const cwd = workspace({ 'package.json': JSON.stringify({ devDependencies: { 'acme-skin': spec } }) });
  const { dist } = await buildSkins((await createSkin('acme', { cwd: workspace(), color: '#0b7a75' })).dir);
  cpSync(dist, join(cwd, 'node_modules/acme-skin'), { recursive: true });
  const basesOf = async (name, base) => {
    const { dir } = await createSkin(name, { cwd, base });
    const { skinsmith: _, ...bases } = JSON.parse(read(dir, 'package.json')).devDependencies;
    return bases;
  };
  expect(await basesOf('outlet', 'acme')).toEqual({ 'acme-skin': expected });
  expect(await basesOf('other', 'ruby')).toEqual({});
  await buildSkins(join(cwd, 'outlet'));
  const css = read(cwd, 'outlet/dist/outlet.css');
  expect(css).toContain('--skin-accent-background-color: #0b7a75');
  expect(css).toContain('.acme-banner');
});

test('an error of the API that nobody catches can be read', () => {
  const api = pathToFileURL(join(repository, 'dist/index.js'));
  const cwd = workspace({ 'use.mjs': `import { createSkin } from '${api}'; await createSkin('a', { base: 'none' });` });
  const { stderr } = run(process.execPath, ['use.mjs'], cwd);
  expect(stderr).toContain('There is no skin "none"');
  expect(Math.max(...stderr.split('\n').map((line) => line.length))).toBeLessThan(500);
});
