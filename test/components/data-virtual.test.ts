import { describe, expect, test } from 'vitest';
import { dataHelpers } from './data-support.ts';
import { stockPages } from './support.ts';

const { page, server, show, violations, lostOnAdoption, press, set } = await stockPages();
const { texts, get, run, button, text, focused } = dataHelpers(page, '#long');

const columns = [
  { field: 'name', label: 'Name', sortable: true, filterable: true, rowHeader: true },
  { field: 'note', label: 'Note', summary: 'count' },
];

async function longTable(attributes = '', count = 100_000, entry = 'index') {
  await show(`<form><rich-data-table id="long" label="Long" height="500" ${attributes}></rich-data-table></form>`, {
    entry,
  });
  await set('#long', { columns });
  await run((table, count) => {
    table.rows = Array.from({ length: count }, (_, id) => ({ id, name: `Row ${id}` }));
  }, count);
}

/** In the page: the rows at the top and the bottom of the view, after a scroll that no script has yet heard of. */
function edgeRows(viewport, top) {
  if (top !== undefined) viewport.scrollTop = top;
  const box = viewport.getBoundingClientRect();
  const from = viewport.querySelector('thead')?.getBoundingClientRect().bottom ?? box.top;
  const to = viewport.querySelector('tfoot')?.getBoundingClientRect().top ?? box.bottom;
  return [from + 4, to - 4].map(
    (y) =>
      viewport
        .getRootNode()
        .elementFromPoint(box.left + 120, y)
        .closest('[data-key]')?.dataset.key,
  );
}
const VIEWPORT = '.rich-table-viewport, [role=tree], [role=listbox]';
const edges = (top) => page.$eval(VIEWPORT, edgeRows, top);
const top = async () => (await edges())[0];
const bottom = async () => (await edges())[1];
const frames = () =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
const scrollTo = (offset) => edges(offset).then(frames);

