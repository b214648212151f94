import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { audit, eventually, skinProject, startDev, styleIn } from '../../studio/support.ts';
import { newPage } from '../../support/browser.ts';
import { read, snapshot, writeFiles } from '../../support/workspace.ts';

const ACME = 'skins/acme.skin.properties';
const acme = (accent, more = '') =>
  `\uFEFF# Grüße\r\nbaseSkin=modernLight\r\naccentBackgroundColor = ${accent}\r\n\r\n# Sheets\r\ngeneralStyleSheet=acme.xcss\r\n${more}`;
const sheet = (
  body,
) => `<f:template xmlns:f="http:/jsf.exadel.com/template" xmlns:u="http:/jsf.exadel.com/template/util">
${body}
</f:template>`;
const FILES = {
  [ACME]: acme('#0f766e'),
  'skins/child.skin.properties': 'baseSkin=acme\n',
  'styles/acme.xcss': sheet(`<u:selector name="fieldset">
<u:style name="border-color" skin="accentBackgroundColor"/>
<u:style name="background-image"><f:resource f:key="org.richfaces.renderkit.html.GradientA"/></u:style>
</u:selector>`),
};

const dir = skinProject(FILES);
let [studio, page] = [];
beforeAll(async () => {
  studio = await startDev('skin', dir);
  page = await newPage({ viewport: { width: 1400, height: 900 } });
  page.on('dialog', (dialog) => dialog.accept());
});
beforeEach(async () => {
  writeFiles(dir, FILES);
  await page.goto(studio.url);
  await eventually(accent).toBe('rgb(15, 118, 110)');
  await eventually(() => page.getByRole('alert').count()).toBe(0);
  await page.evaluate(() => Object.assign(window, { isSamePage: true }));
});
afterEach(async () => {
  expect(await page.evaluate(() => window.isSamePage)).toBe(true);
  expect(page.problems.filter((problem) => !problem.endsWith('api/save'))).toEqual([]);
});

const accent = (pane = 0) => styleIn(page, '#form-controls fieldset', 'border-top-color', pane);
const field = (name) => page.getByLabel(name, { exact: true });
const press = (name) => page.getByRole('button', { name, exact: true }).click();
const status = () => page.locator('#toolbar .status').textContent();

test("a picked colour shows at once in variables, the skin's sheet and its gradient, and nothing is written", async () => {
  const before = snapshot(dir);
  const gradient = () => styleIn(page, '#form-controls fieldset', 'background-image');
  const oldGradient = await gradient();
  expect(oldGradient).toContain('data:image/png');
  await field('Pick accentBackgroundColor').fill('#aa0000');
  await field('Pick headerBackgroundColor').fill('#ffeecc');
  await eventually(accent).toBe('rgb(170, 0, 0)');
  expect(await styleIn(page, '#form-controls button', 'background-color')).toBe('rgb(170, 0, 0)');
  await eventually(gradient).not.toBe(oldGradient);
  expect(await status()).toBe('2 unsaved changes in acme');
  expect(snapshot(dir)).toEqual(before);
  await press('Discard');
  await eventually(accent).toBe('rgb(15, 118, 110)');
});

