// A skin package that the released commit built knows nothing of shadow roots.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { extract } from 'tar';
import { expect, test } from 'vitest';
import { differences, shownStyles } from '../../cdk/shadow/shown-styles.ts';
import { examplesOf, manifest, SLOT_MODES, stockPages } from '../../components/support.ts';
import { styleOf } from '../../support/browser.ts';
import { repository, workspace } from '../../support/workspace.ts';

const { page, dir, show } = await stockPages({ skins: ['modernLight'] });
const made = workspace();
await extract({ file: join(repository, 'test/wide/promises/made-by-0.1.0.tar.gz'), cwd: made });
await extract({ file: join(made, 'acme-skin-1.0.0.tgz'), cwd: made });
cpSync(join(made, 'package'), join(dir, 'released'), { recursive: true });

const GALLERY = manifest.components
  .flatMap(({ name, slots }) => (slots.length ? examplesOf(name).slice(0, 1) : []))
  .map((html) => `<div>${html}</div>`)
  .join('');
const STILL = '<style>*, ::before, ::after { animation: none !important; transition: none !important }</style>';

// The skin sky is on darkX, so it has rules and images of its own.
test.each([
  ['sky.css sky.controls.css', 'background-image', /released\/.*\.png/],
  ['sky.scoped.css', 'background-image', /released\/.*\.png/],
  ['night.css', 'color-scheme', /dark/],
])('the released %s dresses both modes alike', async (sheets, property, worn) => {
  const links = sheets.split(' ').map((sheet) => `<link rel="stylesheet" href="released/${sheet}">`);
  const both = [];
  for (const entry of SLOT_MODES) {
    await show(`<div data-skin="sky">${GALLERY}</div>`, { skin: null, head: links.join('') + STILL, entry });
    expect(await page.$eval('rich-panel', (panel) => Boolean(panel.shadowRoot))).toBe(entry === 'shadow');
    expect(await styleOf(page, '.rich-panel-header', property)).toMatch(worn);
    both.push(await page.evaluate(shownStyles));
  }
  expect(differences(...both)).toEqual([]);
});
