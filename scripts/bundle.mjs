import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build as esbuild } from 'esbuild';
import { build as rolldown } from 'rolldown';
import { licencesOf } from './licences.mjs';
import { nativeImports } from './native-imports.mjs';

const COMMANDS = { skin: 'cli/bin/skin.ts', cdk: 'cli/bin/cdk.ts', skinsmith: 'cli/bin/skinsmith.ts' };
const MODULES = {
  index: 'index.ts',
  postcss: 'bridges/postcss/plugin.ts',
  vite: 'bridges/vite/plugin.ts',
  bridges: 'bridges/registry.ts',
};
const STUDIO_FILES = ['index.html', 'studio.ts', 'studio.css', 'gallery.ts', 'gallery.css'];

/**
 * The small packages that nearly every run loads are inlined, since their hundreds of files would take longer to find
 * and read than a build takes; so is any that is not CommonJS, or that is far larger than the part which we use. They
 * are development dependencies, but for these: our declarations name the types of postcss and zod, and source-map-js is also loaded late.
 */
const INLINED_DEPENDENCIES = ['postcss', 'source-map-js', 'zod'];

/** Bundles the commands, the API and the studio's page into dist/. */
export async function bundle() {
  const chunks = await bundleForNode();
  for (const chunk of chunks) if (chunk.isEntry && chunk.name in MODULES) writeModule(chunk);
  for (const chunk of chunks) if (chunk.isEntry && chunk.name in COMMANDS) writeCommand(chunk);
  const { metafile } = await bundleStudio();
  const inlined = [...chunks.flatMap((chunk) => chunk.moduleIds), ...Object.keys(metafile.inputs)];
  writeFileSync('dist/LICENSES.txt', licencesOf(inlined));
}

/**
 * Whatever is imported late gets a chunk of its own. They are CommonJS, which Node starts and loads sooner than
 * modules; esbuild cannot split that format.
 */
async function bundleForNode() {
  const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  const installed = Object.keys(dependencies).filter((name) => !INLINED_DEPENDENCIES.includes(name));
  const { output } = await rolldown({
    input: { ...COMMANDS, ...MODULES, launch: 'cli/bin/launch.ts' },
    platform: 'node',
    plugins: [nativeImports],
    external: (id) => installed.some((name) => id === name || id.startsWith(`${name}/`)),
    resolve: { mainFields: ['module', 'main'], alias: { 'string-width': resolve('scripts/ascii-width.mjs') } },
    transform: { target: 'node20' },
    // Our modules do nothing as they load, so a door brings in only what is named through it.
    treeshake: { moduleSideEffects: (id) => id.includes('node_modules') || /[/\\]cli[/\\]bin[/\\]/.test(id) },
    // yargs calls import.meta.resolve for configuration files, which our commands do not have.
    onLog(level, log, print) {
      if (log.code !== 'EMPTY_IMPORT_META' || !log.id.includes('yargs')) print(level, log);
    },
    output: {
      dir: 'dist',
      format: 'cjs',
      exports: 'named',
      strict: true,
      entryFileNames: ({ name }) => (name in COMMANDS ? 'chunks/[name]-[hash].cjs' : 'chunks/[name].cjs'),
      chunkFileNames: 'chunks/[name]-[hash].cjs',
      // Not minified, since Node prints the whole line that an uncaught error came from.
      comments: false,
    },
  });
  return output.filter(({ type }) => type === 'chunk');
}

function writeCommand({ name, fileName }) {
  const code = `require('./chunks/launch.cjs').launch(require('node:path').join(__dirname, '${fileName}'));`;
  writeFileSync(`dist/${name}.cjs`, `#!/usr/bin/env node\n${code}\n`, { mode: 0o755 });
}

/** The API shares the commands' chunks, so that an extension which imports it meets the same classes. */
function writeModule({ name, fileName, exports }) {
  const lines = exports.map((key) => `export ${key === 'default' ? 'default' : `const ${key} =`} api.${key};`);
  writeFileSync(`dist/${name}.js`, [`import api from './${fileName}';`, ...lines, ''].join('\n'));
}

function bundleStudio() {
  return esbuild({
    entryPoints: STUDIO_FILES.map((name) => `studio/browser/${name}`),
    outdir: 'dist/studio',
    loader: { '.html': 'copy' },
    bundle: true,
    target: 'es2022',
    minifyWhitespace: !process.env.SKINSMITH_DEBUG,
    metafile: true,
    logLevel: 'warning',
  });
}
