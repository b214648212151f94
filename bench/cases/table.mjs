import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { findBrowser } from '../../scripts/find-browser.mjs';
import { formatCount, formatTime, median } from '../measure.mjs';

const LIBRARY = new URL('../../components/dist/', import.meta.url);
const PAGE_SIZE = 25;
const GOAL_MS = 100;
const FLICKS = 40;
const PAUSE_MS = 1500;

const COLUMNS = [
  { field: 'name', label: 'Name', sortable: true, filterable: true, rowHeader: true },
  { field: 'email', label: 'Email', sortable: true },
  { field: 'city', label: 'City', sortable: true },
  { field: 'placed', label: 'Placed', type: 'date', sortable: true },
  { field: 'total', label: 'Total', type: 'number', format: { style: 'currency', currency: 'EUR' }, sortable: true },
];

/** Shuffled, and every value but the city differs, so that no cache can serve one row from another. */
function rowsOf(count) {
  const syllables = ['Ka', 'lo', 'mé', 'Ri', 'su', 'ta', 'Vö', 'ne', 'da', 'pi'];
  return Array.from({ length: count }, (_, id) => {
    const [a, b, c] = [7919, 3571, 6007].map((prime) => (id * prime) % count);
    const digits = [...String(a).padStart(String(count - 1).length, '0')];
    return {
      id,
      name: `${digits.map((digit) => syllables[digit]).join('')} Ltd`,
      email: `customer${b}@example.com`,
      city: `City ${id % 70}`,
      placed: new Date(Date.UTC(2000, 0, 1 + b)).toISOString().slice(0, 10),
      total: c * 1.25,
    };
  });
}

const pageWith = (entry, element) => `<!doctype html><html lang="en"><link rel="stylesheet" href="${entry}.css">
<script type="module" src="${entry}.js"></script>
<input aria-label="Search" oninput="subject.filter = this.value">
<button onclick="Object.assign(subject, given)">Show</button>${element}`;

const click = (name) => (page) => page.getByRole('button', { name, exact: true }).click();
const type = (label, key) => (page) => page.getByLabel(label).press(key);
/** A digit may be in any number or date as it is written, and the table writes those while the browser is idle. */
const afterPause = (act) => (page) => page.waitForTimeout(PAUSE_MS).then(() => act(page));
const hasSeven = ({ email, city, placed, total }) => `${email} ${city} ${placed} ${total}`.includes('7');
const { compare } = new Intl.Collator('en', { numeric: true });

function tableOf(count, attributes) {
  const rows = rowsOf(count);
  const named = rows.filter(({ name }) => /k/i.test(name));
  return {
    name: `dataTable of ${formatCount(count)} x ${COLUMNS.length}`,
    html: pageWith('data-table', `<rich-data-table id="subject" label="Orders" ${attributes}></rich-data-table>`),
    given: `{ columns: ${JSON.stringify(COLUMNS)}, rows: (${rowsOf})(${count}) }`,
    // Each is the first thing done on a new page, which is the slowest: nothing is cached or compiled yet.
    actions: [
      ['show', 'click', click('Show'), rows],
      ['sort by text', 'click', click('Name'), rows.toSorted((a, b) => compare(a.name, b.name))],
      ['sort by date', 'click', click('Placed'), rows.toSorted((a, b) => compare(a.placed, b.placed))],
      ['filter one column', 'input', type('Filter by Name', 'k'), named],
      ['filter all columns', 'input', type('Search', 'k'), named],
      ['filter all columns by a digit, after a pause', 'input', afterPause(type('Search', '7')), rows.filter(hasSeven)],
    ],
  };
}

