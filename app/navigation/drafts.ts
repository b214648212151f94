// A form that arrives after its session has ended is kept, and shown again after the login. It is never acted on.
import { Posted } from '../forms/posted.ts';
import { DAY } from '../names.ts';
import { attempt } from '../security/throttle.ts';
import type { PageContext } from './page-context.ts';

const COOKIE = 'draft';
/** Nobody is signed in, so anyone could fill the table. */
const LIMIT = { attempts: 30, minutes: 60 };

const nameOf = ({ visit }: PageContext): string => `draft ${visit.url.pathname}`;

export async function keepDraft(ctx: PageContext): Promise<void> {
  const { posted, visit, app } = ctx;
  if (!posted || !(visit.isFromOwnPage ?? posted.hasToken(visit))) return;
  if (!(await attempt(app.database, `draft from ${visit.address}`, LIMIT))) return;
  await ctx.session.set(nameOf(ctx), posted.withoutSecrets(), DAY);
  visit.setCookie(COOKIE, 'kept', DAY);
}

export async function restoreDraft(ctx: PageContext): Promise<void> {
  if (!ctx.visit.cookie(COOKIE) || !ctx.identity.loggedIn) return;
  const draft = await ctx.session.take<[string, string][]>(nameOf(ctx));
  if (!draft) return;
  if (!Object.keys(await ctx.session.entries()).some((name) => name.startsWith('draft ')))
    ctx.visit.deleteCookie(COOKIE);
  ctx.posted = new Posted(draft);
  ctx.messages.warning('app.expired.restored');
}
