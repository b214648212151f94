// Every example, in each place where a page may put it. The manifest lists them, so a new one is covered as it comes.
import { describe, expect, test } from 'vitest';
import { GALLERY, renderOnServer } from '../../components/examples.ts';
import { SLOT_MODES, stockPages } from '../../components/support.ts';

const { page, server, show, load, violations } = await stockPages({ skins: ['modernLight', 'blueSky'] });

/** Every part that shows, with its place in its example. */
const parts = () =>
  page.evaluate(() => {
    const shown = (element) => [
      ...(element.assignedElements?.({ flatten: true }) ?? (element.shadowRoot ?? element).children),
    ];
    const visit = (element, example, around) => {
      const box = element.getBoundingClientRect();
      const style = getComputedStyle(element);
      const isSeen =
        box.width > 1 && box.height > 1 && element.checkVisibility({ visibilityProperty: true, opacityProperty: true });
      const { host } = around;
      const part = {
        name: `${example.dataset.example}: ${element.classList[0]}`,
        width: box.width,
        height: box.height,
        start: host.direction === 'rtl' ? host.box.right - box.right : box.left - host.box.left,
        // Words, times and colour codes keep their own order.
        isMirrored: around.isMirrored && style.display !== 'inline' && !element.closest('svg, [dir=ltr]:not(html)'),
        overhang: Math.max(around.left - box.left, box.right - around.right),
      };
      const isHost = element.localName.startsWith('rich-') && box.width > 0;
      const inner = { ...around, ...(isHost && { host: { box, direction: style.direction } }) };
      // What scrolls shows a bar or a cut edge. What is only clipped gives no cue.
      if (/auto|scroll/.test(style.overflowX) || style.textOverflow === 'ellipsis')
        Object.assign(inner, { left: -Infinity, right: Infinity });
      else if (style.overflowX !== 'visible') Object.assign(inner, { left: box.left, right: box.right });
      const own = isSeen && element.matches('[class*="rich-"]') ? [part] : [];
      const isLeaf = element.matches('svg, .rich-visually-hidden');
      return [...own, ...(isLeaf ? [] : shown(element)).flatMap((child) => visit(child, example, inner))];
    };
    return [...document.querySelectorAll('[data-example]')].flatMap((example) => {
      const host = { box: example.getBoundingClientRect(), direction: document.dir };
      return visit(example, example, { host, isMirrored: true, left: 0, right: innerWidth });
    });
  });

/** English sentences are kerned a little differently on a right-to-left page. */
const LEEWAY_PX = 3;

/** The names of the parts for which a measure is not what it was. */
function differing(before, after, ...measures) {
  expect(after.map(({ name }) => name)).toEqual(before.map(({ name }) => name));
  const differs = (part, index) =>
    measures.some((measure) => Math.abs(part[measure] - before[index][measure]) > LEEWAY_PX);
  return [...new Set(after.filter(differs).map(({ name }) => name))];
}

/** What the browser gives a screen reader, a line for each node. Playwright's own snapshot follows no relation across roots. */
async function meaning() {
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  await session.detach();
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  const linesOf = ({ role, name, value, ignored, properties = [], childIds = [] }, depth) => {
    const isMute =
      ignored ||
      /^(?:generic|none|InlineTextBox)$/.test(role.value) ||
      (role.value === 'StaticText' && !name.value.trim());
    const states = properties.filter((one) =>
      /^(?:checked|disabled|expanded|level|pressed|required|selected)$/.test(one.name),
    );
    const line = [
      role?.value,
      name?.value.trim(),
      value?.value,
      ...states.map((one) => `${one.name}=${one.value.value}`),
    ].join(' ');
    const below = childIds.flatMap((id) => (byId.has(id) ? linesOf(byId.get(id), depth + Number(!isMute)) : []));
    return isMute ? below : [' '.repeat(depth) + line, ...below];
  };
  return linesOf(nodes[0], 0);
}

describe('every example', () => {
  test('is mirrored from right to left', async () => {
    await show(GALLERY);
    const before = (await parts()).filter(({ isMirrored }) => isMirrored);
    await show(GALLERY, { dir: 'rtl' });
    const after = (await parts()).filter(({ isMirrored }) => isMirrored);
    expect(before.length).toBeGreaterThan(500);
    expect(differing(before, after, 'start', 'width')).toEqual([]);
  });

  test.each([
    ['modernLight', 'de', 'ltr'],
    ['blueSky', 'ar', 'rtl'],
  ])('fits 360 px under %s, in the language %s', async (skin, lang, dir) => {
    await page.setViewportSize({ width: 360, height: 700 });
    const probe =
      '<div data-example="probe" style="overflow: hidden"><p class="rich-probe" style="width: 400px">Too wide</p></div>';
    await show(GALLERY + probe, { skin, lang, dir });
    const [all, width] = [await parts(), await page.evaluate(() => document.documentElement.scrollWidth)];
    const faults = dir === 'rtl' ? await violations() : [];
    await page.setViewportSize({ width: 900, height: 700 });
    expect([...new Set(all.filter(({ overhang }) => overhang > 2).map(({ name }) => name))]).toEqual([
      'probe: rich-probe',
    ]);
    expect([width, faults]).toEqual([360, []]);
  });

  test.each(SLOT_MODES)(
    'renders on a server, and from the entry %s becomes what the browser alone makes',
    async (entry) => {
      await show(GALLERY);
      const [before, words] = [await parts(), await meaning()];
      await show(renderOnServer(server, GALLERY, { lang: 'en', shadow: entry === 'shadow' }), { defined: false });
      const unrendered = await page.$$eval('main :not([data-cdk])', (all) =>
        all.map(({ localName }) => localName).filter((name) => name.startsWith('rich-')),
      );
      expect(unrendered).toEqual([]);
      // Only a script can link an id to another shadow root.
      if (entry === 'index') expect(await violations()).toEqual([]);
      await load(entry);
      expect(await meaning()).toEqual(words);
      expect(differing(before, await parts(), 'start', 'width', 'height')).toEqual([]);
    },
  );

  test.each(SLOT_MODES.slice(1))('looks and reads the same from the entry %s', async (entry) => {
    await show(GALLERY);
    const [before, words] = [await parts(), await meaning()];
    await show(GALLERY, { entry });
    expect(await page.$eval('rich-panel', (panel) => Boolean(panel.shadowRoot))).toBe(true);
    expect(await meaning()).toEqual(words);
    expect(differing(before, await parts(), 'start', 'width', 'height')).toEqual([]);
    expect(await violations()).toEqual([]);
  });
});
