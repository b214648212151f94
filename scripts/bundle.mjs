import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const ENTRY_POINTS = {
  index: 'index.ts',
  postcss: 'skins/postcss-plugin.ts',
  skin: 'cli/bin/skin.ts',
  cdk: 'cli/bin/cdk.ts',
  skinsmith: 'cli/bin/skinsmith.ts',
};
const STUDIO_FILES = ['index.html', 'studio.ts', 'studio.css', 'gallery.ts', 'gallery.css'];

/**
 * The small packages that nearly every run loads are inlined, since their hundreds of files would take longer to find
 * and read than a build takes. They are development dependencies, but for these: our declarations name the types of
 * postcss and zod, and source-map-js is also loaded late.
 */
const INLINED_DEPENDENCIES = ['postcss', 'source-map-js', 'zod'];

/** Bundles the commands and the API into dist/. Whatever is imported late gets a chunk of its own. */
export async function bundle() {
  const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  const { metafile } = await build({
    entryPoints: ENTRY_POINTS,
    outdir: 'dist',
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    mainFields: ['module', 'main'],
    alias: { 'string-width': './scripts/ascii-width.mjs' },
    minifyWhitespace: !process.env.SKINSMITH_DEBUG,
    external: Object.keys(dependencies).filter((name) => !INLINED_DEPENDENCIES.includes(name)),
    // The inlined CommonJS packages require Node's own modules.
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
    },
    metafile: true,
    logLevel: 'warning',
  });
  const studio = await bundleStudio();
  writeFileSync('dist/LICENSES.txt', licencesOf(Object.keys({ ...metafile.inputs, ...studio.metafile.inputs })));
}

function bundleStudio() {
  return build({
    entryPoints: STUDIO_FILES.map((name) => `cli/studio/browser/${name}`),
    outdir: 'dist/studio',
    loader: { '.html': 'copy' },
    bundle: true,
    target: 'es2022',
    minifyWhitespace: !process.env.SKINSMITH_DEBUG,
    metafile: true,
    logLevel: 'warning',
  });
}

function licencesOf(files) {
  const folders = new Set(files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const sections = [...folders].sort().map((folder) => {
    const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8') : ''}`;
  });
  return `The files here include code from these packages.\n\n${sections.join('\n\n')}`;
}
