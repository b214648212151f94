import { describe, expect, test } from 'vitest';
import { examplesOf, settle, stockPages } from './support.ts';

const { page, server, show, load, violations, lostOnAdoption, record, press, focused } = await stockPages();

const columns = [
  { field: 'name', label: 'Name', sortable: true, filterable: true, rowHeader: true },
  { field: 'born', label: 'Born', type: 'date', sortable: true },
  { field: 'score', label: 'Score', type: 'number', sortable: true },
];
const rows = [
  { id: 1, name: 'Zoë', born: '1990-01-01', score: 1200.5 },
  { id: 2, name: 'ada', born: '1985-12-10', score: 9 },
  { id: 3, name: 'Émile', score: 30 },
  { id: 4, name: 'Room 10', born: '2001-05-05', score: null },
  { id: 5, name: 'Room 9', born: '1970-06-01', score: 100 },
];
const table = (properties = {}, slots = {}) =>
  server.renderDataTable({ label: 'People', columns, rows, ...properties }, slots);

const texts = (selector) => settle(page).then(() => page.locator(selector).allInnerTexts());
const names = () => texts('tbody th');
const set = (properties) =>
  page.$eval('rich-data-table', (table, given) => void Object.assign(table, given), properties);
const get = (name) => page.$eval('rich-data-table', (table, name) => table[name], name);
const button = (name) => page.getByRole('button', { name, exact: true });
const cancel = (type) => page.evaluate((type) => addEventListener(type, (event) => event.preventDefault()), type);

