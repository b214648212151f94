import { describe, expect, test } from 'vitest';
import { examplesOf, shown, stockPages } from './support.ts';

const { page, server, show, load, violations, lostOnAdoption, record, press, focused, set, updateRegion, boxOf } =
  await stockPages({
    skins: ['modernLight'],
  });

describe('panel', () => {
  test('has a header and a footer only while it is given them', async () => {
    await show('<rich-panel>Body</rich-panel>');
    const parts = page.locator('.rich-panel-header, .rich-panel-footer');
    expect(await parts.count()).toBe(0);
    await set('rich-panel', { label: 'News', level: 2 });
    await page.$eval('rich-panel', (panel) => panel.insertAdjacentHTML('beforeend', '<i slot="footer">End</i>'));
    expect(await shown(page, 'rich-panel')).toBe('News Body End');
    expect(await page.getByRole('heading', { level: 2 }).textContent()).toBe('News');
    await page.$eval('i', (footer) => footer.remove());
    await set('rich-panel', { label: '' });
    expect(await parts.count()).toBe(0);
  });

  test('adopts what the server rendered', async () => {
    expect(await lostOnAdoption(server.renderPanel({ label: 'News' }, { default: 'None' }))).toEqual([]);
    expect(await shown(page, 'rich-panel')).toBe('News None');
  });
});

/** A `<details>` tells of a change in a task of its own. */
const opened = (count) =>
  page.waitForFunction((count) => document.querySelectorAll('[label][open]').length === count, count);

describe('collapsible panel', () => {
  test('opens and closes by mouse, keyboard and property, with one event each', async () => {
    await show('<rich-collapsible-panel label="More">Body</rich-collapsible-panel>');
    const heard = await record('toggle');
    await page.click('summary');
    await opened(1);
    expect(await shown(page, 'main')).toBe('More Body');
    await press('Enter');
    await opened(0);
    await press('Space');
    await opened(1);
    await set('rich-collapsible-panel', { open: false });
    expect(await shown(page, 'main')).toBe('More');
    expect((await heard()).map(([, { open }]) => open)).toEqual([true, false, true, false]);
  });

  test('stays as it is while disabled, and its body still works', async () => {
    await show('<rich-collapsible-panel label="More" open disabled><input type="checkbox"></rich-collapsible-panel>');
    await page.click('summary', { force: true });
    await press('Enter');
    await page.check('input');
    expect(await page.$eval('details', (details) => details.open)).toBe(true);
  });

  test('takes no notice of a details element in its body', async () => {
    await show(`<rich-collapsible-panel label="Outer" open>
      <rich-collapsible-panel label="Inner" open>Body</rich-collapsible-panel></rich-collapsible-panel>`);
    await page.getByText('Inner').click();
    await opened(1);
    expect(await shown(page, 'main')).toBe('Outer Inner');
  });

  test('keeps what the user did before the script came', async () => {
    const html = server.renderCollapsiblePanel({ label: 'More' }, { default: 'Body' });
    expect(await lostOnAdoption(html)).toEqual([]);
    await show(String(html), { defined: false });
    await page.click('summary');
    await load();
    await opened(1);
    expect(await shown(page, 'main')).toBe('More Body');
  });
});

