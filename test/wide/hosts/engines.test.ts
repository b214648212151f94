// What `npm test` checks of the runtime in Chromium, in the other engines.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { buildSkins } from '../../../skins/project/build.ts';
import { compareBackEnds } from '../../cdk/differential/compare-back-ends.ts';
import { buildRandomLibrary, randomStates } from '../../cdk/differential/random-library.ts';
import { differences, shownStyles } from '../../cdk/shadow/shown-styles.ts';
import { serve } from '../../support/browser.ts';
import { project } from '../../support/skins.ts';
import { read, repository, writeFiles } from '../../support/workspace.ts';
import { BROWSERS, pageIn } from './browsers.ts';

const COUNT = 12;
const random = await buildRandomLibrary(COUNT, 2);
writeFiles(random.dist, { 'index.html': '<!doctype html><body>' });
const randomUrl = await serve(random.dist);

const { dir, dist } = project({ 'skins/glossy.skin.properties': 'baseSkin=laguna' });
await buildSkins(dir);
cpSync(join(repository, 'components/dist'), join(dist, 'lib'), { recursive: true });
const { components } = JSON.parse(read(dist, 'lib/cdk-manifest.json'));
const gallery = components.flatMap(({ examples }) => (examples[0] ? `<div>${examples[0].html}</div>` : [])).join('');
const still = '*, ::before, ::after { animation: none !important; transition: none !important }';
const pageWith = (sheet, body) =>
  `<!doctype html><html lang="en"><link rel="stylesheet" href="lib/styles.css"><link rel="stylesheet" href="${sheet}"><style>${still}</style><main data-skin="glossy">${body}</main>`;
writeFiles(dist, {
  'gallery.html': pageWith('glossy.css', gallery),
  // WebKit 2.50 applies no rule in `@scope` to what a <details> holds, so this page has none.
  'scoped.html': pageWith(
    'glossy.scoped.css',
    '<rich-panel label="Outer"><rich-panel label="Inner">Text</rich-panel></rich-panel>',
  ),
});
const galleryUrl = await serve(dist);

/** Runs in the page. Gives the errors that defining and rendering the elements caused. */
async function define(entry) {
  const errors = [];
  addEventListener('error', ({ message }) => errors.push(message));
  addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));
  await new Function('url', 'return import(url)')(new URL(`lib/${entry}.js`, location.href).href);
  await Promise.all([...document.querySelectorAll('main *')].map((one) => one.updateComplete));
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return errors;
}

describe.each(BROWSERS.filter((name) => name !== 'chromium'))('in %s', (browser) => {
  test.each([false, true])('both back ends give the same nodes (shadow: %s)', async (shadow) => {
    const page = await pageIn(browser);
    await page.goto(randomUrl);
    const fault = await page.evaluate(compareBackEnds, {
      url: randomUrl,
      count: COUNT,
      states: randomStates(2, 8),
      shadow,
    });
    expect(fault?.actual, `${fault?.way}, step ${fault?.step}: ${random.templates[fault?.index]}`).toBe(
      fault?.expected,
    );
  });

  test.each(['gallery', 'scoped'])('stock components render, and a skin dresses both modes alike: %s', async (name) => {
    const page = await pageIn(browser);
    const both = [];
    for (const entry of ['index', 'shadow']) {
      await page.goto(`${galleryUrl}${name}.html?${entry}`);
      expect(await page.evaluate(define, entry)).toEqual([]);
      both.push(await page.evaluate(shownStyles));
    }
    expect(differences(...both)).toEqual([]);
  });
});
