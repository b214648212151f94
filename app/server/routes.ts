import { existsSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { Hono, type Context as HonoContext } from 'hono';
import type { AnyRow, Id } from '../data/entity.ts';
import { NotFound, NotLoggedIn } from '../errors.ts';
import type { StoredFile } from '../forms/field-types.ts';
import { subscribe } from '../messaging/push.ts';
import { answerError } from '../navigation/answer-error.ts';
import { PageContext } from '../navigation/page-context.ts';
import type { PageDefinition } from '../navigation/page-definition.ts';
import { servePage } from '../navigation/serve-page.ts';
import { AUTH_PATH } from '../security/auth.ts';
import { finishOpenId } from '../security/open-id-callback.ts';
import type { Application } from './application.ts';
import { serveAssets } from './assets.ts';
import { readBody } from './read-body.ts';
import { securityHeaders } from './security-headers.ts';
import { Visit } from './visit.ts';

type Answer = (ctx: PageContext, c: HonoContext) => Promise<Response>;

export function createRouter(app: Application): Hono {
  const hono = new Hono({ strict: false });
  const headers = securityHeaders(app);
  const handler = (answer: Answer) => (c: HonoContext) => respond(app, c, answer, headers);
  const publicFolder = join(app.settings.root, 'public');

  serveAssets(hono, existsSync(publicFolder) ? publicFolder : undefined);
  hono.get('/skins/*', (c) => app.config.skins.handler.fetch(c.req.raw));
  hono.get('/_app/health', async (c) => {
    await app.database.kit.selectFrom('app_setting').select('name').limit(1).execute();
    return c.text('ok');
  });
  hono.get('/_app/push', handler(subscribe));
  hono.get(
    '/_app/files/:entity/:id/:field',
    handler((ctx, c) => sendFile(ctx, c.req.param())),
  );
  hono.get(
    `${AUTH_PATH}/callback/:name`,
    handler((ctx, c) => finishOpenId(ctx, c.req.param('name') ?? '')),
  );

  // Hono takes the first that matches, and /product/new must come before /product/{id}.
  const paths = app.pages.flatMap((page) => page.route.patterns.map((pattern) => ({ page, pattern })));
  paths.sort((a, b) => a.pattern.split('{').length - b.pattern.split('{').length);
  for (const { page, pattern } of paths) {
    hono.on(
      ['GET', 'POST'],
      pattern.replace(/\{(\w+)\}/g, ':$1'),
      handler((ctx, c) => answerPage(ctx, c, page)),
    );
  }
  hono.notFound(handler(() => Promise.reject(new NotFound())));
  hono.onError((error, c) => {
    app.report(error);
    return c.text(app.texts.format(app.texts.choose(undefined), 'app.error.failed'), 500);
  });
  return hono;
}

async function respond(
  app: Application,
  c: HonoContext,
  answer: Answer,
  headers: [string, string][],
): Promise<Response> {
  const peer = (c.env as { incoming?: IncomingMessage } | undefined)?.incoming?.socket.remoteAddress;
  const url = new URL(c.req.url);
  const ctx = new PageContext(
    app,
    new Visit(app, { url, method: c.req.method, header: (name) => c.req.header(name), peer }),
  );
  let response: Response;
  try {
    ctx.hostTenant = await app.config.tenants?.byHost?.(url.hostname);
    ctx.tenant = ctx.hostTenant;
    await ctx.identity.restore();
    response = await answer(ctx, c);
  } catch (error) {
    response = await answerError(ctx, error);
  }
  await ctx.messages.passOn();
  const finish = (reply: Response): Response => {
    for (const [name, value] of headers) if (!reply.headers.has(name)) reply.headers.set(name, value);
    for (const cookie of ctx.visit.newCookies.values()) reply.headers.append('set-cookie', cookie);
    return reply;
  };
  try {
    return finish(response);
  } catch {
    // The headers of what fetch() or Response.redirect() made cannot be changed.
    return finish(new Response(response.body, { status: response.status, headers: [...response.headers] }));
  }
}

async function answerPage(ctx: PageContext, c: HonoContext, page: PageDefinition): Promise<Response> {
  if (c.req.method === 'POST') ctx.posted = await readBody(ctx, c.req);
  await ctx.messages.receive();
  return servePage(ctx, page, c.req.param());
}

async function sendFile(
  ctx: PageContext,
  { entity: name = '', id = '', field = '' }: Record<string, string>,
): Promise<Response> {
  const entity = ctx.app.entities.get(name);
  if (entity?.columns.get(field)?.field.type !== 'file') throw new NotFound();
  const row = await ctx.store(entity).find((entity.key.type === 'integer' ? Number(id) : id) as Id);
  const file = (row as AnyRow | undefined)?.[field] as StoredFile | undefined;
  if (!file) throw ctx.identity.loggedIn ? new NotFound() : new NotLoggedIn();
  return ctx.files.download(file);
}
