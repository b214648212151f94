// What holds for every stock component. The manifest lists them, so a new one is covered as it comes.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import postcss from 'postcss';
import { describe, expect, test } from 'vitest';
import { GALLERY } from '../../components/examples.ts';
import { manifest, settle, stockPages } from '../../components/support.ts';
import { read, repository } from '../../support/workspace.ts';

const { page, dir, url, show, load, violations } = await stockPages({
  skins: ['modernLight', 'modernDark', 'blueSky'],
  bundled: false,
});
const { components } = manifest;
const named = (name) => components.find((component) => component.name === name);

const logged = [];
page.on('console', (message) => ['error', 'warning'].includes(message.type()) && logged.push(message.text()));

describe('the examples', () => {
  test('show every component', () => {
    expect(components.filter(({ tag }) => !new RegExp(`<${tag}[\\s>]`).test(GALLERY)).map(({ tag }) => tag)).toEqual(
      [],
    );
  });

  test.each(['modernLight', 'modernDark', 'blueSky'])(
    'render without errors or axe violations under %s',
    async (skin) => {
      await show(GALLERY, { skin });
      const unrendered = await page.$$eval('main :not([data-cdk])', (all) =>
        all.map(({ localName }) => localName).filter((name) => name.startsWith('rich-')),
      );
      expect(unrendered).toEqual([]);
      expect(await violations()).toEqual([]);
      expect(logged.splice(0)).toEqual([]);
    },
  );

  test.each([
    ['modernLight', 'none'],
    ['blueSky', 'none'],
    ['modernLight', 'active'],
  ])('outline each stop of the Tab key under %s, forced colours %s', async (skin, forcedColors) => {
    await page.emulateMedia({ forcedColors });
    // The last stop proves that the walk got through, and that a missing outline is noticed.
    await show(`${GALLERY}<button id="end" style="outline: none">End</button>`, { skin });
    const stops = await page.evaluateHandle(watchOutlines);
    for (let count = 0; count < 600 && !(await page.evaluate(() => document.activeElement.id === 'end')); count++)
      await page.keyboard.press('Tab');
    await settle(page);
    const seen = await stops.jsonValue();
    await page.emulateMedia({ forcedColors: 'none' });
    expect(seen.filter(({ isOutlined }) => !isOutlined).map(({ html }) => html)).toEqual([
      expect.stringContaining('id="end"'),
    ]);
  });
});

/** In the page: notes for each element that Tab reaches whether something near it, and in sight, gained an outline. */
function watchOutlines() {
  const stops = [];
  const outlined = () =>
    [...document.querySelectorAll('main *')].filter((element) => {
      const { outlineStyle, outlineWidth, outlineColor } = getComputedStyle(element);
      if (outlineStyle === 'none' || !Number.parseFloat(outlineWidth) || /^rgba.*, 0\)$/.test(outlineColor))
        return false;
      return element.checkVisibility({ opacityProperty: true }) && element.getBoundingClientRect().width > 2;
    });
  let before = outlined();
  document.addEventListener('keyup', () => {
    const [focused, now] = [document.activeElement, outlined()];
    const scope = focused.closest('[data-cdk]') ?? focused;
    // The stops inside one field may share the outline of its box.
    const isOutlined = now.some(
      (one) => scope.contains(one) && (!before.includes(one) || one.matches(':focus-within')),
    );
    stops.push({ html: focused.cloneNode().outerHTML, isOutlined });
    before = now;
  });
  return stops;
}

describe('the stylesheets', () => {
  /** The declarations that name a colour of their own, outside a `var()` fallback and a forced-colours block. */
  async function literalColours(sheets) {
    const values = [];
    for (const [file, css] of Object.entries(sheets)) {
      const root = postcss.parse(css);
      root.walkAtRules('media', (rule) => void (/forced-colors: *active/.test(rule.params) && rule.remove()));
      // A mask's colour is never seen.
      root.walkDecls(/^mask/, (declaration) => void declaration.remove());
      root.walkDecls(({ value, source }) => void values.push([`${file}:${source.start.line}`, wordsOf(value)]));
    }
    return page.evaluate((values) => {
      const isNeutral = /^(?:transparent|currentcolor|inherit|initial|unset|revert|revert-layer)$/i;
      const isLiteral = (word) =>
        /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\($/i.test(word) ||
        (!isNeutral.test(word) && !word.endsWith('(') && CSS.supports('color', word));
      return values.flatMap(([place, words]) => words.filter(isLiteral).map((word) => `${place} ${word}`));
    }, values);
  }

  function wordsOf(value) {
    const own = value
      .replace(/"[^"]*"|'[^']*'/g, (text) =>
        (text.match(/(?:#|%23)[\da-f]{3,8}\b/gi) ?? []).join(' ').replaceAll('%23', '#'),
      )
      .replace(/(?:var|url)\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)/g, (call) =>
        call[0] === 'u' ? (call.match(/#\w+/g) ?? []).join(' ') : '',
      )
      .replace(/\w+\(from /g, '');
    return own.match(/[#\w-]+\(?/g) ?? [];
  }

  test('are searched by a check that finds colours', async () => {
    const css = `a { color: var(--a, rgb(0 0 0)); border: 1px solid Red; background: color-mix(in srgb, #abc, transparent);
      fill: hsl(0 0 0); stroke: currentColor; @media (forced-colors: active) { color: GrayText } }`;
    expect(await literalColours({ a: css })).toEqual(['a:1 Red', 'a:1 #abc', 'a:2 hsl(']);
  });

  test('take every colour from the skin', async () => {
    const source = join(repository, 'components/src');
    const files = readdirSync(source, { recursive: true }).filter((file) => file.endsWith('.css'));
    expect(files.length).toBeGreaterThan(components.length / 2);
    expect(await literalColours(Object.fromEntries(files.map((file) => [file, read(source, file)])))).toEqual([]);
  });
});

describe("a page that imports one component's entry", () => {
  const withUsed = (name) => [name, ...named(name).uses.flatMap(withUsed)];

  test.each(components.map(({ name }) => name))('loads and defines %s, and only what it uses', async (name) => {
    await show('', { skin: null, defined: false });
    await load(name);
    const wanted = [...new Set(withUsed(name))].sort();
    const { defined, scripts } = await page.evaluate(
      (components) => ({
        defined: components.filter(({ tag }) => customElements.get(tag)).map(({ name }) => name),
        scripts: performance
          .getEntriesByType('resource')
          .map(({ name }) => name)
          .filter((name) => name.endsWith('.js')),
      }),
      components.map(({ name, tag }) => ({ name, tag })),
    );
    // A component's code starts with its description for the runtime, which has its name.
    const code = scripts.map((script) => read(dir, script.slice(url.length))).join('');
    const loaded = components.map(({ name }) => name).filter((name) => code.includes(`name:"${name}"`));
    expect({ defined: defined.sort(), loaded: loaded.sort() }).toEqual({ defined: wanted, loaded: wanted });
  });
});