describe('given rows', () => {
  test('sort by language, date and number, with empty cells last', async () => {
    await show(table());
    const heard = await record('sort-change');
    await button('Name').click();
    expect(await names()).toEqual(['ada', 'Émile', 'Room 9', 'Room 10', 'Zoë']);
    await press('Enter');
    expect(await names()).toEqual(['Zoë', 'Room 10', 'Room 9', 'Émile', 'ada']);
    expect(await texts('[aria-sort=descending]')).toEqual(['Name']);
    await press('Tab', 'Space');
    expect(await names()).toEqual(['Room 9', 'ada', 'Zoë', 'Room 10', 'Émile']);
    await press('Tab', 'Space', 'Space');
    expect(await names()).toEqual(['Zoë', 'Room 9', 'Émile', 'ada', 'Room 10']);
    expect((await heard()).at(-1)).toEqual(['sort-change', { sort: 'score', order: 'descending' }]);
    expect((await get('rows')).map(({ id }) => id)).toEqual([1, 2, 3, 4, 5]);
  });

  test('are written for the language of the page, and links are encoded', async () => {
    await show('<rich-data-table label="People"></rich-data-table>', { lang: 'de' });
    await set({
      rows: [{ ...rows[0], name: '<b>a&b' }],
      columns: [{ ...columns[0], href: '/p/{id}/{name}' }, ...columns.slice(1)],
    });
    expect(await texts('tbody .rich-table-cell')).toEqual(['<b>a&b', '01.01.1990', '1.200,5']);
    expect(await page.getAttribute('tbody a', 'href')).toBe('/p/1/%3Cb%3Ea%26b');
  });

  test('filter by column and by words, from the first page', async () => {
    await show(table({ pageSize: 2, page: 2 }));
    const heard = await record('filter-change');
    await page.getByLabel('Filter by Name').pressSequentially('emi');
    expect(await names()).toEqual(['Émile']);
    expect(await focused()).toBe('Filter by Name');
    expect((await heard()).at(-1)).toEqual(['filter-change', { filters: { name: 'emi' } }]);
    await set({ filters: {}, page: 3 });
    expect(await names()).toEqual(['Room 9']);
    await set({ filter: 'o' });
    expect(await names()).toEqual(['Zoë', 'Room 10']);
    await set({ filter: 'room may' });
    expect(await names()).toEqual(['Room 10']);
    await set({ filter: '1200 1990-01' });
    expect(await names()).toEqual(['Zoë']);
    await set({ filter: 'nobody' });
    expect(await texts('tbody td')).toEqual(['No rows']);
    expect(await violations()).toEqual([]);
  });

  test('page, and stay on a page that exists', async () => {
    await show(table({ pageSize: 2 }));
    const heard = await record('page-change');
    await button('Last page').click();
    expect(await texts('[role=status]')).toEqual(['5–5 of 5']);
    expect((await heard()).at(-1)).toEqual(['page-change', { page: 3 }]);
    await page.$eval('rich-data-table', (table) => {
      table.rows.pop();
      table.refresh();
    });
    expect(await names()).toEqual(['Émile', 'Room 10']);
    expect(await texts('[aria-current]')).toEqual(['2']);
    await cancel('page-change');
    await button('Page 1').click();
    expect([await get('page'), await texts('[aria-current]')]).toEqual([2, ['2']]);
  });

  test('10,000 of them are sorted and filtered with one page in the document, and a cell is read once', async () => {
    await show(table({ pageSize: 3 }));
    await page.$eval('rich-data-table', (table) => {
      window.reads = new Map();
      const rows = Array.from({ length: 10_000 }, (_, id) => ({
        id,
        name: `Item ${(id * 7919) % 10_000}`,
        get born() {
          window.reads.set(id, (window.reads.get(id) ?? 0) + 1);
          return Date.UTC(2000 + (id % 2), 5, 15);
        },
      }));
      document.addEventListener('click', () => Object.assign(table, { rows }), { once: true });
    });
    await page.mouse.click(1, 1);
    // Before anyone types, and with no frames to wake a page that stands still.
    await expect.poll(() => page.evaluate(() => window.reads.size)).toBe(10_000);
    await page.evaluate(() => window.reads.clear());
    await button('Name').dblclick();
    await page.getByLabel('Filter by Name').pressSequentially('77');
    expect(await names()).toEqual(['Item 9977', 'Item 9877', 'Item 9779']);
    expect(await texts('[role=status]')).toEqual(['1–3 of 280']);
    await set({ filter: 'jun 2000' });
    expect(await names()).toEqual(['Item 9778', 'Item 9776', 'Item 9774']);
    expect(await page.evaluate(() => window.reads.size)).toBeLessThan(30);
  });

  test('of mixed kinds have one order, a field can be shown twice, and nonsense for a page is the first', async () => {
    await show(table());
    const mixed = ['b', -2, undefined, 10, 'a', -10].map((name) => ({ name }));
    await set({ rows: mixed, columns: [columns[0], { field: 'name', label: 'Again' }], sort: 'name' });
    await set({ page: Number.NaN, pageSize: Number.NaN });
    expect(await names()).toEqual(['-10', '-2', '10', 'a', 'b', '']);
    expect(await texts('tbody td')).toEqual(await names());
    await set({ order: 'descending' });
    expect(await names()).toEqual(['b', 'a', '10', '-2', '-10', '']);
  });

  test('a wrong format names its column', () => {
    expect(() => table({ columns: [{ ...columns[2], format: { style: 'currency' } }] })).toThrow(
      /The column "score" .* Currency code is required/,
    );
  });

  test('that are too wide scroll by keyboard', async () => {
    await show(
      `<div style="width: 120px">${table({ columns: columns.map((one) => ({ ...one, sortable: false, filterable: false })) })}</div>`,
    );
    await press('Tab', 'ArrowRight');
    await page.waitForFunction(() => document.querySelector('.rich-table-viewport').scrollLeft > 0);
    expect(await violations()).toEqual([]);
  });
});

