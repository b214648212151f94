import { describe, expect, test } from 'vitest';
import { dataHelpers } from './data-support.ts';
import { stockPages } from './support.ts';

const { page, server, show, violations, lostOnAdoption, record, press, set, boxOf } = await stockPages();
const TABLE = 'rich-data-table';
const { texts, get, run, button, text, cancel, said, hold, focused } = dataHelpers(page, TABLE);

const name = { field: 'name', label: 'Name', sortable: true, rowHeader: true };
const team = { field: 'team', label: 'Team', sortable: true };
const score = { field: 'score', label: 'Score', type: 'number', sortable: true };
const rows = [
  {
    id: 1,
    name: 'Ada',
    team: 'Red',
    score: 30,
    games: [
      { name: 'Chess', score: 20 },
      { name: 'Go', score: 10 },
    ],
  },
  { id: 2, name: 'Bo', team: 'Blue', score: 10, games: [] },
  { id: 3, name: 'Cy', team: 'Red', score: 5 },
  { id: 4, name: 'Di', team: 'Blue', score: 40 },
];
const table = (properties = {}, slots = {}) =>
  server.renderDataTable({ label: 'Players', columns: [name, team, score], rows, ...properties }, slots);
const names = async () => (await texts('.rich-table-row > th')).join(' ');
const lines = async (selector = 'tbody tr') => (await texts(selector)).map((line) => line.replace(/\s+/g, ' ').trim());
const heading = (field) => `thead [data-column=${field}]`;
const headings = async () => (await lines('thead [data-column]')).join(' ');

describe('columns', () => {
  test('have grouped headings, several lines and footers, all in their tracks', async () => {
    const columns = [
      { ...name, rowspan: 2, footer: 'All', width: 200 },
      { ...team, group: ['Season', 'Side'], summary: 'count' },
      { ...score, group: 'Season', summary: 'average', footer: 'Mean' },
      { field: 'games', label: 'Hidden', visible: false, breakBefore: true },
      { field: 'id', label: 'Number', colspan: 2 },
    ];
    const slots = { 'heading/id': server.unsafeHtml('<abbr title="Number">No.</abbr>') };
    expect(await lostOnAdoption(table({ columns, rowClasses: 'odd, even' }, slots))).toEqual([]);
    expect(await lines('thead tr')).toEqual(['Name Season', 'Side Score', 'Team', 'No.']);
    expect(await lines('.even')).toEqual(['Bo Blue 10', '2', 'Di Blue 40', '4']);
    expect(await lines('tfoot tr:first-child')).toEqual(['All 4 Mean 21.25']);
    for (const field of ['name', 'team', 'score', 'id']) {
      const [above, below] = [await boxOf(heading(field)), await boxOf(`[data-field=${field}]`)];
      expect([above.x, above.width], field).toEqual([below.x, below.width]);
    }
    expect(Math.round((await boxOf(heading('name'))).width)).toBe(200);
    expect(await violations()).toEqual([]);
    await set(TABLE, { filter: 'red' });
    expect(await lines('tfoot tr:first-child')).toEqual(['All 2 Mean 17.5']);
    expect(() => table({ columns: [{ ...score, summary: 'total' }] })).toThrow('"score" has the summary "total"');
  });

  test('sort in turn, by another value or by a comparator, and are cleared', async () => {
    await show(table({ sortMode: 'multiple' }));
    const heard = await record('sort-change');
    await button('Team').click();
    await button('Score').dblclick();
    expect([await names(), await texts('.rich-table-priority')]).toEqual(['Di Bo Ada Cy', ['1', '2']]);
    const thenBy = [{ field: 'score', order: 'descending' }];
    expect((await heard()).at(-1)[1]).toEqual({ sort: 'team', order: 'ascending', thenBy });
    await button('Team').dblclick();
    expect([await names(), await get('sort'), await get('order')]).toEqual(['Di Ada Bo Cy', 'score', 'descending']);
    await run((table) => table.clearSorting());
    expect(await names()).toBe('Ada Bo Cy Di');
    await set(TABLE, { columns: [{ ...name, sortBy: 'score' }], sort: 'name' });
    expect(await names()).toBe('Cy Bo Ada Di');
    await run((table) => {
      table.columns = [{ ...table.columns[0], comparator: (a, b) => a.name[1].localeCompare(b.name[1]) }];
    });
    expect(await names()).toBe('Ada Di Bo Cy');
    expect(table({ sort: 'team', thenBy, sortMode: 'multiple', href: '?s={sort}&t={thenBy}' })).toContain(
      '-score%2Cname"',
    );
  });

  test('filter by a select, by a control of the page and by predicates, and are cleared', async () => {
    const control = server.unsafeHtml('<input aria-label="At least">');
    await show(
      table({ columns: [name, { ...team, filterOptions: ['Red', 'Blue'] }, score] }, { 'filter/score': control }),
    );
    await run((table) => {
      table.columns = table.columns.with(2, { ...table.columns[2], filter: (row, text) => row.score >= Number(text) });
    });
    await page.getByLabel('Filter by Team').selectOption('Blue');
    expect(await names()).toBe('Bo Di');
    await page.getByLabel('At least').fill('20');
    expect([await names(), await get('filters')]).toEqual(['Di', { team: 'Blue', score: '20' }]);
    await run((table) => Object.assign(table, { rowFilter: ({ id }) => id > 1 }).clearFilters());
    expect([await names(), await page.getByLabel('Filter by Team').inputValue()]).toEqual(['Bo Cy Di', '']);
  });

  test('of numbers and dates are searched as they are written, and as they are given', async () => {
    const columns = [name, { ...score, format: { style: 'percent' } }, { field: 'day', label: 'Day', type: 'date' }];
    const given = [
      { name: 'A', score: 'unknown', day: '2026-10-02' },
      { name: 'B', score: 0.5, day: 'whenever' },
    ];
    await show(table({ columns, rows: given }), { lang: 'de' });
    for (const [filter, found] of Object.entries({ okt: '', '02.10': 'A', '%': 'B', know: 'A', never: 'B' })) {
      await set(TABLE, { filter });
      expect(await names(), filter).toBe(found);
    }
  });
});

