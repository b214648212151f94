import { describe, expect, test } from 'vitest';
import { examplesOf, settle, shown, stockPages } from './support.ts';

const { page, server, show, load, violations, lostOnAdoption, record, press, focused, set, updateRegion, boxOf } =
  await stockPages({
    skins: ['modernLight'],
  });
// A word is then never cut short by a slow machine. Timers still run.
await page.clock.setFixedTime(0);

/** What has the focus after each key. */
async function walk(...keys) {
  const visited = [];
  for (const key of keys) {
    await press(key);
    visited.push(await focused());
  }
  return visited;
}

const DIRECTIONS = [
  ['ltr', 'ArrowRight', 'ArrowLeft'],
  ['rtl', 'ArrowLeft', 'ArrowRight'],
];
const item = (label, attributes = '') => `<rich-menu-item label="${label}" ${attributes}></rich-menu-item>`;
const menu = (items, attributes = '') =>
  `<rich-drop-down-menu label="File" ${attributes}>${items}</rich-drop-down-menu>`;
const AFTER = '<button>After</button>';
const FILE = menu(`${item('New', 'value="new"')}${item('Print', 'disabled')}<rich-menu-separator></rich-menu-separator>
  <rich-menu-group label="Export">${item('Text')}<rich-menu-group label="Image">${item('PNG')}</rich-menu-group></rich-menu-group>
  ${item('Quit')}`);
const openCount = () => settle(page).then(() => page.locator(':popover-open').count());
const row = (label) => page.locator(`[label="${label}"] > .rich-menu-row`);
const button = page.locator('.rich-ddmenu-label').first();

