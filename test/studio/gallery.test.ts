import { beforeAll, expect, test } from 'vitest';
import { deriveSkin } from '../../skins/colors/derive-skin.ts';
import { newPage } from '../support/browser.ts';
import { read, repository } from '../support/workspace.ts';
import { audit, skinProject, startDev } from './support.ts';

const DERIVED = {
  yellow: deriveSkin('#ffe600'),
  grey: deriveSkin('#808080'),
  neon: deriveSkin('#ff00cc', { dark: true }),
};
const { components } = JSON.parse(read(repository, 'components/dist/cdk-manifest.json'));

let [studio, page] = [];
beforeAll(async () => {
  const files = Object.entries(DERIVED).map(([name, { text }]) => [`skins/${name}.skin.properties`, text]);
  studio = await startDev('skin', skinProject(Object.fromEntries(files)));
  page = await newPage({ reducedMotion: 'reduce' });
});

test.each(['modernLight', 'modernDark', ...Object.keys(DERIVED)])(
  'axe finds nothing in the gallery under %s',
  async (name) => {
    await page.goto(`${studio.url}gallery/?skin=${name}`);
    const examples = components.flatMap((component) => component.examples);
    expect(await page.locator('.gallery-source').count()).toBe(examples.length);
    expect(await page.locator(':not(:defined)').count()).toBe(0);
    const { violations, measured } = await audit(page);
    expect([...violations, ...page.problems]).toEqual([]);
    expect(measured).toBeGreaterThan(10 + examples.length);
  },
);