describe('selection', () => {
  test('takes clicks, ranges and the whole page, and is submitted from every page', async () => {
    await show(`<form>${table({ selectionMode: 'multiple', name: 'who', pageSize: 4 })}</form>`);
    const heard = await record('row-select');
    await page.getByText('Zoë').click();
    await page.getByLabel('Select Émile').click({ modifiers: ['Shift'] });
    await press('Shift+Tab', 'Space');
    expect((await heard()).map(([, { selected }]) => selected.join())).toEqual(['1', '1,2,3', '1,3']);
    expect(await page.getByLabel('Select all').evaluate((box) => box.indeterminate)).toBe(true);
    expect(await violations()).toEqual([]);
    await button('Next page').click();
    await page.getByLabel('Select all').check();
    await settle(page);
    expect(await page.$eval('form', (form) => new FormData(form).getAll('who').sort())).toEqual(['1', '3', '5']);
  });

  test('of one row follows the arrow keys, and leaves controls in cells alone', async () => {
    await show(table({ selectionMode: 'single' }, { '5:score': server.unsafeHtml('<button>Edit</button>') }));
    await page.getByLabel('Select ada').click();
    await press('ArrowDown');
    await button('Edit').click();
    expect(await get('selected')).toEqual(['3']);
    expect(await texts('.rich-table-row-selected th')).toEqual(['Émile']);
    expect(await violations()).toEqual([]);
  });

  test('is reset with its form, which hears nothing of the filters or of a table with no name', async () => {
    const named = table({ selectionMode: 'multiple', name: 'who', selected: ['1'] });
    const unnamed = table({ label: 'Others', selectionMode: 'single', selected: ['2'] });
    await show(
      `<form onsubmit="window.isSent = true; return false">${named}${unnamed}<button>Send</button><input type="reset"></form>`,
    );
    const sent = () => page.$eval('form', (form) => [...new FormData(form)].join(' '));
    await page.getByLabel('Select all').check();
    await page.getByLabel('Filter by Name').first().fill('room');
    await press('Enter');
    expect([await page.evaluate('window.isSent'), await sent()]).toEqual([undefined, 'who,4 who,5 who,1 who,2 who,3']);
    await button('Reset').click();
    await expect.poll(sent).toBe('who,1');
    expect(await texts('.rich-table-row-selected th')).toEqual(['ada']);
  });

  test('keeps boxes that were ticked before the script came', async () => {
    await show(table({ selectionMode: 'multiple' }), { defined: false });
    await page.getByLabel('Select ada').check();
    await page.getByLabel('Select Room 9').check();
    await load();
    expect(await get('selected')).toEqual(['2', '5']);
  });
});

describe('a loader', () => {
  const giveLoader = () =>
    page.$eval('rich-data-table', (table) => {
      window.calls = [];
      table.loader = (request, signal) =>
        new Promise((resolve, reject) => window.calls.push({ request, signal, resolve, reject }));
    });
  const answer = (index, name, total = 9) =>
    page.evaluate(
      ([index, name, total]) => window.calls[index].resolve({ rows: [{ name }], total }),
      [index, name, total],
    );
  const requests = () => page.evaluate(() => window.calls.map(({ request }) => request));

  test('is asked for each page, and a late answer is ignored', async () => {
    await show(table({ rows: [], pageSize: 1 }));
    await giveLoader();
    expect(await texts('tbody td')).toEqual(['Loading…']);
    await answer(0, 'first');
    await button('Page 2').click();
    await button('Name').click();
    await answer(2, 'sorted');
    await answer(1, 'late');
    expect(await names()).toEqual(['sorted']);
    expect(await page.evaluate(() => window.calls[1].signal.aborted)).toBe(true);
    const usual = { pageSize: 1, order: 'ascending', filter: '', filters: {} };
    expect(await requests()).toEqual([
      { ...usual, page: 1 },
      { ...usual, page: 2 },
      { ...usual, page: 1, sort: 'name' },
    ]);
  });

  test('is not asked for the page that the server sent, nor for each letter', async () => {
    await show(table({ total: 50, pageSize: 5, page: 2, filterDelay: 20 }));
    await giveLoader();
    await page.$eval('rich-data-table', async (table) => {
      await table.updateComplete;
      for (const filter of ['a', 'ab']) await Object.assign(table, { filter }).updateComplete;
    });
    await expect.poll(requests).toMatchObject([{ page: 1, filter: 'ab' }]);
  });

  test('that fails can be tried again, and a page past the end is left', async () => {
    await show(table({ rows: [], pageSize: 1, page: 7 }));
    await giveLoader();
    await page.evaluate(() => {
      addEventListener('load-error', ({ detail }) => Object.assign(window, { failure: detail.error.message }));
      window.calls[0].resolve([]);
    });
    expect(await texts('[role=alert]')).toEqual(['The rows could not be loaded.']);
    expect(await page.evaluate('failure')).toContain('Return { rows');
    expect(await violations()).toEqual([]);
    await button('Try again').click();
    await answer(1, 'gone', 2);
    await answer(2, 'last', 2);
    expect(await names()).toEqual(['last']);
    expect((await requests()).map((request) => request.page)).toEqual([7, 7, 2]);
    await button('Page 1').click();
    expect([await names(), await page.getAttribute('tbody tr', 'data-key')]).toEqual([['last'], '1']);
    await page.evaluate(() => window.calls[3].reject(new Error('offline')));
    expect(await names()).toEqual([]);
  });
});

