import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { listFiles } from '../../../core/index.ts';
import { open, styleOf } from '../../support/browser.ts';
import { environment, npm, repository, succeed } from '../../support/workspace.ts';

const example = join(repository, 'examples/white-label');
const dist = join(example, 'dist');

beforeAll(() => {
  execFileSync(process.execPath, [join(repository, 'scripts/install.mjs')], { cwd: example, env: environment });
  succeed(npm(example, 'run', 'build'));
});

/** One filled part of each of the three kinds. */
const fills = (page) => () =>
  Promise.all(
    ['.btn-primary', '.tw\\:bg-primary', 'rich-data-table [aria-current]'].map((part) =>
      styleOf(page, part, 'background-color'),
    ),
  );

async function faultsOfAccessibility(page) {
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core') });
  return page.evaluate(async () => {
    await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
    const { violations } = await window.axe.run();
    return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
  });
}

test('the switcher gives Bootstrap, Tailwind and the stock components one of 50 brands, each a lazy chunk', async () => {
  const page = await open(dist);
  await expect.poll(fills(page)).toEqual(Array(3).fill('rgb(122, 31, 92)'));
  expect(await page.locator('[name=brand] option').count()).toBe(50);
  expect(listFiles(dist).filter((path) => path.endsWith('.js')).length).toBeGreaterThan(50);
  const loaded = [];
  page.on('request', (request) => request.url().endsWith('.js') && loaded.push(request.url()));
  await page.selectOption('[name=brand]', 'lemon');
  await expect.poll(fills(page)).toEqual(Array(3).fill('rgb(255, 230, 0)'));
  expect(loaded).toEqual([expect.stringContaining('/lemon-')]);
  expect(await faultsOfAccessibility(page)).toEqual([]);
  expect(page.problems).toEqual([]);
});

test('on a phone, the toggle makes all three dark, and the form adds an invoice', async () => {
  const page = await open(dist, '', { viewport: { width: 360, height: 740 } });
  await page.check('[name=dark]');
  const surfaces = await Promise.all(
    ['.card', '.tw\\:bg-card', '.rich-panel'].map((part) => styleOf(page, part, 'background-color')),
  );
  expect(new Set(surfaces).size).toBe(1);
  expect(surfaces[0]).toMatch(/^rgb\([12]\d, /);
  await page.getByRole('button', { name: 'Send invoice' }).click();
  await page.getByRole('cell', { name: 'Hazel Works' }).waitFor();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(await faultsOfAccessibility(page)).toEqual([]);
});
