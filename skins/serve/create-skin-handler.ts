import { fault, InputError, UsageError } from '../../core/index.ts';
import type { StylesheetKind } from '../outputs/output.ts';
import { skinNameProblem } from '../parameters/skin-name.ts';
import { type Answer, answerRoute, plainAnswer } from './answer.ts';
import type { SkinHandlerOptions } from './options.ts';
import { readRoute } from './route.ts';
import { SkinCache } from './skin-cache.ts';

// Only what is used of Node's classes, so that the package's types need no @types/node.
interface NodeRequest {
  method?: string | undefined;
  url?: string | undefined;
  /** Set by Express, which takes the mount path off `url`. */
  originalUrl?: string | undefined;
  headers: { 'if-none-match'?: string | undefined };
}

interface NodeResponse {
  writeHead(status: number, headers: Record<string, string>): unknown;
  end(body: Uint8Array | undefined): unknown;
}

export interface SkinHandler {
  /** For `node:http` and Express. With `next`, what is not a skin's file goes on, and so does an error. */
  (request: NodeRequest, response: NodeResponse, next?: (error?: unknown) => void): Promise<void>;
  /** For fetch-style servers. */
  fetch(request: Request): Promise<Response>;
  /** The URL of a stylesheet with its version, which browsers keep for good. Throws InputError for a bad skin. */
  href(skin: string, kind?: StylesheetKind): Promise<string>;
  /** Says that a skin has changed or gone. With no name: that any may have. Files on disk are noticed unasked. */
  invalidate(skin?: string): void;
  /** What the cache holds now. */
  cacheSize(): { skins: number; bytes: number };
}

const NOT_FOUND = plainAnswer(404, 'There is no such skin or file.');
const NOT_ALLOWED = plainAnswer(405, 'Use GET or HEAD.', { allow: 'GET, HEAD' });
const FAILED = plainAnswer(500, "This skin cannot be rendered. The server's log says why.");

/**
 * Serves skins' stylesheets and images, each skin rendered when it is first asked for. See docs/serving.md.
 *
 * @example
 * ```ts
 * import { createServer } from 'node:http';
 * import { createSkinHandler } from 'skinsmith';
 *
 * createServer(createSkinHandler({ prefix: '/skins' })).listen(8080, '127.0.0.1');
 * ```
 */
export function createSkinHandler(options: SkinHandlerOptions = {}): SkinHandler {
  checkOptions(options);
  const prefix = `/${options.prefix ?? ''}/`.replace(/\/+/g, '/');
  const cache = new SkinCache(options);
  const { onError = (error) => console.error(error instanceof InputError ? error.message : error) } = options;

  /** NOT_FOUND and NOT_ALLOWED mean that the request may be someone else's. */
  const answer = async (method: string, targets: (string | undefined)[], ifNoneMatch?: string): Promise<Answer> => {
    const [route] = targets.flatMap((target) => readRoute(target ?? '', prefix) ?? []);
    if (!route) return NOT_FOUND;
    if (method !== 'GET' && method !== 'HEAD') return NOT_ALLOWED;
    return (await answerRoute(cache, route, ifNoneMatch)) ?? NOT_FOUND;
  };
  const fail = (error: unknown): Answer => {
    onError(error);
    return FAILED;
  };

  const handle = async (request: NodeRequest, response: NodeResponse, next?: (error?: unknown) => void) => {
    const { method = 'GET', url, originalUrl } = request;
    let result: Answer;
    try {
      result = await answer(method, [url, originalUrl], request.headers['if-none-match']);
    } catch (error) {
      if (next) return next(error);
      result = fail(error);
    }
    if (next && (result === NOT_FOUND || result === NOT_ALLOWED)) return next();
    response.writeHead(result.status, result.headers);
    response.end(method === 'HEAD' ? undefined : result.body);
  };

  return Object.assign(handle, {
    async fetch({ method, url, headers }: Request): Promise<Response> {
      const { pathname, search } = new URL(url);
      const { body, ...init } = await answer(method, [pathname + search], headers.get('if-none-match') ?? '').catch(
        fail,
      );
      // A copy, since a runtime may take over the buffer that it is given.
      return new Response(body && method !== 'HEAD' ? new Uint8Array(body) : null, init);
    },
    async href(skin: string, kind: StylesheetKind = 'css'): Promise<string> {
      const files = skinNameProblem(skin) ? undefined : await cache.get(skin.normalize('NFC'));
      if (!files) throw fault(`There is no skin "${skin}".`, 'Name one on the search path, or one that "skin" makes.');
      const file = files.get(kind);
      if (!file) throw new UsageError(`"${kind}" is not css, scoped.css, controls.css or control-classes.css.`);
      return `${prefix}${encodeURIComponent(skin)}.${kind}?v=${file.hash}`;
    },
    invalidate: (skin?: string): void => cache.invalidate(skin?.normalize('NFC')),
    cacheSize: () => cache.size,
  });
}

function checkOptions({ cacheBytes = 1, recheckSeconds = 0, skin, path = [], sheets = [] }: SkinHandlerOptions): void {
  if (!(cacheBytes > 0 && Number.isFinite(cacheBytes))) throw new UsageError('cacheBytes takes a number above 0.');
  if (!(recheckSeconds >= 0)) throw new UsageError('recheckSeconds takes a number of seconds.');
  if (skin !== undefined && typeof skin !== 'function') throw new UsageError('skin takes a function of a name.');
  if (!Array.isArray(path) || !Array.isArray(sheets)) throw new UsageError('path and sheets take lists.');
}
