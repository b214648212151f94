import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { eventually, skinProject, startDev, styleIn } from '../../studio/support.ts';
import { newPage } from '../../support/browser.ts';
import { libraries } from './support.ts';

test('the studio shows a skin, with its unsaved edits, on each bridge whose library is installed', async () => {
  const dir = skinProject({ 'skins/acme.skin.properties': 'baseSkin=modernLight\naccentBackgroundColor=#7a1f5c' });
  symlinkSync(join(libraries.dir, 'node_modules'), join(dir, 'node_modules'), 'junction');
  const page = await newPage({ viewport: { width: 1400, height: 900 } });
  await page.goto((await startDev('skin', dir)).url);
  const chooser = page.getByLabel('Show the skin on');
  const names = () => chooser.locator('option').evaluateAll((options) => options.map(({ value }) => value));
  await eventually(names).toEqual(['', 'bootstrap', 'tailwind', 'primeuix', 'webawesome', 'mui']);

  const buttons = { mui: '.MuiButton-contained', primeuix: '.p-button', bootstrap: '.btn-primary' };
  for (const [bridge, button] of Object.entries(buttons)) {
    await chooser.selectOption(bridge);
    await eventually(() => styleIn(page, `main ${button}`, 'background-color')).toBe('rgb(122, 31, 92)');
  }
  await page.getByLabel('Brand colour').fill('#0b7a75');
  await eventually(() => styleIn(page, 'main .btn-primary', 'background-color')).toBe('rgb(11, 122, 117)');
  await chooser.selectOption('');
  await eventually(() => styleIn(page, '#form-controls button', 'background-color')).toBe('rgb(11, 122, 117)');
  expect(page.problems).toEqual([]);
});
