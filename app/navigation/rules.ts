import type { PageContext } from './page-context.ts';
import type { Outcome, RuleDefinition } from './page-definition.ts';
import { isResponse, redirectTo } from './responses.ts';
import { type Destination, isDestination } from './route.ts';

/** What follows an action: a reply, another page's view, or with nothing this page again. */
export type Next = Response | { render: Destination } | undefined;

/** `action` is absent after a page action. */
export async function navigate(
  ctx: PageContext,
  rules: readonly RuleDefinition[],
  outcome: Outcome,
  action?: string,
): Promise<Next> {
  if (isResponse(outcome)) return outcome;
  if (isDestination(outcome)) return redirectTo(ctx.url(outcome));
  const word = typeof outcome === 'string' ? outcome : undefined;
  const again = action && word !== undefined ? () => redirectTo(ctx.url(ctx.here())) : () => undefined;
  // As in Seam, the rules that name the action come before those that name none.
  const candidates = [
    ...rules.filter((rule) => action && rule.action === action),
    ...rules.filter((rule) => !rule.action),
  ];
  for (const rule of candidates) {
    if (await matches(ctx, rule, word)) return (await apply(ctx, rule)) ?? again();
  }
  return again();
}

async function matches(ctx: PageContext, rule: RuleDefinition, outcome: string | undefined): Promise<boolean> {
  const value = rule.evaluate ? await rule.evaluate(ctx) : outcome;
  const hasValue = value !== undefined && value !== null;
  if (rule.outcome !== undefined && (!hasValue || String(value) !== rule.outcome)) return false;
  return rule.if ? rule.if(ctx) : hasValue || Boolean(rule.always);
}

async function apply(ctx: PageContext, { begin, end, message, redirect, render }: RuleDefinition): Promise<Next> {
  const target = redirect ?? render;
  // Before the conversation ends, since both may read its state.
  const destination = typeof target === 'function' ? await target(ctx) : target;
  if (typeof message === 'string') ctx.messages.info(message);
  else if (message) ctx.messages.add(message.severity ?? 'info', message.text, message.values?.(ctx));
  if (end) ctx.conversation.end({ root: end === 'root' });
  if (begin && 'conversation' in begin) ctx.conversation.begin(begin.conversation, {}, begin);
  else if (begin) ctx.conversation.begin(begin);
  return destination && (redirect ? redirectTo(ctx.url(destination)) : { render: destination });
}
