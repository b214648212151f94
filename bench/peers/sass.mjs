import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { initCompiler } from 'sass-embedded';

const sheet = readFileSync('sheet.scss', 'utf8');
const compiler = initCompiler();
mkdirSync('sass');
for (const file of readdirSync('brands')) {
  const variables = Object.entries(JSON.parse(readFileSync(`brands/${file}`, 'utf8')));
  const { css } = compiler.compileString(variables.map(([name, value]) => `$${name}: ${value};\n`).join('') + sheet);
  writeFileSync(`sass/${file.replace(/json$/, 'css')}`, css);
}
compiler.dispose();
