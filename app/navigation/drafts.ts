// A form that arrives after its session or conversation has timed out is kept, and shown again. It is never acted on.
import { Posted } from '../forms/posted.ts';
import { DAY } from '../names.ts';
import { attempt } from '../security/throttle.ts';
import { digest } from '../security/tokens.ts';
import type { PageContext } from './page-context.ts';

interface Draft {
  fields: [string, string][];
  awaits: 'login' | 'conversation';
}

/** The hidden field that tells apart the forms which follow each other at one address, as a flow's steps do. */
export const PLACE = '_place';

const COOKIE = 'draft';
/** Nobody need be signed in, so anyone could fill the table. */
const LIMIT = { attempts: 30, minutes: 60 };

/** The parameters count, since they may name the record. The conversation will be another. */
function nameOf({ visit: { url } }: PageContext, place: string): string {
  const params = new URLSearchParams(url.search);
  params.delete('cid');
  params.sort();
  return `draft ${digest(`${url.pathname}?${params} ${place}`)}`;
}

/** Tells whether there was anything to keep. */
export async function keepDraft(ctx: PageContext, awaits: Draft['awaits']): Promise<boolean> {
  const { posted, visit, app } = ctx;
  if (!posted || !(visit.isFromOwnPage ?? posted.hasToken(visit))) return false;
  const fields = posted.withoutSecrets();
  if (fields.every(([name]) => name.startsWith('_'))) return false;
  if (!(await attempt(app.database, `draft from ${visit.address}`, LIMIT))) return false;
  await ctx.session.set(nameOf(ctx, posted.text(PLACE) ?? ''), { fields, awaits } satisfies Draft, DAY);
  visit.setCookie(COOKIE, 'kept', DAY);
  return true;
}

export async function restoreDraft(ctx: PageContext, place = ''): Promise<void> {
  if (ctx.posted || !ctx.visit.cookie(COOKIE)) return;
  const name = nameOf(ctx, place);
  if (!ctx.identity.loggedIn && (await ctx.session.get<Draft>(name))?.awaits === 'login') return;
  const draft = await ctx.session.take<Draft>(name);
  if (!draft) return;
  if (!Object.keys(await ctx.session.entries()).some((one) => one.startsWith('draft '))) ctx.visit.deleteCookie(COOKIE);
  ctx.posted = new Posted(draft.fields);
  ctx.messages.warning(draft.awaits === 'login' ? 'app.expired.restored' : 'app.timedOut.restored');
}
