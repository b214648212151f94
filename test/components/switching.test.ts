import { describe, expect, test } from 'vitest';
import { ajaxPages } from './ajax-support.ts';
import { settle } from './support.ts';

const { page, url, server, show, violations, lostOnAdoption, record, press, focused, set, boxOf, next, reply, others } =
  await ajaxPages();

const seen = (text) => page.getByText(text, { exact: true }).filter({ visible: true }).first().waitFor();
const call = (selector, method, ...given) =>
  page.$eval(selector, (element, [method, given]) => element[method](...given), [method, given]);
const propertyOf = (selector, name) => settle(page).then(() => page.$eval(selector, (one, name) => one[name], name));
const refuse = (selector, type) =>
  page.$eval(
    selector,
    (one, type) => one.addEventListener(type, (event) => event.preventDefault(), { once: true }),
    type,
  );

const tabs = (attributes = '', more = '') => `<rich-tab-panel label="Parts" ${attributes}>
  <rich-tab id="a" label="A">First</rich-tab><rich-tab label="B" disabled>No</rich-tab>
  <rich-tab id="c" label="C"></rich-tab>${more}</rich-tab-panel>`;

describe.each(['index', 'shadow'])('from the entry %s', (entry) => {
  test('tabs switch by method, tell their items, and take a header for each state', async () => {
    await show(tabs('', '<b slot="label-C-active">Here</b><i slot="label-C">There</i>'), { entry });
    const heard = await record('leave', 'tab-change', 'enter');
    await seen('There');
    await refuse('#a', 'leave');
    expect([await call('rich-tab-panel', 'next'), await call('rich-tab-panel', 'previous')]).toEqual([false, false]);
    expect(await call('rich-tab-panel', 'next')).toBe(true);
    await seen('Here');
    expect(await heard()).toEqual([
      ['leave', null],
      ['leave', null],
      ['tab-change', { value: 'C', previous: 'A' }],
      ['enter', null],
    ]);
    await set('rich-tab-panel', { cycle: true });
    await call('rich-tab-panel', 'next');
    expect(await propertyOf('rich-tab-panel', 'value')).toBe('A');
  });

  test('an Ajax tab is fetched on each opening, from a fragment or a page, and can be tried again', async () => {
    await show(`${tabs('switch-type="ajax" href="app?tab={value}"')}<p id="note" data-rich-always>Old</p>`, { entry });
    await page.getByRole('tab', { name: 'C' }).click();
    const request = await next();
    expect([request.line, request.headers['rich-regions']]).toEqual(['GET /app?tab=C', 'c note']);
    await seen('Loading…');
    await reply(request, '<!doctype html><p>No such id</p>');
    await page.getByRole('button', { name: 'Try again' }).click();
    await reply(await next(), '<p>Third</p><p id="note" data-rich-always>New</p>');
    await seen('Third');
    expect(await page.locator('#note').allTextContents()).toEqual(['New']);
    await page.getByRole('tab', { name: 'A' }).click();
    const served = server.renderTab({ label: 'A' }, { default: 'Fresh' }, { attributes: { id: 'a' } });
    await reply(await next(), `<!doctype html><h1>Page</h1>${served}`);
    await seen('Fresh');
    expect([await page.locator('h1').count(), await violations()]).toEqual([0, []]);
  });

  test('an accordion keeps one open, may be refused, and fetches one section', async () => {
    await show(
      `<rich-accordion><rich-accordion-item id="a" label="A" open>One<b slot="header-inactive">Shut</b></rich-accordion-item>
      <rich-accordion-item label="B" disabled>No</rich-accordion-item>
      <rich-accordion-item id="c" label="C" switch-type="ajax" href="app/c"></rich-accordion-item></rich-accordion>`,
      { entry },
    );
    await refuse('#a', 'leave');
    await page.click('#c summary');
    expect([await propertyOf('#a', 'open'), await propertyOf('#c', 'open')]).toEqual([true, false]);
    await page.click('#c summary');
    await reply(await next(), '<p>Three</p>');
    await seen('Three');
    await seen('Shut');
    expect(await call('rich-accordion', 'previous')).toBe(true);
    expect([await propertyOf('#a', 'open'), await propertyOf('#c', 'open')]).toEqual([true, false]);
    await page.focus('#a summary');
    await press('ArrowDown');
    expect(await page.locator('#c summary:focus').count()).toBe(1);
  });

  test('a toggle panel is blank at first, and follows controls inside and outside it', async () => {
    await show(
      `<form><rich-toggle-panel id="p"><rich-toggle-panel-item value="a">One</rich-toggle-panel-item>
      <rich-toggle-panel-item value="b">Two</rich-toggle-panel-item>
      <rich-toggle-control><button>Round</button></rich-toggle-control></rich-toggle-panel></form>
      <rich-toggle-control for="p" target-item="@next"></rich-toggle-control>
      <button commandfor="p" command="--show" value="b">Second</button>`,
      { entry },
    );
    const heard = await record('item-change');
    expect(await page.locator('.rich-toggle-panel-item:visible').count()).toBe(0);
    await page.getByText('Round').click();
    await page.getByText('Next').click();
    await page.locator('.rich-tglctrl[aria-disabled]').waitFor();
    await refuse('#p', 'before-item-change');
    for (const name of ['Round', 'Round', 'Second']) await page.getByText(name).click();
    expect((await heard()).map(([, { previous, value }]) => `${previous}>${value}`)).toEqual([
      '>a',
      'a>b',
      'b>a',
      'a>b',
    ]);
  });

  test('a wizard checks each step, moves the focus, and goes back to a fault on submitting', async () => {
    await show(
      `<form action="app"><rich-toggle-panel wizard>
      <rich-toggle-panel-item label="Name"><input name="name" aria-label="Name" required data-value-missing="Enter it.">
        <rich-message for="name"></rich-message></rich-toggle-panel-item>
      <rich-toggle-panel-item label="City"><input name="city" aria-label="Town" required></rich-toggle-panel-item>
      <rich-toggle-panel-item label="Done"><button>Send</button></rich-toggle-panel-item>
      <rich-toggle-control target-item="@next"></rich-toggle-control></rich-toggle-panel></form>`,
      { entry, lang: 'de' },
    );
    await page.getByText('Weiter').click();
    await seen('Enter it.');
    await page.keyboard.type('Ada');
    await press('Enter');
    await page.locator('[aria-label="Schritt 2 von 3: City"]:focus').waitFor();
    expect(await violations()).toEqual([]);
    await page.getByRole('button', { name: '1 Name' }).click();
    expect(await call('rich-toggle-panel', 'last')).toBe(false);
    await page.locator('[name=city]:focus').waitFor();
    await page.keyboard.type('Rome');
    await press('Enter');
    await set('[name=name]', { value: '' });
    await page.getByText('Send').click();
    await page.locator('[name=name]:focus').waitFor();
    expect(await others()).toEqual([]);
  });
});