describe('accordion', () => {
  const accordion = (attributes = '') => `<rich-accordion ${attributes}>
    <rich-accordion-item label="A" open>One</rich-accordion-item>
    <rich-accordion-item label="B" disabled>Two</rich-accordion-item>
    <rich-accordion-item label="C" value="c">Three <input aria-label="Field"></rich-accordion-item>
  </rich-accordion>`;

  test('keeps one section open, and tells of both changes', async () => {
    await show(accordion());
    const heard = await record('item-toggle');
    await page.getByText('C', { exact: true }).click();
    await page.waitForSelector('[label=C][open]');
    await opened(1);
    expect(await shown(page, 'main')).toBe('A B C Three');
    expect((await heard()).map(([, { value, open }]) => `${value} ${open}`).sort()).toEqual(['A false', 'c true']);
    await set('[label=A]', { open: true });
    await opened(1);
    expect(await shown(page, 'main')).toBe('A One B C');
  });

  test('keeps several open while it is multiple', async () => {
    await show(accordion('multiple'));
    await page.getByText('C', { exact: true }).click();
    await opened(2);
    await set('rich-accordion', { multiple: false });
    await opened(1);
    expect(await page.locator('details[open]').count()).toBe(1);
  });

  test('moves between headers with the arrow keys, and leaves a field its own', async () => {
    await show(accordion());
    const visited = [];
    for (const key of ['Tab', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'Home', 'End', 'Enter', 'Tab', 'Home']) {
      await press(key);
      visited.push(await focused());
    }
    expect(visited).toEqual(['A', 'C', 'A', 'C', 'A', 'C', 'C', 'Field', 'Field']);
  });

  test('takes in a section that comes later, and lets one go', async () => {
    await show(accordion('level="2"'));
    await page.$eval('rich-accordion', (host) => {
      host.querySelector('[label=C]').remove();
      host.insertAdjacentHTML('beforeend', '<rich-accordion-item label="D">Four</rich-accordion-item>');
    });
    await press('Tab', 'End', 'Space');
    await page.waitForSelector('[label=A]:not([open])');
    expect(await shown(page, 'main')).toBe('A B D Four');
    expect(await page.getByRole('heading', { level: 2 }).count()).toBe(3);
  });

  test('works as server HTML, and is adopted', async () => {
    const html = server.renderAccordion(
      {},
      {
        default: ['A', 'B'].map((label) =>
          server.createAccordionItem({ label, open: label === 'A' }, { default: `In ${label}` }),
        ),
      },
    );
    expect(await lostOnAdoption(html)).toEqual([]);
    await show(String(html), { defined: false });
    await page.getByText('B', { exact: true }).click();
    expect(await shown(page, 'main')).toBe('A B In B');
    await load();
    expect(await shown(page, 'main')).toBe('A B In B');
    expect(await page.getAttribute('rich-accordion-item[open]', 'label')).toBe('B');
  });
});

