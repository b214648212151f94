import { readFile } from 'node:fs/promises';
import { extname, join, relative } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { listFiles, readBytes } from '../../core/index.ts';
import { mediaTypeOf } from '../../skins/index.ts';

/** What a page needs of a built library: `library.js`, `styles.css`, and the images that they name. */
export async function libraryFiles(dist: string): Promise<Map<string, Uint8Array>> {
  const assets = listFiles(dist).filter((path) => path === 'styles.css' || /^(?:images|resources)\//.test(path));
  const files = new Map<string, Uint8Array>(assets.map((path) => [path, readBytes(join(dist, path))]));
  return files.set('styles.css', stylesWithImages(files)).set('library.js', await classicScript(dist));
}

/** Browsers refuse to load a mask from file://, so the images go into the sheet. */
function stylesWithImages(files: Map<string, Uint8Array>): Uint8Array {
  const css = new TextDecoder().decode(files.get('styles.css')).replace(/url\((images\/[^)]+)\)/g, (url, path) => {
    const image = files.get(path);
    const type = mediaTypeOf(extname(path).slice(1));
    return image ? `url(data:${type};base64,${Buffer.from(image).toString('base64')})` : url;
  });
  return Buffer.from(css);
}

/** Browsers refuse to load modules from file://, so the modules become one classic script. */
async function classicScript(dist: string): Promise<Uint8Array> {
  const moduleUrls: Plugin = {
    name: 'module-urls',
    setup: ({ onLoad }) =>
      onLoad({ filter: /\.js$/ }, async ({ path }) => {
        const url = `new URL(${JSON.stringify(relative(dist, path).replaceAll('\\', '/'))}, $libraryUrl).href`;
        return { contents: (await readFile(path, 'utf8')).replaceAll('import.meta.url', () => url) };
      }),
  };
  const { outputFiles } = await build({
    stdin: { contents: "import './index.js';", resolveDir: dist },
    absWorkingDir: dist,
    preserveSymlinks: true,
    bundle: true,
    format: 'esm',
    ignoreAnnotations: true,
    banner: { js: "(async ($libraryUrl) => {\n'use strict';" },
    footer: { js: '})(document.currentScript.src);' },
    plugins: [moduleUrls],
    write: false,
    logLevel: 'silent',
  });
  return outputFiles[0]?.contents ?? new Uint8Array();
}
