import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterEach, expect } from 'vitest';
import { buildSkins } from '../../skins/project/build.ts';
import { importServer, settle } from '../cdk/support.ts';
import { newPage, serve } from '../support/browser.ts';
import { project } from '../support/skins.ts';
import { read, repository, writeFiles } from '../support/workspace.ts';

export { settle, shown } from '../cdk/support.ts';

const library = join(repository, 'components');
const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');
const PAGE_STYLE = `body { color: var(--skin-general-text-color); background: var(--skin-general-background-color);
  font: var(--skin-general-size-font) / var(--skin-general-line-height) var(--skin-general-family-font) }`;

export const manifest = JSON.parse(read(library, 'dist/cdk-manifest.json'));

/** The entry for each way of showing slots. */
export const SLOT_MODES = ['index', 'shadow'];

/** The HTML of a component's examples. */
export function examplesOf(name) {
  return manifest.components.find((component) => component.name === name).examples.map(({ html }) => html);
}

/** Bundles the entries that most tests load, as an application would: a page then fetches a few files, not a hundred. */
function bundleEntries(outdir) {
  const entryPoints = [...SLOT_MODES, 'regions', 'texts'].map((entry) => join(library, `dist/${entry}.js`));
  return build({ entryPoints, outdir, bundle: true, splitting: true, format: 'esm', minifyWhitespace: true });
}

/**
 * One page for a test file, with the built library at `lib/` and the built-in `skins` named here.
 * A script error or a failed request fails the test. Files written into `dir` are served at `url`.
 * With `bundled: false`, every entry is served as it was built.
 */
export async function stockPages({ skins = ['modernLight', 'blueSky'], bundled = true, ...pageOptions } = {}) {
  const files = skins.map((name) => [`skins/${name}Page.skin.properties`, `baseSkin=${name}`]);
  const { dir, dist } = project(Object.fromEntries(files));
  await buildSkins(dir);
  cpSync(join(library, 'dist'), join(dist, 'lib'), { recursive: true });
  if (bundled) await bundleEntries(join(dist, 'lib'));
  cpSync(AXE, join(dist, 'axe.js'));
  // No file changes, and a browser keeps the compiled code of what it may cache.
  const url = await serve(dist, { 'cache-control': 'max-age=3600' });
  const page = await newPage({ viewport: { width: 900, height: 700 }, reducedMotion: 'reduce', ...pageOptions });
  page.setDefaultTimeout(10_000);
  afterEach(() => expect(page.problems.splice(0)).toEqual([]));

  let count = 0;
  let shownSkin = '';

  /** Defines the elements: all, or those of one entry such as `panel`. */
  async function load(entry = 'index') {
    await page.evaluate(`import('${url}lib/${entry}.js').then(() => {})`);
    // An editor loads its engine late.
    await page.$$eval('rich-editor', (all) => Promise.all(all.map((editor) => editor.updateComplete)));
    await settle(page);
  }

  /** Opens a new document. `skin: null` links none; `defined: false` leaves the script to `load`. */
  async function show(
    body,
    { skin = skins[0], dir = 'ltr', lang = 'en', head = '', defined = true, entry = 'index' } = {},
  ) {
    const file = `page-${count++}.html`;
    const sheets = ['lib/styles.css', ...(skin ? [`${skin}Page.css`] : [])];
    const links = sheets.map((href) => `<link rel="stylesheet" href="${href}">`).join('');
    writeFiles(dist, {
      [file]: `<!doctype html><html lang="${lang}" dir="${dir}"><title>Test</title>${links}${head}<style>${PAGE_STYLE}</style><main>${body}</main>`,
    });
    shownSkin = skin ?? '';
    await page.goto(url + file);
    if (defined) await load(entry);
  }

  /** What axe-core finds in the page as it is now, a line for each. Contrast counts under the modern skins only. */
  async function violations() {
    await settle(page);
    if (!(await page.evaluate(() => 'axe' in window))) await page.addScriptTag({ url: `${url}axe.js` });
    const rules = { 'color-contrast': { enabled: shownSkin.startsWith('modern') } };
    const found = await page.evaluate(
      async (rules) => (await window.axe.run('main', { rules, resultTypes: ['violations'] })).violations,
      rules,
    );
    return found.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html} ${node.failureSummary.split('\n')[1]}`),
    );
  }

  /** Shows server HTML, then loads the script. Gives the start tags of the elements that were not kept. */
  async function lostOnAdoption(html, options = {}) {
    await show(String(html), { ...options, defined: false });
    const served = await page.evaluateHandle(() => [...document.querySelectorAll('main *')]);
    await load();
    return served.evaluate((all) => all.filter((one) => !one.isConnected).map((one) => one.cloneNode().outerHTML));
  }

  /** Starts recording events. Gives a function for the `[type, detail]` pairs heard since it was last called. */
  async function record(...types) {
    const heard = await page.evaluateHandle((types) => {
      const heard = [];
      for (const type of types) {
        const note = (event) => event instanceof CustomEvent && heard.push([type, event.detail]);
        document.addEventListener(type, note, true);
      }
      return heard;
    }, types);
    return () => settle(page).then(() => heard.evaluate((heard) => heard.splice(0)));
  }

  /** Presses keys in turn, and lets the page render after each. */
  async function press(...keys) {
    for (const key of keys) {
      await page.keyboard.press(key);
      await settle(page);
    }
  }

  /** The `aria-label` or the text of what has the focus, else its id. */
  async function focused() {
    await settle(page);
    return page.evaluate(() => {
      let active = document.activeElement;
      while (active.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
      const { ariaLabel, textContent, id } = active;
      return ariaLabel || textContent.replace(/\s+/g, ' ').trim() || id;
    });
  }

  /** Sets properties of an element, and lets the page render. */
  async function set(selector, properties) {
    await page.$eval(selector, (element, given) => void Object.assign(element, given), properties);
    await settle(page);
  }

  /** Updates a region from HTML, as an Ajax reply does. */
  async function updateRegion(id, html) {
    const given = JSON.stringify([String(html), [id]]);
    await page.evaluate(`import('${url}lib/regions.js').then(({ updateRegions }) => updateRegions(...${given}))`);
    await settle(page);
  }

  const boxOf = (selector) =>
    settle(page).then(() => page.$eval(selector, (one) => one.getBoundingClientRect().toJSON()));

  const server = await importServer(library);
  return {
    page,
    url,
    dir: dist,
    server,
    show,
    load,
    violations,
    lostOnAdoption,
    record,
    press,
    focused,
    set,
    updateRegion,
    boxOf,
  };
}
