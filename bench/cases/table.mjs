import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { findBrowser } from '../../scripts/find-browser.mjs';
import { formatCount, formatTime, median } from '../measure.mjs';

const LIBRARY = new URL('../../components/dist/', import.meta.url);
const PAGE_SIZE = 25;
const GOAL_MS = 100;

const SYLLABLES = ['Ka', 'lo', 'mé', 'Ri', 'su', 'ta', 'Vö', 'ne', 'da', 'pi'];
const COLUMNS = [
  { field: 'name', label: 'Name', sortable: true, filterable: true, rowHeader: true },
  { field: 'email', label: 'Email', sortable: true },
  { field: 'city', label: 'City', sortable: true },
  { field: 'placed', label: 'Placed', type: 'date', sortable: true },
  { field: 'total', label: 'Total', type: 'number', format: { style: 'currency', currency: 'EUR' }, sortable: true },
];
// Shuffled, and every value but the city differs, so that no cache can serve one row from another.
const ROWS = Array.from({ length: 10_000 }, (_, id) => {
  const [a, b, c] = [7919, 3571, 6007].map((prime) => (id * prime) % 10_000);
  return {
    id,
    name: `${[...String(a).padStart(4, '0')].map((digit) => SYLLABLES[digit]).join('')} Ltd`,
    email: `customer${b}@example.com`,
    city: `City ${id % 70}`,
    placed: new Date(Date.UTC(2000, 0, 1 + b)).toISOString().slice(0, 10),
    total: c * 1.25,
  };
});

const HTML = `<!doctype html><html lang="en"><link rel="stylesheet" href="data-table.css">
<script type="module" src="data-table.js"></script>
<input aria-label="Search" oninput="table.filter = this.value">
<rich-data-table id="table" label="Orders" page-size="${PAGE_SIZE}"></rich-data-table>`;

const sortBy = (name) => (page) => page.getByRole('button', { name }).click();
const type = (label, key) => (page) => page.getByLabel(label).press(key);
const having = (pattern, fields) => ROWS.filter((row) => fields.some((field) => pattern.test(row[field])));
const { compare } = new Intl.Collator('en', { numeric: true });

/** Each is the first thing done on a new page, which is the slowest: nothing is cached or compiled yet. */
const ACTIONS = [
  ['sort by text', 'click', sortBy('Name'), ROWS.toSorted((a, b) => compare(a.name, b.name))],
  ['sort by date', 'click', sortBy('Placed'), ROWS.toSorted((a, b) => compare(a.placed, b.placed))],
  ['filter one column', 'input', type('Filter by Name', 'k'), having(/k/i, ['name'])],
  ['filter all columns', 'input', type('Search', 'k'), having(/k/i, ['name'])],
];

async function openTable(browser) {
  const page = await browser.newPage({ viewport: { width: 1200, height: 900 } });
  await page.route('**', (route) => {
    const file = new URL(route.request().url()).pathname.slice(1);
    return route.fulfill(
      file ? { path: fileURLToPath(new URL(file, LIBRARY)) } : { contentType: 'text/html', body: HTML },
    );
  });
  await page.goto('http://localhost/');
  await page.evaluate(
    (json) => void Object.assign(window.table, JSON.parse(json)),
    JSON.stringify({ columns: COLUMNS, rows: ROWS }),
  );
  await page.getByText(`of ${formatCount(ROWS.length)}`).waitFor();
  return page;
}

/** In the page: the time from an event until the next frame has been drawn, and the rows that this frame shows. */
function watchFor(type) {
  window.nextFrame = new Promise((resolve) => {
    const follow = ({ timeStamp }) =>
      requestAnimationFrame(() => {
        const ids = [...document.querySelectorAll('[data-key]')].map((row) => Number(row.dataset.key));
        scheduler.postTask(() => resolve({ ms: performance.now() - timeStamp, ids }), { priority: 'user-blocking' });
      });
    addEventListener(type, follow, { capture: true, once: true });
  });
}

async function measure(browser, [name, event, act, expected]) {
  const page = await openTable(browser);
  await page.evaluate(watchFor, event);
  await act(page);
  const { ms, ids } = await page.evaluate(() => window.nextFrame);
  await page.close();
  assert.deepEqual(
    ids,
    expected.slice(0, PAGE_SIZE).map(({ id }) => id),
    `The next frame lacks the rows: ${name}`,
  );
  return ms;
}

export default async function table(_dir, { runs }) {
  const executablePath = findBrowser();
  assert(executablePath, 'No Chromium or Chrome found: name one in CHROME_PATH');
  const browser = await chromium.launch({ executablePath });
  try {
    const results = [];
    for (const action of ACTIONS) {
      const times = [];
      for (let run = 0; run < runs; run++) times.push(await measure(browser, action));
      results.push({
        work: `dataTable of ${formatCount(ROWS.length)} x ${COLUMNS.length}: ${action[0]}`,
        ours: formatTime(median(times)),
        beside: `Chromium ${browser.version().split('.')[0]}`,
        result: `slowest run ${formatTime(Math.max(...times))}`,
        goal: `${GOAL_MS} ms`,
        met: median(times) <= GOAL_MS,
      });
    }
    return results;
  } finally {
    await browser.close();
  }
}
