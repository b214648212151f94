import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createSkin } from '../../generators/skin/create-skin.ts';
import { buildSkins } from '../../skins/project/build.ts';
import { squeeze } from '../support/skins.ts';
import { read, workspace, writeFiles } from '../support/workspace.ts';

const GROUPS = ['ajax', 'data', 'drag', 'inputs', 'menus', 'output', 'panels'];

test.each([
  { format: 'xcss', prefix: '', note: /<!-- .* -->/, example: /<u:style name="border".*/ },
  { format: 'scss', prefix: '_', note: /(?<= {2})\/\/ .*/, example: /border: .*/ },
])('$format partials add nothing until they are filled in', async ({ format, prefix, note, example }) => {
  const { dir } = await createSkin('2nd.café', { cwd: workspace(), format, base: 'blueSky' });
  const folder = join(dir, 'styles/2nd.café');
  const files = GROUPS.map((group) => `${prefix}${group}.${format}`);
  expect(readdirSync(folder).sort()).toEqual(files);
  const builtRules = async () => {
    expect((await buildSkins(dir)).warnings).toEqual([]);
    return squeeze(read(dir, 'dist/2nd.café.css')).match(/\.rich-[^}]*}/g) ?? [];
  };
  expect(await builtRules()).toEqual([]);

  for (const file of files) {
    const text = read(folder, file);
    writeFiles(folder, { [file]: text.replace(note, text.match(example)[0]) });
  }
  const first = ['panel', 'toolbar', 'table', 'control-field', 'message', 'drag-source', 'status'];
  expect((await builtRules()).map((rule) => rule.toLowerCase())).toEqual(
    first.map((name) => `.rich-${name}{border:2px solid #bed6f8;}`),
  );
});

test('a colour on a glossy base also gives that base its frames', async () => {
  const { dir } = await createSkin('acme', { cwd: workspace(), base: 'glassX', color: 'teal', dark: true });
  await buildSkins(dir);
  const css = read(dir, 'dist/acme.css');
  const [, border] = /--skin-panel-border-color: (.*);/.exec(css);
  expect(new Set(css.match(/(?<= border-color: ).*(?=;)/g))).toEqual(new Set([border]));
});