describe('a table with a height', () => {
  test('has a screenful of 100,000 rows in the document, never a blank, and tells the true count', async () => {
    await longTable();
    expect(await page.locator('tr').count()).toBeLessThan(40);
    expect(await edges(1e6)).toEqual([expect.any(String), expect.any(String)]);
    await scrollTo(1e9);
    expect(await bottom()).toBe('99999');
    expect(await edges(0)).toEqual([expect.any(String), expect.any(String)]);
    await scrollTo(1e9);
    const attribute = (selector, name) => page.getAttribute(selector, `aria-${name}`);
    expect([await attribute('table', 'rowcount'), await attribute('[data-key="99999"]', 'rowindex')]).toEqual([
      '100003',
      '100002',
    ]);
    expect(await violations()).toEqual([]);
    await button('Name').dblclick();
    await expect.poll(top).toBe('99999');
    await page.getByLabel('Filter by Name').fill('7777');
    expect([await texts('[role=status]'), await attribute('table', 'rowcount')]).toEqual([['1–19 of 19'], '22']);
    await expect.poll(top).toBe('97777');
  });

  test('of rows that differ in height scrolls by what was asked, in both directions, to both ends', async () => {
    await longTable('', 5000);
    await run((table) => {
      table.renderCell = ({ id }, { field }) => (field === 'note' ? 'word '.repeat((id % 4) * 14) : undefined);
    });
    await scrollTo(1e9);
    expect(await bottom()).toBe('4999');
    // The long steps outrun the rows that have been measured.
    for (const step of [-200, -200, -200, -200, 200, -330, -330, -330]) {
      const row = page.locator(`[data-key="${(await edges())[step < 0 ? 0 : 1]}"]`);
      const { y } = await row.boundingBox();
      await scrollTo((await page.$eval(VIEWPORT, ({ scrollTop }) => scrollTop)) + step);
      expect(Math.abs((await row.boundingBox()).y - y + step)).toBeLessThan(2);
    }
    await run((table) => table.scrollToRow(2502));
    await expect.poll(top).toBe('2502');
    await scrollTo(0);
    expect(await top()).toBe('0');
  });

  test.each(['index', 'shadow'])(
    'keeps the focus through a scroll, and reaches and submits every row: %s',
    async (entry) => {
      await longTable('extended selection-mode="multiple" name="row"', 100_000, entry);
      await text('Row 1').click();
      await scrollTo(2e6);
      await press('ArrowDown');
      await expect.poll(top).toBe('2');
      await press('Control+End', 'PageUp', 'PageDown', 'ArrowUp');
      expect([await get('selected'), await focused(), await bottom()]).toEqual([['99998'], 'Row 99998', '99999']);
      await press('Shift+Home');
      expect(await page.$eval('form', (form) => new Set(new FormData(form).getAll('row')).size)).toBe(99_999);
      expect(await page.locator('input').count()).toBeLessThan(40);
    },
  );

  test('counts the lines of groups and sub-tables', async () => {
    await longTable('sub-rows="parts" group-by="note" expanded=\'["5"]\' sort="name" order="descending"', 0);
    await run((table) => {
      const parts = Array.from({ length: 1000 }, (_, id) => ({ id, name: `Part ${id}` }));
      table.rows = Array.from({ length: 2000 }, (_, id) => ({ id, name: `Row ${id}`, note: 'AB'[id % 2], parts }));
    });
    await scrollTo(1e9);
    expect((await texts('tbody th')).slice(-4)).toEqual(['Part 998', 'Part 999', 'Row 3', 'Row 1']);
    expect(await page.getAttribute('[data-key="1"]', 'aria-rowindex')).toBe('3004');
  });

  test('loads only the runs that come into view, of more rows than a browser has room for', async () => {
    await longTable('client-rows="50" extended selection-mode="single"', 0);
    await run((table) => {
      window.asked = [];
      table.loader = ({ page, pageSize, order }) => {
        window.asked.push(`${page} ${order}`);
        if (window.isOffline) throw new Error('offline');
        const ids = Array.from({ length: pageSize }, (_, at) => (page - 1) * pageSize + at);
        return { rows: ids.map((id) => ({ id, name: `Row ${id}` })), total: 5e6 };
      };
    });
    await text('Row 0').click();
    await press('Control+Home', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'End');
    await expect.poll(bottom).toBe('4999999');
    expect([await get('selected'), await focused()]).toEqual([['4999999'], 'Row 4999999']);
    expect(await run(() => window.asked)).toEqual(['1 ascending', '100000 ascending']);
    await set('#long', { pageSize: 1000, page: 3 });
    await expect.poll(top).toBe('2000');
    await page.evaluate('window.isOffline = true');
    await scrollTo(1e9);
    await button('Try again').waitFor();
    expect(await violations()).toEqual([]);
    await page.evaluate('window.isOffline = false');
    await button('Try again').click();
    await expect.poll(bottom).toBe('2999');
  });

  test('comes from the server with its first rows, and may start hidden', async () => {
    const rows = Array.from({ length: 500 }, (_, id) => ({ id, name: `Row ${id}` }));
    const html = server.renderDataTable(
      { label: 'Long', columns, rows, height: '20em' },
      {},
      { attributes: { id: 'long' } },
    );
    expect(html.match(/<th[^>]*scope="row"/g).length).toBeLessThan(50);
    expect(await lostOnAdoption(`<div hidden>${html}</div>`)).toEqual([]);
    await run((table) => table.parentElement.removeAttribute('hidden'));
    await frames();
    await scrollTo(1e9);
    expect(await bottom()).toBe('499');
  });
});

test('a tree with a height shows a screenful of 100,000 nodes, each of which says where it stands', async () => {
  await show('<rich-tree id="long" label="Long" height="300" expanded=\'["a"]\'></rich-tree>');
  await run((tree) => {
    const children = Array.from({ length: 100_000 }, (_, id) => ({ id, label: `Leaf ${id}` }));
    tree.nodes = [
      { id: 'a', label: 'All', children },
      { id: 'z', label: 'Zed' },
    ];
  });
  await press('Tab', 'End', 'ArrowUp', 'Enter');
  const place = await page.$eval('[role=treeitem]:focus', (node) => [
    node.ariaLevel,
    node.ariaPosInSet,
    node.ariaSetSize,
  ]);
  expect([place, await get('selected'), await bottom()]).toEqual([['2', '100000', '100000'], ['99999'], 'z']);
  expect(await page.getByRole('treeitem').count()).toBeLessThan(30);
  expect(await violations()).toEqual([]);
  await scrollTo(1e6);
  await press('ArrowLeft');
  expect([await focused(), await top()]).toEqual(['All', 'a']);
  await press('ArrowLeft');
  expect(await texts('[role=treeitem]')).toEqual(['All', 'Zed']);
});

test('a long pick list does the same', async () => {
  await show('<rich-pick-list id="long" label="Long"></rich-pick-list>');
  await run((list) => {
    list.options = Array.from({ length: 20_000 }, (_, id) => `n${id}`);
  });
  await press('Tab', 'End', 'Shift+ArrowUp', 'Enter');
  expect([await get('value'), await bottom()]).toEqual([['n19998', 'n19999'], 'n19997']);
  expect(await page.getAttribute('[role=option]', 'aria-setsize')).toBe('19998');
  expect(await page.getByRole('option').count()).toBeLessThan(30);
  expect(await violations()).toEqual([]);
});
