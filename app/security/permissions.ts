import { subject } from '@casl/ability';
import { NEVER } from '../data/conditions.ts';
import type { AnyEntity, Id } from '../data/entity.ts';
import type { Context } from '../server/context.ts';
import type { Action } from './access-rules.ts';
import { confine, refusal } from './confine.ts';

/** An entity, or the name of anything else that permissions are about, such as `accounts`. */
export type Target = AnyEntity | string;
/** A user's id, or a role. */
export type Holder = { user: string } | { role: string };

export interface Grant {
  holder: Holder;
  action: string;
}

/** Without an id: whether the user may do this to any record at all. */
export async function isPermitted(ctx: Context, action: Action, target: Target, id?: Id): Promise<boolean> {
  if (typeof target !== 'string') {
    return id === undefined ? !confine(ctx, target, action).includes(NEVER) : ctx.store(target).allows(action, id);
  }
  if (ctx.isSystem) return true;
  const { identity } = ctx;
  const rule = identity.ability(target).relevantRuleFor(action, id === undefined ? target : subject(target, { id }));
  if (rule || !identity.user) return Boolean(rule && !rule.inverted);
  let query = ctx.app.database.kit
    .selectFrom('app_grant')
    .select('action')
    .where('holder', 'in', identity.holders)
    .where('target', '=', target);
  if (action !== 'read') query = query.where('action', 'in', [action, 'manage']);
  if (id !== undefined) query = query.where('record', 'in', [String(id), '']);
  return Boolean(await query.limit(1).executeTakeFirst());
}

export async function checkPermission(ctx: Context, action: Action, target: Target, id?: Id): Promise<void> {
  if (!(await isPermitted(ctx, action, target, id))) throw refusal(ctx, action, target);
}

const nameOf = (holder: Holder): string => ('user' in holder ? `user:${holder.user}` : `role:${holder.role}`);

/** Stored permissions on single records. Giving or taking one needs the permission `grant` on that record. */
export class Grants {
  readonly #ctx: Context;

  constructor(ctx: Context) {
    this.#ctx = ctx;
  }

  /** For a target that is no entity, leaving out the id means all of it. */
  async give(holder: Holder, action: Action, target: Target, id?: Id): Promise<void> {
    const grant = { ...(await this.#about(target, id)), action, holder: nameOf(holder) };
    await this.#kit
      .insertInto('app_grant')
      .values(grant)
      .onConflict((clash) => clash.doNothing())
      .execute();
  }

  async take(holder: Holder, action: Action, target: Target, id?: Id): Promise<void> {
    const grant = { ...(await this.#about(target, id)), action, holder: nameOf(holder) };
    await this.#kit
      .deleteFrom('app_grant')
      .where((eb) => eb.and(grant))
      .execute();
  }

  async list(target: Target, id?: Id): Promise<Grant[]> {
    const about = await this.#about(target, id);
    const query = this.#kit.selectFrom('app_grant').select(['holder', 'action']).orderBy('holder').orderBy('action');
    return (await query.where((eb) => eb.and(about)).execute()).map(({ holder, action }) => ({
      holder: holder.startsWith('user:') ? { user: holder.slice(5) } : { role: holder.slice(5) },
      action,
    }));
  }

  get #kit(): Context['app']['database']['kit'] {
    return this.#ctx.app.database.kit;
  }

  async #about(target: Target, id: Id | undefined): Promise<{ target: string; record: string }> {
    if (typeof target !== 'string' && (!target.options.grants || id === undefined)) {
      throw new TypeError(`A grant on ${target.name} needs a record's id, and "grants: true" in the entity.`);
    }
    await checkPermission(this.#ctx, 'grant', target, id ?? '');
    return { target: typeof target === 'string' ? target : target.name, record: String(id ?? '') };
  }
}
