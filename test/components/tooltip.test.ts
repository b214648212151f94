import { expect, test } from 'vitest';
import { settle, shown, stockPages } from './support.ts';

const { page, server, show, violations, lostOnAdoption, record, press, focused, set, boxOf } = await stockPages({
  skins: ['modernLight'],
  hasTouch: true,
});

const tooltip = (attributes = '', target = '<button id="t">Save</button>') =>
  `<div style="margin: 200px 300px"><rich-tooltip label="Hint" ${attributes}>${target}</rich-tooltip></div><button>After</button>`;
const tip = page.locator('[role=tooltip]');
const isOpen = () => settle(page).then(() => tip.isVisible());
const description = (selector) =>
  page.$eval(selector, (control) => control.ariaDescribedByElements?.map((one) => one.textContent).join(' ') ?? '');

/** The delays are minutes, which pass only when the test says so. */
const SLOW = 'show-delay="600000" hide-delay="600000"';
const afterDelay = () => page.clock.fastForward(600_001).then(isOpen);
await page.clock.install();

test('appears once the pointer has rested, can be reached by it, and goes after it leaves', async () => {
  await show(tooltip(SLOW));
  const heard = await record('toggle');
  await page.hover('#t');
  expect([await isOpen(), await afterDelay()]).toEqual([false, true]);
  await page.mouse.move(0, 0);
  await tip.hover();
  expect(await afterDelay()).toBe(true);
  expect(await violations()).toEqual([]);
  await page.mouse.move(0, 0);
  expect([await isOpen(), await afterDelay()]).toEqual([true, false]);
  expect((await heard()).map(([, { open }]) => open)).toEqual([true, false]);
});

test('does not appear after a click', async () => {
  await show(tooltip(SLOW));
  await page.click('#t');
  expect(await afterDelay()).toBe(false);
  await page.mouse.move(0, 0);
});

test('appears with the focus, outlasts the pointer, and goes on Escape or with the focus', async () => {
  await show(tooltip('show-delay="0" hide-delay="0"'));
  await press('Tab');
  await page.hover('#t');
  await page.mouse.move(0, 0);
  expect(await isOpen()).toBe(true);
  await press('Escape');
  expect([await isOpen(), await focused()]).toEqual([false, 'Save']);
  await press('Tab', 'Shift+Tab');
  expect(await isOpen()).toBe(true);
  await press('Tab');
  expect(await isOpen()).toBe(false);
});

test('appears on a touch, and goes on a touch elsewhere', async () => {
  await show(tooltip());
  await page.tap('#t');
  expect(await isOpen()).toBe(true);
  await page.touchscreen.tap(800, 600);
  expect(await isOpen()).toBe(false);
});

test('adds to the description of its target while it is enabled and in the page', async () => {
  await show(
    '<input aria-describedby="note" id="t"><p id="note">Note</p><rich-tooltip for="t" label="Hint"></rich-tooltip>',
  );
  expect(await description('#t')).toBe('Note Hint');
  await set('rich-tooltip', { disabled: true });
  await press('Tab');
  expect([await isOpen(), await description('#t')]).toEqual([false, 'Note']);
  await set('rich-tooltip', { disabled: false });
  await page.$eval('rich-tooltip', (host) => host.remove());
  expect(await page.getAttribute('#t', 'aria-describedby')).toBe('note');
});

test('describes the control of a component, and gives way to its menu', async () => {
  await show(
    tooltip(
      '',
      '<rich-drop-down-menu label="File"><rich-menu-item label="New"></rich-menu-item></rich-drop-down-menu>',
    ),
  );
  expect(await description('.rich-ddmenu-label')).toBe('Hint');
  await press('Tab');
  expect(await isOpen()).toBe(true);
  await press('Enter');
  expect([await isOpen(), await focused()]).toEqual([false, 'New']);
});

test('finds a target that comes late, and goes when the target does', async () => {
  await show('<rich-tooltip for="t" label="Hint" show-delay="0"></rich-tooltip><p style="margin: 200px"></p>');
  await set('p', { innerHTML: '<button id="t">Save</button>' });
  await page.hover('#t');
  expect([await isOpen(), await description('#t')]).toEqual([true, 'Hint']);
  await page.$eval('#t', (target) => target.remove());
  await page.mouse.move(0, 0);
  await tip.waitFor({ state: 'hidden' });
});

test.each([
  ['ltr', 'top', 'top'],
  ['ltr', 'end', 'right'],
  ['rtl', 'end', 'left'],
])('on an %s page, side %s is %s', async (dir, side, physical) => {
  await show(tooltip(`open side="${side}"`), { dir });
  const [hint, target] = [await boxOf('[role=tooltip]'), await boxOf('#t')];
  const gaps = { top: target.top - hint.bottom, right: hint.left - target.right, left: target.left - hint.right };
  expect(gaps[physical]).toBeCloseTo(6, -0.5);
});

test('stands beside the control of a target that has no box, on the side that has room', async () => {
  await show(
    '<rich-tooltip label="Hint" open><rich-popup-panel><button slot="trigger" id="t">Open</button></rich-popup-panel></rich-tooltip>',
  );
  await expect.poll(async () => (await boxOf('[role=tooltip]')).top - (await boxOf('#t')).bottom).toBeCloseTo(6, -0.5);
});

test('keeps its content out of sight before the script comes', async () => {
  await show('<rich-tooltip><button>Save</button><b slot="content">Hint</b></rich-tooltip>', { defined: false });
  expect(await shown(page, 'main')).toBe('Save');
});

test('adopts what the server rendered', async () => {
  const slots = {
    default: server.unsafeHtml('<button id="t">Save</button>'),
    content: server.unsafeHtml('<b>Hint</b>'),
  };
  expect(await lostOnAdoption(server.renderTooltip({}, slots))).toEqual([]);
  await press('Tab');
  expect([await shown(page, '[role=tooltip]'), await description('#t'), await isOpen()]).toEqual([
    'Hint',
    'Hint',
    true,
  ]);
});
