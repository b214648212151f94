import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import babel from '@babel/core';
import solid from 'babel-preset-solid';
import { build } from 'esbuild';
import { compile as compileSvelte } from 'svelte/compiler';
import { compileScript, parse as parseVue } from 'vue/compiler-sfc';
import { repository } from '../../support/workspace.ts';

const text = (file) => readFileSync(file, 'utf8');
const isCustomElement = (tag) => tag.includes('-');

/** Each framework's own compiler. */
const compilers = (framework) => ({
  name: 'compilers',
  setup({ onLoad, onResolve }) {
    onResolve({ filter: /^skinsmith\/components\// }, ({ path }) => ({
      path: join(repository, 'components/dist', `${path.split('/').pop()}.js`),
    }));
    onLoad({ filter: /\.svelte$/ }, ({ path }) => ({ contents: compileSvelte(text(path), {}).js.code }));
    onLoad({ filter: /\.vue$/ }, ({ path }) => {
      const compilerOptions = { isCustomElement };
      const { descriptor } = parseVue(text(path), { templateParseOptions: compilerOptions });
      return {
        contents: compileScript(descriptor, { id: 'app', inlineTemplate: true, templateOptions: { compilerOptions } })
          .content,
      };
    });
    if (framework !== 'solid') return;
    onLoad({ filter: /\.jsx$/ }, ({ path }) => ({
      contents: babel.transformSync(text(path), { presets: [solid], configFile: false, babelrc: false }).code,
    }));
  },
});

/** One script for a page, from `code`, whose relative imports start in `dir`. */
export async function bundle(framework, code, dir) {
  const { outputFiles } = await build({
    stdin: { contents: code, resolveDir: dir, loader: 'jsx' },
    bundle: true,
    write: false,
    format: 'esm',
    jsx: 'automatic',
    jsxImportSource: framework === 'preact' ? 'preact' : 'react',
    nodePaths: [join(import.meta.dirname, 'node_modules')],
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
    define: {
      'process.env.NODE_ENV': '"production"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    plugins: [compilers(framework)],
    logLevel: 'error',
  });
  return outputFiles[0].text;
}
