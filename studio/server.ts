import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { posix } from 'node:path';
import { describeSystemError, InputError, messageOf } from '../core/index.ts';
import { mediaTypeOf } from '../skins/index.ts';
import { browserFile } from './browser-file.ts';
import { deriveColors } from './derive-colors.ts';
import { galleryPage } from './gallery/pages.ts';
import type { Refusal } from './protocol.ts';
import { checkHost, deriveSchema, draftSchema, readBody, viewSchema } from './read-request.ts';
import { Refused } from './refusal.ts';
import { saveSkin } from './save-skin.ts';
import { schemeOf, viewSkin } from './view-skin.ts';
import type { Workbench } from './workbench.ts';

type Reply = [extension: string, body: string | Uint8Array];

const HEADERS = {
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
  'cross-origin-resource-policy': 'same-origin',
  // In another site's frame, a user could be led to press Save.
  'content-security-policy': "frame-ancestors 'self'",
};
const TEXT_TYPES = new Map([
  ['html', 'text/html'],
  ['css', 'text/css'],
  ['js', 'text/javascript'],
  ['json', 'application/json'],
]);

/** The studio's page, the gallery, and the requests that the page makes. */
export class StudioServer {
  readonly http: Server = createServer((request, response) => void this.#handle(request, response));
  readonly #bench: Workbench;
  readonly #listeners = new Set<ServerResponse>();
  readonly #page = new Map<string, Reply>([
    ['/', ['html', browserFile('index.html')]],
    ['/studio.js', ['js', browserFile('studio.js')]],
    ['/studio.css', ['css', browserFile('studio.css')]],
  ]);

  /** Lets requests through. Until the project is first read, an open page would hear that its skins are gone. */
  open: () => void = () => {};
  readonly #opened = new Promise<void>((resolve) => {
    this.open = resolve;
  });

  constructor(bench: Workbench) {
    this.#bench = bench;
  }

  /** Tells every open page of the project's state. */
  announce(listeners: Iterable<ServerResponse> = this.#listeners): void {
    const message = `retry: 500\ndata: ${JSON.stringify(this.#bench.state)}\n\n`;
    for (const listener of listeners) listener.write(message);
  }

  async #handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    try {
      checkHost(request);
      await this.#opened;
      const url = new URL(`http://localhost${request.url}`);
      if (request.method === 'POST') send(response, 200, ['json', JSON.stringify(await this.#post(url, request))]);
      else if (request.method !== 'GET' && request.method !== 'HEAD') throw new Refused(405, 'Use GET or POST.');
      else if (url.pathname === '/api/events') this.#subscribe(response);
      else send(response, 200, await this.#get(url));
    } catch (error) {
      const { status, message, conflicts } = refusalFor(error);
      send(response, status, ['json', JSON.stringify({ message, conflicts } as Refusal)]);
    }
  }

  async #post({ pathname }: URL, request: IncomingMessage): Promise<object> {
    if (pathname === '/api/view') {
      const wanted = await readBody(request, viewSchema);
      return viewSkin(this.#bench.shelf, wanted, this.#bench.bridges.named(wanted.bridge));
    }
    if (pathname === '/api/derive') return deriveColors(await readBody(request, deriveSchema));
    if (pathname === '/api/save')
      return { file: await saveSkin(this.#bench.shelf, await readBody(request, draftSchema)) };
    throw new Refused(404, `There is no ${pathname}.`);
  }

  async #get({ pathname, searchParams }: URL): Promise<Reply> {
    const { gallery, shelf, bridges } = this.#bench;
    const [skin, dark] = [searchParams.get('skin'), searchParams.has('dark')];
    const [, name, path] = /^\/bridges\/([^/]+)\/(.*)/.exec(decodeURIComponent(pathname)) ?? [];
    const bridge = bridges.named(name);
    if (bridge && path) return [posix.extname(path).slice(1), await bridges.file(bridge, path)];
    if (bridge) {
      const shown = skin ? await shelf.render(skin, { dark, bridge }) : undefined;
      const scheme = shown ? schemeOf(shown.skin) : 'light';
      return ['html', await bridges.page(bridge, shown?.stylesheets.get('css') ?? '', scheme)];
    }
    if (pathname === '/gallery/') {
      // With no skin, the studio's page fills the two stylesheets in.
      const inline = skin ? [...(await shelf.render(skin, { dark })).stylesheets.values()] : ['', ''];
      return ['html', galleryPage(gallery, { title: skin ?? 'Gallery', inline })];
    }
    const asset = gallery.files.get(decodeURIComponent(pathname).replace(/^\/gallery\//, ''));
    const reply: Reply | undefined = asset ? [posix.extname(pathname).slice(1), asset] : this.#page.get(pathname);
    if (!reply) throw new Refused(404, `There is no ${pathname}.`);
    return reply;
  }

  #subscribe(response: ServerResponse): void {
    response.writeHead(200, { ...HEADERS, 'content-type': 'text/event-stream' });
    this.#listeners.add(response);
    response.on('close', () => this.#listeners.delete(response));
    this.announce([response]);
  }
}

function send(response: ServerResponse, status: number, [extension, body]: Reply): void {
  const text = TEXT_TYPES.get(extension);
  response.writeHead(status, { ...HEADERS, 'content-type': text ? `${text}; charset=utf-8` : mediaTypeOf(extension) });
  response.end(body);
}

function refusalFor(error: unknown): Refused {
  if (error instanceof Refused) return error;
  const known = error instanceof InputError ? error : describeSystemError(error);
  if (!known) return new Refused(error instanceof URIError ? 400 : 500, messageOf(error));
  const errors = known.diagnostics.filter(({ severity }) => severity === 'error');
  return new Refused(422, errors.map(({ message, cure }) => `${message} ${cure}`).join('\n'));
}
