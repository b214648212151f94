import { join } from 'node:path';
import { build, createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import skinsmith from '../../bridges/vite/plugin.ts';
import { listFiles } from '../../core/index.ts';
import { newPage, open, styleOf } from '../support/browser.ts';
import { GIF } from '../support/skins.ts';
import { read, workspace, writeFiles } from '../support/workspace.ts';

const TABLE = 'brands/skins/brands.csv';
const table = (...rows) => ['name,headerBackgroundColor,logo', ...rows, ''].join('\n');
const SKIN = 'brands/skins/home.skin.properties';

const application = (files = {}) =>
  workspace({
    'brands/package.json': JSON.stringify({ name: '@acme/brands', version: '1.0.0', skin: {} }),
    [SKIN]: 'headerBackgroundColor=#000001',
    [TABLE]: table('plum,#000002,dot.gif', 'teal,#000003,'),
    'brands/skins/dot.gif': GIF,
    'index.html': '<h1>a</h1><aside><h1>b</h1></aside><script type="module" src="/main.js"></script>',
    'main.css':
      '@import "@acme/brands/home.css"; h1 { color: var(--skin-header-background-color); background: var(--skin-logo) }',
    'main.js': `import './main.css';
      import { applySkin, skinNames } from '@acme/brands';
      window.names = skinNames;
      applySkin('plum', document.querySelector('aside'));`,
    ...files,
  });
const configOf = (root) => ({
  root,
  configFile: false,
  logLevel: 'silent',
  plugins: [skinsmith({ project: 'brands' })],
});

async function develop(root) {
  const server = await createServer({ ...configOf(root), server: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());
  await server.listen();
  const page = await newPage();
  await page.goto(server.resolvedUrls.local[0]);
  return page;
}

const colors = (page) => () =>
  page.$$eval('h1', (all) => all.map((title) => getComputedStyle(title).color).join()).catch(() => 'reloading');
const blues = (...values) => values.map((blue) => `rgb(0, 0, ${blue})`).join();
const overlay = (page) => () =>
  page.evaluate(
    () => document.querySelector('vite-error-overlay')?.shadowRoot.querySelector('.window').textContent ?? '',
  );

test('changes show with no reload, and a fault in the overlay until it is mended', async () => {
  const root = application();
  const page = await develop(root);
  await expect.poll(colors(page)).toBe(blues(1, 2));
  await page.evaluate('window.isSamePage = true');

  writeFiles(root, { [SKIN]: 'headerBackgroundColor=#000004' });
  await expect.poll(colors(page)).toBe(blues(4, 2));
  for (const blue of [5, 6]) {
    writeFiles(root, { [TABLE]: table(`plum,#00000${blue},dot.gif`, 'teal,#000003,') });
    await expect.poll(colors(page)).toBe(blues(4, blue));
  }

  writeFiles(root, { [TABLE]: table('plum,#000006,dot.gif', 'teal,bleu,') });
  await expect.poll(overlay(page)).toMatch(/In row 3, column B.*not a colour[\s\S]*brands\.csv:3:6/);
  expect(await colors(page)()).toBe(blues(4, 6));
  writeFiles(root, { [TABLE]: table('plum,#000006,dot.gif', 'teal,#000003,') });
  await expect.poll(overlay(page)).toBe('');
  expect(await page.evaluate('window.isSamePage')).toBe(true);

  writeFiles(root, { [TABLE]: table('plum,#000006,dot.gif', 'teal,#000003,', 'wine,,') });
  await expect.poll(() => page.evaluate('window.names').catch(() => [])).toEqual(['home', 'plum', 'teal', 'wine']);
});

test('a project that starts out broken shows its fault, then the page', async () => {
  const root = application({ [SKIN]: '\nheaderBackgroundColor=&nothing' });
  const page = await develop(root);
  await expect.poll(overlay(page)).toMatch(/refers to "nothing"[\s\S]*home\.skin\.properties:2:23/);
  writeFiles(root, { [SKIN]: 'headerBackgroundColor=#000007' });
  await expect.poll(colors(page)).toBe(blues(7, 2));
});

test('a production build has a lazy chunk for each brand, and none of their values in its entry', async () => {
  const root = application();
  await build({ ...configOf(root), build: { assetsInlineLimit: 0 } });
  const scripts = listFiles(join(root, 'dist/assets')).filter((name) => name.endsWith('.js'));
  const having = (text) =>
    scripts.filter((name) => read(root, 'dist/assets', name).includes(text)).map((name) => name.split('-')[0]);
  expect(['#000002', '#000003'].map(having)).toEqual([['plum'], ['teal']]);
  const page = await open(join(root, 'dist'));
  await expect.poll(colors(page)).toBe(blues(1, 2));
  expect(await styleOf(page, 'aside h1', 'background-image')).toMatch(/\/assets\/dot-.*\.gif/);
  expect(page.problems).toEqual([]);

  writeFiles(root, { [SKIN]: 'headerBackgroundColor=bleu' });
  await expect(build(configOf(root))).rejects.toThrow(/home\.skin\.properties:1:23[\s\S]*not a colour/);
});
