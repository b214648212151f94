import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { findBrowser } from '../../scripts/find-browser.mjs';
import { formatCount, formatTime, median } from '../measure.mjs';

const LIBRARY = new URL('../../components/dist/', import.meta.url);
const COUNT = 100_000;
const GOAL_MS = 100;

const OPTIONS = Array.from({ length: COUNT }, (_, id) => ({
  value: `${id}`,
  label: `Städtchen ${(id * 7919) % COUNT}`,
}));

/** A key, and how many options the list then has. Each is the first thing done on a new page. */
const ACTIONS = [
  ['open', 'ArrowDown', COUNT],
  ['narrow', '7', OPTIONS.filter(({ label }) => label.includes('7')).length],
];

/** In the page: the time from the next key until a frame has been drawn, and the length of the list in it. */
function watchKey() {
  window.nextFrame = new Promise((resolve) => {
    const follow = ({ timeStamp }) => {
      const look = () => {
        const length = Number(document.querySelector('[role=option]')?.ariaSetSize);
        if (!length) return requestAnimationFrame(look);
        scheduler.postTask(() => resolve({ ms: performance.now() - timeStamp, length }), { priority: 'user-blocking' });
      };
      requestAnimationFrame(look);
    };
    addEventListener('keydown', follow, { capture: true, once: true });
  });
}

async function measure(browser, name, [, key, expected]) {
  const page = await browser.newPage();
  await page.route('**/*.{js,css}', (route) =>
    route.fulfill({ path: fileURLToPath(new URL(route.request().url().split('/lib/')[1], LIBRARY)) }),
  );
  const body = `<link rel="stylesheet" href="lib/${name}.css"><script type="module" src="lib/${name}.js"></script>
    <rich-${name} id="subject" label="Town" limit="${COUNT}"></rich-${name}>`;
  await page.route('http://localhost/', (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto('http://localhost/');
  await page.evaluate(
    (json) => Object.assign(window.subject, { options: JSON.parse(json) }).updateComplete,
    JSON.stringify(OPTIONS),
  );
  await page.focus('[role=combobox]');
  await page.evaluate(watchKey);
  await page.keyboard.press(key);
  const { ms, length } = await page.evaluate(() => window.nextFrame);
  await page.close();
  assert.equal(length, expected);
  return ms;
}

export default async function options(_dir, { runs }) {
  const browser = await chromium.launch({ executablePath: findBrowser() });
  const results = [];
  try {
    for (const name of ['autocomplete', 'multi-select']) {
      for (const action of ACTIONS) {
        const times = [];
        while (times.length < runs) times.push(await measure(browser, name, action));
        results.push({
          work: `${name} of ${formatCount(COUNT)} options: ${action[0]}`,
          ours: formatTime(median(times)),
          result: `slowest run ${formatTime(Math.max(...times))}`,
          goal: `${GOAL_MS} ms`,
          met: median(times) <= GOAL_MS,
        });
      }
    }
    return results;
  } finally {
    await browser.close();
  }
}
