// A sample page shows some of a library. These tests go through all of it: each rule, or each token.
import { join } from 'node:path';
import { Theme } from '@primeuix/styled';
import Aura from '@primeuix/themes/aura';
import Lara from '@primeuix/themes/lara';
import Material from '@primeuix/themes/material';
import Nora from '@primeuix/themes/nora';
import postcss from 'postcss';
import selectorParser from 'postcss-selector-parser';
import { beforeAll, expect, test } from 'vitest';
import { newPage } from '../../support/browser.ts';
import { project } from '../../support/skins.ts';
import { read, skin, succeed } from '../../support/workspace.ts';
import { hasForeignColor, libraries, PLUM } from './support.ts';

const { dir, dist } = project(
  { 'skins/plum.skin.properties': PLUM },
  { bridges: ['bootstrap', 'primefaces', 'primeuix'] },
);
beforeAll(() => void succeed(skin(dir, 'build')));

async function pageWith(...sheets) {
  const page = await newPage();
  const styles = [...sheets, read(dist, 'plum.css'), '*, ::before, ::after { transition: none !important }'];
  await page.setContent(`<!doctype html>${styles.map((css) => `<style>${css}</style>`).join('')}<body>`);
  return page;
}

/** A state becomes an attribute, which has the same specificity, and which any element can be given. */
const statesAsAttributes = (css) =>
  css.replace(
    /(?<!:):(hover|focus|focus-visible|active|enabled|checked|indeterminate|valid|invalid)(?![\w-])/g,
    '[is-$1]',
  );

/** The elements, each inside or after the last, of which the last matches a selector. */
function elementsFor(selector) {
  const chain = [{ classes: [], attributes: [] }];
  for (const { type, value, attribute } of selectorParser().astSync(selector).first.nodes) {
    const last = chain.at(-1);
    if (type === 'combinator') chain.push({ classes: [], attributes: [], follows: /[+~]/.test(value) });
    if (type === 'class') last.classes.push(value);
    if (type === 'attribute') last.attributes.push([attribute, value ?? '']);
    if (type === 'tag' && value !== 'body') last.tag = value;
    if (/^::?(before|after)$/.test(value)) last.pseudo = value;
  }
  return chain;
}

/** The declarations of a theme whose hue still shows on an element made to match their selector. */
async function huesKept(theme, bridge) {
  const cases = [];
  postcss.parse(statesAsAttributes(theme)).walkDecls(({ prop, value, parent }) => {
    // Colours that go by their own names stay. A range's thumb has no style to read; the sample's pixels cover it.
    if (
      !hasForeignColor(value) ||
      /^--(bs-|p-)?(blue|indigo|purple|pink|red|orange|yellow|green|teal|cyan|bluegray)\b/.test(prop)
    )
      return;
    for (const selector of parent.selectors.filter((text) => !text.includes('-thumb'))) {
      cases.push({ selector, prop, chain: elementsFor(selector) });
    }
  });
  const page = await pageWith(statesAsAttributes(theme), statesAsAttributes(bridge));
  const values = await page.evaluate((all) => {
    const made = all.map(({ selector, chain }) =>
      selector === ':root'
        ? document.documentElement
        : chain.reduce(
            (previous, { tag = 'div', classes, attributes, follows }) => {
              const element = Object.assign(document.createElement(tag), { className: classes.join(' ') });
              for (const attribute of attributes) element.setAttribute(...attribute);
              return (follows ? previous.parentNode : previous).appendChild(element);
            },
            document.body.appendChild(document.createElement('div')),
          ),
    );
    return all.map(({ prop, chain }, index) =>
      getComputedStyle(made[index], chain.at(-1).pseudo).getPropertyValue(prop),
    );
  }, cases);
  await page.close();
  return cases
    .filter((_, index) => hasForeignColor(values[index]))
    .map(({ selector, prop }) => `${selector} { ${prop} }`);
}

const THEMES = {
  bootstrap: () => read(libraries.dir, 'node_modules/bootstrap/dist/css/bootstrap.css'),
  // To try a release of PrimeFaces, name its theme.css.
  primefaces: () =>
    read(process.env.PRIMEFACES_THEME ?? join(import.meta.dirname, 'fixtures/primefaces-theme.css')).trim(),
};

test.each(Object.keys(THEMES))('no rule of %s keeps a hue that is compiled into it', async (name) => {
  expect((await huesKept(THEMES[name](), '')).length).toBeGreaterThan(50);
  expect(await huesKept(THEMES[name](), read(dist, `bridges/${name}.css`))).toEqual([]);
});

test.each(Object.entries({ Aura, Lara, Nora, Material }))(
  "no token of PrimeUIX's %s keeps its hue, or follows its dark mode",
  async (_, preset) => {
    Theme.setTheme({ preset, options: { darkModeSelector: '.p-dark' } });
    const { primitive, semantic } = Theme.getCommon();
    const tokens =
      semantic.css +
      Object.keys(preset.components)
        .map((name) => Theme.getComponent(name).css)
        .join('');
    const names = [...new Set(tokens.match(/--p-[\w-]+(?=:)/g))];
    const valuesWith = async (bridge) => {
      const page = await pageWith(bridge, primitive.css, tokens);
      const valuesIn = (className) =>
        page.evaluate(
          ([all, mode]) => {
            document.documentElement.className = mode;
            const style = getComputedStyle(document.documentElement);
            return all.map((name) => `${name}: ${style.getPropertyValue(name)}`).join('\n');
          },
          [names, className],
        );
      return { light: (await valuesIn('')).split('\n'), dark: (await valuesIn('p-dark')).split('\n') };
    };
    expect((await valuesWith('')).light.filter(hasForeignColor).length).toBeGreaterThan(300);
    const { light, dark } = await valuesWith(read(dist, 'bridges/primeuix.css'));
    expect.soft(light.filter(hasForeignColor)).toEqual([]);
    expect.soft(dark.filter((line, index) => line !== light[index])).toEqual([]);
  },
);
