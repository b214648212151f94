import { describe, expect, test } from 'vitest';
import { matches, parseKeys } from '../../components/src/menus/hot-key/combination.ts';
import { examplesOf, settle, stockPages } from './support.ts';

const { page, server, show, violations, lostOnAdoption, record, press, set, boxOf } = await stockPages({
  skins: ['modernLight'],
  hasTouch: true,
});

const text = (words) => page.getByText(words, { exact: true });
const call = (selector, method, ...given) =>
  page.$eval(selector, (element, [method, given]) => element[method](...given), [method, given]);
const hasFocus = (role, name) => page.getByRole(role, { name, exact: true }).and(page.locator(':focus')).waitFor();
const openOnes = () => settle(page).then(() => page.$$eval('[label][open]', (all) => all.map(({ label }) => label)));
const rowInFocus = () =>
  page.locator('.rich-pmenu-row:focus').evaluate((row) => (row.getRootNode().host ?? row.closest('[label]')).label);

describe.each(['index', 'shadow'])('from the entry %s', (entry) => {
  test('a panel menu opens the way to its active item, and works by keys and methods', async () => {
    await show(examplesOf('panel-menu')[0], { entry });
    const heard = await record('item-select');
    expect(await openOnes()).toEqual(['Orders', 'Closed']);
    await page.locator('[aria-current]').focus();
    await press('ArrowDown');
    expect(await rowInFocus()).toBe('Stock');
    await press('ArrowRight', 'ArrowRight', 'Enter');
    expect([await openOnes(), await heard()]).toEqual([['Closed', 'Stock'], [['item-select', { value: 'Products' }]]]);
    await press('ArrowLeft', 'Space');
    expect([await openOnes(), await rowInFocus()]).toEqual([['Closed'], 'Stock']);
    await call('rich-panel-menu', 'expandAll');
    expect([await openOnes(), await violations()]).toEqual([['Orders', 'Closed', 'Stock'], []]);
    await call('rich-panel-menu', 'collapseAll');
    expect(await call('rich-panel-menu', 'selectItem', 'Drafts')).toBe(false);
    expect(await call('rich-panel-menu', 'selectItem', 'Delivered')).toBe(true);
    expect(await openOnes()).toEqual(['Orders', 'Closed']);
  });

  test('a context menu opens at the pointer or the focus, names the row, and gives the focus back', async () => {
    await show(`<div style="transform: translate(30px, 30px)">${examplesOf('context-menu')[0]}</div>`, { entry });
    const heard = await record('item-select');
    const { x, y } = await boxOf('[data-key=budget]');
    await page.mouse.click(x + 10, y + 10, { button: 'right' });
    await text('Delete').waitFor();
    const menu = await boxOf('.rich-context-menu');
    expect(Math.hypot(menu.x - x - 10, menu.y - y - 10)).toBeLessThan(4);
    expect(await violations()).toEqual([]);
    await text('Delete').click();
    await page.focus('[data-key=plan]');
    await press('Shift+F10', 'm', 'ArrowRight', 'Enter');
    await hasFocus('button', 'Plan.pdf');
    expect((await heard()).map(([, { value, key }]) => `${value} ${key}`)).toEqual(['Delete budget', 'Archive plan']);
    await press('ContextMenu');
    expect(await openOnes()).toEqual(['File']);
    await page.mouse.click(800, 600);
    await page.mouse.click(x + 400, y + 10, { button: 'right' });
    expect(await openOnes()).toEqual([]);
  });

  test('menus open on hover, lead to their neighbours, and are worked from a script', async () => {
    const menu = (name, more = '') =>
      `<rich-drop-down-menu id="${name}" label="${name}" ${more}><rich-menu-item label="In ${name}"></rich-menu-item></rich-drop-down-menu>`;
    await show(`<rich-toolbar>${menu('A', 'show-event="hover"')}${menu('B', 'disabled')}${menu('C')}</rich-toolbar>`, {
      entry,
    });
    const heard = await record('item-select');
    await text('A').hover();
    await text('In A').hover();
    await page.mouse.move(800, 600);
    await text('In A').waitFor({ state: 'hidden' });
    await call('#A', 'show');
    await hasFocus('menuitem', 'In A');
    await press('ArrowRight');
    await hasFocus('menuitem', 'In C');
    await press('ArrowRight', 'Escape', 'ArrowRight');
    await hasFocus('button', 'C');
    expect([await call('#C', 'activateItem', 'In C'), await call('#C', 'activateItem', 'None')]).toEqual([true, false]);
    expect([await heard(), await openOnes()]).toEqual([[['item-select', { value: 'In C', checked: false }]], []]);
  });

  test('hot keys click or focus, within their scope, and keep silent while typing', async () => {
    await show(
      `<rich-hot-key keys="ctrl+s" while-typing><button onclick="this.append('!')">Save</button></rich-hot-key>
      <rich-hot-key keys="/ ?" for="search"></rich-hot-key><input id="search" aria-label="Search">
      <rich-hot-key keys="Delete" within="#rows"></rich-hot-key><p id="rows"><button>Row</button></p>
      <rich-popup-panel label="Box">Text</rich-popup-panel>`,
      { entry },
    );
    const heard = await record('hot-key');
    await page.locator('button[aria-keyshortcuts="Control+S"]').waitFor();
    await press('Delete', 'Shift+?', '/', 'Control+s', 'Control+Shift+S');
    expect(await page.inputValue('#search')).toBe('/');
    await text('Row').focus();
    await press('Delete');
    await set('rich-popup-panel', { open: true });
    await press('Control+s');
    expect((await heard()).map(([, { keys }]) => keys)).toEqual(['?', 'ctrl+s', 'Delete']);
    expect(await page.textContent('[onclick]')).toBe('Save!');
  });

  test('an interactive tooltip opens on a click, and the Tab key leads through it', async () => {
    await show(
      `<button id="who">Who</button><button>After</button>
      <rich-tooltip for="who" label="Sharing" interactive show-event="click"><a slot="content" href="#x">Change</a></rich-tooltip>`,
      { entry },
    );
    await text('Who').click();
    await page.getByRole('dialog', { name: 'Sharing' }).waitFor();
    expect(await violations()).toEqual([]);
    await press('Tab');
    await hasFocus('link', 'Change');
    await press('Escape');
    await hasFocus('button', 'Who');
    await press('Enter', 'Tab', 'Tab');
    await hasFocus('button', 'After');
    expect(await openOnes()).toEqual([]);
  });
});