describe('on the server', () => {
  const paged = { total: 12, pageSize: 5, filter: 'a&b', href: '?page={page}&sort={sort}&order={order}&q={filter}' };

  test('a page with cells of its own is adopted, and they follow their rows', async () => {
    const handle = server.createDragSource({ label: 'ada' }, { default: 'Drag ada' });
    const html = table(
      { pageSize: 4, selectionMode: 'multiple' },
      { '2:name': handle, header: 'Tools', footer: 'Sum' },
    );
    expect(await lostOnAdoption(html)).toEqual([]);
    await button('Name').click();
    expect(await names()).toEqual(['Drag ada', 'Émile', 'Room 9', 'Room 10']);
    await button('Name').click();
    expect(await names()).toEqual(['Zoë', 'Room 10', 'Room 9', 'Émile']);
    await button('Next page').click();
    expect(await names()).toEqual(['Drag ada']);
  });

  test('renderCell gives text, or markup that is vouched for', () => {
    const renderCell = ({ id }, { field }) =>
      field === 'name' ? [server.unsafeHtml('<i>1</i>'), '<i>2</i>'][id - 1] : undefined;
    expect(table({ renderCell })).toMatch(/<i>1<\/i>.*&lt;i&gt;2&lt;\/i&gt;.*Émile/s);
  });

  test('links page and sort, with the script or without, unless the page takes over', async () => {
    const query = () => new URL(page.url()).search;
    await show(table(paged), { defined: false });
    await page.getByRole('link', { name: 'Score' }).click();
    await page.waitForURL(/sort=score/);
    expect(query()).toBe('?page=1&sort=score&order=ascending&q=a%26b');
    await load();
    await page.getByRole('link', { name: 'Next page' }).click();
    await page.waitForURL(/page=2/);
    await load();
    await cancel('page-change');
    await page.getByRole('link', { name: 'Last page' }).click();
    expect(await violations()).toEqual([]);
    expect(query()).toBe('?page=2&sort=&order=ascending&q=a%26b');
  });
});

describe('a scroller by itself', () => {
  test('moves its window of pages, and keeps the focus at the end', async () => {
    await show('<rich-data-scroller pages="12" max-pages="3" page-label="Seite {page}"></rich-data-scroller>');
    const heard = await record('page-change');
    await button('Seite 3').click();
    expect(await texts('.rich-datascr-act, .rich-datascr-inact')).toEqual(['2', '3', '4']);
    await press('Tab', 'Tab', 'Tab', 'Enter', 'Enter');
    expect(await focused()).toBe('Last page');
    expect(await texts('.rich-datascr-act, .rich-datascr-inact')).toEqual(['10', '11', '12']);
    expect(await heard()).toEqual([
      ['page-change', { page: 3 }],
      ['page-change', { page: 12 }],
    ]);
  });

  test('is adopted, and runs from right to left', async () => {
    expect(await lostOnAdoption(server.renderDataScroller({ pages: 0, page: 4 }), { dir: 'rtl' })).toEqual([]);
    expect(await texts('[aria-current]')).toEqual(['1']);
    const [first, last] = [await button('First page').boundingBox(), await button('Last page').boundingBox()];
    expect(first.x).toBeGreaterThan(last.x);
  });
});

test.each(['modernLight', 'blueSky'])('the examples are accessible under %s', async (skin) => {
  await show([...examplesOf('data-table'), ...examplesOf('data-scroller')].join(''), { skin });
  expect(await violations()).toEqual([]);
});
