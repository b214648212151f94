import { describe, expect, test } from 'vitest';
import { dataHelpers } from './data-support.ts';
import { stockPages } from './support.ts';

const { page, server, show, violations, lostOnAdoption, record, press, focused, set, boxOf } = await stockPages();
const { texts, get, run, button, text, said, hold } = dataHelpers(page, '#it');
const IT = { attributes: { id: 'it' } };
const rows = [...'ABCDEFG'].map((label, at) => ({ id: at + 1, label, size: at * 10 }));

describe('a grid', () => {
  const cards = async () => (await texts('.rich-datagrid-card')).join(' ');
  const across = () => page.$$eval('.rich-datagrid-card', (all) => new Set(all.map((card) => card.offsetLeft)).size);

  test('pages its cards from `first`, has fewer columns when narrow, and updates one', async () => {
    const html = server.renderDataGrid({ label: 'Files', rows, first: 1, pageSize: 4 }, { '3:item': 'Own' }, IT);
    expect(await lostOnAdoption(html)).toEqual([]);
    expect([await cards(), await across()]).toEqual(['B Own D E', 3]);
    await run((grid) => Object.assign(grid.style, { width: '260px' }).width);
    expect(await across()).toBe(1);
    await button('Last page').click();
    await run((grid) => grid.updateRows([{ id: 7, label: 'New' }]));
    expect(await cards()).toBe('F New');
    await set('#it', { rows: [] });
    expect(await texts('.rich-table-empty')).toEqual(['Nothing to show']);
  });

  test('fills a template with values that stay values', async () => {
    await show(`<rich-data-grid id="it" label="Files"><template slot="item">
      <a href="/f/{label}" title="{label}" onclick="'{label}'" style="color: {tint}">{label}</a><a href="{site}"></a>
    </template></rich-data-grid>`);
    await set('#it', { rows: [{ label: '"><b>&', site: ' JavaScript:alert(1)', tint: 'red; top: 0' }] });
    const links = await page.$$eval('li a', (all) =>
      all.map((a) => [a.getAttribute('href'), a.title, a.getAttribute('onclick'), a.style.top]),
    );
    expect(links).toEqual([
      ['/f/%22%3E%3Cb%3E%26', '"><b>&', "'{label}'", ''],
      ['about:invalid', '', null, ''],
    ]);
    expect(await cards()).toBe('"><b>&');
  });
});

test('a list numbers on from page to page, takes a marker, and can be of definitions', async () => {
  const html = server.renderList(
    { type: 'ordered', marker: 'lower-roman', rows, pageSize: 3, page: 2, term: '{size}' },
    {},
    IT,
  );
  expect(await lostOnAdoption(html)).toEqual([]);
  expect(await page.$eval('ol', (list) => [list.start, getComputedStyle(list).listStyleType])).toEqual([
    4,
    'lower-roman',
  ]);
  await set('#it', { type: 'definitions', page: 99 });
  expect([await texts('dt'), await texts('dd')]).toEqual([['60'], ['G']]);
  await set('#it', { type: 'unordered', rows: ['x', 'y'] });
  expect([await texts('ul > li'), await texts('nav')]).toEqual([['x', 'y'], []]);
});

