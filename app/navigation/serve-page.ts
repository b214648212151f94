// A request's way through a page: parameters, restrictions, conversation, page actions, the action, rules, the view.
import { Invalid, NotFound, Refusal } from '../errors.ts';
import { bindInput } from '../forms/bind-input.ts';
import { CHANGE_ROWS, type Posted } from '../forms/posted.ts';
import { answerValidation } from '../forms/validate-only.ts';
import type { Awaitable } from '../names.ts';
import { enforce } from '../security/restrictions.ts';
import { attempt } from '../security/throttle.ts';
import { renderPage } from '../views/render-page.ts';
import { answerError } from './answer-error.ts';
import { bindParams } from './bind-params.ts';
import { restoreDraft } from './drafts.ts';
import type { PageContext } from './page-context.ts';
import type { Outcome, PageDefinition, RuleDefinition } from './page-definition.ts';
import { restrictionsOf, wildcardsOf } from './page-restrictions.ts';
import { isResponse, redirectTo } from './responses.ts';
import { type Destination, hrefOf, placeholdersOf } from './route.ts';
import { type Next, navigate } from './rules.ts';

const rulesOf = (ctx: PageContext, page: PageDefinition): RuleDefinition[] => [
  ...page.rules,
  ...wildcardsOf(ctx, page).flatMap(({ rules = [] }) => rules),
];

export async function servePage(
  ctx: PageContext,
  page: PageDefinition,
  path: Record<string, string>,
): Promise<Response> {
  const { posted, visit } = ctx;
  ctx.page = page;
  const { values, faults } = bindParams(ctx, page.route, path, visit.url.searchParams);
  ctx.params = values;
  await enforce(ctx, restrictionsOf(ctx, page));
  await ctx.conversation.restore();
  if (faults.length && !page.entering.some(({ when = 'valid' }) => when !== 'valid')) {
    if (faults.some(({ field = '' }) => field in path)) throw new NotFound();
    throw new Refusal(400, `${faults[0]?.field}: ${ctx.t(faults[0]?.text ?? '', faults[0]?.values)}`);
  }
  for (const { text, values, field } of faults) ctx.messages.error(text, values, field);

  if (page.within?.begin && !posted && !ctx.conversation.is(page.within.kind)) {
    // An id that names no conversation has ended, and Back must not begin it again.
    if (ctx.conversation.id || !visit.url.searchParams.has('cid')) return beginHere(ctx, page);
  }
  if (page.within) ctx.conversation.stateOf(page.within.kind);
  const isGenuine = !posted || (posted.hasToken(visit) && visit.isFromOwnPage !== false);
  if (!isGenuine && !(visit.isFromOwnPage && visit.header('rich-validate') === undefined)) {
    ctx.posted = undefined;
    throw new Refusal(403, 'app.error.csrf');
  }
  const next = isGenuine && visit.header('rich-validate') === undefined && (await enter(ctx, page, !faults.length));
  if (next) return follow(ctx, next);
  if (faults.length) return show(ctx, page, 400);
  if (!isGenuine) return answerError(ctx, new Refusal(403, 'app.error.csrf'), (status) => show(ctx, page, status));
  if (posted) return act(ctx, page, posted);
  await restoreDraft(ctx);
  return show(ctx, page);
}

/** The redirect puts the conversation in the address, so that a reload does not begin another. */
async function beginHere(ctx: PageContext, { within }: PageDefinition): Promise<Response> {
  if (within) ctx.conversation.begin(within.kind);
  await ctx.conversation.save();
  return redirectTo(ctx.url(ctx.here()));
}

async function enter(ctx: PageContext, page: PageDefinition, isValid: boolean): Promise<Next> {
  const own = page.entering.filter(({ when = 'valid' }) => when === 'always' || (when === 'valid') === isValid);
  const actions = [...wildcardsOf(ctx, page).flatMap(({ enter }) => enter ?? []), ...own.map(({ run }) => run)];
  if (!actions.length) return undefined;
  return inTransaction(ctx, page, async () => {
    for (const run of actions) {
      const outcome: Outcome = await run(ctx);
      // Rules that need no outcome wait for the action of a form.
      const next = outcome === undefined && ctx.posted ? undefined : await navigate(ctx, rulesOf(ctx, page), outcome);
      if (next) return next;
    }
    return undefined;
  });
}

