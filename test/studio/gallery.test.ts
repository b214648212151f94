import { beforeAll, expect, test } from 'vitest';
import { deriveSkin } from '../../skins/colors/derive-skin.ts';
import { newPage } from '../support/browser.ts';
import { read, repository } from '../support/workspace.ts';
import { audit, skinProject, startDev } from './support.ts';

const DERIVED = {
  yellow: deriveSkin('#ffe600'),
  black: deriveSkin('#000000'),
  neon: deriveSkin('#ff00cc', { dark: true }),
};
const { components } = JSON.parse(read(repository, 'components/dist/cdk-manifest.json'));

let [studio, page] = [];
beforeAll(async () => {
  const files = Object.entries(DERIVED).map(([name, { text }]) => [`skins/${name}.skin.properties`, text]);
  studio = await startDev('skin', skinProject(Object.fromEntries(files)));
  page = await newPage({ reducedMotion: 'reduce' });
});

/** axe passes over text on a gradient, so each gradient is replaced by the colour at one of its ends. */
function flattenGradients(end) {
  for (const element of document.querySelectorAll('*')) {
    element.stops ??= getComputedStyle(element).backgroundImage.match(/(?<=^linear-gradient.*)rgb\([^)]*\)/g);
    if (element.stops) element.style.background = element.stops.at(end);
  }
}

test.each(['modernLight', 'modernDark', ...Object.keys(DERIVED)])(
  'axe finds nothing in the gallery under %s',
  async (name) => {
    await page.goto(`${studio.url}gallery/?skin=${name}`);
    const examples = components.flatMap((component) => component.examples);
    expect(await page.locator('.gallery-source').count()).toBe(examples.length);
    expect(await page.locator(':not(:defined, cdk-slot)').count()).toBe(0);
    await page.evaluate(flattenGradients, 0);
    const atStart = await audit(page);
    await page.evaluate(flattenGradients, -1);
    const atEnd = await audit(page, { runOnly: ['color-contrast'] });
    expect([...atStart.violations, ...atEnd.violations, ...page.problems]).toEqual([]);
    // axe gives up on a cell that spans rows or lies under a frozen one, and on an item that draws a separator.
    const beyondAxe = /^(?:bgOverlap: <t[dh] [^>]*class="rich-table-|pseudoContent: <button class="rich-toolbar-item )/;
    expect(atStart.unmeasured.filter((text) => !beyondAxe.test(text))).toEqual([]);
    expect(atStart.measured).toBeGreaterThan(5 * examples.length);
  },
);