test('switched by the server, headers and controls are links that need no script', async () => {
  const items = (create) => ['A', 'B c'].map((label) => create({ label }, { default: `Body of ${label}` }));
  const control = server.createToggleControl({ targetItem: '@next' });
  const switchType = 'server';
  const html = [
    server.renderTabPanel({ switchType, href: 'app?tab={value}' }, { default: items(server.createTab) }),
    server.renderAccordion({ switchType }, { default: items(server.createAccordionItem) }),
    server.renderCollapsiblePanel({ switchType, label: 'More', open: true }, { default: 'Text' }),
    server.renderTogglePanel(
      { switchType, activeItem: 'A' },
      { default: [...items(server.createTogglePanelItem), control] },
    ),
  ].join('');
  await show(html, { defined: false });
  expect(await page.$$eval('main a', (all) => all.map((link) => link.getAttribute('href')))).toEqual([
    'app?tab=B%20c',
    '?item=A&open=true',
    '?item=B%20c&open=true',
    '?open=false',
    '?item=B%20c',
  ]);
  expect(await violations()).toEqual([]);
  expect(await lostOnAdoption(html)).toEqual([]);
  await page.getByRole('tab', { name: 'A' }).focus();
  await press('ArrowRight');
  expect([await focused(), await propertyOf('rich-tab-panel', 'value')]).toEqual(['B c', undefined]);
  const [request] = await Promise.all([
    next().then((one) => one.answer('Next page').then(() => one)),
    page.keyboard.press('Enter'),
  ]);
  expect(request.line).toBe('GET /app?tab=B%20c');
  await page.waitForURL(`${url}app?tab=B%20c`);
});