describe('tab panel', () => {
  const tabs = (attributes = '') => `<rich-tab-panel label="Tabs" ${attributes}>
    <rich-tab label="A">One</rich-tab>
    <rich-tab label="B" disabled>Two</rich-tab>
    <rich-tab label="C" value="c">Three</rich-tab>
    <rich-tab label="D">Four</rich-tab>
  </rich-tab-panel>`;
  const content = () => shown(page, '.rich-tabpanel-content-position');
  const tab = (name) => page.getByRole('tab', { name });

  test('shows the tab that is clicked, unless it is disabled or the page refuses', async () => {
    await show(tabs());
    const heard = await record('tab-change');
    await tab('C').click();
    await tab('C').click();
    await tab('B').click({ force: true });
    expect(await heard()).toEqual([['tab-change', { value: 'c', previous: 'A' }]]);
    expect(await page.getByRole('tabpanel', { name: 'C' }).textContent()).toBe('Three');
    await page.evaluate(() => document.addEventListener('tab-change', (event) => event.preventDefault()));
    await tab('D').click();
    expect(await content()).toBe('Three');
    expect(await page.getAttribute('rich-tab-panel', 'value')).toBe('c');
  });

  test.each([
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ])('follows the arrow keys, %s', async (dir, forward, back) => {
    await show(tabs(), { dir });
    const seen = [];
    for (const key of ['Tab', forward, forward, forward, back, 'Home', 'End', 'Tab']) {
      await press(key);
      seen.push(`${await focused()}:${await content()}`);
    }
    expect(seen.join(' ')).toBe('A:One C:Three D:Four A:One D:Four A:One D:Four Four:Four');
  });

  test('waits for Enter or Space when manual, and is entered at the tab shown', async () => {
    await show(tabs('activation="manual"'));
    await press('Tab', 'ArrowRight');
    expect([await focused(), await content()]).toEqual(['C', 'One']);
    await press('Tab', 'Shift+Tab');
    expect(await focused()).toBe('A');
    await press('End', 'Enter');
    expect(await content()).toBe('Four');
    await press('ArrowLeft', 'Space');
    expect(await content()).toBe('Three');
  });

  test('follows tabs that come, go, hide or are disabled', async () => {
    await show(tabs('value="late"'));
    expect(await content()).toBe('One');
    await page.$eval('[label=C]', (tab) =>
      tab.insertAdjacentHTML('afterend', '<rich-tab label="E" value="late">Five</rich-tab>'),
    );
    expect(await shown(page, 'main')).toBe('A B C E D Five');
    await page.$eval('[label=E]', (tab) => tab.remove());
    await set('[label=A]', { hidden: true });
    expect(await shown(page, 'main')).toBe('B C D Three');
    await set('[label=C]', { disabled: true });
    expect(await content()).toBe('Four');
  });

  test('stays on its tab when another comes before it, or its label changes', async () => {
    await show(tabs());
    await page.$eval('rich-tab-panel', (host) =>
      host.insertAdjacentHTML('afterbegin', '<rich-tab label="Z">Zero</rich-tab>'),
    );
    expect(await content()).toBe('One');
    await tab('D').click();
    await set('[label=D]', { label: 'D (2)' });
    expect(await shown(page, 'main')).toBe('Z A B C D (2) Four');
    expect(await page.getAttribute('rich-tab-panel', 'value')).toBe('D (2)');
    await set('rich-tab-panel', { value: null });
    expect(await content()).toBe('Zero');
  });

  test('keeps the focus in the row when the focused tab goes', async () => {
    await show(tabs('value="c"'));
    await press('Tab');
    await page.$eval('[label=C]', (tab) => tab.remove());
    expect([await focused(), await content()]).toEqual(['A', 'One']);
  });

  test('keeps a panel inside a tab to itself', async () => {
    await show(
      `<rich-tab-panel><rich-tab label="Outer">${tabs()}</rich-tab><rich-tab label="Other"></rich-tab></rich-tab-panel>`,
    );
    await tab('C').click();
    await press('End');
    expect(await shown(page, 'main')).toBe('Outer Other A B C D Four');
  });

  test.each(['ltr', 'rtl'])('scrolls a long row to the tab shown, %s', async (dir) => {
    const many = Array.from({ length: 30 }, (_, index) => `<rich-tab label="Tab ${index}"></rich-tab>`);
    await show(`<rich-tab-panel value="Tab 29">${many.join('')}</rich-tab-panel>`, { dir });
    const { left, right } = await boxOf('.rich-tab-active');
    expect(left >= 0 && right <= 900).toBe(true);
  });

  test('renders on the server with markup in a label, and is adopted', async () => {
    const children = ['A', 'B'].map((label) => server.createTab({ label }, { default: `In ${label}` }));
    const html = server.renderTabPanel(
      { value: 'B' },
      { default: children, 'label-A': server.unsafeHtml('<b>Bold</b>') },
    );
    await show(String(html), { defined: false });
    expect(await shown(page, 'main')).toBe('Bold B In B');
    expect(await violations()).toEqual([]);
    expect(await lostOnAdoption(html)).toEqual([]);
    await tab('Bold').click();
    expect(await content()).toBe('In A');
  });
});