test("a panel menu from the server has its active item's groups open, and inherits icons downwards", async () => {
  const item = (label, more) => server.createPanelMenuItem({ label, href: `#${label}`, ...more });
  const inner = server.createPanelMenuGroup(
    { label: 'Inner', startIcons: { item: 'grid' } },
    { default: [item('b'), item('c', { startIcon: 'triangleUp' })] },
  );
  const outer = server.createPanelMenuGroup({ label: 'Outer' }, { default: [item('a'), inner] });
  const startIcons = { item: 'disc', topItem: 'chevron', openGroup: 'triangle-down' };
  const html = server.renderPanelMenu(
    { activeItem: 'b', startIcons, endIcons: { group: 'none' } },
    { default: [item('top'), outer] },
  );
  await show(html, { defined: false });
  expect(await page.locator('[aria-current=page]').isVisible()).toBe(true);
  const shapes = await page.$$eval('[data-shape]', (all) => all.map(({ dataset }) => dataset.shape));
  expect(shapes).toEqual(['chevron', 'triangle-down', 'disc', 'triangle-down', 'grid', 'triangle-up']);
  expect(await lostOnAdoption(html)).toEqual([]);
});

test("a long press opens the inner of two context menus, with a table's row and column", async () => {
  const menu = (label, target) =>
    `<rich-context-menu label="${label}" ${target}><rich-menu-item label="Go ${label}"></rich-menu-item></rich-context-menu>`;
  await show(
    `${menu('Page', '')}<rich-data-table id="t" label="T" columns='[{"field":"name"}]' rows='[{"id":7,"name":"Ada"}]'></rich-data-table>${menu('Row', 'for="t"')}`,
  );
  const heard = await record('item-select');
  const { x, y } = await boxOf('td');
  const device = await page.context().newCDPSession(page);
  await device.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: x + 9, y: y + 9 }] });
  await text('Go Row').waitFor();
  await device.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  expect([await openOnes(), await heard()]).toEqual([['Row'], []]);
  await text('Go Row').tap();
  expect(await heard()).toEqual([['item-select', { value: 'Go Row', checked: false, key: '7', field: 'name' }]]);
});

