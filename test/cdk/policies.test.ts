import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { newPage, serve, styleOf } from '../support/browser.ts';
import { read, repository, writeFiles } from '../support/workspace.ts';
import { buildKit, shown } from './support.ts';

const STRICT =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; require-trusted-types-for 'script'";
const { dist } = await buildKit();
cpSync(join(repository, 'components/dist'), join(dist, 'stock'), { recursive: true });

async function openUnder(policies, entry, body) {
  const scripts = [entry, `stock/${entry}`].map((path) => `<script type="module" src="${path}.js"></script>`);
  writeFiles(dist, {
    'report.js':
      "window.faults = []; addEventListener('securitypolicyviolation', (event) => faults.push(event.effectiveDirective + ' ' + event.sample));",
    'index.html': `<!doctype html><script src="report.js"></script><link rel="stylesheet" href="styles.css"><link rel="stylesheet" href="stock/styles.css">${scripts.join('')}<body>${body}`,
  });
  const page = await newPage();
  await page.goto(await serve(dist, { 'content-security-policy': `${STRICT}; trusted-types ${policies}` }));
  return page;
}

test.each(['index', 'shadow'])(
  'with %s.js, every stock example renders under a strict policy, and so does raw HTML',
  async (entry) => {
    const { components } = JSON.parse(read(dist, 'stock/cdk-manifest.json'));
    // What an example says in its own markup is the page's to allow.
    const examples = components
      .flatMap((one) => one.examples.map(({ html }) => html))
      .filter((html) => !/ (?:style|on\w+|src|url)=|<script|<style/.test(html));
    const page = await openUnder(
      'skinsmith',
      entry,
      `<x-notice unsafe-markup="<u>Raw</u>"></x-notice><x-list></x-list>${examples.join('')}`,
    );
    expect([await shown(page, 'x-notice u'), await styleOf(page, 'x-list ul', 'max-height')]).toEqual(['Raw', '40px']);
    const blank = await page.$$eval('body *', async (all) => {
      const components = all.filter((one) => one.updateComplete);
      await Promise.all(components.map((one) => one.updateComplete));
      return components.filter((one) => !one.shadowRoot && !one.hasAttribute('data-cdk')).map((one) => one.localName);
    });
    expect([blank, await page.evaluate(() => faults), page.problems]).toEqual([[], [], []]);
  },
);

test('templates without raw HTML need no policy at all', async () => {
  const page = await openUnder("'none'", 'index', '<x-card>Body</x-card>');
  expect([await shown(page, 'x-card'), await page.evaluate(() => faults)]).toEqual(['Body [none]', []]);
});
