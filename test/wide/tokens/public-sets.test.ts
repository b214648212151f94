import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { buildSkins, importSkins } from '../../../index.ts';
import { newPage } from '../../support/browser.ts';
import { read, workspace, writeFiles } from '../../support/workspace.ts';
import { asStylesheet, computedValues, isSame } from './computed.ts';
import { STUDIO_FILE } from './studio-file.ts';

// Node loads the other tools itself, which is much faster than through the test runner.
const { styleDictionary, terrazzo, themesOf } = createRequire(import.meta.url)('./peers.mjs');
const installed = (path) => join(import.meta.dirname, 'node_modules', path);

let page = null;
beforeAll(async () => {
  page = await newPage();
});

/** Imports and builds, as a user would. Gives each skin's stylesheet and the type of each variable. */
async function build(path, settings = undefined) {
  const { dir } = await importSkins([path], { cwd: workspace(), dir: 'p' });
  const manifest = JSON.parse(read(dir, 'package.json'));
  // The settings give the skins other names than those which the import has paired.
  const skin = { ...manifest.skin, tokens: settings, pairs: undefined };
  writeFiles(dir, { 'package.json': JSON.stringify({ ...manifest, skin }) });
  const types = {};
  const perSkin = ({ name, tokens }) => {
    types[name] = Object.fromEntries([...tokens.values()].map(({ variable, type }) => [variable, type ?? '']));
  };
  const { warnings } = await buildSkins(dir, { formats: ['css'], outputs: [{ name: 'types', perSkin }] });
  return { types, warnings, css: (name) => read(dir, `dist/${name}.css`) };
}

/**
 * Each of the other tool's variables must be ours too, and Chromium must compute the same for both, unless it drops
 * theirs or `explained` accepts the difference. It must drop none of ours.
 */
async function expectSame({ types, css }, skin, theirs, atLeast, explained = (..._) => false) {
  const wanted = Object.fromEntries(Object.keys(theirs).map((name) => [name, types[skin][name] ?? '']));
  const ours = await computedValues(page, css(skin), { ...wanted, ...types[skin] });
  const others = await computedValues(page, asStylesheet(theirs), wanted);
  expect(Object.keys(ours).filter((name) => ours[name] === null)).toEqual([]);
  const same = Object.keys(wanted).filter((name) => isSame(ours[name], others[name]));
  const differing = Object.keys(wanted).filter(
    (name) => others[name] && !same.includes(name) && !explained(name, ours[name], others[name]),
  );
  expect(differing.map((name) => `${name}: ${ours[name]}, not ${others[name]}`)).toEqual([]);
  expect(same.length).toBeGreaterThanOrEqual(atLeast);
  return ours;
}

const each = (modifier, contexts) => contexts.map((context) => ({ [modifier]: context }));

async function besideTerrazzo(path, inputs, atLeast, explained = undefined) {
  const [file, name] = [installed(`${path}.resolver.json`), path.replace(/.*\//, '')];
  const skins = Object.fromEntries(inputs.map((input, index) => [`skin${index}`, input]));
  const ours = await build(file, { [name]: { names: 'terrazzo', skins } });
  const results = [];
  for (const [index, theirs] of (await terrazzo(file, inputs)).entries()) {
    results.push(await expectSame(ours, `skin${index}`, theirs, atLeast, explained));
  }
  return { ...ours, results };
}

describe('beside Terrazzo', () => {
  test.each([
    [
      'dtcg-examples/adobe-spectrum',
      [
        { theme: 'light', size: 'desktop' },
        { theme: 'dark', size: 'mobile' },
      ],
      1570,
    ],
    ['dtcg-examples/figma-sds', each('theme', ['light', 'dark']), 390],
    ['dtcg-examples/microsoft-fluent', each('theme', ['default', 'inverted']), 250],
    ['dtcg-examples/shopify-polaris', [{}], 67],
    ['dtcg-examples/ibm-carbon', each('breakpoint', ['md', 'max']), 580],
    ['@carbon/themes/tokens/themes', each('theme', ['white', 'g100']), 556],
    ['open-props/open-props', [{}], 441],
  ])('%s', (path, inputs, atLeast) => besideTerrazzo(path, inputs, atLeast));

  test('Primer, whose key alpha Terrazzo ignores', async () => {
    const opaque = (text) => text.replace(/ \/ [\d.]+\)/g, ' / 1)');
    const inAlphaAlone = (_, ours, theirs) => isSame(opaque(ours), theirs);
    const { results } = await besideTerrazzo(
      'dtcg-examples/github-primer',
      [{ theme: 'dark', size: 'default' }],
      1350,
      inAlphaAlone,
    );
    expect(results[0]['--base-color-transparent']).toBe('color(srgb 0 0 0 / 0)');
  });

  test("Apple's set names a font that it does not load: Terrazzo refuses it, and we tell where", async () => {
    const file = installed('dtcg-examples/apple-hig.resolver.json');
    await expect(terrazzo(file, [{ theme: 'light', size: 'large' }])).rejects.toThrow(/font\.design\.default/);
    const { types, warnings } = await build(file);
    expect(Object.keys(types)).toHaveLength(28);
    expect(warnings[0].message).toContain('Nothing in the resolution order leads to "typography"');
  });
});

describe('beside Style Dictionary with sd-transforms', () => {
  test.each([
    // It does maths on CSS that has none: the "e" of 1e5px, the slash of two radii and of a ratio.
    ['open-props/open-props.tokens.json', 'open-props', 450, /^--(radius-(round|drawn|blob)|ratio-)/],
    ['open-props/open-props.style-dictionary-tokens.json', 'open-props.style-dictionary-tokens', 416],
    ['@altinn/figma-design-tokens/dist/tokens.json', 'tokens', 412],
    // It subtracts a shadow's negative spread, takes 0.3s for milliseconds, and writes an object as [object Object].
    [
      '@abgov/design-tokens/data',
      'data',
      1240,
      /^--(popover-box-shadow|shadow-raised-light|temporary-notification-transition-duration|font-variation-settings-sans)$/,
    ],
  ])('%s', async (path, name, atLeast, explained = undefined) => {
    const source = [installed(path.endsWith('.json') ? path : `${path}/**/*.json`)];
    await expectSame(await build(installed(path)), name, await styleDictionary({ source }), atLeast, (variable) =>
      explained?.test(variable),
    );
  });

  test("Spectrum's own files, which hold their modes in the tokens", async () => {
    const inMode = (token) => (token.sets ? inMode(token.sets.dark ?? token.sets.mobile) : token);
    const folder = installed('@adobe/spectrum-tokens/src');
    const tokens = readdirSync(folder)
      .flatMap((name) => Object.entries(JSON.parse(read(folder, name))))
      .map(([name, token]) => [name, { value: inMode(token).value }]);
    const ours = await build(folder, { src: { skins: { spectrum: { mode: 'mobile', 'mode-2': 'dark' } } } });
    await expectSame(ours, 'spectrum', await styleDictionary({ tokens: Object.fromEntries(tokens) }), 2300);
  });

  test("a file with all of Tokens Studio's features", async () => {
    const ours = await build(join(workspace({ 'acme.json': JSON.stringify(STUDIO_FILE) }), 'acme.json'));
    for (const [theme, sets] of Object.entries(themesOf(STUDIO_FILE.$themes))) {
      const tokens = structuredClone(Object.assign({}, ...sets.map((set) => STUDIO_FILE[set])));
      await expectSame(ours, `acme-${theme.toLowerCase()}`, await styleDictionary({ tokens }), 38);
    }
  });
});
