import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { newPage, styleOf } from '../support/browser.ts';
import { cdk, skin, snapshot, succeed, workspace, writeFiles } from '../support/workspace.ts';
import { eventually, skinProject, startDev, styleIn } from './support.ts';

const template = (word) => `<p class="acme-badge">${word} {{label}} <img alt="" src={{resource "dot.svg"}}></p>`;
const library = workspace({
  'package.json': JSON.stringify({ name: 'acme-ui', version: '1.0.0', cdk: { prefix: 'acme', inlineLimit: 0 } }),
  'src/badge/badge.component.json': JSON.stringify({
    formatVersion: 1,
    properties: { label: { type: 'string' } },
    examples: [{ title: 'Plain', html: '<acme-badge label="there"></acme-badge>' }],
  }),
  'src/badge/badge.hbs': template('Hello'),
  'src/badge/resources/badge.css': '.acme-badge { color: var(--skin-accent-background-color); }',
  'src/badge/resources/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>',
});

test("cdk dev shows the library's examples in a skin, rebuilds them, and shows a fault until it is mended", async () => {
  succeed(cdk(library, 'create-component', 'note'));
  const page = await newPage();
  await page.goto((await startDev('cdk', library)).url);
  const text = () => page.frameLocator('iframe').locator('.acme-badge').textContent();
  await eventually(text).toContain('Hello there');
  await eventually(() => styleIn(page, '.acme-badge', 'color')).toBe('rgb(47, 95, 219)');
  expect(await page.getByRole('navigation').textContent()).toMatch(/^acme-uiBadgeNoteThe skin/);
  // The controls sheet must not put the buttons' gradient behind a new component's own text colour.
  expect(await styleIn(page, '.acme-note', 'background-image')).toBe('none');
  await page.getByLabel('Pick accentBackgroundColor').fill('#aa0000');

  writeFiles(library, { 'src/badge/badge.hbs': template('{{lable}}') });
  await eventually(() => page.getByRole('alert').textContent()).toContain(`${join('src/badge/badge.hbs')}:1:`);
  expect(await text()).toContain('Hello there');
  writeFiles(library, { 'src/badge/badge.hbs': template('Goodbye') });
  await eventually(text).toContain('Goodbye there');
  await eventually(() => styleIn(page, '.acme-badge', 'color')).toBe('rgb(170, 0, 0)');
  expect([await page.getByRole('alert').count(), page.problems]).toEqual([0, []]);
});

test('skin build --preview works from file://, with an installed library, and stays out of the package', async () => {
  const dir = skinProject(
    { 'skins/index.skin.properties': 'baseSkin=glassX\naccentBackgroundColor=#123456\n' },
    { devDependencies: { 'acme-ui': '1.0.0' } },
  );
  cpSync(join(library, 'dist'), join(dir, 'node_modules/acme-ui'), { recursive: true });
  const { preview } = JSON.parse(succeed(skin(dir, 'build', '--preview', '--json')));
  expect(preview).toBe(join(dir, 'preview/index.html'));
  expect(Object.keys(snapshot(join(dir, 'dist'))).filter((path) => /\.html$|gallery/.test(path))).toEqual([]);

  const page = await newPage();
  const failed = [];
  page.on('requestfailed', (request) => failed.push(request.url()));
  await page.goto(pathToFileURL(preview).href);
  await page.getByRole('link', { name: /^index/ }).click();
  await eventually(() => page.locator('.acme-badge img').evaluate((image) => image.naturalWidth)).toBe(7);
  expect(await styleOf(page, '.acme-badge', 'color')).toBe('rgb(18, 52, 86)');
  expect([...failed, ...page.problems]).toEqual([]);
});