test('rows tell of clicks, and are updated by key', async () => {
  await show(
    table({ selectionMode: 'single', sort: 'score' }, { '1:team': server.unsafeHtml('<button>Edit</button>') }),
  );
  const heard = await record('row-click', 'row-dblclick', 'row-contextmenu');
  await button('Edit').click();
  await cancel('row-click');
  await text('Bo').click();
  expect(await get('selected')).toEqual([]);
  await text('Cy').click({ button: 'right' });
  await text('40').dblclick();
  const told = (await heard()).map(([type, { key, field }]) => `${type} ${key} ${field}`);
  expect(told).toEqual(['row-click 2 name', 'row-contextmenu 3 name', 'row-click 4 score', 'row-dblclick 4 score']);
  const updates = [{ id: 3, name: 'Ignored', score: 99 }, { id: 9 }];
  expect(await run((table, updates) => table.updateRows(updates, ['score']), updates)).toEqual(['3']);
  expect([await names(), await get('selected')]).toEqual(['Bo Ada Di Cy', ['4']]);
  await expect(run((table) => table.updateRows([{ name: 'Nobody' }]))).rejects.toThrow('a row without "id"');
});

describe('sub-tables', () => {
  test('open under their row, follow it, and have their own headings and footers', async () => {
    const subColumns = [
      { field: 'name', label: 'Game' },
      { ...score, summary: 'sum' },
    ];
    const html = table(
      { subRows: 'games', subColumns, expanded: ['1'], collapseLabel: 'Less' },
      { '1:@header': 'Played', '1/1:name': 'Weiqi' },
    );
    expect(await lostOnAdoption(html)).toEqual([]);
    await button('Score').click();
    const open = ['Less Details of Ada Ada Red 30', 'Played', 'Game Score', 'Chess 20', 'Weiqi 10', '30'];
    expect(await lines()).toEqual(['Cy Red 5', 'Bo Blue 10', ...open, 'Di Blue 40']);
    expect(await violations()).toEqual([]);
    await cancel('row-toggle');
    await page.locator('.rich-table-toggler').click();
    expect(await get('expanded')).toEqual(['1']);
    await press('Space');
    expect((await lines()).length).toBe(4);
    await run((table) => table.expandAll());
    expect(await get('expanded')).toEqual(['1']);
    await set(TABLE, { collapsible: false, expanded: [], subColumns: [] });
    expect(await lines('.rich-subtable-row')).toEqual(['Chess 20', 'Weiqi 10']);
  });

  test('load once as they open, and again after a failure', async () => {
    await show(table({ subRows: 'games' }));
    await run((table) => {
      window.calls = [];
      table.subLoader = ({ key }) => new Promise((resolve, reject) => window.calls.push({ key, resolve, reject }));
    });
    await button('Details of Cy').click();
    expect(await lines('.rich-subtable-note')).toEqual(['Loading…']);
    await run(() => window.calls[0].reject(new Error('offline')));
    await button('Try again').click();
    await run(() => window.calls[1].resolve([{ name: 'Darts' }]));
    await button('Details of Cy').dblclick();
    expect(await lines('.rich-subtable-row')).toEqual(['Darts']);
    expect(await run(() => window.calls.map(({ key }) => key))).toEqual(['3', '3']);
  });
});

