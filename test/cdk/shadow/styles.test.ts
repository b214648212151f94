import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { buildSkins } from '../../../skins/project/build.ts';
import { newPage, serve, styleOf } from '../../support/browser.ts';
import { project } from '../../support/skins.ts';
import { read, repository, writeFiles } from '../../support/workspace.ts';
import { importServer, settle } from '../support.ts';
import { differences, shownStyles } from './shown-styles.ts';

const { dir, dist } = project({
  'skins/glossy.skin.properties': 'baseSkin=laguna',
  'skins/dark.skin.properties': 'baseSkin=darkX',
  'skins/modern.skin.properties': 'baseSkin=modernLight',
});
await buildSkins(dir);
cpSync(join(repository, 'components/dist'), join(dist, 'lib'), { recursive: true });
const server = await importServer(join(repository, 'components'));
const url = await serve(dist);
const page = await newPage({ viewport: { width: 900, height: 700 }, reducedMotion: 'reduce' });

const { components } = JSON.parse(read(dist, 'lib/cdk-manifest.json'));
const GALLERY = components
  .flatMap(({ slots, examples }) => (slots.length && examples[0] ? `<div>${examples[0].html}</div>` : []))
  .join('');
const PANEL = '<rich-panel label="Title"><b slot="footer">Foot</b><p>One</p><p>Two</p></rich-panel>';
const link = (href) => `<link rel="stylesheet" href="${href}">`;

async function show(entry, head, body) {
  const script = entry ? `<script type="module" src="lib/${entry}.js"></script>` : '';
  writeFiles(dist, { 'index.html': `<!doctype html>${link('lib/styles.css')}${head}${script}<main>${body}</main>` });
  await page.goto(url);
  await settle(page);
}

async function compare(head, body, change = () => {}) {
  const both = [];
  for (const entry of ['index', 'shadow']) {
    await show(entry, head, body);
    await change();
    await settle(page);
    both.push(await page.evaluate(shownStyles));
  }
  expect(await page.$eval('rich-panel', (panel) => Boolean(panel.shadowRoot))).toBe(true);
  return differences(...both);
}

describe('both modes have the same computed styles', () => {
  test('under a skin with rules of its own, and its sheet of controls', async () => {
    expect(await compare(link('glossy.css') + link('glossy.controls.css'), GALLERY)).toEqual([]);
  });

  test('under scoped skins, one inside another, over one for the page', async () => {
    const body = `${PANEL}<div data-skin="glossy">${PANEL}<rich-panel>${PANEL}<div data-skin="modern">${PANEL}</div></rich-panel></div>`;
    expect(await compare(link('glossy.scoped.css') + link('modern.scoped.css') + link('dark.css'), body)).toEqual([]);
  });

  test('after applySkin, and after a link is swapped', async () => {
    const change = () =>
      page.evaluate(`(async () => {
        await (await import('./index.js')).applySkin('dark', document.querySelector('aside'));
        const link = document.querySelector('[href="modern.css"]');
        await new Promise((resolve) => Object.assign(link, { href: 'glossy.css', onload: resolve }));
      })()`);
    expect(await compare(link('modern.css'), `${PANEL}<aside>${PANEL}</aside>`, change)).toEqual([]);
    expect(await styleOf(page, 'aside .rich-panel-header', 'background-image')).toContain('.png');
  });

  test("under a page's rules that cross the edge", async () => {
    writeFiles(dist, { 'more/imported.css': '.side .rich-panel-footer { background-image: url(../lib/none.png) }' });
    const css = `@import url(more/imported.css) layer(low);
      :root, :host { --tint: red } .side { --tint: green }
      .side .rich-panel-header { color: var(--tint); &::before { content: "!" } }
      .side > rich-panel > .rich-panel { outline: 1px solid var(--tint); outline-color: blue }
      .rich-panel-body > p:first-child { font-style: italic }
      .rich-panel .rich-panel .rich-panel-body p + p, .rich-panel-footer > * { letter-spacing: 2px; display: block }
      @media (min-width: 1px) { main:has(.side) .rich-panel-body { word-spacing: 3px } }
      .rich-panel-body p { text-indent: 1px } main p.late { text-indent: 2px } .side .late { text-indent: 3px }`;
    const body = `${PANEL}<div class="side"><rich-panel label="Outer"><p class="late">Late</p>${PANEL}</rich-panel></div>`;
    expect(await compare(`${link('modern.css')}<style>${css}</style>`, body)).toEqual([]);
    expect(await styleOf(page, '.side .rich-panel-header', 'color')).toBe('rgb(0, 128, 0)');
  });
});

test('a sheet from another origin reaches the roots, with a warning if it cannot be read', async () => {
  writeFiles(dist, { 'other.css': '.rich-panel-header { color: rgb(1, 2, 3) }' });
  const warned = page.waitForEvent('console', (message) => message.text().includes('crossorigin'));
  await show('shadow', link(`${await serve(dist)}other.css`), PANEL);
  await warned;
  await expect.poll(() => styleOf(page, '.rich-panel-header', 'color')).toBe('rgb(1, 2, 3)');
});

test('declarative shadow roots look right before the script, and are adopted node for node', async () => {
  const { createPanel, createTab, createTabPanel, html, toHtml } = server;
  const tabs = ['A', 'B'].map((label) => createTab({ label }, { default: html`<div>${label}</div>` }));
  const content = () => createPanel({}, { header: 'Title', default: createTabPanel({}, { default: tabs }) });
  const served = toHtml(content(), { shadow: true, styles: ['lib/styles.css', 'glossy.css'] });
  await show(null, link('glossy.css'), served);
  const box = () => page.locator('[role=tabpanel]:visible').boundingBox();
  const [before, header] = [await box(), await styleOf(page, '.rich-panel-header', 'background-image')];
  const parts = await page.locator('main :not(link)').elementHandles();
  await page.evaluate("import('./lib/shadow.js').then(() => {})");
  await page.click('[role=tab]:has-text("B")');
  expect([await box(), await styleOf(page, '.rich-panel-header', 'background-image')]).toEqual([before, header]);
  expect(await page.evaluate((all) => all.filter((one) => !one.isConnected).length, parts)).toBe(0);
  expect([
    await page.locator('rich-tab > div:not([class]):visible').textContent(),
    await page.locator('main link').count(),
  ]).toEqual(['B', 0]);
});
