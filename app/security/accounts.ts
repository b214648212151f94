import { sql } from 'kysely';
import { anyOf, matches } from '../data/conditions.ts';
import { violationOf } from '../data/database.ts';
import { type Fault, Invalid, NotFound } from '../errors.ts';
import { field } from '../forms/field.ts';
import type { Fields, Untyped } from '../forms/field-types.ts';
import { applyRules } from '../forms/rules.ts';
import type { Context } from '../server/context.ts';
import { checkPermission } from './permissions.ts';
import { type HeldRole, heldRoleOf, MEMBER, type User, userOf, withImplied } from './user.ts';

/** The target of the permissions on accounts: `read`, `insert`, `update`, `delete`, and `grant` for roles. */
export const ACCOUNTS = 'accounts';

/** The rules that every account meets. */
export const accountFields = {
  username: field.string({
    label: 'app.account.username',
    required: true,
    min: 3,
    max: 64,
    pattern: /[\p{L}\p{N}][\p{L}\p{N}_.-]*/u,
    autocomplete: 'username',
  }),
  name: field.string({ label: 'app.account.name', required: true, max: 100, autocomplete: 'name' }),
  email: field.email({ label: 'app.account.email', required: true, autocomplete: 'email' }),
  password: field.password({ label: 'app.account.password', required: true, min: 8, autocomplete: 'new-password' }),
};

export interface NewAccount {
  username: string;
  email: string;
  /** Default: the username. */
  name?: string;
  /** Without one, only another authenticator or a reset link lets the user in. */
  password?: string;
  roles?: readonly string[];
  attributes?: Record<string, unknown>;
}

/** The identity store, confined to the tenant. Each method needs a permission on `accounts`. From `ctx.accounts`. */
export class Accounts {
  readonly #ctx: Context;

  constructor(ctx: Context) {
    this.#ctx = ctx;
  }

  async create({ password, roles = [], attributes = {}, ...given }: NewAccount): Promise<User> {
    const ctx = this.#ctx;
    await checkPermission(ctx, 'insert', ACCOUNTS, '');
    const details = { name: given.name ?? given.username, username: given.username.toLowerCase(), email: given.email };
    await this.#refuseFaults({ ...details, ...(password !== undefined && { password }) });
    const auth = await ctx.app.auth();
    const hash = password === undefined ? undefined : await auth.password.hash(password);
    return ctx.transaction(async () => {
      const record = { ...details, tenant: ctx.tenant ?? null, attributes: JSON.stringify(attributes) };
      const { id } = await auth.store.createUser(record, { method: 'admin' }).catch(explain);
      if (hash) await auth.store.createAccount({ userId: id, providerId: 'credential', accountId: id, password: hash });
      for (const role of roles) await this.grantRole(id, role);
      const user = await ctx.asSystem().accounts.get(id);
      await ctx.afterCommit(() => ctx.app.config.events?.userCreated?.(ctx, user));
      return user;
    });
  }

  /** What `create`, or with `id` what `update`, would refuse of these details. */
  async faults(details: Partial<Record<keyof typeof accountFields, string | null>>, id = ''): Promise<Fault[]> {
    const faults: Fault[] = [];
    for (const [name, value] of Object.entries(details)) {
      const rules = (accountFields as Fields)[name];
      const { fault } = rules ? applyRules(rules, value, 'UTC') : {};
      if (fault) faults.push({ ...fault, field: name });
      else if (name === 'username' || name === 'email') {
        const same = this.#kit.selectFrom('app_user').select('id').where(name, '=', `${value}`.toLowerCase());
        if (await same.where('id', '!=', id).executeTakeFirst()) faults.push({ field: name, text: 'app.field.taken' });
      }
    }
    return faults;
  }