describe('the extended table', () => {
  const extended = (properties) => table({ extended: true, selectionMode: 'multiple', ...properties });
  const widthOf = async (field) => Math.round((await boxOf(heading(field))).width);
  const item = (label) => page.locator('[role=menu] button', { hasText: label });

  test.each([
    ['ltr', 'index', 'ArrowRight', 1],
    ['rtl', 'shadow', 'ArrowLeft', -1],
  ])('resizes and moves columns by pointer and by key in %s, from the entry %s', async (dir, entry, forward, sign) => {
    await show(extended(), { dir, entry });
    const [before, resizer] = [await widthOf('team'), page.locator(`${heading('team')} .rich-table-resizer`)];
    await hold(resizer, resizer, [-50 * sign, 0]);
    await page.mouse.up();
    await hold(resizer, resizer, [90, 0]);
    await press('Escape');
    await page.mouse.up();
    expect(await widthOf('team')).toBe(before - 50);
    await button('Team').press(`Shift+${forward}`);
    expect([await widthOf('team'), await said()]).toEqual([before - 34, `Team, ${before - 34} pixels wide`]);
    await press(`Alt+${forward}`);
    expect([await headings(), await said(), await focused()]).toEqual(['Name Score Team', 'Team, 3 of 3', 'Team']);
    await hold(button('Team'), button('Name'));
    await page.mouse.up();
    expect([await headings(), await get('sort')]).toEqual(['Team Name Score', undefined]);
  });

  test('sorts, groups and hides from its menu, and its state brings all that back', async () => {
    await show(extended());
    const heard = await record('state-change');
    await button('Options for Score').press('Enter');
    await expect.poll(focused).toBe('Sort ascending');
    expect(await violations()).toEqual([]);
    await press('ArrowDown', 'Enter');
    expect(await focused()).toBe('Options for Score');
    await button('Options for Team').click();
    await item('Group by').click();
    await button('Team: Red 2 rows').click();
    await button('Options for Team').click();
    await item('Wider').click();
    await item('Team').click();
    const shown = ['Team: Blue 2 rows', 'Di 40', 'Bo 10', 'Team: Red 2 rows'];
    expect([await lines(), await focused()]).toEqual([shown, 'Options for Name']);
    expect(await violations()).toEqual([]);
    const [[, tableState], width] = [(await heard()).at(-1), await widthOf('name')];
    expect(await get('tableState')).toEqual(tableState);
    expect(await lostOnAdoption(extended({ tableState }))).toEqual([]);
    expect([await lines(), await widthOf('name')]).toEqual([shown, width]);
  });

  test('uses what it can of a state that is old or damaged, and says so', async () => {
    await show(extended());
    const warning = page.waitForEvent('console');
    await set(TABLE, { tableState: { formatVersion: 1, columnOrder: ['score', 'gone', 'name'], widths: 'wide' } });
    expect([await headings(), (await warning).text()]).toEqual([
      'Score Team Name',
      expect.stringContaining('damaged "widths"'),
    ]);
  });

  test.each(['index', 'shadow'])('selects by click and by key, around an active row: %s', async (entry) => {
    await show(`${extended()}<button>After</button>`, { entry });
    const state = async () => [(await get('selected')).join(''), await get('activeRow')];
    await text('Bo').click();
    await text('Di').click({ modifiers: ['Shift'] });
    await text('Cy').click({ modifiers: ['Control'] });
    expect(await state()).toEqual(['24', '3']);
    await press('Home', 'Shift+ArrowDown', 'Control+End', 'Space');
    expect(await state()).toEqual(['124', '4']);
    await press('ArrowRight', 'ArrowRight', 'ArrowUp', 'End');
    expect([await state(), await focused()]).toEqual([['3', '3'], '5']);
    await press('Control+a', 'Tab');
    expect([await state(), await focused()]).toEqual([['3124', '3'], 'After']);
    await run((table) => [table.clearSelection(), table.selectRow(2), table.selectRow(1), table.deselectRow(2)]);
    expect(await texts('[aria-selected=true] > th')).toEqual(['Ada']);
    await run((table) => Object.assign(table, { filter: 'blue' }).selectAll());
    expect(await get('selected')).toEqual(['2', '4']);
  });

  test('keeps frozen columns in view and shows where there is more, but frees them on a phone', async () => {
    const columns = [name, team, score].map((column, at) => ({ ...column, width: at ? 600 : 220 }));
    await show(extended({ columns, frozenColumns: 1 }));
    const { x } = await boxOf('[data-field=name]');
    await page.waitForSelector('[data-more-after]:not([data-more-before])');
    await page.$eval('.rich-table-viewport', (viewport) => viewport.scrollTo(9999, 0));
    await page.waitForSelector('[data-more-before]:not([data-more-after])');
    expect((await boxOf('[data-field=name]')).x).toBe(x);
    await run((table) => Object.assign(table.style, { width: '340px' }).width);
    await expect.poll(async () => (await boxOf('[data-field=name]')).x).toBeLessThan(0);
  });
});
