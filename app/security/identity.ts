import type { MongoAbility } from '@casl/ability';
import { type CompiledQuery, sql } from 'kysely';
import type { Database } from '../data/database.ts';
import type { AnyEntity } from '../data/entity.ts';
import type { UserRecord } from '../data/kit-tables.ts';
import { momentOf } from '../data/storage.ts';
import { NotAuthorised, NotLoggedIn } from '../errors.ts';
import { MINUTE } from '../names.ts';
import type { Context } from '../server/context.ts';
import { ADMIN, abilityOf } from './access-rules.ts';
import type { Authentication, Credentials } from './authenticators.ts';
import { forget, recall, remember } from './remember-me.ts';
import { attempt, forgive } from './throttle.ts';
import { type HeldRole, heldRoleOf, type User, userOf, withImplied } from './user.ts';

export type LoginResult = Authentication | { status: 'throttled' };

type Found = UserRecord & { role: string | null; group_name: string | null; expiresAt?: Date | string };

const COOKIE = 'session';
const PER_ACCOUNT = { attempts: 10, minutes: 15 };
const PER_ADDRESS = { attempts: 100, minutes: 15 };

const withRoles = ({ kit }: Database) =>
  kit
    .selectFrom('app_user')
    .leftJoin('app_role', 'app_role.user_id', 'app_user.id')
    .select(['app_user.id', 'username', 'name', 'email', 'enabled', 'tenant', 'attributes', 'lastSignIn'])
    .select(['role', 'group_name']);

/** Every request runs this one, so it is compiled once. */
const sessionQueries = new WeakMap<Database, CompiledQuery<Found>>();

async function findSession(database: Database, token: string): Promise<Found[]> {
  const query =
    sessionQueries.get(database) ??
    withRoles(database)
      .innerJoin('app_session', 'app_session.userId', 'app_user.id')
      .select('expiresAt')
      .where('token', '=', sql.val(''))
      .compile();
  sessionQueries.set(database, query);
  return (await database.kit.executeQuery<Found>({ ...query, parameters: [token] })).rows;
}

/** Who is asking. From `ctx.identity`. */
export class Identity {
  user: User | undefined;
  /** The roles that the user was given. */
  grantedRoles: readonly HeldRole[] = [];
  /** Those, and the roles that they include. */
  roles: readonly HeldRole[] = [];
  readonly #ctx: Context;
  #abilities = new Map<AnyEntity | string, MongoAbility>();

  constructor(ctx: Context) {
    this.#ctx = ctx;
  }

  get loggedIn(): boolean {
    return this.user !== undefined;
  }

  /** With a group: whether the role is held within it. Without: whether it is held everywhere. */
  hasRole(role: string, group?: string): boolean {
    return this.roles.some((held) => held.role === role && held.group === group);
  }

  inGroup(group: string): boolean {
    return this.roles.some((held) => held.group === group);
  }

  checkRole(role: string, group?: string): void {
    if (!this.hasRole(role, group)) throw this.user ? new NotAuthorised(`role ${role}`) : new NotLoggedIn();
  }

  checkGroup(group: string): void {
    if (!this.inGroup(group)) throw this.user ? new NotAuthorised(`group ${group}`) : new NotLoggedIn();
  }

  /** Asks the named authenticator, or else each that has no button of its own. Failures are counted and limited. */
  async login(
    credentials: Credentials,
    options: { remember?: boolean; authenticator?: string | null } = {},
  ): Promise<LoginResult> {
    const ctx = this.#ctx;
    const { database, authenticators, config } = ctx.app;
    const username = (credentials.username ?? '').toLowerCase();
    const [account, address] = [`login ${username}`, `login from ${ctx.visit.address}`];
    const isAllowed =
      (await attempt(database, address, PER_ADDRESS)) && (!username || (await attempt(database, account, PER_ACCOUNT)));
    const asked = Object.entries(authenticators).filter(([name, { label }]) =>
      options.authenticator ? name === options.authenticator : !label,
    );
    for (const [, authenticator] of isAllowed ? asked : []) {
      const result = await authenticator.authenticate(ctx, credentials);
      if (result.status === 'failure') continue;
      if (result.status === 'success' && !(await this.loginAs(result.userId, options))) break;
      await forgive(database, address);
      if (result.status === 'success') await forgive(database, account, { all: true });
      return result;
    }
    await config.events?.signInFailed?.(ctx, { username, authenticator: options.authenticator ?? 'password' });
    return { status: isAllowed ? 'failure' : 'throttled' };
  }

