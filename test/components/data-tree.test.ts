import { expect, test } from 'vitest';
import { dataHelpers } from './data-support.ts';
import { examplesOf, stockPages } from './support.ts';

const { page, server, show, violations, lostOnAdoption, record, press, focused } = await stockPages();

const nodes = [
  {
    id: 'fruit',
    label: 'Fruit',
    children: [
      { id: 'apple', label: 'Apple' },
      { id: 'citrus fruit', label: 'Citrus', children: [{ id: 7, label: 'Lime' }] },
      { id: 'pear', label: 'Pear', disabled: true },
    ],
  },
  { id: 'nuts', label: 'Nuts', children: [{ id: 'pecan', label: 'Pecan' }] },
  { id: 'more', label: 'More', lazy: true },
];
const tree = (properties = {}, slots = {}) => server.renderTree({ label: 'Food', nodes, ...properties }, slots);

const { texts, cancel, said, hold } = dataHelpers(page, 'rich-tree');
const visible = () => texts('.rich-tree-node-text');
const selected = () => texts('[aria-selected=true] > .rich-tree-node-text');
const current = async () => (await texts(':focus > .rich-tree-node-text'))[0];
const label = (name) => page.getByText(name, { exact: true });
const handle = (name) => page.locator('.rich-tree-node', { hasText: name }).locator('.rich-tree-node-handleicon');

test('the handle opens, the label selects, and a double click does both', async () => {
  await show(tree());
  const heard = await record('toggle', 'node-select');
  await handle('Fruit').click();
  await label('Apple').click();
  await label('Pear').click({ force: true });
  expect(await heard()).toEqual([
    ['toggle', { open: true, node: nodes[0] }],
    ['node-select', { selected: ['apple'], node: nodes[0].children[0] }],
  ]);
  await label('Citrus').dblclick();
  expect([await visible(), await selected()]).toEqual([
    ['Fruit', 'Apple', 'Citrus', 'Lime', 'Pear', 'Nuts', 'More'],
    ['Citrus'],
  ]);
  expect(await violations()).toEqual([]);
});

test.each([
  ['ltr', 'ArrowRight', 'ArrowLeft'],
  ['rtl', 'ArrowLeft', 'ArrowRight'],
])('keys walk the tree in %s', async (dir, forward, back) => {
  await show(`${tree()}<button>After</button>`, { dir });
  await press('Tab', forward, forward, 'ArrowDown', forward, forward, 'Enter');
  expect(await selected()).toEqual(['Lime']);
  await press(back, back, back);
  expect([await current(), await visible()]).toEqual(['Fruit', ['Fruit', 'Apple', 'Citrus', 'Pear', 'Nuts', 'More']]);
  await press('End', 'ArrowDown', 'ArrowUp', '*', 'p', 'Tab');
  expect(await focused()).toBe('After');
  await press('Shift+Tab');
  expect(await current()).toBe('Pecan');
});

test('the focus moves the one tab stop without a render, and a render keeps it one', async () => {
  await show(tree({ expanded: ['fruit'] }));
  const stops = () => texts('[tabindex="0"] > .rich-tree-node-text');
  // A render would show this.
  await page.$eval('rich-tree', ({ nodes }) => void Object.assign(nodes[1], { label: 'Seeds' }));
  await press('Tab', 'ArrowDown', 'ArrowDown');
  expect([await stops(), (await visible()).at(-2)]).toEqual([['Citrus'], 'Nuts']);
  await page.$eval('rich-tree', (element) => void Object.assign(element, { expanded: [] }));
  expect([await stops(), await visible()]).toEqual([['Fruit'], ['Fruit', 'Seeds', 'More']]);
});

test('several nodes are selected by modifiers and keys, but never a disabled one', async () => {
  await show(tree({ selectionMode: 'multiple', expanded: ['fruit'] }));
  await label('Apple').click();
  await label('Nuts').click({ modifiers: ['Shift'] });
  await label('Citrus').click({ modifiers: ['Control'] });
  expect(await selected()).toEqual(['Apple', 'Nuts']);
  await press('Home', 'Space');
  expect(await selected()).toEqual(['Fruit', 'Apple', 'Nuts']);
  await press('Shift+ArrowDown');
  expect(await selected()).toEqual(['Fruit', 'Apple']);
  await press('Control+a');
  expect(await selected()).toEqual(['Fruit', 'Apple', 'Citrus', 'Nuts', 'More']);
  expect(await violations()).toEqual([]);
});