test.each(['ltr', 'rtl'])('tabs that do not fit get scroll buttons and a list, %s', async (dir) => {
  const many = Array.from({ length: 9 }, (_, index) => `<rich-tab label="Month ${index}">Text</rich-tab>`).join('');
  await show(`<rich-tab-panel label="Months" style="width: 340px">${many}</rich-tab-panel>`, { dir });
  await page.locator('.rich-tab-scroll-back:disabled').waitFor();
  await page.click('.rich-tab-scroll-forward');
  await page.locator('.rich-tab-scroll-back:enabled').waitFor();
  await page.getByLabel('All tabs').selectOption('Month 8');
  await page.locator('.rich-tab-scroll-forward:disabled').waitFor();
  const [row, tab] = [await boxOf('[role=tablist]'), await boxOf('[aria-selected=true]')];
  expect([tab.left > row.left - 1, tab.right < row.right + 1, await violations()]).toEqual([true, true, []]);
  await page.$eval('rich-tab-panel', (panel) => panel.style.setProperty('width', '2000px'));
  await page.locator('.rich-tab-list').waitFor({ state: 'detached' });
});

test('a popup panel takes a place and a size, and is resized by method and by key', async () => {
  await show(
    '<rich-popup-panel label="Box" open resizable left="40" top="30" width="300" height="200" min-width="280">Text</rich-popup-panel>',
  );
  expect(await boxOf('dialog')).toMatchObject({ x: 40, y: 30, width: 300, height: 200 });
  await page.getByRole('button', { name: 'Resize with the arrow keys' }).focus();
  await press('ArrowDown', 'ArrowLeft', 'ArrowLeft');
  expect(await boxOf('dialog')).toMatchObject({ x: 40, y: 30, width: 280, height: 216 });
  await call('rich-popup-panel', 'resize', 300, 200);
  expect(await boxOf('dialog')).toMatchObject({ x: 40, width: 300, height: 200 });
  await call('rich-popup-panel', 'moveTo', 5000, 10);
  expect(await boxOf('dialog')).toMatchObject({ right: 900, y: 10 });
  await call('rich-popup-panel', 'resize', 2000, 100);
  expect(await boxOf('dialog')).toMatchObject({ right: 900, width: 884 });
});

test('a progress bar asks until it is complete, and only while it is enabled', async () => {
  await show('<rich-progress-bar id="job" url="app/job" interval="50" enabled="false"></rich-progress-bar>');
  const heard = await record('progress-complete');
  expect(await others()).toEqual([]);
  await set('#job', { enabled: true });
  const json = { contentType: 'application/json' };
  await reply(await next(), '40', json);
  await reply(await next(), '{"done": 70}', json);
  await seen('40%');
  await reply(await next(), '{"value": 3, "max": 8, "valueText": "3 of 8"}', json);
  await seen('3 of 8');
  await reply(await next(), '<rich-progress-bar id="job" value="100"><b slot="complete">Ready</b></rich-progress-bar>');
  await seen('Ready');
  expect([await others(), await heard()]).toEqual([[], [['progress-complete', null]]]);
});

test('a tooltip fetches its content on each showing, behind a placeholder', async () => {
  await show('<rich-tooltip href="app/tip"><button>Who</button><i slot="loading">Wait</i></rich-tooltip>');
  for (const text of ['Ada', 'Grace']) {
    await call('rich-tooltip', 'show');
    await seen('Wait');
    await reply(await next(), `<b>${text}</b>`);
    await seen(text);
    await press('Escape');
  }
});
