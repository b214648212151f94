import { posix } from 'node:path';
import { contentHash } from '../../core/index.ts';
import { mediaTypeOf } from '../images/media-type.ts';
import type { RenderedSkin } from './skin-renderer.ts';

export interface ServedFile {
  bytes: Uint8Array;
  type: string;
  hash: string;
}

/** By the end of the file's URL: `css`, `scoped.css`, or `images/NAME`. */
export type SkinFiles = ReadonlyMap<string, ServedFile>;

/** A skin's files as they are served. An image's URL names its skin, so that any process can make it again. */
export function skinFiles({ skin, stylesheets, images }: RenderedSkin): SkinFiles {
  const files = new Map<string, ServedFile>();
  const add = (path: string, bytes: Uint8Array, type: string): unknown =>
    files.set(path, { bytes, type, hash: contentHash(bytes) });
  const folder = encodeURIComponent(skin.name);
  for (const [kind, css] of stylesheets) {
    const linked = css.replace(/images\/[\w-]*\.\w+/g, (path) => (images.has(path) ? `${folder}/${path}` : path));
    add(kind, new TextEncoder().encode(linked), 'text/css; charset=utf-8');
  }
  for (const [path, bytes] of images) add(path, bytes, mediaTypeOf(posix.extname(path).slice(1)));
  return files;
}
