import { beforeAll, expect, test } from 'vitest';
import { newPage } from '../support/browser.ts';
import { read, writeFiles } from '../support/workspace.ts';
import { audit, eventually, skinProject, startDev, styleIn } from './support.ts';

const TABLE = 'skins/brands.csv';
const rows = Array.from({ length: 1000 }, (_, n) => `brand-${n};#${(n * 4099 + 0x203040).toString(16)};\r\n`).join('');
const table = (seed) => `\uFEFFOur brands;;\r\nName;Seed colour;colorScheme\r\n${rows}plum;${seed};light dark\r\n`;
const TOKENS = JSON.stringify({ color: { brand: { $type: 'color', $value: '#cc0000' } } });

const dir = skinProject({ [TABLE]: table('#7a1f5c'), 'skins/ds.tokens.json': TOKENS });
let [studio, page] = [];
beforeAll(async () => {
  studio = await startDev('skin', dir);
  page = await newPage({ viewport: { width: 1400, height: 900 } });
  page.on('dialog', (dialog) => dialog.accept());
});

const button = () => styleIn(page, '#form-controls button', 'background-color');
const field = (name) => page.getByLabel(name, { exact: true });
const press = (name) => page.getByRole('button', { name, exact: true }).click();
async function open(skin, color) {
  writeFiles(dir, { [TABLE]: table('#7a1f5c') });
  await page.goto(`${studio.url}?skin=${skin}`);
  await eventually(button).toBe(color);
}

test('among 1,000 skins, the search finds one by keyboard or by mouse', async () => {
  await open('brand-0', 'rgb(32, 48, 64)');
  const found = page.getByRole('listbox').getByRole('option');
  await page.keyboard.press('/');
  await page.keyboard.type('BRAND 99');
  expect([await found.count(), await page.locator('.found p').textContent()]).toEqual([10, '9 more']);
  expect((await audit(page)).violations).toEqual([]);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  expect([await page.locator('.skin-chooser select').inputValue(), await found.count()]).toEqual(['brand-199', 0]);
  await field('Search for a skin').fill('nothing');
  expect(await page.locator('.found').textContent()).toBe('No skin matches.');
  await field('Search for a skin').fill('plu');
  await found.click();
  await eventually(button).toBe('rgb(122, 31, 92)');
});

test("a row's seed is saved in its cell, and a colour of a pair for the side that is shown", async () => {
  await open('plum', 'rgb(122, 31, 92)');
  await page.getByLabel('Brand colour').fill('#0b7a75');
  await eventually(button).toBe('rgb(11, 122, 117)');
  await press('Save');
  await eventually(() => read(dir, TABLE)).toBe(table('#0b7a75'));

  const background = () => styleIn(page, 'body', 'background-color');
  await press('Dark');
  await field('dark.generalBackgroundColor').fill('#000000');
  await eventually(background).toBe('rgb(0, 0, 0)');
  await press('Light');
  await eventually(background).toBe('rgb(255, 255, 255)');
  await press('Save');
  await eventually(() => read(dir, TABLE)).toMatch(
    /colorScheme;dark\.generalBackgroundColor\r\nbrand-0;#203040;;\r\n.*plum;#0b7a75;light dark;#000000\r\n$/s,
  );
});

test('a cell that changed on disk meanwhile is asked about', async () => {
  await open('plum', 'rgb(122, 31, 92)');
  await field('seedColor').fill('navy');
  writeFiles(dir, { [TABLE]: table('maroon') });
  await press('Save');
  await eventually(() => page.locator('#notices').textContent()).toContain('seedColor=maroon');
  expect(read(dir, TABLE)).toBe(table('maroon'));
});

test('a skin of tokens is saved in a skin file beside them', async () => {
  await open('ds', 'rgb(47, 95, 219)');
  await field('seedColor').fill('&color.brand');
  await eventually(button).toBe('rgb(204, 0, 0)');
  await press('Save');
  await eventually(() => page.locator('#toolbar .status').textContent()).toContain('ds.skin.properties');
  expect([read(dir, 'skins/ds.skin.properties'), read(dir, 'skins/ds.tokens.json')]).toEqual([
    'seedColor=&color.brand\n',
    TOKENS,
  ]);
  await press('Compare');
  await eventually(() => field('seedColor').inputValue()).toBe('&color.brand');
  expect(await field('Show the skin on').count()).toBe(0);
});
