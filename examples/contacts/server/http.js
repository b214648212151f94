// The little that this application would ask of a web framework.
/** @import { IncomingMessage, RequestListener } from 'node:http' */

/**
 * @typedef {object} Request
 * @property {string} method
 * @property {URL} url
 * @property {URLSearchParams} form
 * @property {URLSearchParams} cookies
 */

/** @typedef {{ status: number, headers?: Record<string, string>, body?: string | Buffer }} Reply */

const MAX_FORM_BYTES = 16_384;

/**
 * @param {(request: Request) => Promise<Reply>} handle
 * @returns {RequestListener}
 */
export function listener(handle) {
  return async (incoming, outgoing) => {
    const reply = await answer(incoming, handle).catch((error) => {
      console.error(error);
      return plain(500, 'Something went wrong.');
    });
    outgoing.writeHead(reply.status, reply.headers).end(reply.body);
  };
}

/**
 * @param {IncomingMessage} incoming
 * @param {(request: Request) => Promise<Reply>} handle
 */
async function answer(incoming, handle) {
  const { method = 'GET', headers } = incoming;
  const url = new URL(`http://${headers.host}${incoming.url}`);
  if (method !== 'GET' && headers.origin && headers.origin !== url.origin) {
    return plain(403, 'Forms of other sites are not accepted.');
  }
  const chunks = [];
  let size = 0;
  for await (const chunk of incoming) {
    size += chunk.length;
    if (size <= MAX_FORM_BYTES) chunks.push(chunk);
  }
  if (size > MAX_FORM_BYTES) return plain(413, 'The form is too large.');
  const form = new URLSearchParams(Buffer.concat(chunks).toString());
  return handle({ method, url, form, cookies: new URLSearchParams(headers.cookie?.replaceAll('; ', '&')) });
}

/**
 * @param {number} status
 * @param {string} body
 * @returns {Reply}
 */
export function plain(status, body) {
  return { status, headers: { 'content-type': 'text/plain; charset=utf-8' }, body };
}

/**
 * The header that sets a cookie. With 0 seconds it removes one.
 * @param {string} name
 * @param {string} value
 * @param {number} seconds
 */
export function cookie(name, value, seconds) {
  return { 'set-cookie': `${name}=${encodeURIComponent(value)}; Max-Age=${seconds}; Path=/; HttpOnly; SameSite=Lax` };
}
