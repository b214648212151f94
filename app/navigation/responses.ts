import type { Readable } from 'node:stream';
import { ReadableStream } from 'node:stream/web';

export const redirectTo = (location: string): Response => new Response(null, { status: 303, headers: { location } });

/** The server replaces the global class with a lighter one, but fetch() goes on giving the first. */
const NativeResponse = Response;

export const isResponse = (value: unknown): value is Response =>
  value instanceof Response || value instanceof NativeResponse;

/** The address if it stays on this site, else `/`. */
export function localPath(address: string | null | undefined): string {
  if (address && /^\/(?!\/)[\w/?=&+-]*$/.test(address)) return address;
  const base = 'http://local.invalid';
  if (!address?.startsWith('/') || !URL.canParse(address, base)) return '/';
  const { origin, pathname, search, hash } = new URL(address, base);
  return origin === base && !pathname.startsWith('//') ? pathname + search + hash : '/';
}

/** Thrown to leave whatever is running, and to answer with this. An open transaction rolls back. */
export class Detour extends Error {
  readonly location: string;
  readonly warning: string;

  constructor(location: string, warning: string) {
    super(warning);
    this.location = location;
    this.warning = warning;
  }
}

/**
 * A file for the browser to save. A view or an action returns it.
 *
 * @example
 * ```ts
 * import { download, page, route } from 'skinsmith/app';
 *
 * page(route('/hello.txt')).view(() => download('Hello', { name: 'hello.txt', type: 'text/plain' }));
 * ```
 */
export function download(
  body: string | Uint8Array | Readable | AsyncIterable<string | Uint8Array>,
  { name, type }: { name: string; type: string },
): Response {
  const plain = name.replace(/[^\w .-]/g, '_');
  const exact = Array.from(Buffer.from(name), (byte) => `%${byte.toString(16).padStart(2, '0')}`).join('');
  const isWhole = typeof body === 'string' || body instanceof Uint8Array;
  return new Response((isWhole ? body : ReadableStream.from(bytesOf(body))) as BodyInit, {
    headers: {
      'content-type': /^[\w.+-]+\/[\w.+-]+(; ?charset=[\w-]+)?$/.test(type) ? type : 'application/octet-stream',
      'content-disposition': `attachment; filename="${plain}"${plain === name ? '' : `; filename*=UTF-8''${exact}`}`,
      'content-security-policy': "sandbox; default-src 'none'",
    },
  });
}

async function* bytesOf(pieces: AsyncIterable<string | Uint8Array>): AsyncGenerator<Uint8Array> {
  for await (const piece of pieces) yield typeof piece === 'string' ? Buffer.from(piece) : piece;
}
