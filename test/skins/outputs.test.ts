import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildSkins, createSkinHandler } from '../../index.ts';
import { ProjectBuild } from '../../skins/project/project-build.ts';
import { brief, project } from '../support/skins.ts';
import { faultsOf, read, repository, writeFiles } from '../support/workspace.ts';

const SKINS = {
  'skins/a.skin.properties': 'baseSkin=modernLight\naccentBackgroundColor=#7a1f5c\nextra=1',
  'skins/b.skin.properties': 'baseSkin=modernDark\naccentBackgroundColor=&generalLinkColor\ngeneralLinkColor=#aaccff',
};
const withOutputs = (code, config = {}) =>
  project({ ...SKINS, 'x.mjs': `export const outputs = [${code}];` }, { extensions: 'x.mjs', ...config });
const exportsOf = (dist) => JSON.parse(read(dist, 'package.json')).exports;

test('the worked example of the manual writes its files, and the package exports them', async () => {
  const [, example] = /```js\n(\/\/ skin\.extensions\.js[\s\S]*?)```/.exec(read(repository, 'docs/outputs.md'));
  const { dir, dist } = project({ ...SKINS, 'x.mjs': example }, { extensions: 'x.mjs' });
  expect((await buildSkins(dir)).warnings).toEqual([]);
  expect(JSON.parse(read(dist, 'b.webmanifest'))).toMatchObject({ name: 'b', theme_color: '#aaccff' });
  expect(read(dist, 'brands.csv')).toBe('a,#7a1f5c\nb,#aaccff\n');
  expect(exportsOf(dist)).toMatchObject({ './*.webmanifest': './*.webmanifest', './brands.csv': './brands.csv' });
  expect(JSON.parse(read(dist, 'skin-manifest.json')).skins.a.files).toContain('a.webmanifest');
});

test('a module beside its types is exported with them, and an output may be a class', async () => {
  const { dir, dist } = withOutputs(`new (class {
    name = 'theme';
    #text = 'export {};';
    perPackage(_, { write }) { write('lib/theme.js', this.#text); write('lib/theme.d.ts', this.#text); }
  })()`);
  await buildSkins(dir);
  expect(exportsOf(dist)['./lib/theme']).toEqual({ types: './lib/theme.d.ts', default: './lib/theme.js' });
});

test('a watching build runs an output only for what changed, and drops what it no longer writes', async () => {
  const calls = [];
  const output = {
    name: 'extras',
    perSkin(skin, { write }) {
      calls.push(skin.name);
      if (skin.get('extra')) write(`${skin.name}.extra`, skin.get('extra'));
      return skin.get('accentBackgroundColor');
    },
    perPackage: (skins, { write }) => write('all.txt', skins.map(({ summary }) => summary).join()),
  };
  const { dir, dist } = project(SKINS);
  const build = await ProjectBuild.open(dir, { outputs: [output] });
  await build.buildAll();
  expect(read(dist, 'a.extra')).toBe('1');
  writeFiles(dir, { 'skins/a.skin.properties': 'accentBackgroundColor=red' });
  await build.update([join(dir, 'skins/a.skin.properties')]);
  expect(calls).toEqual(['a', 'b', 'a']);
  expect(read(dist, 'all.txt')).toBe('red,#aaccff');
  expect(existsSync(join(dist, 'a.extra'))).toBe(false);
  expect(exportsOf(dist)).not.toHaveProperty(['./*.extra']);
});

test("an output's variables and palette reach the package and the handler, and the skin's own win", async () => {
  const { dir, dist } = withOutputs(`{ name: 'v', palette: true, variables: (skin) => ({
    '--skin-extra': '2', '--half': skin.get('brand-500') ? skin.colorScheme : 'no palette' }) }`);
  await buildSkins(dir);
  const served = await (await createSkinHandler({ project: dir }).fetch(new Request('http://localhost/b.css'))).text();
  expect(read(dist, 'a.css').match(/--(?:half|skin-extra):.*/g)).toEqual(['--skin-extra: 1;', '--half: light;']);
  for (const css of [read(dist, 'b.scoped.css'), served]) expect(css).toContain('--skin-extra: 2;\n  --half: dark;');
});

test.each([
  [`{ name: 'o', perSkin: (s, c) => c.write('one.txt', '') }`, 'for b, writes "one.txt", as the output o, for a, does'],
  [`{ name: 'o', perSkin: (s, c) => c.write(s.name.toUpperCase() + '.css', '') }`, 'as the output css, for a, does'],
  [`{ name: 'o', perPackage: (s, c) => c.write('../x', '') }`, 'not a path inside the package'],
  [`{ name: 'o', perPackage: (s, c) => c.write('package.json', '') }`, 'which the build keeps for itself'],
  [`{ name: 'o', perSkin: (s) => s.nothing() }`, 'The output o failed on a: s.nothing is not a function'],
  [`{ name: 'o', perPackage: (s, c) => c.error('Too few.', 'Add more.') }`, 'Too few. Add more.'],
  [`{ name: 'o', perskin() {} }`, '"outputs.0" in x.mjs is not valid'],
])('%s is a fault at the setting, and nothing is written', async (code, message) => {
  const { dir, dist } = withOutputs(code);
  const [first] = (await faultsOf(() => buildSkins(dir))).map(brief);
  expect(first).toMatch(/^package\.json:5:/);
  expect(first).toContain(message);
  expect(existsSync(dist)).toBe(false);
});

test('a warning can point at a parameter, and a variable cannot break out of its rule', async () => {
  const warns = withOutputs(
    `{ name: 'o', perSkin: (s, c) => c.warn('Pale.', 'Darken it.', s.locate('accentBackgroundColor')) }`,
  );
  expect((await buildSkins(warns.dir)).warnings.map(brief)).toEqual([
    'a.skin.properties:2:23 Pale. Darken it.',
    'b.skin.properties:3:18 Pale. Darken it.',
  ]);
  const breaks = withOutputs(`{ name: 'o', variables: () => ({ '--x': 'red } body {' }) }`);
  expect((await faultsOf(() => buildSkins(breaks.dir)))[0].message).toContain('not a custom property');
});
