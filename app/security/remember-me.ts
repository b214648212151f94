// A cookie of `ID.SECRET`. Only the secret's hash is stored, and each use replaces it.
import { DAY, MINUTE } from '../names.ts';
import type { Context } from '../server/context.ts';
import { digest, isSame, randomToken } from './tokens.ts';

const COOKIE = 'remember';
/** Tabs that open together all send the old secret. */
const GRACE = MINUTE / 2;

export async function remember({ app, visit }: Context, userId: string): Promise<void> {
  const [id, secret, now] = [randomToken(12), randomToken(), Date.now()];
  const expires = now + (app.config.sessions?.rememberDays ?? 30) * DAY;
  const token = { id, hash: digest(secret), previous: '', rotated: now, user_id: userId, expires };
  await app.database.kit.insertInto('app_remember').values(token).execute();
  visit.setCookie(COOKIE, `${id}.${secret}`, expires - now);
}

/** The id of the user that the cookie stands for. */
export async function recall(ctx: Context): Promise<string | undefined> {
  const { visit, app } = ctx;
  const [id, secret] = /^([\w-]+)\.([\w-]+)$/.exec(visit.cookie(COOKIE) ?? '')?.slice(1) ?? [];
  if (!id || !secret) return undefined;
  const [now, hash, next] = [Date.now(), digest(secret), randomToken()];
  const { kit } = app.database;
  const rotated = await kit
    .updateTable('app_remember')
    .set({ hash: digest(next), previous: hash, rotated: now })
    .where((eb) => eb.and({ id, hash }).and('expires', '>', now))
    .returning(['user_id', 'expires'])
    .executeTakeFirst();
  if (rotated) {
    visit.setCookie(COOKIE, `${id}.${next}`, rotated.expires - now);
    return rotated.user_id;
  }
  const token = await kit.selectFrom('app_remember').selectAll().where('id', '=', id).executeTakeFirst();
  if (token && isSame(hash, token.previous) && now - token.rotated < GRACE) return token.user_id;
  // An old secret means that the cookie was copied: neither copy goes on working.
  await forget(ctx);
  return undefined;
}

export async function forget({ app, visit }: Context): Promise<void> {
  const [id] = /^[\w-]+/.exec(visit.cookie(COOKIE) ?? '') ?? [];
  if (!id) return;
  await app.database.kit.deleteFrom('app_remember').where('id', '=', id).execute();
  visit.deleteCookie(COOKIE);
}