function treeOf(count) {
  const leaves = `(${rowsOf})(${count}).map(({ id, name }) => ({ id, label: name }))`;
  return {
    name: `tree of ${formatCount(count)} open nodes`,
    html: pageWith('tree', '<rich-tree id="subject" label="Customers" height="800"></rich-tree>'),
    given: `{ nodes: [{ id: -1, label: 'All', children: ${leaves} }], expanded: ['-1'] }`,
    actions: [['show', 'click', click('Show'), [{ id: -1 }, ...rowsOf(count)]]],
  };
}

async function open(browser, { html, given }, isShown) {
  const page = await browser.newPage({ viewport: { width: 1200, height: 900 } });
  await page.route('**', (route) => {
    const file = new URL(route.request().url()).pathname.slice(1);
    return route.fulfill(
      file ? { path: fileURLToPath(new URL(file, LIBRARY)) } : { contentType: 'text/html', body: html },
    );
  });
  await page.goto('http://localhost/');
  // Through JSON, as rows come from a server.
  await page.evaluate(`void (window.given = JSON.parse(JSON.stringify(${given})))`);
  if (!isShown) return page;
  await click('Show')(page);
  await page.locator('[data-key]').first().waitFor();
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

async function measure(browser, subject, [name, event, act, expected]) {
  const page = await open(browser, subject, name !== 'show');
  await page.evaluate(watchFor, event);
  await act(page);
  const { ms, ids } = await page.evaluate(() => window.nextFrame);
  await page.close();
  assert.deepEqual(
    ids,
    expected.slice(0, Math.max(PAGE_SIZE, ids.length)).map(({ id }) => id),
    `The next frame lacks the rows: ${name}`,
  );
  return ms;
}

/** In the page: counts the frames, and those in which the top or the bottom of the view has no row. */
function watchFrames() {
  const viewport = document.querySelector('.rich-table-viewport');
  const { left, top } = viewport.getBoundingClientRect();
  const edges = [viewport.querySelector('thead').getBoundingClientRect().bottom + 2, top + viewport.clientHeight - 2];
  window.seen = { all: 0, blank: 0 };
  const look = () => {
    window.seen.all++;
    if (!edges.every((y) => document.elementFromPoint(left + 20, y).closest('[data-key]'))) window.seen.blank++;
    requestAnimationFrame(look);
  };
  look();
}

/** Flicks the wheel by up to 40 screens at a time, through rows that have just been sorted. */
async function scroll(browser, subject) {
  const page = await open(browser, subject, true);
  await click('Name')(page);
  await page.mouse.move(600, 500);
  await page.evaluate(watchFrames);
  for (let flick = 1; flick <= FLICKS; flick++) await page.mouse.wheel(0, flick * 800);
  await page.waitForFunction(() => document.querySelector('[data-key]').ariaRowIndex > 10_000);
  const { all, blank } = await page.evaluate(() => window.seen);
  await page.close();
  return {
    work: `${subject.name}: scroll`,
    ours: `${blank} blank frames`,
    result: `of ${all}`,
    goal: 'none',
    met: !blank,
  };
}

export default async function table(_dir, { runs }) {
  const executablePath = findBrowser();
  assert(executablePath, 'No Chromium or Chrome found: name one in CHROME_PATH');
  const browser = await chromium.launch({ executablePath });
  try {
    const beside = `Chromium ${browser.version().split('.')[0]}`;
    const long = tableOf(100_000, 'height="800"');
    const results = [];
    for (const subject of [tableOf(10_000, `page-size="${PAGE_SIZE}"`), long, treeOf(100_000)]) {
      for (const action of subject.actions) {
        const times = [];
        for (let run = 0; run < runs; run++) times.push(await measure(browser, subject, action));
        results.push({
          work: `${subject.name}: ${action[0]}`,
          ours: formatTime(median(times)),
          beside,
          result: `slowest run ${formatTime(Math.max(...times))}`,
          goal: `${GOAL_MS} ms`,
          met: median(times) <= GOAL_MS,
        });
      }
    }
    return [...results, { ...(await scroll(browser, long)), beside }];
  } finally {
    await browser.close();
  }
}