describe('a scroller', () => {
  const FULL = 'fast-step="3" show-status show-go-to auto-hide';

  test.each(['list', 'data-grid', 'data-table'])('follows and turns the %s that it is for', async (tag) => {
    await show(`<rich-data-scroller for="it" ${FULL}></rich-data-scroller>
      <rich-${tag} id="it" label="Rows" page-size="1" hide-scroller columns='[{"field":"label","label":"Label"}]'></rich-${tag}>`);
    await set('#it', { rows });
    await button('Forward to page 4').click();
    expect([await texts('[data-key]'), await texts('.rich-datascr-status')]).toEqual([['D'], ['Page 4 of 7']]);
    await page.getByLabel('Go to page').fill('99');
    await press('Enter');
    expect([await get('page'), await page.getByLabel('Go to page').inputValue()]).toEqual([7, '7']);
    await page.$eval('#it', (it) => it.addEventListener('page-change', (event) => event.preventDefault()));
    await button('First page').click();
    expect(await texts('[aria-current]')).toEqual(['7']);
    await set('#it', { pageSize: 10 });
    expect(await page.isVisible('nav')).toBe(false);
  });

  test('follows a link from its field too', async () => {
    await show('<rich-data-scroller pages="9" href="#page{page}" show-go-to></rich-data-scroller>');
    await page.getByLabel('Go to page').fill('6');
    await press('Enter');
    await page.waitForURL(/#page6/);
  });

  test('is one line at 360 px, whatever it shows', async () => {
    const kinds = ['', 'max-pages="9"', 'fast-step="10"', 'fast-step="10" show-go-to', FULL];
    await page.setViewportSize({ width: 360, height: 700 });
    await show(
      kinds.map((kind) => `<rich-data-scroller pages="900" page="420" ${kind}></rich-data-scroller>`).join(''),
      { lang: 'de' },
    );
    const boxes = await page.$$eval('nav', (all) => all.map((nav) => nav.getBoundingClientRect().toJSON()));
    await page.setViewportSize({ width: 900, height: 700 });
    expect(boxes.filter(({ height, right }) => height > 45 || right > 360)).toEqual([]);
  });
});

test('sliders filter a table between them, as they slide or when let go, and are cleared with it', async () => {
  const slider = (label, more) =>
    `<rich-data-filter-slider label="${label}" for="it" field="size" end-range="60" increment="10" ${more}></rich-data-filter-slider>`;
  const table = server.renderDataTable({ label: 'Rows', rows, columns: [{ field: 'label', label: 'Label' }] }, {}, IT);
  await show(slider('Least', 'bound="min" value="10"') + slider('Most', 'filter-on="release"') + table);
  const shown = async () => (await texts('[data-key]')).join('');
  const [least, most] = ['Least', 'Most'].map((name) => page.getByRole('slider', { name }));
  expect(await shown()).toBe('BCDEFG');
  await least.press('ArrowRight');
  await hold(most, most, [4, 0]);
  expect(await shown()).toBe('CDEFG');
  await page.mouse.up();
  expect([await shown(), await get('ranges')]).toEqual(['CD', { size: { min: 20, max: 30 } }]);
  await run((table) => table.clearFilters());
  expect([await shown(), await least.inputValue(), await most.inputValue()]).toEqual(['ABCDEFG', '0', '60']);
});

describe('a pick list', () => {
  const options = ['Apple', 'Banana', { value: 'Cherry', disabled: true }, 'Date', 'Elder'];
  const sent = () => page.$eval('form', (form) => new FormData(form).getAll('fruit').join(' '));
  const pickList = (properties) =>
    `<form>${server.renderPickList({ label: 'Fruit', name: 'fruit', options, ...properties }, {}, IT)}</form>`;

  test('moves the selection or everything either way, but not what is disabled', async () => {
    expect(await lostOnAdoption(pickList({ value: ['Elder'] }))).toEqual([expect.stringContaining('type="hidden"')]);
    const heard = await record('change');
    await text('Banana').click();
    await text('Date').click({ modifiers: ['Shift'] });
    await button('Add').click();
    expect([await sent(), await said(), await focused()]).toEqual(['Elder Banana Date', '2 items added', 'Add']);
    await text('Elder').dblclick();
    await button('Add all').click();
    expect(await violations()).toEqual([]);
    await button('Remove all').click();
    expect((await heard()).map(([, value]) => value.join(' ')).slice(1)).toEqual([
      'Banana Date',
      'Banana Date Apple Elder',
      '',
    ]);
  });

  test('takes keys and drags, and as a shuttle orders the chosen', async () => {
    await show(pickList({ orderable: true }));
    await press('Tab', 'Space', 'Control+End', 'Space', 'Enter', 'd', 'Enter');
    expect(await sent()).toBe('Apple Elder Date');
    await hold(text('Banana'), text('Elder'), [0, -4]);
    await page.mouse.up();
    await button('Move to the top').click();
    await hold(text('Date'), text('Cherry'));
    await page.mouse.up();
    expect(await sent()).toBe('Banana Apple Elder');
    await set('#it', { readonly: true });
    await text('Apple').dblclick();
    await press('Alt+End');
    expect(await sent()).toBe('Banana Apple Elder');
  });

  test.each([30, 3000])('shows %d options in columns, under headings that hide none', async (length) => {
    const columns = [
      { field: 'label', label: 'Fruit' },
      { field: 'stock', label: 'Stock', type: 'number', width: 80 },
    ];
    const many = Array.from({ length }, (_, at) => ({
      value: at,
      label: `<${at}>`,
      stock: at * 1000,
      disabled: at === 1,
    }));
    await show(pickList({ columns, options: many, value: ['1', '2'], orderable: true }), { lang: 'de' });
    expect(await page.getByRole('option', { name: '<2> Stock 2.000' }).count()).toBe(1);
    const edges = await page.$$eval('.rf-pick-tgt [data-align=end]', (all) =>
      all.map((cell) => `${cell.getBoundingClientRect().left} ${cell.offsetWidth}`),
    );
    expect(edges).toEqual([expect.stringMatching(/ 80$/), edges[0], edges[0]]);
    await press('Tab', 'End', 'PageUp', 'PageUp');
    const [headings, active] = [await boxOf('.rich-itemlist-headings'), await boxOf('.rich-itemlist-active')];
    expect(headings.top).toBeCloseTo((await boxOf('[role=listbox]')).top + 1);
    expect(Math.abs(active.top - headings.bottom)).toBeLessThan(1.5);
    await run((list) => {
      list.renderOption = ({ stock }, { field }) => (field === 'stock' ? stock / 1000 : undefined);
    });
    expect(await page.getByRole('option', { name: '<2> Stock 2', exact: true }).count()).toBe(1);
  });

  test('starts from, and resets to, its selected children, and shows a value that has no option', async () => {
    await show(
      '<form><rich-pick-list id="it" label="Fruit" name="fruit"><option>Fig</option><option selected>Lime</option></rich-pick-list></form>',
    );
    expect(await sent()).toBe('Lime');
    await set('#it', { value: ['Gone', 'Fig'] });
    expect(await texts('.rf-pick-tgt [role=option]')).toEqual(['Gone', 'Fig']);
    await run((list) => list.form.reset());
    expect(await sent()).toBe('Lime');
  });
});

test('an ordering list moves by buttons, keys and drags, and says where to', async () => {
  await show(
    `<form>${server.renderOrderingList({ label: 'Rank', name: 'rank', options: [...'abcd'], value: ['c', 'x'] }, {}, IT)}</form>`,
  );
  const sent = () => page.$eval('form', (form) => new FormData(form).getAll('rank').join(''));
  expect(await sent()).toBe('cabd');
  await press('Tab', 'Alt+ArrowDown');
  expect([await sent(), await said()]).toEqual(['acbd', 'c, 2 of 4']);
  await press('Shift+ArrowDown');
  await button('Move to the bottom').click();
  expect([await sent(), await page.getAttribute(':focus', 'aria-disabled')]).toEqual(['adcb', 'true']);
  await hold(text('a'), text('b'), [0, 6]);
  await page.mouse.up();
  await hold(text('a'), text('d'));
  await press('Escape');
  await page.mouse.up();
  expect(await sent()).toBe('dcba');
  expect(await violations()).toEqual([]);
});
