import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { newPage, styleOf } from '../support/browser.ts';
import { npm, read, repository, succeed, workspace, writeFiles } from '../support/workspace.ts';

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');

const dir = workspace();
cpSync(join(repository, 'examples/contacts'), dir, {
  recursive: true,
  filter: (path) => !['node_modules', 'dist'].includes(basename(path)),
});
const manifest = JSON.parse(read(dir, 'package.json'));
manifest.dependencies.skinsmith = `file:${repository}`;
writeFiles(dir, { 'package.json': JSON.stringify(manifest) });
succeed(npm(dir, 'run', 'setup'));

const page = await newPage({ viewport: { width: 1200, height: 800 }, reducedMotion: 'reduce' });
let [server, url, loads] = [];
page.on('load', () => loads++);

// A server for each test, so that each starts from the sample contacts.
beforeEach(async () => {
  const env = { ...process.env, PORT: '0' };
  server = spawn(process.execPath, ['server/main.js'], { cwd: dir, env, stdio: ['ignore', 'pipe', 'inherit'] });
  url = String(await once(server.stdout, 'data')).match(/http:\/\/127\.0\.0\.1:\d+\//)[0];
  await page.context().clearCookies();
  loads = 0;
});
afterEach(() => {
  server.kill();
  expect(page.problems.splice(0)).toEqual([]);
});

const texts = (selector, on = page) =>
  expect.poll(async () => (await on.locator(selector).allInnerTexts()).map((text) => text.replace(/\s+/g, ' ').trim()));
const focused = () =>
  expect.poll(() => page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.name ?? ''));
const link = (name, on = page) => on.getByRole('link', { name, exact: true });
const post = (path, fields, headers) =>
  fetch(url + path, { method: 'POST', body: new URLSearchParams(fields), headers, redirect: 'manual' });

async function violations({ contrast = true } = {}) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.addScriptTag({ path: AXE });
  const options = { rules: { 'color-contrast': { enabled: contrast } }, resultTypes: ['violations'] };
  const found = await page.evaluate(async (options) => (await window.axe.run(options)).violations, options);
  return found.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
}

test('pages, sorts and searches in one document, with the state in its URL', async () => {
  await page.goto(url);
  await texts('.rich-table-status').toEqual(['1–8 of 23']);
  expect(await violations()).toEqual([]);
  await link('Page 3').click();
  await texts('.rich-table-status').toEqual(['17–23 of 23']);
  await link('Name').press('Enter');
  await texts('tbody tr:first-child th').toEqual(['Warehouse']);

  await page.getByRole('searchbox').pressSequentially('desk');
  await texts('tbody th').toEqual(['Help desk', 'Front desk', 'Business desk']);
  await focused().toBe('Search contacts');
  await link('Partners 1').click();
  await texts('tbody th').toEqual(['Business desk']);
  expect([new URL(page.url()).search, loads]).toEqual(['?search=desk&group=partners&order=descending', 1]);

  await page.getByRole('searchbox').fill('<b>');
  await texts('tbody td').toEqual(['No contact matches “<b>”']);
  await page.reload();
  await texts('.rich-table-headercell, tbody td').toEqual(['Partners', 'No contact matches “<b>”']);
});

test("a form shows the browser's faults, then the server's, and saves", async () => {
  await page.goto(url);
  await link('New contact').press('Enter');
  await focused().toBe('name');
  await page.getByLabel('Phone').fill('call us');
  await page.keyboard.press('Enter');
  await texts('.rich-message').toEqual([
    'Enter a name.',
    'Enter an email address.',
    'Enter a number like +1 202 555 0100.',
  ]);
  await focused().toBe('name');
  expect(await violations()).toEqual([]);

  await page.getByLabel('Name').fill('Accounts & <tax>');
  await page.getByLabel('Email').fill('Billing@bakery.example.com');
  await page.getByLabel('Phone').fill('');
  await page.getByRole('dialog').getByRole('combobox').selectOption('Partners');
  await page.getByRole('button', { name: 'Save' }).click();
  await texts('.rich-message').toEqual(['Billing already has this address.']);
  expect(page.problems.splice(0)).toEqual([`failed: ${url}contacts/new`]);

  await page.getByLabel('Email').fill('accounts@example.com');
  await page.keyboard.press('Enter');
  await texts('#notices').toEqual(['Saved Accounts & <tax>.']);
  await texts('tbody tr:first-child').toEqual(['Accounts & <tax> accounts@example.com Partners']);
  await texts(':focus').toEqual(['New contact']);
  expect([await page.getByRole('dialog').count(), page.url(), loads]).toEqual([0, url, 1]);
});