describe('drop-down menu', () => {
  test('opens and closes by mouse, and tells what was chosen', async () => {
    await show(FILE);
    const heard = await record('toggle', 'item-select');
    await button.click();
    await row('Print').click({ force: true });
    expect(await openCount()).toBe(1);
    await row('New').click();
    expect([await openCount(), await focused()]).toEqual([0, 'File']);
    expect(await heard()).toEqual([
      ['toggle', { open: true }],
      ['item-select', { value: 'new', checked: false }],
      ['toggle', { open: false }],
    ]);
    for (const close of [() => button.click(), () => page.mouse.click(600, 600)]) {
      await button.click();
      expect([await openCount(), await button.getAttribute('aria-expanded')]).toEqual([1, 'true']);
      await close();
      expect([await openCount(), await button.getAttribute('aria-expanded')]).toEqual([0, 'false']);
    }
  });

  test('opens at the first or last item, and moves through them all', async () => {
    await show(FILE + AFTER);
    await press('Tab');
    expect(await walk('Enter', 'Escape', 'Space', 'Escape', 'ArrowUp', 'Escape')).toEqual([
      'New',
      'File',
      'New',
      'File',
      'Quit',
      'File',
    ]);
    expect(await walk('ArrowDown', 'ArrowDown', 'Enter', 'ArrowDown', 'End', 'ArrowDown', 'ArrowUp', 'Home')).toEqual([
      'New',
      'Print',
      'Print',
      'Export',
      'Quit',
      'New',
      'Quit',
      'New',
    ]);
    expect(await walk('Tab')).toEqual(['After']);
    expect(await openCount()).toBe(0);
  });

  test.each(DIRECTIONS)('enters and leaves submenus, %s', async (dir, forward, back) => {
    await show(`<center>${FILE}${AFTER}</center>`, { dir });
    await press('Tab', 'ArrowUp', 'ArrowUp');
    expect(await walk(forward, 'ArrowDown', 'Enter', back, 'Escape', 'Space')).toEqual([
      'Text',
      'Image',
      'PNG',
      'Image',
      'Export',
      'Text',
    ]);
    const [parent, child] = [await boxOf('[label=Export] > div'), await boxOf('[label=Export] > [popover]')];
    expect(dir === 'ltr' ? child.left - parent.right : parent.left - child.right).toBeCloseTo(0, -0.5);
    const heard = await record('item-select');
    expect(await walk('Enter')).toEqual(['File']);
    expect(await heard()).toEqual([['item-select', { value: 'Text', checked: false }]]);
    expect(await walk('ArrowUp', 'ArrowUp', forward, 'Tab')).toEqual(['Quit', 'Export', 'Text', 'After']);
    expect(await openCount()).toBe(0);
  });

  test('opens a submenu under the pointer, and closes it when the pointer moves on', async () => {
    await show(FILE);
    await button.click();
    await row('Export').hover();
    await row('Text').hover();
    expect(await focused()).toBe('Text');
    await row('Quit').hover();
    await row('Text').waitFor({ state: 'hidden' });
    await row('Export').click();
    await row('Export').click();
    await row('Image').click();
    await row('PNG').click();
    expect([await openCount(), await focused()]).toEqual([0, 'File']);
  });

  test('finds an item by its letters, with a space among them', async () => {
    await show(menu(item('Save') + item('Show grid', 'type="checkbox"') + item('Show rulers') + item('Édition')));
    const heard = await record('item-select');
    await press('Tab', 'Enter');
    expect(await walk('s', 'h', 'o', 'w', 'Space', 'r')).toEqual([...Array(5).fill('Show grid'), 'Show rulers']);
    expect(await walk('Home', 'e')).toEqual(['Save', 'Édition']);
    expect(await heard()).toEqual([]);
  });

  test('checks with Space in place, with Enter for good, and one radio item of a name', async () => {
    const radios = ['A', 'B'].map((label) => item(label, 'type="radio" name="one"')).join('');
    await show(menu(item('Grid', 'type="checkbox"') + radios + item('C', 'type="radio" name="two" checked')));
    const checked = () => page.$$eval('[aria-checked=true]', (all) => all.map((one) => one.textContent.trim()));
    await press('Tab', 'Enter', 'Space', 'ArrowDown', 'Space', 'ArrowDown', 'Space', 'Space');
    expect([await checked(), await openCount()]).toEqual([['Grid', 'B', 'C'], 1]);
    await press('Home', 'Enter');
    expect([await checked(), await openCount()]).toEqual([['B', 'C'], 0]);
    await page.evaluate(() => document.addEventListener('item-select', (event) => event.preventDefault()));
    await press('Enter', 'Space');
    expect(await checked()).toEqual(['B', 'C']);
  });

  test('follows a link by keyboard and by mouse, and stays open when asked to', async () => {
    await show(menu(item('One', 'href="#one"') + item('Two', 'href="#two"') + item('Zoom', 'keep-open')));
    await press('Tab', 'Enter', 'Enter');
    await page.waitForURL(/#one$/);
    await button.click();
    await row('Zoom').click();
    await row('Two').click();
    await page.waitForURL(/#two$/);
    expect(await openCount()).toBe(0);
  });

  test('gets the focus back from a dialog that an item opens', async () => {
    await show(`${FILE}<rich-popup-panel label="New file"></rich-popup-panel>`);
    await page.$eval('rich-popup-panel', (panel) => document.addEventListener('item-select', () => panel.show()));
    expect(await walk('Tab', 'Enter', 'Enter', 'Escape')).toEqual(['File', 'New', 'Close', 'File']);
  });

  test('keeps the keys working when its items are replaced while it is open', async () => {
    await show(menu(item('Loading', 'disabled')));
    await press('Tab', 'Enter');
    await set('rich-drop-down-menu', { innerHTML: item('A') + item('B', 'hidden') + item('C') });
    expect(await walk('ArrowDown', 'ArrowDown', 'Escape')).toEqual(['A', 'C', 'File']);
  });

  test('keeps a submenu open when its focused item goes', async () => {
    await show(FILE);
    await press('Tab', 'ArrowUp', 'ArrowUp', 'ArrowRight');
    await page.$eval('[label=Text]', (one) => one.remove());
    expect(await walk('ArrowDown', 'ArrowLeft')).toEqual(['Image', 'Export']);
  });

  test('closes when it is disabled, and gives way to another menu', async () => {
    await show(menu(item('A'), 'id="one" open') + menu(item('B'), 'id="two"'));
    await page.click('#two > button');
    expect(await page.$$eval('[label][open]', (all) => all.map(({ id }) => id))).toEqual(['two']);
    await set('#two', { disabled: true });
    expect(await openCount()).toBe(0);
  });

  test('stays in the window, with the focused item in view', async () => {
    const many = Array.from({ length: 60 }, (_, index) => item(`Item ${index}`)).join('');
    await show(`<div style="position: fixed; right: 0; bottom: 0; overflow: hidden">${menu(many)}</div>`);
    await press('Tab');
    for (const key of ['ArrowUp', 'ArrowDown']) {
      await press(key);
      await page.waitForFunction(() => {
        const { x, y, width, height } = document.activeElement.getBoundingClientRect();
        return document.activeElement.contains(document.elementFromPoint(x + width - 2, y + height / 2));
      });
      expect((await boxOf('[popover]')).bottom).toBeLessThanOrEqual((await boxOf('button')).top);
      await press('Escape');
    }
  });

  test('has no accessibility faults while open', async () => {
    await show(examplesOf('drop-down-menu').join(''));
    await press('Tab', 'Enter');
    expect(await violations()).toEqual([]);
    await press('ArrowDown', 'ArrowDown', 'ArrowRight');
    expect(await openCount()).toBe(2);
    expect(await violations()).toEqual([]);
  });

  test('opens as server HTML, and is adopted while open', async () => {
    const { createMenuItem, createMenuGroup, renderDropDownMenu } = server;
    const group = createMenuGroup({ label: 'More' }, { default: createMenuItem({ label: 'B' }) });
    const html = renderDropDownMenu(
      { label: 'File' },
      { default: [createMenuItem({ label: 'A', href: '#a' }), group] },
    );
    expect(await lostOnAdoption(html)).toEqual([]);
    await show(String(html), { defined: false });
    await button.click();
    expect(await shown(page, '[popover]')).toBe('A More');
    await load();
    expect(await button.getAttribute('aria-expanded')).toBe('true');
    expect(await walk('ArrowUp', 'ArrowRight')).toEqual(['More', 'B']);
  });
});

describe('toolbar', () => {
  const tool = (label, attributes = '') => `<rich-toolbar-item label="${label}" ${attributes}></rich-toolbar-item>`;
  const toolbar = (content) => `<rich-toolbar label="Tools">${content}</rich-toolbar>${AFTER}`;

  test.each(DIRECTIONS)('is one stop, with the arrow keys inside, %s', async (dir, forward, back) => {
    const group = `<rich-toolbar-group location="end">${tool('Help', 'href="#help"')}</rich-toolbar-group>`;
    await show(toolbar(`${tool('Cut')}${tool('Copy', 'disabled')}${FILE}<button>Plain</button>${group}`), { dir });
    expect(
      await walk('Tab', forward, forward, forward, forward, back, 'Home', 'End', back, 'Tab', 'Shift+Tab'),
    ).toEqual(['Cut', 'File', 'Plain', 'Help', 'Cut', 'Help', 'Cut', 'Help', 'Plain', 'After', 'Plain']);
    expect(await walk(back, 'ArrowDown', 'End', 'Escape', 'ArrowDown', 'Tab')).toEqual([
      'File',
      'New',
      'Quit',
      'File',
      'New',
      'After',
    ]);
    const { left, right } = await boxOf('rich-toolbar-group');
    expect(dir === 'ltr' ? 900 - right : left).toBeLessThan(30);
  });

  test('leaves a field its stop and its keys', async () => {
    await show(toolbar(`${tool('Cut')}<input aria-label="Find">${tool('Go')}`));
    expect(await walk('Tab', 'Tab', 'Home', 'ArrowRight', 'Tab')).toEqual(['Cut', 'Find', 'Find', 'Find', 'After']);
  });

  test('toggles and submits by mouse and keyboard', async () => {
    await show(
      `<form onsubmit="this.id = 'sent'; return false">${toolbar(tool('Bold', 'type="toggle"') + tool('Send', 'type="submit"'))}</form>`,
    );
    const heard = await record('pressed-change');
    await page.getByRole('button', { name: 'Bold', pressed: false }).click();
    await press('Space', 'Enter');
    expect((await heard()).map(([, { pressed }]) => pressed)).toEqual([true, false, true]);
    expect(await page.locator('#sent').count()).toBe(0);
    await press('ArrowRight', 'Enter');
    expect(await page.locator('#sent').count()).toBe(1);
  });

  test('keeps one stop as controls come, go and are disabled', async () => {
    await show(toolbar(tool('A') + tool('B') + tool('C')));
    const stops = () =>
      settle(page).then(() => page.locator('.rich-toolbar-item:enabled:not([tabindex="-1"])').allInnerTexts());
    await set('[label=A]', { disabled: true });
    expect(await stops()).toEqual(['B']);
    await page.$eval('[label=B]', (one) => one.remove());
    await page.$eval('rich-toolbar', (bar, html) => bar.insertAdjacentHTML('beforeend', html), tool('D'));
    expect(await stops()).toEqual(['C']);
    expect(await walk('Tab', 'ArrowRight')).toEqual(['C', 'D']);
  });

  test('is still one stop after a region update', async () => {
    const html = `<div id="region">${toolbar('<button>A</button><button>B</button>')}</div>`;
    await show(html);
    await updateRegion('region', html);
    expect(await walk('Tab', 'Tab')).toEqual(['A', 'After']);
  });

  test('adopts what the server rendered', async () => {
    const { createToolbarItem, createToolbarGroup, createToolbarSeparator, renderToolbar } = server;
    const group = createToolbarGroup({}, { default: createToolbarItem({ label: 'B', href: '#b' }) });
    const html = renderToolbar(
      { label: 'Tools' },
      { default: [createToolbarItem({ label: 'A' }), createToolbarSeparator({}), group] },
    );
    expect(await lostOnAdoption(html + AFTER)).toEqual([]);
    expect(await walk('Tab', 'Tab', 'Shift+Tab', 'ArrowRight')).toEqual(['A', 'After', 'A', 'B']);
  });
});
