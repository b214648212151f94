// Serves the built packages as they are, with no bundler.
/** @import { Reply } from './http.js' */
import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';

/** Folders, by the path that they are served under. */
const FOLDERS = Object.entries({
  '/components/': new URL('.', import.meta.resolve('skinsmith/components')),
  '/skins/': new URL('.', import.meta.resolve('contacts-skin')),
  '/public/': new URL('../public/', import.meta.url),
});

const TYPES = new Map([
  ['.css', 'text/css; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.png', 'image/png'],
  ['.svg', 'image/svg+xml'],
]);

/**
 * The URL of a package's export, such as `contacts-skin/sky.scoped.css`.
 * @param {string} specifier
 */
export function assetUrl(specifier) {
  const file = import.meta.resolve(specifier);
  for (const [path, folder] of FOLDERS) {
    if (file.startsWith(folder.href)) return path + file.slice(folder.href.length);
  }
  throw new Error(`${specifier} is in no folder that is served.`);
}

/**
 * @param {URL} url Parsing has already resolved any `..` in its path.
 * @returns {Promise<Reply | undefined>}
 */
export async function serveAsset({ pathname }) {
  const [path, folder] = FOLDERS.find(([path]) => pathname.startsWith(path)) ?? [];
  const type = TYPES.get(extname(pathname));
  if (!path || !type) return undefined;
  return readFile(new URL(`./${pathname.slice(path.length)}`, folder)).then(
    (body) => ({ status: 200, headers: { 'content-type': type }, body }),
    () => undefined,
  );
}