  /** Signs a user in with no questions, in a new session. Refuses only a disabled account or another tenant's. */
  async loginAs(userId: string, options: { remember?: boolean } = {}): Promise<boolean> {
    const ctx = this.#ctx;
    const { app, visit } = ctx;
    if (!(await this.assume(userId)) || !this.user) return false;
    await this.#endSession();
    const { store } = await app.auth();
    const { token } = await store.createSession(userId, true, { expiresAt: this.#nextExpiry() }, true);
    visit.setCookie(COOKIE, token);
    const lastSignIn = new Date().toISOString();
    await app.database.kit.updateTable('app_user').set({ lastSignIn }).where('id', '=', userId).execute();
    if (options.remember) await remember(ctx, userId);
    await app.config.events?.signedIn?.(ctx, this.user);
    return true;
  }

  /** Ends the session, the remembered login and this browser's conversations. */
  async logout(): Promise<void> {
    const ctx = this.#ctx;
    const { user } = this;
    await this.#endSession();
    await forget(ctx);
    for (const table of ['app_conversation', 'app_stash'] as const) {
      await ctx.app.database.kit.deleteFrom(table).where('browser', '=', ctx.visit.browser).execute();
    }
    ctx.visit.deleteCookie(COOKIE);
    ctx.visit.renewBrowser();
    this.#become([]);
    if (user) await ctx.app.config.events?.signedOut?.(ctx, user);
  }

  /** @internal Takes the user from the session, or from a remembered login. */
  async restore(): Promise<void> {
    const { visit, app } = this.#ctx;
    const token = visit.cookie(COOKIE) ?? '';
    const found = /^[\w-]+$/.test(token) ? await findSession(app.database, token) : [];
    const expires = found[0] ? Date.parse(momentOf(found[0].expiresAt)) : 0;
    if (expires > Date.now() && this.#admit(found)) {
      const next = this.#nextExpiry();
      if (next.getTime() - expires > MINUTE) await (await app.auth()).store.updateSession(token, { expiresAt: next });
      return;
    }
    const remembered = await recall(this.#ctx);
    if (remembered) await this.loginAs(remembered);
  }

  /** @internal Acts as a user, with no session. */
  async assume(userId: string): Promise<boolean> {
    return this.#admit(await withRoles(this.#ctx.app.database).where('app_user.id', '=', userId).execute());
  }

  /** @internal */
  ability(target: AnyEntity | string): MongoAbility {
    const ability = this.#abilities.get(target) ?? abilityOf(this.#ctx, target);
    this.#abilities.set(target, ability);
    return ability;
  }

  /** @internal The names that stored grants know the user by. */
  get holders(): string[] {
    return [`user:${this.user?.id}`, ...this.roles.flatMap(({ role, group }) => (group ? [] : `role:${role}`))];
  }

  #admit(found: Found[]): boolean {
    const user = found[0] && userOf(found[0]);
    const { hostTenant } = this.#ctx;
    const isAboveTenants = user?.tenant === null && found.some(({ role, group_name }) => role === ADMIN && !group_name);
    if (!user?.enabled || (hostTenant && hostTenant !== user.tenant && !isAboveTenants)) return false;
    this.#become(found, user);
    return true;
  }

  #become(found: Found[], user?: User): void {
    this.user = user;
    this.#ctx.tenant = this.#ctx.hostTenant ?? user?.tenant ?? undefined;
    this.grantedRoles = found.flatMap(({ role, group_name }) => (role ? heldRoleOf(role, group_name) : []));
    this.roles = withImplied(this.grantedRoles, this.#ctx.app.config.roles);
    this.#abilities = new Map();
  }

  #nextExpiry(): Date {
    return new Date(Date.now() + (this.#ctx.app.config.sessions?.idleMinutes ?? 120) * MINUTE);
  }

  async #endSession(): Promise<void> {
    const token = this.#ctx.visit.cookie(COOKIE) ?? '';
    if (/^[\w-]+$/.test(token)) await (await this.#ctx.app.auth()).store.deleteSession(token);
  }
}
