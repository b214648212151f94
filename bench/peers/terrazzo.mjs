// What `tz build` does, without its linter: a rule for each permutation in inputs.json.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { build, defineConfig, parse } from '@terrazzo/parser';
import css from '@terrazzo/plugin-css';

const permutations = JSON.parse(readFileSync('inputs.json', 'utf8')).map((input) => ({
  input,
  prepare: (body) => `.ds-${Object.values(input).join('-')} {\n${body}\n}`,
}));
const config = defineConfig({ plugins: [css({ permutations, legacyHex: true })] }, { cwd: pathToFileURL('./') });
const filename = pathToFileURL('skins/ds.resolver.json');
const { tokens, sources, resolver } = await parse([{ filename, src: readFileSync(filename, 'utf8') }], {
  config,
  skipLint: true,
});
const { outputFiles } = await build(tokens, { sources, resolver, config });
mkdirSync('peer');
for (const file of outputFiles) writeFileSync(`peer/${file.filename}`, file.contents);
