import assert from 'node:assert/strict';
import { brands, rules, skinFiles, xcss, xcssRule } from '../inputs.mjs';
import { faster, formatCount, formatTime, peer, race, read, SKIN, writeFiles } from '../measure.mjs';

function withVariables({ selector, fixed, skinned }) {
  const declarations = [...fixed, ...skinned.map(([name, parameter]) => [name, `$${parameter}`])];
  return `${selector} {\n${declarations.map(([name, value]) => `  ${name}: ${value};\n`).join('')}}\n`;
}

export default function sheet(dir, { count, runs }) {
  const all = brands(count);
  writeFiles(dir, {
    ...skinFiles(all),
    ...Object.fromEntries(all.map(({ name, values }) => [`brands/${name}.json`, JSON.stringify(values)])),
    'sheet.xcss': xcss(
      rules(300)
        .map((rule) => xcssRule(rule))
        .join(''),
    ),
    'sheet.scss': rules(300).map(withVariables).join(''),
  });
  const names = all.map(({ name }) => name);
  const [ours, postcss, sass] = race(
    [
      { args: [SKIN, 'compile', 'sheet.xcss', '--path', 'skins', '--out', 'ours', '--skin', ...names], out: 'ours' },
      { args: [peer('postcss')], out: 'postcss' },
      { args: [peer('sass')], out: 'sass' },
    ],
    dir,
    runs,
  );

  for (const name of names) {
    const files = [`ours/${name}/sheet.css`, `postcss/${name}.css`, `sass/${name}.css`];
    const [first, ...others] = files.map((file) => read(dir, file).replace(/\s+/g, ''));
    assert(first.split(';').length === 1501 && others.every((css) => css === first), `${name} differs`);
  }
  const row = faster(
    `A sheet of 1,500 declarations for ${formatCount(count)} brands`,
    ours,
    '',
    Math.min(postcss, sass),
    10,
  );
  return [{ ...row, beside: `postcss-simple-vars: ${formatTime(postcss)}; sass-embedded: ${formatTime(sass)}` }];
}
