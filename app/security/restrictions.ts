import { NotAuthorised, NotLoggedIn } from '../errors.ts';
import type { Awaitable } from '../names.ts';
import type { Context } from '../server/context.ts';
import type { Action } from './access-rules.ts';
import type { Target } from './permissions.ts';

export interface Restriction {
  /** Named in the audit event when it refuses. */
  name: string;
  test(ctx: Context): Awaitable<boolean>;
}

/** All must pass. */
export type Restrictions = Restriction | readonly Restriction[];

/**
 * A named test of the user, for pages, actions, services and topics. Markup asks with `await ctx.passes(it)`.
 *
 * @example
 * ```ts
 * import { restriction } from 'skinsmith/app';
 *
 * const staff = restriction('staff', ({ identity }) => identity.user?.attributes.staff === true);
 * ```
 */
export function restriction(name: string, test: Restriction['test']): Restriction {
  return { name, test };
}

/** What a page has unless it says otherwise. */
export const loggedIn: Restriction = restriction('loggedIn', ({ identity }) => identity.loggedIn);

/** Opens a page to those who are not signed in. */
export const anyone: Restriction = restriction('anyone', () => true);

/**
 * Passes those who have a role, granted or implied; with `group`, within that group.
 *
 * @example
 * ```ts
 * import { hasRole, page, route } from 'skinsmith/app';
 *
 * page(route('/reports'), { restrict: hasRole('manager', 'Head Office') }).view(() => 'Figures');
 * ```
 */
export function hasRole(role: string, group?: string): Restriction {
  return restriction(`role ${role}`, ({ identity }) => identity.hasRole(role, group));
}

/**
 * Passes those who may do `action` to at least some of a target.
 *
 * @example
 * ```ts
 * import { page, permitted, route } from 'skinsmith/app';
 *
 * page(route('/reports'), { restrict: permitted('read', 'reports') }).view(() => 'Figures');
 * ```
 */
export function permitted(action: Action, target: Target): Restriction {
  return restriction(`${action} ${typeof target === 'string' ? target : target.name}`, (ctx) =>
    ctx.can(action, target),
  );
}

export async function firstFailing(ctx: Context, restrictions: Restrictions): Promise<Restriction | undefined> {
  for (const one of [restrictions].flat()) if (!(await one.test(ctx))) return one;
  return undefined;
}

export async function enforce(ctx: Context, restrictions: Restrictions): Promise<void> {
  const failing = ctx.isSystem ? undefined : await firstFailing(ctx, restrictions);
  if (failing) throw ctx.identity.loggedIn ? new NotAuthorised(failing.name) : new NotLoggedIn();
}

type Service = Record<string, (ctx: Context, ...args: never[]) => Promise<unknown>>;

/**
 * Guards every function of a service, wherever it is called from. Each takes the context first.
 *
 * @example
 * ```ts
 * import { type Context, hasRole, restricted } from 'skinsmith/app';
 *
 * const payroll = restricted(hasRole('accountant'), {
 *   async total(ctx: Context) {
 *     return ctx.db.selectFrom('salary').selectAll().execute();
 *   },
 * });
 * ```
 */
export function restricted<S extends Service>(restrictions: Restrictions, service: S): S {
  const guarded = Object.entries(service).map(([name, run]) => [
    name,
    async (ctx: Context, ...args: never[]) => {
      await enforce(ctx, restrictions);
      return run.call(service, ctx, ...args);
    },
  ]);
  return Object.fromEntries(guarded);
}
