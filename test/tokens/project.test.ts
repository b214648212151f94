import { spawn } from 'node:child_process';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { extract } from 'tar';
import { expect, onTestFinished, test } from 'vitest';
import { open, styleOf } from '../support/browser.ts';
import { commandFile, read, skin, succeed, workspace, writeFiles } from '../support/workspace.ts';
import { asFiles, token } from './support.ts';

const color = (value) => token('color', value);
const resolver = (contexts) => ({
  version: '2025.10',
  resolutionOrder: [{ $ref: 'acme/base.json' }, { type: 'modifier', name: 'theme', contexts }],
});
const THEMES = { light: [], dark: [{ $ref: 'acme/dark.json' }] };

const project = (settings = {}) =>
  workspace(
    asFiles({
      'package.json': { name: 'acme-skin', version: '1.0.0', skin: settings },
      'skins/acme.resolver.json': resolver(THEMES),
      'skins/acme.skin.properties': 'seedColor=&color.brand\n',
      'skins/acme/base.json': {
        color: { brand: color('#7a1f5c'), ink: color('#102030'), veil: color('rgba({color.ink}, 0.5)') },
        gap: token('dimension', '4px'),
        edge: token('border', { width: '{gap} / 2', style: 'solid', color: '{color.ink}' }),
        logo: token('asset', 'mark.svg'),
      },
      'skins/acme/dark.json': { color: { ink: color('#ffffff') } },
      'skins/acme/mark.svg': '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"/>',
    }),
  );

test('in a page, a pair of token skins follows the scheme, and aliases follow what the page sets', async () => {
  const dir = project({ pairs: { auto: { light: 'acme-light', dark: 'acme-dark' } } });
  succeed(skin(dir, 'build'));
  const style =
    'border: var(--edge); color: var(--color-veil); background: var(--logo) var(--skin-accent-background-color)';
  writeFiles(dir, { 'index.html': `<link rel="stylesheet" href="dist/auto.css"><p style="${style}">x</p>` });
  const page = await open(dir);
  expect(await styleOf(page, 'p', 'border')).toBe('2px solid rgb(16, 32, 48)');
  expect(await styleOf(page, 'p', 'background-color')).toBe('rgb(122, 31, 92)');
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await styleOf(page, 'p', 'border')).toBe('2px solid rgb(255, 255, 255)');
  await page.evaluate(() => document.documentElement.setAttribute('style', '--gap: 10px; --color-ink: red'));
  expect([await styleOf(page, 'p', 'border'), await styleOf(page, 'p', 'color')]).toEqual([
    '5px solid rgb(255, 0, 0)',
    'color(srgb 1 0 0 / 0.5)',
  ]);
  expect(page.problems).toEqual([]);
});

test('a package carries its tokens, so that another project can build on its skins', () => {
  const dir = project({ tokens: { acme: { prefix: 'ds' } } });
  succeed(skin(dir, 'package'));
  const [tarball] = readdirSync(dir, { recursive: true }).filter((name) => name.endsWith('.tgz'));
  const child = workspace({
    'package.json': '{ "name": "child", "version": "1.0.0", "devDependencies": { "acme-skin": "1" }, "skin": {} }',
    'skins/child.skin.properties': 'baseSkin=acme-dark\nfocusColor=&color.ink',
    'node_modules/acme-skin/.keep': '',
  });
  extract({ file: join(dir, tarball), cwd: join(child, 'node_modules/acme-skin'), strip: 1, sync: true });
  succeed(skin(child, 'build'));
  const css = read(child, 'dist/child.css');
  expect(css).toContain('--ds-edge: calc(var(--ds-gap) / 2) solid var(--ds-color-ink)');
  expect(css).toContain('--skin-focus-color: #ffffff');
  expect(existsSync(join(child, 'dist', /--ds-logo: url\((.*)\)/.exec(css)[1]))).toBe(true);
});

test('a watch follows token files, and the resolver, through a fault too', async () => {
  const dir = project();
  const watcher = spawn(process.execPath, [commandFile('skin'), 'build', '--watch'], { cwd: dir });
  onTestFinished(() => watcher.kill());
  let output = '';
  for (const stream of [watcher.stdout, watcher.stderr]) stream.on('data', (text) => (output += text));
  const css = (name) => (existsSync(join(dir, `dist/${name}.css`)) ? read(dir, `dist/${name}.css`) : '');
  await expect.poll(() => output).toMatch(/watching/i);

  writeFiles(dir, asFiles({ 'skins/acme/dark.json': { color: { ink: color('#eeeeee') } } }));
  await expect.poll(() => css('acme-dark')).toContain('--color-ink: #eeeeee');
  writeFiles(dir, { 'skins/acme/dark.json': '{ "color": ' });
  await expect.poll(() => output).toMatch(/dark\.json:1:\d+/);
  rmSync(join(dir, 'skins/acme/dark.json'));
  writeFiles(
    dir,
    asFiles({ 'skins/acme.resolver.json': resolver({ light: [], sepia: [{ gap: token('dimension', 8) }] }) }),
  );
  await expect.poll(() => [css('acme-sepia').includes('--gap: 8px'), css('acme-dark')]).toEqual([true, '']);
});
