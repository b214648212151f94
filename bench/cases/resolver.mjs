import assert from 'node:assert/strict';
import { faster, peer, race, read, SKIN, writeFiles } from '../measure.mjs';

const range = (count) => Array.from({ length: count }, (_, index) => index);
const group = ($type, count, $value) => ({
  $type,
  ...Object.fromEntries(range(count).map((index) => [`n${index}`, { $value: $value(index) }])),
});
const srgb = (seed) => ({ colorSpace: 'srgb', components: [37, 91, 173].map((step) => ((seed * step) % 256) / 255) });
const px = (value) => ({ value, unit: 'px' });

const CONTEXTS = {
  brand: range(10).map((index) => `b${index}`),
  theme: ['light', 'dark'],
  density: range(5).map((index) => `d${index}`),
};

/** 300 tokens in three tiers, as design systems have them: raw values, roles, and components' own. */
const TOKENS = {
  base: () => ({
    palette: group('color', 100, srgb),
    button: group('color', 60, (index) => `{role.n${index}}`),
    edge: group('border', 20, (index) => ({ width: `{space.n${index}}`, style: 'solid', color: `{role.n${index}}` })),
    lift: group('shadow', 10, (index) => ({
      color: `{role.n${index}}`,
      offsetX: px(0),
      offsetY: px(index),
      blur: `{space.n${index}}`,
      spread: px(0),
    })),
  }),
  brand: (at) => ({ brand: group('color', 20, (index) => srgb(at * 20 + index + 100)) }),
  theme: (at) => ({
    role: group('color', 70, (index) =>
      index < 20 ? `{brand.n${at ? 19 - index : index}}` : `{palette.n${index + at * 30}}`,
    ),
  }),
  density: (at) => ({ space: group('dimension', 20, (index) => px(index * (at + 1))) }),
};

const declarationsOf = (css) =>
  new Map(Array.from(css.matchAll(/(--[\w-]+): (.*?);/g), ([, name, value]) => [name, value]));

export default function resolver(dir, { runs }) {
  const files = { 'skins/ds/base.tokens.json': TOKENS.base() };
  const modifiers = {};
  for (const [name, contexts] of Object.entries(CONTEXTS)) {
    modifiers[name] = {
      default: contexts[0],
      contexts: Object.fromEntries(contexts.map((context) => [context, [{ $ref: `./ds/${context}.tokens.json` }]])),
    };
    for (const [at, context] of contexts.entries()) files[`skins/ds/${context}.tokens.json`] = TOKENS[name](at);
  }
  const resolutionOrder = ['sets/base', ...Object.keys(CONTEXTS).map((name) => `modifiers/${name}`)].map((path) => ({
    $ref: `#/${path}`,
  }));
  const inputs = CONTEXTS.brand.flatMap((brand) =>
    CONTEXTS.theme.flatMap((theme) => CONTEXTS.density.map((density) => ({ brand, theme, density }))),
  );
  Object.assign(files, {
    'skins/ds.resolver.json': {
      version: '2025.10',
      sets: { base: { sources: [{ $ref: './ds/base.tokens.json' }] } },
      modifiers,
      resolutionOrder,
    },
    'package.json': { name: 'ds', version: '1.0.0', skin: {} },
    'inputs.json': inputs,
  });
  writeFiles(
    dir,
    Object.fromEntries(Object.entries(files).map(([name, content]) => [name, JSON.stringify(content, null, 2)])),
  );

  const contenders = [
    { args: [SKIN, 'build', '--formats', 'css'], out: 'dist' },
    { args: [peer('terrazzo')], out: 'peer' },
  ];
  const [ours, theirs] = race(contenders, dir, Math.min(runs, 3));

  const rules = read(dir, 'peer/index.css').split(/(?=\.ds-)/);
  for (const input of inputs) {
    const name = ['ds', ...Object.values(input)].join('-');
    const mine = declarationsOf(read(dir, `dist/${name}.css`));
    const other = declarationsOf(rules.find((rule) => rule.startsWith(`.${name} `)));
    assert.equal(other.size, 300);
    for (const [variable, value] of other)
      assert.equal(mine.get(variable), value.replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3'), `${name}: ${variable}`);
  }
  return [faster('A resolver with 100 permutations of 300 tokens, to CSS', ours, 'Terrazzo', theirs, 10)];
}
