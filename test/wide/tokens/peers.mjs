// The other tools, each set up as its documentation says. Both give custom properties by name.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { build, defineConfig, Logger, parse } from '@terrazzo/parser';
import css from '@terrazzo/plugin-css';
import { permutateThemes, register } from '@tokens-studio/sd-transforms';
import StyleDictionary from 'style-dictionary';

/** Of a colour outside sRGB, Terrazzo writes a narrowed form first and the widest last. */
const declarationsOf = (text) =>
  Object.fromEntries(
    Array.from(text.replace(/\/\*.*?\*\//gs, '').matchAll(/^\s*(--[^\s:]+):\s*(.*);\s*$/gm), ([, name, value]) => [
      name,
      value,
    ]),
  );

/** One result for each input of the resolver. */
export async function terrazzo(file, inputs) {
  const logger = new Logger({ level: 'silent' });
  const permutations = inputs.map((input, index) => ({ input, prepare: (body) => `.p${index} {\n${body}\n}` }));
  const filename = pathToFileURL(file);
  const config = defineConfig({ plugins: [css({ permutations })] }, { cwd: new URL('.', filename), logger });
  const { tokens, sources, resolver } = await parse([{ filename, src: readFileSync(file, 'utf8') }], {
    config,
    logger,
    skipLint: true,
  });
  const { outputFiles } = await build(tokens, { sources, resolver, config, logger });
  const rules = String(outputFiles[0].contents).split(/(?=\.p\d+ \{)/);
  return inputs.map((_, index) => declarationsOf(rules.filter((rule) => rule.startsWith(`.p${index} `)).join('\n')));
}

const registered = register(StyleDictionary);

/** `given` is Style Dictionary's `source` or `tokens`. */
export async function styleDictionary(given) {
  await registered;
  const dictionary = new StyleDictionary({
    ...given,
    log: { verbosity: 'silent', warnings: 'disabled', errors: { brokenReferences: 'console' } },
    preprocessors: ['tokens-studio'],
    platforms: {
      css: {
        transformGroup: 'tokens-studio',
        transforms: ['name/kebab'],
        files: [{ destination: 'a.css', format: 'css/variables' }],
      },
    },
  });
  const [{ output }] = await dictionary.formatPlatform('css');
  return declarationsOf(output);
}

/** The sets of each theme, by the theme's name. */
export const themesOf = permutateThemes;