  async find(by: { id: string } | { username: string } | { email: string }): Promise<User | undefined> {
    const [[name, value] = []] = Object.entries(by);
    const wanted = name === 'id' ? `${value}` : `${value}`.toLowerCase();
    const record = await this.#users
      .selectAll()
      .where(sql.id(`${name}`), '=', wanted)
      .executeTakeFirst();
    if (record?.id !== this.#ctx.identity.user?.id || !record) {
      await checkPermission(this.#ctx, 'read', ACCOUNTS, record?.id);
    }
    return record && userOf(record);
  }

  async get(id: string): Promise<User> {
    const user = await this.find({ id });
    if (!user) throw new NotFound();
    return user;
  }

  /** By username. `search` is the start of a username, name or address. */
  async list({ search = '', limit = 100, offset = 0 } = {}): Promise<{ users: User[]; total: number }> {
    await checkPermission(this.#ctx, 'read', ACCOUNTS, '');
    const { engine } = this.#ctx.app.database;
    const tests = ['username', 'name', 'email'].map((name) => matches(sql.id(name), search, true, engine));
    const query = search ? this.#users.where(anyOf(tests)) : this.#users;
    const { total } = await query.select(sql<number>`count(*)`.as('total')).executeTakeFirstOrThrow();
    const records = await query.selectAll().orderBy('username').limit(limit).offset(offset).execute();
    return { users: records.map(userOf), total };
  }

  /** `attributes` are merged with those that the user has. */
  async update(id: string, changes: Partial<Pick<User, 'name' | 'email' | 'attributes'>>): Promise<User> {
    const user = await this.#take('update', id);
    const { name = user.name, email = user.email } = changes;
    await this.#refuseFaults({ name, email }, id);
    const attributes = { ...user.attributes, ...changes.attributes };
    const record = { name, email: email.toLowerCase(), attributes: JSON.stringify(attributes) };
    await (await this.#ctx.app.auth()).store.updateUser(id, record).catch(explain);
    return { ...user, ...record, attributes };
  }

  /** Their records stay, with no owner. */
  async delete(id: string): Promise<void> {
    await this.#take('delete', id);
    await this.#kit.deleteFrom('app_grant').where('holder', '=', `user:${id}`).execute();
    await (await this.#ctx.app.auth()).store.deleteUser(id);
  }

  async enable(id: string): Promise<void> {
    await this.#take('update', id);
    await (await this.#ctx.app.auth()).store.updateUser(id, { enabled: true });
  }

  /** Also signs the user out everywhere. */
  async disable(id: string): Promise<void> {
    await this.#take('update', id);
    await (await this.#ctx.app.auth()).store.updateUser(id, { enabled: false });
    await this.#signOut(id);
  }

  /** Also ends the user's sessions, remembered logins and reset links. */
  async changePassword(id: string, password: string): Promise<void> {
    await this.#take('update', id);
    await this.#refuseFaults({ password });
    const auth = await this.#ctx.app.auth();
    const hash = await auth.password.hash(password);
    await this.#ctx.app.database.atomically(async () => {
      await this.#kit
        .deleteFrom('app_account')
        .where('userId', '=', id)
        .where('providerId', '=', 'credential')
        .execute();
      await auth.store.createAccount({ userId: id, providerId: 'credential', accountId: id, password: hash });
      await this.#signOut(id);
    });
  }

  async roles(id: string): Promise<{ granted: HeldRole[]; implied: HeldRole[] }> {
    await this.get(id);
    const held = await this.#kit.selectFrom('app_role').selectAll().where('user_id', '=', id).orderBy('role').execute();
    const granted = held.map(({ role, group_name }) => heldRoleOf(role, group_name));
    return { granted, implied: withImplied(granted, this.#ctx.app.config.roles).slice(granted.length) };
  }

  /** With a group, the role is held within it, which also makes the user a member. */
  async grantRole(id: string, role: string, group?: string): Promise<void> {
    await this.#take('grant', id);
    if (group && !(await this.#groups.where('name', '=', group).executeTakeFirst())) {
      throw new Invalid({ field: 'group', text: 'app.field.choice' });
    }
    await this.#kit
      .insertInto('app_role')
      .values({ user_id: id, role, group_name: group ?? '' })
      .onConflict((clash) => clash.doNothing())
      .execute();
  }

  async revokeRole(id: string, role: string, group?: string): Promise<void> {
    await this.#take('grant', id);
    const held = { user_id: id, role, group_name: group ?? '' };
    await this.#kit
      .deleteFrom('app_role')
      .where((eb) => eb.and(held))
      .execute();
  }

  addToGroup(id: string, group: string): Promise<void> {
    return this.grantRole(id, MEMBER, group);
  }

  /** With every role that is held there. */
  async removeFromGroup(id: string, group: string): Promise<void> {
    await this.#take('grant', id);
    if (group)
      await this.#kit.deleteFrom('app_role').where('user_id', '=', id).where('group_name', '=', group).execute();
  }

  async groups(): Promise<{ name: string; type: string }[]> {
    await checkPermission(this.#ctx, 'read', ACCOUNTS);
    return this.#groups.orderBy('name').execute();
  }

  async createGroup(name: string, type = 'group'): Promise<void> {
    await checkPermission(this.#ctx, 'grant', ACCOUNTS, '');
    await this.#kit
      .insertInto('app_group')
      .values({ name, type, tenant: this.#ctx.tenant ?? '' })
      .onConflict((clash) => clash.columns(['tenant', 'name']).doUpdateSet({ type }))
      .execute();
  }

  async deleteGroup(name: string): Promise<void> {
    await checkPermission(this.#ctx, 'grant', ACCOUNTS, '');
    if (!name) return;
    const held = this.#kit.deleteFrom('app_role').where('group_name', '=', name);
    await held.where('user_id', 'in', this.#users.select('id')).execute();
    await this.#kit
      .deleteFrom('app_group')
      .where((eb) => eb.and({ name, tenant: this.#ctx.tenant ?? '' }))
      .execute();
  }

  get #kit() {
    return this.#ctx.app.database.kit;
  }

  get #users() {
    const { tenant, isSystem, identity } = this.#ctx;
    const all = this.#kit.selectFrom('app_user');
    if (!tenant) return all;
    // Users of no tenant are above them all, and out of a tenant's administrators' reach.
    const seesShared = isSystem || identity.user?.tenant === null;
    return all.where((eb) => eb.or([eb('tenant', '=', tenant), ...(seesShared ? [eb('tenant', 'is', null)] : [])]));
  }

  get #groups() {
    const query = this.#kit.selectFrom('app_group').select(['name', 'type']);
    return query.where('tenant', '=', this.#ctx.tenant ?? '');
  }

  async #take(action: string, id: string): Promise<User> {
    await checkPermission(this.#ctx, action, ACCOUNTS, id);
    const record = await this.#users.selectAll().where('id', '=', id).executeTakeFirst();
    if (!record) throw new NotFound();
    return userOf(record);
  }

  async #refuseFaults(details: Untyped, id?: string): Promise<void> {
    const faults = await this.faults(details, id);
    if (faults.length) throw new Invalid(...faults);
  }

  async #signOut(id: string): Promise<void> {
    await this.#kit.deleteFrom('app_session').where('userId', '=', id).execute();
    await this.#kit.deleteFrom('app_remember').where('user_id', '=', id).execute();
    await this.#kit.deleteFrom('app_verification').where('value', '=', id).execute();
  }
}

function explain(error: unknown): never {
  throw violationOf(error) === 'unique' ? new Invalid({ text: 'app.error.duplicate' }) : error;
}