describe('popup panel', () => {
  const popup = (attributes = '', body = '<input aria-label="Name">') =>
    `<rich-popup-panel id="p" label="Edit" ${attributes}><button slot="trigger">Open</button>${body}</rich-popup-panel><button id="after">After</button>`;
  const state = () =>
    page.$eval('#p', async (host) => {
      await host.updateComplete;
      const dialog = host.querySelector('dialog');
      return `${host.open} ${dialog.matches(':modal') ? 'modal' : dialog.checkVisibility() ? 'modeless' : 'closed'}`;
    });

  test.each(['modal', 'modeless'])('takes the focus and gives it back, %s', async (kind) => {
    await show(popup(`modal="${kind === 'modal'}"`));
    const heard = await record('toggle');
    await press('Tab', 'Enter');
    expect([await state(), await focused()]).toEqual([`true ${kind}`, 'Name']);
    await page.focus('#after');
    expect(await focused()).toBe(kind === 'modal' ? 'Name' : 'After');
    await page.focus('input');
    await press('Escape');
    expect([await state(), await focused()]).toEqual(['false closed', 'Open']);
    await page.getByText('Open').click();
    await page.getByLabel('Close').click();
    expect([await state(), await focused()]).toEqual(['false closed', 'Open']);
    expect((await heard()).map(([, { open }]) => open)).toEqual([true, false, true, false]);
  });

  test('tells screen readers what its trigger opens', async () => {
    await show(popup('modal="false"'));
    expect(await page.getAttribute('[slot=trigger]', 'aria-haspopup')).toBe('dialog');
    await page.getByRole('button', { name: 'Open', expanded: false }).click();
    expect(await page.getAttribute('[slot=trigger]', 'aria-expanded')).toBe('true');
  });

  test.each(['true', 'false'])('passes on the value of a dialog form, modal=%s', async (modal) => {
    await show(popup(`open modal="${modal}"`, '<form method="dialog"><button value="yes">Agree</button></form>'));
    const heard = await record('toggle');
    await page.getByText('Agree').click();
    await page.waitForSelector('#p:not([open])', { state: 'attached' });
    expect(await state()).toBe('false closed');
    await page.getByText('Open').click();
    await page.getByText('Agree').click();
    await page.waitForSelector('#p:not([open])', { state: 'attached' });
    expect(await focused()).toBe('Open');
    await press('Enter', 'Escape');
    expect((await heard()).map(([, detail]) => detail)).toEqual([
      { open: false, returnValue: 'yes' },
      { open: true, returnValue: '' },
      { open: false, returnValue: 'yes' },
      { open: true, returnValue: '' },
      { open: false, returnValue: '' },
    ]);
  });

  test('stays open while the page refuses, or it is not closable', async () => {
    await show(popup('open'));
    await page.$eval('#p', (host) => host.addEventListener('close-request', (event) => event.preventDefault()));
    await press('Escape', 'Escape', 'Escape');
    await page.evaluate(() => document.activeElement.blur());
    await press('Escape', 'Escape', 'Escape');
    expect(await state()).toBe('true modal');
    await show(popup('open closable="false" light-dismiss'));
    await press('Escape', 'Escape');
    await page.mouse.click(5, 5);
    expect(await state()).toBe('true modal');
    expect(await page.getByLabel('Close').count()).toBe(0);
  });

  test('closes on a click on the backdrop when asked to, but not on a drag that ends there', async () => {
    await show(popup('open'));
    await page.mouse.click(5, 5);
    await set('#p', { lightDismiss: true });
    await page.hover('input');
    await page.mouse.down();
    await page.mouse.move(5, 5);
    await page.mouse.up();
    expect(await state()).toBe('true modal');
    await page.mouse.click(5, 5);
    expect(await state()).toBe('false closed');
  });

  test.each([
    [
      'menu',
      '<rich-drop-down-menu label="Menu"><rich-menu-item label="A"></rich-menu-item></rich-drop-down-menu>',
      ['Enter'],
    ],
    ['select', '<rich-select label="Size"><option>S</option><option>M</option></rich-select>', ['Space']],
    ['calendar', '<rich-calendar label="Day"></rich-calendar>', ['ArrowDown']],
    ['tooltip', '<input><rich-tooltip label="Hint"><button>Help</button></rich-tooltip>', ['Tab']],
    ['panel', '<rich-popup-panel label="Inner"><button slot="trigger">More</button></rich-popup-panel>', ['Enter']],
  ])('leaves the first Escape to a %s that is open in it', async (_name, body, keys) => {
    await show(popup('', body));
    await press('Tab', 'Enter', ...keys);
    const inner = page.locator('#p > dialog :is(:popover-open, :open)').first();
    await inner.waitFor();
    await press('Escape');
    await inner.waitFor({ state: 'detached' });
    expect(await state()).toBe('true modal');
    await press('Escape');
    expect(await state()).toBe('false closed');
  });

  test('obeys command buttons, and stays open when it is moved or changes its kind', async () => {
    await show(`${popup()}<button commandfor="p" command="--toggle">Toggle</button>`);
    await page.getByText('Toggle').click();
    await page.$eval('#p', (host) => document.querySelector('main').append(host));
    expect(await state()).toBe('true modal');
    await set('#p', { modal: false });
    expect(await state()).toBe('true modeless');
    await page.getByText('Toggle').click();
    expect(await state()).toBe('false closed');
  });

  test.each(['ltr', 'rtl'])('moves by mouse and keyboard, within the window, %s', async (dir) => {
    await show(popup('open movable modal="false"'), { dir });
    const start = await boxOf('dialog');
    const offset = async () => {
      const { left, top } = await boxOf('dialog');
      return [left - start.left, top - start.top].map((pixels) => Math.round(pixels));
    };
    const [x, y] = [start.left + start.width / 2, start.top + 10];
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 50, y - 30);
    expect(await offset()).toEqual([50, -30]);
    await page.mouse.move(899, 699);
    await page.mouse.up();
    const { right, bottom } = await boxOf('dialog');
    expect([right, bottom]).toEqual([expect.closeTo(900, -0.5), expect.closeTo(700, -0.5)]);
    await page.focus('.rich-mpnl-move');
    await press('Home', 'ArrowLeft', 'ArrowDown');
    expect(await offset()).toEqual([-16, 16]);
  });

  test.each([
    ['ltr', 'right', 1],
    ['rtl', 'left', -1],
  ])('is resized by its corner, which follows the pointer, %s', async (dir, edge, outwards) => {
    await show(popup('open resizable'), { dir });
    const start = await boxOf('dialog');
    await page.mouse.move(start[edge] - 5 * outwards, start.bottom - 5);
    await page.mouse.down();
    await page.mouse.move(start[edge] + 55 * outwards, start.bottom + 35, { steps: 4 });
    await page.mouse.up();
    const end = await boxOf('dialog');
    const gained = [end.width - start.width, (end[edge] - start[edge]) * outwards, end.bottom - start.bottom];
    expect(gained).toEqual([60, 60, 40].map((pixels) => expect.closeTo(pixels, -0.5)));
  });

  test('is opened, changed and closed by region updates, with the tabs in it', async () => {
    const reply = (open, value) => {
      const children = ['A', 'B'].map((label) => server.createTab({ label }, { default: `In ${label}` }));
      const body = server.createTabPanel({ value }, { default: children });
      return server.renderPopupPanel({ label: 'Edit', open }, { default: body }, { attributes: { id: 'p' } });
    };
    await show(reply(false));
    await updateRegion('p', reply(true));
    expect([await state(), await shown(page, '.rich-mpnl-body')]).toEqual(['true modal', 'A B In A']);
    await updateRegion('p', reply(true, 'B'));
    expect([await state(), await shown(page, '.rich-mpnl-body')]).toEqual(['true modal', 'A B In B']);
    await updateRegion('p', reply(false));
    expect(await state()).toBe('false closed');
  });

  test('has no accessibility faults while open', async () => {
    for (const example of examplesOf('popup-panel')) {
      await show(example);
      await page.click('[slot=trigger]');
      expect(await violations()).toEqual([]);
    }
  });

  test('keeps its body out of the page before the script comes', async () => {
    await show(popup('', 'Text <p>Body</p>'), { defined: false });
    expect(await shown(page, 'main')).toBe('After');
  });

  test('is shown by the server, and becomes modal when adopted', async () => {
    const html = server.renderPopupPanel(
      { label: 'Edit', open: true },
      { default: 'Body' },
      { attributes: { id: 'p' } },
    );
    await show(String(html), { defined: false });
    expect(await shown(page, 'dialog')).toBe('Edit Body');
    expect(await lostOnAdoption(html)).toEqual([]);
    expect(await state()).toBe('true modal');
    await press('Escape');
    expect(await state()).toBe('false closed');
  });
});