test('key combinations are read in any spelling, matched in any layout, and refused if no keyboard has them', () => {
  const names = parseKeys('shift+ctrl+a Mod+k Control + Enter Alt++ + esc f2', true).map(({ name }) => name);
  expect(names).toEqual(['Control+Shift+A', 'Meta+K', 'Control+Enter', 'Alt+Plus', 'Plus', 'Escape', 'F2']);
  for (const keys of ['Control', 'Control+', 'a+b', 'Contrl+S'])
    expect(() => parseKeys(keys, false), keys).toThrow(keys);
  const withControl = (key, code) => ({ key, code, shiftKey: false, getModifierState: (name) => name === 'Control' });
  const [save] = parseKeys('Mod+S', false);
  expect([matches(save, withControl('ы', 'KeyS')), matches(save, withControl('o', 'KeyS'))]).toEqual([true, false]);
});

test('a toolbar draws separators between its items, and a group between its own', async () => {
  await show(examplesOf('toolbar')[1]);
  const drawn = () =>
    page.$$eval('rich-toolbar-item, rich-toolbar-group', (all) =>
      all.map((one) => getComputedStyle(one, '::before').backgroundImage.split('(')[0]),
    );
  expect(await drawn()).toEqual(['none', 'linear-gradient', 'none', 'radial-gradient', 'linear-gradient']);
  await set('rich-toolbar', { itemSeparator: 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>' });
  await set('rich-toolbar-group', { itemSeparator: 'none' });
  expect(await drawn()).toEqual(['none', 'url', 'none', 'none', 'url']);
});

test('a tooltip follows the pointer, at its offsets', async () => {
  await show(
    '<rich-tooltip label="Hint" follow-mouse side="end" offset="10" cross-offset="20" show-delay="0"><p style="height: 300px">Map</p></rich-tooltip>',
  );
  for (const [x, y] of [
    [100, 100],
    [300, 200],
  ]) {
    await page.mouse.move(x, y);
    const centre = () =>
      boxOf('[role=tooltip]').then(({ left, top, height }) => Math.hypot(left - x - 26, top + height / 2 - y - 28));
    await expect.poll(centre, { timeout: 10_000 }).toBeLessThan(2);
  }
});

test('a message has a summary and a detail, which can be a tooltip, and a fatal one marks its field', async () => {
  await show(
    '<input id="f" aria-label="F"><rich-message for="f" severity="fatal" text="Lost." detail="The disk is full."></rich-message>',
    { lang: 'it' },
  );
  const words = () => page.innerText('.rich-message-label');
  expect([await words(), await page.getAttribute('#f', 'aria-invalid')]).toEqual(['Lost. The disk is full.', 'true']);
  await page.getByRole('img', { name: 'Errore grave' }).waitFor();
  await set('rich-message', { show: 'detail' });
  expect(await words()).toBe('The disk is full.');
  await set('rich-message', { show: 'summary', tooltip: true });
  const isTipShown = async () => (await boxOf('.rich-message-detail')).width > 2;
  const states = [await isTipShown()];
  await page.focus('.rich-message-label');
  states.push(await isTipShown());
  await press('Escape');
  expect([...states, await isTipShown()]).toEqual([false, true, false]);
  const before = await boxOf('rich-message');
  await set('rich-message', { ariaBusy: 'true' });
  expect(await page.$eval('rich-message', (one) => getComputedStyle(one, '::before').content)).toBe('""');
  expect(await boxOf('rich-message')).toEqual(before);
});

test("a RichFaces 4 skin's rules reach the parts that play those roles", async () => {
  const parts = {
    'rf-p-hdr': '.rich-panel-header',
    'rf-cp-hdr-exp': '.rich-stglpanel-header',
    'rf-ac-itm-hdr-act': '.rich-panelbar-header-act',
    'rf-tab-hdr-act': '.rich-tab-active',
    'rf-pm-itm-sel': '.rich-pmenu-selected-element',
    'rf-ctx-itm': 'rich-context-menu [role=menuitem]',
    'rf-ddm-itm': 'rich-drop-down-menu [role=menuitem]',
    'rf-msg-err': '.rich-message-error > .rich-message-label',
  };
  const names = 'panel collapsible-panel accordion tab-panel panel-menu context-menu drop-down-menu message'.split(' ');
  const rules = Object.keys(parts).map((name, index) => `.${name} { color: rgb(1, 2, ${index}) }`);
  await show(names.map((name) => examplesOf(name)[0]).join(''), { head: `<style>${rules.join('')}</style>` });
  const colours = await page.evaluate(
    (selectors) => selectors.map((one) => getComputedStyle(document.querySelector(one)).color),
    Object.values(parts),
  );
  expect(colours).toEqual(names.map((_, index) => `rgb(1, 2, ${index})`));
});
