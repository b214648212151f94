import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { brands, kebab, PARAMETERS, skinFiles } from '../inputs.mjs';
import { faster, formatCount, peer, race, read, SKIN, writeFiles } from '../measure.mjs';

export default async function tokens(dir, { count, runs }) {
  const all = brands(count);
  writeFiles(dir, {
    'package.json': '{ "name": "brands", "version": "1.0.0", "type": "module", "skin": {} }',
    ...skinFiles(all),
  });
  for (const { name, values } of all) {
    const entries = Object.entries(values).map(([key, $value]) => [key, { $type: 'color', $value }]);
    writeFiles(dir, { [`tokens/${name}.json`]: JSON.stringify(Object.fromEntries(entries)) });
  }
  const [ours, theirs] = race(
    [
      { args: [SKIN, 'build', '--formats', 'css,scss,js'], out: 'dist' },
      { args: [peer('style-dictionary')], out: 'peer' },
    ],
    dir,
    runs,
  );

  const load = (path) => import(pathToFileURL(join(dir, path)));
  const { skins } = await load('dist/index.js');
  for (const { name, values } of all) {
    const [css, scss, js] = [
      read(dir, `dist/${name}.css`),
      read(dir, `dist/${name}.scss`),
      await load(`peer/${name}.js`),
    ];
    const [peerCss, peerScss] = [read(dir, `peer/${name}.css`), read(dir, `peer/${name}.scss`)];
    for (const key of PARAMETERS) {
      const declaration = `${kebab(key)}: ${values[key]}`;
      assert(
        [css, peerCss].every((text) => text.includes(`--skin-${declaration};`)),
        `${name}.css: ${key}`,
      );
      assert(
        [scss, peerScss].every((text) => text.includes(`$${declaration}`)),
        `${name}.scss: ${key}`,
      );
      assert.equal(skins[name][key], js[key[0].toUpperCase() + key.slice(1)]);
    }
  }
  return [
    faster(`${formatCount(count)} brands of 55 parameters to CSS, SCSS and JS`, ours, 'style-dictionary', theirs, 40),
  ];
}
