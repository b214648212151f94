import type { Kysely } from 'kysely';
import type { Tables } from '../data/database.ts';
import type { AnyEntity, Id } from '../data/entity.ts';
import { Files } from '../data/files.ts';
import { Store } from '../data/store.ts';
import type { TextValues } from '../errors.ts';
import { Tasks } from '../flows/tasks.ts';
import { type Mail, queueMail } from '../messaging/mail.ts';
import type { Awaitable } from '../names.ts';
import { Conversation } from '../navigation/conversation.ts';
import { Messages } from '../navigation/messages.ts';
import { type Destination, hrefOf } from '../navigation/route.ts';
import type { Action } from '../security/access-rules.ts';
import { Accounts } from '../security/accounts.ts';
import { Identity } from '../security/identity.ts';
import { checkPermission, Grants, isPermitted, type Target } from '../security/permissions.ts';
import { firstFailing, type Restrictions } from '../security/restrictions.ts';
import type { Application } from './application.ts';
import { Stash } from './stash.ts';
import type { Visit } from './visit.ts';

const LOOPBACK = /^(127\.0\.0\.1|\[::1\]|([\w-]+\.)*localhost)$/;

/** One request, or one piece of the system's own work: who is asking, and all that they can reach. */
export class Context {
  readonly app: Application;
  readonly visit: Visit;
  readonly identity: Identity = new Identity(this);
  readonly messages: Messages = new Messages(this);
  readonly conversation: Conversation = new Conversation(this);
  /** The page's parameters. */
  params: object = {};
  language: string;
  tenant: string | undefined;
  /** @internal The tenant that the host name stands for. */
  hostTenant: string | undefined;
  /** Whether permissions are set aside. */
  isSystem = false;

  constructor(app: Application, visit: Visit) {
    this.app = app;
    this.visit = visit;
    this.language = app.texts.choose(visit.cookie('language'), visit.header('accept-language'));
  }

  /** Kysely, within the action's transaction. No permission or tenant confines it: `store` is the safe way in. */
  get db(): Kysely<Tables> {
    return this.app.database.db;
  }

  store<E extends AnyEntity>(entity: E): Store<E> {
    return new Store(this, entity);
  }

  /** All or nothing. An action is one already; within it this is a savepoint. */
  transaction<T>(run: () => Awaitable<T>): Promise<T> {
    return this.app.database.transaction(run);
  }

  /** Runs once the transaction has committed, and not at all if it rolls back. */
  afterCommit(task: () => Awaitable<unknown>): Promise<void> {
    return this.app.database.afterCommit(task);
  }

  /** The same, but the reply does not wait for it. It ends with the process. */
  background(task: () => Awaitable<unknown>): Promise<void> {
    return this.afterCommit(() => this.app.detach(task));
  }

  /** The same context, with no permission checked. It stays within its tenant, or moves to the one that is named. */
  asSystem(options: { tenant?: string } = {}): this {
    return Object.assign(Object.create(this), { isSystem: true, ...options });
  }

  /** With an id: to that record. Without: to any. */
  can(action: Action, target: Target, id?: Id): Promise<boolean> {
    return isPermitted(this, action, target, id);
  }

  /** As `can`, but throws. */
  check(action: Action, target: Target, id?: Id): Promise<void> {
    return checkPermission(this, action, target, id);
  }

  async passes(restrictions: Restrictions): Promise<boolean> {
    return !(await firstFailing(this, restrictions));
  }

  get accounts(): Accounts {
    return new Accounts(this);
  }

  get grants(): Grants {
    return new Grants(this);
  }

  get tasks(): Tasks {
    return new Tasks(this);
  }

  get files(): Files {
    return new Files(this);
  }

  get session(): Stash {
    return new Stash(this);
  }

  get timeZone(): string {
    return this.app.config.timeZone ?? 'UTC';
  }

  /** The text with this key, in the user's language. Anything else is given back, with `values` filled in. */
  t(key: string, values?: TextValues): string {
    return this.app.texts.format(this.language, key, values);
  }

  /** A page's address. A bare route takes this page's parameters of the same names. The conversation goes along. */
  url(destination: Destination, { conversation = true } = {}): string {
    const href = hrefOf(destination, this.params);
    const id = conversation && this.conversation.id;
    return id ? `${href}${href.includes('?') ? '&' : '?'}cid=${id}` : href;
  }

  /** The public address, for links in mail. It never comes from a `Host` header that anyone could have sent. */
  get origin(): string {
    const { settings, config } = this.app;
    const known = (this.tenant && config.tenants?.url?.(this.tenant)) || settings.url;
    if (known) return known;
    return LOOPBACK.test(this.visit.url.hostname) ? this.visit.url.origin : `http://127.0.0.1:${settings.port}`;
  }

  /** Sent after the commit, and tried again until the server takes it. */
  mail(mail: Mail): Promise<void> {
    return queueMail(this, mail);
  }
}
