import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildSkins } from '../../index.ts';
import { brief, imageRule, xcss } from '../support/skins.ts';
import { read, workspace } from '../support/workspace.ts';

const PLUGIN = "{ postcssPlugin: 'mark', Once: (root) => void root.append('mark { order: 1 }') }";

async function built(name, files, skin = {}, base = undefined) {
  const devDependencies = base && { [base.name]: '1.0.0' };
  const dir = workspace({
    'package.json': JSON.stringify({ name, version: '1.0.0', devDependencies, skin }, null, 2),
    ...files,
  });
  if (base) cpSync(base.dist, join(dir, 'node_modules', base.name), { recursive: true });
  return { name, ...(await buildSkins(dir)) };
}

const basePackage = (files = {}) =>
  built(
    'base',
    {
      'skins/base.skin.properties': 'generalStyleSheet=a.xcss\ndot=red',
      'styles/a.xcss': xcss(imageRule('p', '<f:resource f:key="com.acme.Dot"/>')),
      'lib/dot.mjs':
        'export const dot = ({ parameter }) => `<svg xmlns="http://www.w3.org/2000/svg" fill="` + parameter("dot") + `"/>`;',
      'x.mjs': `import { dot } from './lib/dot.mjs'; export default { generators: { 'com.acme.Dot': dot }, postcssPlugins: [${PLUGIN}] };`,
      ...files,
    },
    { extensions: 'x.mjs' },
  );

function lookOf({ dist, name }) {
  const css = read(dist, `${name}.css`);
  return [/fill="(\w+)"/.exec(read(dist, /images\/[^)]*/.exec(css)[0]))[1], css.match(/mark \{/g).length];
}

test("a base package's generators and plugins serve its children and theirs, each plugin once", async () => {
  const base = await basePackage();
  rmSync(join(base.dir, 'lib'), { recursive: true });
  const child = await built('child', { 'skins/child.skin.properties': 'baseSkin=base\ndot=blue' }, {}, base);
  const files = {
    'skins/third.skin.properties': 'baseSkin=child\ndot=green',
    'y.mjs': `export const postcssPlugins = [${PLUGIN}];`,
  };
  const third = await built('third', files, { extensions: 'y.mjs' }, child);
  expect([base, child, third].map(lookOf)).toEqual([
    ['red', 1],
    ['blue', 1],
    ['green', 1],
  ]);
  expect([...child.warnings, ...third.warnings]).toEqual([]);
});

test('a module whose packages are missing is a warning at the dependency', async () => {
  const base = await basePackage({
    'node_modules/paint/index.js': '',
    'lib/dot.mjs': 'import "paint"; export const dot = () => `<svg xmlns="http://www.w3.org/2000/svg"/>`;',
  });
  const { warnings } = await built('child', { 'skins/child.skin.properties': '' }, {}, base);
  expect(warnings.map(brief)).toEqual([
    expect.stringMatching(/^package.json:5:5 The extensions module of base cannot be loaded: .*'paint'/),
  ]);
});