async function act(ctx: PageContext, page: PageDefinition, posted: Posted): Promise<Response> {
  if (posted.action === CHANGE_ROWS) {
    posted.changeRows();
    return show(ctx, page);
  }
  ctx.data = await page.load?.(ctx);
  const action = page.findAction(posted.action, ctx);
  if (!action) throw new Refusal(400, 'app.error.badRequest');
  await enforce(ctx, action.restrict ?? []);
  const validating = ctx.visit.header('rich-validate');
  if (validating !== undefined) return answerValidation(ctx, action, posted, validating);
  let next: Next;
  try {
    const { throttle, transaction = true } = action;
    const what = `${page.route.patterns[0]} ${posted.action} from ${ctx.visit.address}`;
    if (throttle && !(await attempt(ctx.app.database, what, throttle))) throw new Refusal(429, 'app.error.throttled');
    const { values, faults } = await bindInput(ctx, action, posted);
    if (faults.length) throw new Invalid(...faults);
    ctx.input = values;
    const run = async (): Promise<Next> => navigate(ctx, rulesOf(ctx, page), await action.run(ctx), posted.action);
    next = await (transaction ? inTransaction(ctx, page, run) : run());
    await ctx.conversation.save();
  } catch (error) {
    await ctx.conversation.restore();
    return answerError(ctx, error, (status) => show(ctx, page, status));
  }
  // Another action, such as one that adds a row, leaves the form as it was typed.
  if (next || posted.action === posted.ownAction) ctx.posted = undefined;
  return next ? follow(ctx, next) : show(ctx, page);
}

/** The conversation is read again under a lock and written with the rest, so that a double click acts once. */
async function inTransaction(ctx: PageContext, page: PageDefinition, run: () => Awaitable<Next>): Promise<Next> {
  const messages = [...ctx.messages.pending];
  try {
    return await ctx.transaction(async () => {
      if (ctx.conversation.id === ctx.visit.url.searchParams.get('cid')) await ctx.conversation.restore({ lock: true });
      if (page.within) ctx.conversation.stateOf(page.within.kind);
      const next = await run();
      await ctx.conversation.save();
      return next;
    });
  } catch (error) {
    ctx.messages.pending = messages;
    await ctx.conversation.restore();
    throw error;
  }
}

function follow(ctx: PageContext, next: NonNullable<Next>): Awaitable<Response> {
  return isResponse(next) ? next : showOther(ctx, next.render);
}

async function showOther(ctx: PageContext, destination: Destination): Promise<Response> {
  const { pathname, searchParams } = new URL(hrefOf(destination, ctx.params), ctx.visit.url);
  for (const page of ctx.app.pages) {
    const path = page.route.patterns.map((pattern) => valuesInPath(pattern, pathname)).find(Boolean);
    if (!path) continue;
    ctx.page = page;
    ctx.params = bindParams(ctx, page.route, path, searchParams).values;
    await enforce(ctx, restrictionsOf(ctx, page));
    return show(ctx, page);
  }
  throw new Error(`A rule renders ${pathname}, which is no page of the application.`);
}

function valuesInPath(pattern: string, pathname: string): Record<string, string> | undefined {
  const [wanted, segments] = [pattern.split('/'), pathname.split('/').map(decodeURIComponent)];
  const fits = wanted.length === segments.length && wanted.every((one, at) => one[0] === '{' || one === segments[at]);
  const values = placeholdersOf(pattern).map((name) => [name, segments[wanted.indexOf(`{${name}}`)]]);
  return fits ? Object.fromEntries(values) : undefined;
}

async function show(ctx: PageContext, page: PageDefinition, status = 200): Promise<Response> {
  if (!page.view) throw new NotFound();
  if (page.within) ctx.conversation.stateOf(page.within.kind);
  ctx.data = await page.load?.(ctx);
  const response = await renderPage(ctx, await page.view(ctx), status);
  await ctx.conversation.save();
  return response;
}
