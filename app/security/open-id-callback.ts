import { parse } from 'hono/utils/cookie';
import { NotFound } from '../errors.ts';
import { localPath, redirectTo } from '../navigation/responses.ts';
import type { Context } from '../server/context.ts';

/** Lets better-auth finish the exchange with the provider, and trades the session that it makes for one of ours. */
export async function finishOpenId(ctx: Context, name: string): Promise<Response> {
  const { app, origin, visit, identity } = ctx;
  if (!app.authenticators[name]?.provider) throw new NotFound();
  const auth = await app.authWithProviders(origin);
  const headers = { cookie: visit.header('cookie') ?? '' };
  const reply = await auth.handler(new Request(origin + visit.url.pathname + visit.url.search, { headers }));
  const cookies = reply.headers.getSetCookie().map((cookie) => cookie.split(';')[0]);
  const [token] = parse(cookies.join('; '))[auth.sessionCookie]?.split('.') ?? [];
  const made = token ? await auth.store.findSession(token) : undefined;
  if (made) {
    await auth.store.deleteSession(made.session.token);
    await adoptIfNew(ctx, made.user.id);
  }
  if (made && (await identity.loginAs(made.user.id))) {
    return redirectTo(localPath((reply.headers.get('location') ?? '').replace(origin, '')));
  }
  await app.config.events?.signInFailed?.(ctx, { username: made?.user.email ?? '', authenticator: name });
  ctx.messages.error('app.login.providerFailed');
  return redirectTo('/login');
}

/** The account that a provider's user has just been given belongs to the tenant that they came to. */
async function adoptIfNew(ctx: Context, id: string): Promise<void> {
  const { numUpdatedRows } = await ctx.app.database.kit
    .updateTable('app_user')
    .set({ tenant: ctx.tenant ?? null, lastSignIn: new Date().toISOString() })
    .where('id', '=', id)
    .where('lastSignIn', 'is', null)
    .executeTakeFirst();
  if (numUpdatedRows) await ctx.app.config.events?.userCreated?.(ctx, await ctx.asSystem().accounts.get(id));
}
