import { Conflict, Invalid, NotAuthorised, NotLoggedIn, Refusal } from '../errors.ts';
import { errorPage } from '../views/error-page.ts';
import { keepDraft } from './drafts.ts';
import type { ErrorRule } from './error-rules.ts';
import type { PageContext } from './page-context.ts';
import { Detour, redirectTo } from './responses.ts';

/** Shows the page again with this status, after an action has failed. */
type Redisplay = (status: number) => Promise<Response>;

export async function answerError(ctx: PageContext, error: unknown, redisplay?: Redisplay): Promise<Response> {
  if (error instanceof Detour) return takeDetour(ctx, error);
  if (error instanceof NotAuthorised) await ctx.app.config.events?.refused?.(ctx, error.what);
  const rule = ctx.app.errorRules.find(
    ({ kind }) => error instanceof kind && !(kind === Error && error instanceof Refusal),
  );
  if (rule?.kind === Error) ctx.app.report(error);
  if (rule) return applyRule(ctx, rule, error);
  if (error instanceof NotLoggedIn) return askToLogIn(ctx);
  if (!(error instanceof Refusal)) ctx.app.report(error);
  const { status, message } = error instanceof Refusal ? error : { status: 500, message: 'app.error.failed' };
  const faults = error instanceof Invalid ? error.faults : [{ text: message }];
  if (redisplay && faults.some(({ field }) => field)) ctx.messages.error('app.error.invalid');
  for (const { text, values, field } of faults) ctx.messages.error(text, values, field);
  ctx.hasConflict = error instanceof Conflict;
  // Of the error statuses, only 422 lets rich-ajax update the page.
  return redisplay ? redisplay(ctx.visit.isAjax ? 422 : status) : errorPage(ctx, status, error);
}

async function takeDetour(ctx: PageContext, { location, warning }: Detour): Promise<Response> {
  // A check of one field must not lead away from the others. Sending the form will.
  if (ctx.visit.header('rich-validate') !== undefined) return new Response(null, { status: 204 });
  // What is sent into a conversation that was ended, as by a double click, has had its turn.
  const isKept = ctx.posted && (await ctx.conversation.hasTimedOut()) && (await keepDraft(ctx, 'conversation'));
  ctx.messages.warning(isKept ? 'app.timedOut.kept' : warning);
  return redirectTo(location);
}

async function applyRule(ctx: PageContext, rule: ErrorRule, error: unknown): Promise<Response> {
  const { redirect, status = 500, message, end } = rule;
  if (end) ctx.conversation.end({ root: true });
  await ctx.conversation.save();
  const text = typeof message === 'function' ? message(error as never) : message;
  if (text || !redirect) ctx.messages.error(text ?? 'app.error.failed');
  return redirect ? redirectTo(ctx.url(redirect)) : errorPage(ctx, status);
}

async function askToLogIn(ctx: PageContext): Promise<Response> {
  const { pathname, search } = ctx.visit.url;
  const login = pathname + search === '/' ? '/login' : `/login?${new URLSearchParams({ next: pathname + search })}`;
  const isForScript = ctx.visit.isAjax || ctx.visit.header('accept') === 'text/event-stream';
  if (isForScript) return new Response(null, { status: 401, headers: { 'rich-expired': login } });
  await keepDraft(ctx, 'login');
  return redirectTo(login);
}