test('lazy children load once, again after a failure, and again on refresh', async () => {
  await show(tree());
  await page.$eval('rich-tree', (tree) => {
    window.calls = [];
    tree.loader = ({ node }) => new Promise((resolve, reject) => window.calls.push({ id: node.id, resolve, reject }));
  });
  await handle('More').click();
  expect(await texts('.rich-tree-node-status')).toEqual(['Loading…']);
  await page.evaluate(() => window.calls[0].reject(new Error('offline')));
  expect(await texts('[aria-expanded=false] .rich-tree-node-error')).toEqual([
    'Could not be loaded. Open it to try again.',
  ]);
  expect(await violations()).toEqual([]);
  await press('ArrowRight');
  await page.evaluate(() => window.calls[1].resolve([{ id: 'rice', label: 'Rice' }]));
  await press('ArrowLeft', 'ArrowRight', 'ArrowRight');
  expect(await current()).toBe('Rice');
  await page.$eval('rich-tree', (tree) => tree.refresh('more'));
  await page.evaluate(() => window.calls[2].resolve([]));
  expect([await current(), await page.getAttribute(':focus', 'aria-expanded')]).toEqual(['More', null]);
  expect(await page.evaluate(() => window.calls.map(({ id }) => id))).toEqual(['more', 'more', 'more']);
});

test('server HTML is adopted, and Enter follows a link in a node', async () => {
  const link = server.unsafeHtml('<a href="#apple" tabindex="-1">Apples</a>');
  expect(await lostOnAdoption(tree({ expanded: ['fruit'], selected: ['apple'] }, { 'node:apple': link }))).toEqual([]);
  await press('Tab', 'Enter');
  expect([await current(), new URL(page.url()).hash]).toEqual(['Apples', '#apple']);
});

test('a label click can toggle, and the page can refuse that or the selection', async () => {
  await show(tree({ toggleOnClick: true }));
  await cancel('select-request');
  await label('Nuts').click();
  await cancel('toggle-request');
  await label('Fruit').click();
  expect([await visible(), await selected()]).toEqual([['Fruit', 'Nuts', 'Pecan', 'More'], ['Fruit']]);
});

test('types give nodes their icons and templates', async () => {
  const icon = (name) => `data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' id='${name}'/>`;
  const nodeTypes = { shelf: { openIcon: icon('open'), closedIcon: icon('closed') }, '*': { leafIcon: icon('leaf') } };
  const book = { id: 2, type: 'book', label: 'Atlas', data: { year: 1999 } };
  const template = server.unsafeHtml('<template>{label} <i>{year}</i></template>');
  await show(
    tree({ nodeTypes, nodes: [{ id: 1, type: 'shelf', label: 'Maps', children: [book] }] }, { 'type:book': template }),
  );
  const icons = () => page.$$eval('img', (all) => all.map(({ src }) => src.match(/id='(\w+)/)[1]));
  expect(await icons()).toEqual(['closed']);
  await handle('Maps').click();
  expect([await visible(), await icons()]).toEqual([
    ['Maps', 'Atlas 1999'],
    ['open', 'leaf'],
  ]);
});

test('nodes are dragged by mouse and by key, to other nodes and to targets, but not into themselves', async () => {
  const html = tree({ dragType: 'food', accept: 'food', expanded: ['fruit'] });
  await show(`${html}<rich-drop-target label="Bin">Bin</rich-drop-target>`);
  const heard = await record('node-drop', 'item-drop');
  await hold(label('Fruit'), label('Apple'));
  expect(await page.isVisible('.rich-drag-indicator-reject')).toBe(true);
  await page.mouse.up();
  await hold(label('Apple'), label('Nuts'));
  await label('Pecan').hover();
  await page.mouse.up();
  await label('Citrus').click();
  await press('Control+x', 'ArrowUp', 'Enter');
  const drops = (await heard()).map(([type, { value, node, dragged }]) => [type, value, node?.id, dragged?.id]);
  expect(drops).toEqual([
    ['node-drop', 'apple', 'pecan', 'apple'],
    ['item-drop', 'citrus fruit', undefined, undefined],
  ]);
  expect([await said(), await current()]).toEqual(['Dropped Citrus on Bin.', 'Citrus']);
});

test.each(['modernLight', 'blueSky'])('the example is accessible under %s', async (skin) => {
  await show(examplesOf('tree').join(''), { skin });
  expect(await violations()).toEqual([]);
});