test('contrast follows an edit, and its suggestion mends it', async () => {
  await field('Pick mutedTextColor').fill('#cccccc');
  await eventually(() => page.locator('#row-mutedTextColor .ratio').textContent()).toMatch(/^Contrast fails: 1\.\d\d$/);
  await page.getByRole('button', { name: /below AA/ }).click();
  await page
    .getByRole('button', { name: /^Use #\w+ for mutedTextColor/ })
    .first()
    .click();
  await eventually(() => page.locator('.verdict').textContent()).toBe('WCAG AA');
});

test("one brand colour derives all the others, and is saved as the seed in place of the skin's colours", async () => {
  await page.getByLabel('Brand colour').fill('#7c3aed');
  await eventually(accent).toBe('rgb(124, 58, 237)');
  expect(await styleIn(page, '#form-controls a', 'color')).not.toBe('rgb(47, 95, 219)');
  expect(await page.locator('.verdict').textContent()).toBe('WCAG AA');
  await press('Save');
  await eventually(() => read(dir, ACME)).toBe(acme('X', 'seedColor=#7c3aed\r\n').replace(/accent.*X\r\n/, ''));
});

test('by keyboard alone, an edit is saved with every other byte as it was', async () => {
  await page.keyboard.press('Control+k');
  await page.keyboard.type('accentBack');
  const isInField = () => page.evaluate(() => document.activeElement.id === 'value-accentBackgroundColor');
  for (let presses = 0; presses < 6 && !(await isInField()); presses++) await page.keyboard.press('Tab');
  await page.keyboard.type('rgb(1 2 3)', { delay: 10 });
  await eventually(accent).toBe('rgb(1, 2, 3)');
  await page.keyboard.press('Control+s');
  await eventually(status).toBe(`Saved ${join(ACME)}`);
  expect(readFileSync(join(dir, ACME))).toEqual(Buffer.from(acme('rgb(1 2 3)')));
  expect(await isInField()).toBe(true);
});

test('a value that is not valid is explained, keeps the last look, and is not saved', async () => {
  await field('accentBackgroundColor').fill('#000080');
  await eventually(accent).toBe('rgb(0, 0, 128)');
  await field('accentBackgroundColor').fill('#00008');
  await eventually(() => field('accentBackgroundColor').getAttribute('aria-invalid')).toBe('true');
  expect(await page.locator('#notices').textContent()).toContain('which is not a colour');
  expect([await accent(), await page.getByRole('alert').count()]).toEqual(['rgb(0, 0, 128)', 0]);
  const [response] = await Promise.all([page.waitForResponse('**/api/save'), page.keyboard.press('Control+s')]);
  expect([response.status(), read(dir, ACME)]).toEqual([422, FILES[ACME]]);
});

test('a parameter can be left to the base skin again', async () => {
  await press('Leave accentBackgroundColor to modernLight');
  await eventually(accent).toBe('rgb(47, 95, 219)');
  await press('Save');
  await eventually(() => read(dir, ACME)).toBe(FILES[ACME].replace('accentBackgroundColor = #0f766e\r\n', ''));
});

test('a save keeps what changed on disk meanwhile, and asks when that is the same parameter', async () => {
  await field('accentBackgroundColor').fill('#111111');
  writeFiles(dir, { [ACME]: acme('#0f766e', 'focusColor=#222222\r\n') });
  await press('Save');
  await eventually(() => read(dir, ACME)).toBe(acme('#111111', 'focusColor=#222222\r\n'));
  await eventually(status).toContain('Saved');

  for (const [mine, theirs, choice, kept] of [
    ['#333333', '#444444', "Keep the file's", '#444444'],
    ['#555555', '#666666', 'Save mine', '#555555'],
  ]) {
    await field('accentBackgroundColor').fill(mine);
    writeFiles(dir, { [ACME]: acme(theirs) });
    await press('Save');
    await eventually(() => page.locator('#notices').textContent()).toContain(`accentBackgroundColor=${theirs}`);
    expect(read(dir, ACME)).toBe(acme(theirs));
    await press(choice);
    await eventually(() => read(dir, ACME)).toBe(acme(kept));
    await eventually(() => field('accentBackgroundColor').inputValue()).toBe(kept);
  }
});

test('changes on disk appear: a skin file, a sheet, a new skin and a deleted one', async () => {
  const notes = page.frameLocator('iframe').locator('#form-controls textarea');
  await notes.fill('still here');
  writeFiles(dir, { [ACME]: acme('#123456') });
  await eventually(accent).toBe('rgb(18, 52, 86)');
  expect(await field('accentBackgroundColor').inputValue()).toBe('#123456');
  writeFiles(dir, { 'styles/acme.xcss': sheet('<f:verbatim>fieldset { border-color: red }</f:verbatim>') });
  await eventually(accent).toBe('rgb(255, 0, 0)');
  writeFiles(dir, { 'skins/late.skin.properties': 'baseSkin=ruby\n' });
  const switcher = page.getByRole('combobox', { name: 'Skin', exact: true });
  await switcher.selectOption('late');
  await eventually(() => field('baseSkin').inputValue()).toBe('ruby');
  rmSync(join(dir, 'skins/late.skin.properties'));
  await eventually(() => switcher.inputValue()).toBe('acme');
  expect(await notes.inputValue()).toBe('still here');
  page.problems = page.problems.filter((problem) => !problem.endsWith('api/view'));
});

test.each([
  [ACME, acme('<b>teal'), `${join(ACME)}:3:25`, '<b>teal'],
  ['styles/acme.xcss', sheet('<u:selector name="a">'), `${join('styles/acme.xcss')}:`, 'f:template'],
  ['package.json', '{ "name": "acme-skin",\n  oops }', 'package.json:2:3', 'oops'],
])('a fault in %s is an overlay with its place, until it is mended', async (file, broken, place, excerpt) => {
  const good = read(dir, file);
  writeFiles(dir, { [file]: broken });
  const overlay = page.getByRole('alert');
  await eventually(() => overlay.textContent()).toContain(place);
  expect(await overlay.textContent()).toContain(excerpt);
  await eventually(() => studio.messages).toContain(place);
  expect(await accent()).toBe('rgb(15, 118, 110)');
  await page.keyboard.press('Escape');
  expect(await overlay.count()).toBe(0);
  await page.locator('#faults').click();
  expect(await overlay.count()).toBe(1);
  writeFiles(dir, { [file]: good });
  await eventually(() => overlay.count()).toBe(0);
});

test('side by side, a child skin follows the unsaved edits of its base, and a built-in skin cannot be saved', async () => {
  await press('Compare');
  await field('accentBackgroundColor').fill('#aa00aa');
  await eventually(() => accent(1)).toBe('rgb(170, 0, 170)');
  await field('Second skin').selectOption('modernDark');
  await eventually(() => styleIn(page, 'html', 'color-scheme', 1)).toBe('dark');
  expect(await styleIn(page, 'html', 'color-scheme', 0)).toBe('light');
  expect(new URL(page.url()).search).toBe('?skin=acme&skin=modernDark');
  await field('Pick generalBackgroundColor').fill('#000000');
  await eventually(() => styleIn(page, 'body', 'background-color', 1)).toBe('rgb(0, 0, 0)');
  expect(await page.getByRole('button', { name: 'Save', exact: true }).isDisabled()).toBe(true);
  await press('Right to left');
  expect(await styleIn(page, 'body', 'direction', 1)).toBe('rtl');
});

test('Ctrl-C ends it although a page is open, and that page saves its edits after a restart', async () => {
  await field('accentBackgroundColor').fill('#000080');
  studio.child.kill('SIGINT');
  await once(studio.child, 'exit');
  await eventually(status).toContain('The studio has stopped');
  studio = await startDev('skin', dir, ['--port', new URL(studio.url).port]);
  await eventually(status).toBe('1 unsaved change in acme');
  await press('Save');
  await eventually(() => read(dir, ACME)).toBe(acme('#000080'));
});

test('the contents lead to a section, and the second gallery scrolls with the first', async () => {
  await press('Compare');
  await eventually(() => page.locator('iframe.dressed').count()).toBe(2);
  const section = (pane, tag) => page.frameLocator(`iframe >> nth=${pane}`).locator(`#section-${tag}`);
  const distance = (pane, tag) => section(pane, tag).evaluate((each) => Math.abs(each.getBoundingClientRect().top));
  await field('generalSizeFont').fill('20px');
  await eventually(() => styleIn(page, 'body', 'font-size', 1)).toBe('20px');
  await press('Tab panel');
  for (const pane of [0, 1]) await eventually(() => distance(pane, 'rich-tab-panel')).toBeLessThan(2);
  await section(0, 'rich-calendar').evaluate((each) => each.scrollIntoView());
  await eventually(() => distance(1, 'rich-calendar')).toBeLessThan(2);
  expect(await page.locator('#contents [aria-current="true"]').textContent()).toBe('Calendar');
});

test.each(['light', 'dark'])("axe finds nothing in the studio's own page, %s", async (colorScheme) => {
  await page.emulateMedia({ colorScheme });
  await field('Filter').fill('text');
  await field('Pick mutedTextColor').fill('#cccccc');
  await page.getByRole('button', { name: /below AA/ }).waitFor();
  expect((await audit(page)).violations).toEqual([]);
  await field('Filter').fill('tab');
  await page.getByRole('tab', { name: 'Parameters' }).press('ArrowRight');
  expect(await page.locator('.pair').count()).toBeGreaterThan(0);
  expect((await audit(page)).violations).toEqual([]);
});
