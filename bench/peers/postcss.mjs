import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import postcss from 'postcss';
import simpleVars from 'postcss-simple-vars';

const sheet = readFileSync('sheet.scss', 'utf8');
mkdirSync('postcss');
for (const file of readdirSync('brands')) {
  const variables = JSON.parse(readFileSync(`brands/${file}`, 'utf8'));
  const { css } = postcss([simpleVars({ variables })]).process(sheet, { from: undefined });
  writeFileSync(`postcss/${file.replace(/json$/, 'css')}`, css);
}
