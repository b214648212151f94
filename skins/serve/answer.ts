import type { Route } from './route.ts';
import type { SkinCache } from './skin-cache.ts';
import type { SkinFiles } from './skin-files.ts';

/** A response, in no server's terms. */
export interface Answer {
  status: number;
  headers: Record<string, string>;
  body?: Uint8Array;
}

export function plainAnswer(status: number, text: string, more: Record<string, string> = {}): Answer {
  const headers = { 'content-type': 'text/plain; charset=utf-8', 'cache-control': 'no-store', ...more };
  return { status, headers, body: Buffer.from(`${text}\n`) };
}

/** The answer to a GET, or `undefined` when no known skin has that file. */
export async function answerRoute(cache: SkinCache, route: Route, ifNoneMatch = ''): Promise<Answer | undefined> {
  const isImage = route.file.startsWith('images/');
  const isCurrent = (files: SkinFiles): boolean =>
    isImage ? files.has(route.file) : !route.version || files.get(route.file)?.hash === route.version;
  const file = (await cache.get(route.skin, isCurrent))?.get(route.file);
  if (!file) return undefined;
  const etag = `"${file.hash}"`;
  const isImmutable = isImage || route.version === file.hash;
  const caching = { etag, 'cache-control': isImmutable ? 'public, max-age=31536000, immutable' : 'no-cache' };
  // A proxy that compresses makes the tag weak.
  const tags = ifNoneMatch.split(',').map((tag) => tag.trim().replace(/^W\//, ''));
  if (tags.includes(etag) || tags.includes('*')) return { status: 304, headers: caching };
  const headers = {
    ...caching,
    'content-type': file.type,
    'content-length': String(file.bytes.length),
    'x-content-type-options': 'nosniff',
    // An SVG that is opened by itself must not run scripts in the application's origin.
    ...(isImage && { 'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'; img-src data:" }),
  };
  return { status: 200, headers, body: file.bytes };
}