test('Escape drops an edit, and Delete removes the contact', async () => {
  await page.goto(url);
  await link('Archive').click();
  await page.getByLabel('Name').fill('Not kept');
  await page.keyboard.press('Escape');
  await page.waitForURL(url);
  await texts(':focus').toEqual(['Archive']);
  await page.keyboard.press('Enter');
  expect(await page.getByLabel('Name').inputValue()).toBe('Archive');
  const edited = page.url();
  await page.getByRole('button', { name: 'Delete' }).click();
  await texts('.rich-table-status, #notices').toEqual(['1–8 of 22', 'Deleted Archive.']);
  await expect.poll(() => page.evaluate(() => document.activeElement.id)).toBe('tools');
  await page.goto(edited);
  await texts('#notices').toEqual(['That contact no longer exists.']);
});

test('a contact is dragged to a group, by mouse and by keyboard', async () => {
  await page.goto(url);
  await link('Archive').dragTo(link('Suppliers 6'), { steps: 4 });
  await texts('#notices').toEqual(['Moved Archive to Suppliers.']);
  await texts('.count').toEqual(['23', '9', '7', '4', '3']);

  await page.getByRole('button', { name: 'Move Billing' }).focus();
  for (const key of ['Enter', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await texts('.count').toEqual(['23', '8', '7', '5', '3']);
  await texts('tr:has([aria-label="Move Billing"]) .tag').toEqual(['Partners']);
  await focused().toBe('Move Billing');
  expect([await violations(), loads]).toEqual([[], 1]);
});

test('a skin shows at once, and is remembered', async () => {
  const header = () => styleOf(page, '.rich-panel-header', 'background-color');
  const choose = (skin) =>
    Promise.all([page.waitForResponse(url), page.getByRole('combobox', { name: 'Skin' }).selectOption(skin)]);
  await page.goto(url);
  await choose('Midnight');
  await expect.poll(() => styleOf(page, 'html', 'color-scheme')).toBe('dark');
  expect(await violations()).toEqual([]);
  await choose('Sky');
  await expect.poll(header).toBe('rgb(190, 214, 248)');
  expect(loads).toBe(1);

  await page.reload();
  expect([await header(), await page.getByRole('combobox', { name: 'Skin' }).inputValue()]).toEqual([
    'rgb(190, 214, 248)',
    'sky',
  ]);
  expect(await violations({ contrast: false })).toEqual([]);
});

test('a failed request is told of, and leaves the form as it is', async () => {
  await page.goto(`${url}contacts/1`);
  await page.getByLabel('Name').fill('Still here');
  server.kill();
  await once(server, 'exit');
  await page.keyboard.press('Enter');
  await texts('dialog rich-status').toEqual(['The request failed. Try again.']);
  expect(await page.getByLabel('Name').inputValue()).toBe('Still here');
});

test('all but dragging works with no script', async () => {
  const plain = await newPage({ javaScriptEnabled: false, reducedMotion: 'reduce' });
  await plain.goto(url);
  await link('Page 2', plain).click();
  await link('Front desk', plain).click();
  await plain.getByLabel('Name').fill('  ');
  await plain.getByRole('button', { name: 'Save' }).click();
  await texts('.rich-message', plain).toEqual(['Enter a name.']);
  await plain.getByLabel('Name').fill('Front office');
  await plain.getByRole('button', { name: 'Save' }).click();
  await texts('.rich-table-status, #notices', plain).toEqual(['9–16 of 23', 'Saved Front office.']);
  await plain.getByLabel('Skin').selectOption('Glass');
  await plain.getByRole('button', { name: 'Apply' }).click();
  await expect.poll(() => plain.getAttribute('html', 'data-skin')).toBe('glass');
});

test('the server refuses what the page would not send', async () => {
  const contact = { name: 'Desk', email: 'desk@example.com', group: 'partners' };
  const replies = await Promise.all([
    post('contacts/new', { ...contact, email: 'desk' }),
    post('contacts/new', { ...contact, group: 'none' }),
    post('contacts/new', { ...contact, name: 'x'.repeat(81) }),
    post('contacts/new', { ...contact, name: 'x'.repeat(20_000) }),
    post('contacts/new', contact, { origin: 'https://example.com' }),
    post('move', { value: 1, targetValue: 'none' }),
    post('skin', { skin: 'none' }),
    fetch(`${url}public/..%2Fserver/main.js`),
  ]);
  expect(replies.map(({ status }) => status)).toEqual([422, 422, 422, 413, 403, 400, 400, 404]);
  expect(await (await fetch(`${url}?page=99&sort=none&group=none`)).text()).toContain('17–23 of 23');
});
