import { collect } from '../collect.ts';
import type { Database } from '../data/database.ts';
import { type AnyEntity, entitiesIn } from '../data/entity.ts';
import { Process } from '../flows/process.ts';
import { Outbox } from '../messaging/outbox.ts';
import { PushFeed } from '../messaging/push-feed.ts';
import type { Awaitable } from '../names.ts';
import { type ErrorRule, isErrorRule } from '../navigation/error-rules.ts';
import type { PageDefinition, WildcardPage } from '../navigation/page-definition.ts';
import { type Auth, createAuth } from '../security/auth.ts';
import { type Authenticator, passwordAuthenticator } from '../security/authenticators.ts';
import { Texts } from '../texts/texts.ts';
import type { AppConfig } from './config.ts';
import type { Settings } from './settings.ts';

/** What all requests share. */
export class Application {
  readonly config: AppConfig;
  readonly settings: Settings;
  readonly database: Database;
  readonly secret: string;
  readonly entities: ReadonlyMap<string, AnyEntity>;
  readonly processes: ReadonlyMap<string, Process>;
  readonly authenticators: Record<string, Authenticator>;
  readonly errorRules: readonly ErrorRule[];
  readonly texts: Texts;
  readonly outbox: Outbox;
  readonly pushFeed: PushFeed;
  pages: readonly PageDefinition[] = [];
  wildcards: readonly WildcardPage[] = [];
  readonly #auths = new Map<string, Promise<Auth>>();
  readonly #running = new Set<Promise<unknown>>();

  constructor(config: AppConfig, settings: Settings, database: Database, secret: string) {
    this.config = config;
    this.settings = settings;
    this.database = database;
    this.secret = secret;
    this.entities = byName(entitiesIn(config.entities), 'entities');
    this.processes = byName(
      collect(config.processes, (value) => value instanceof Process),
      'processes',
    );
    for (const process of this.processes.values()) process.graph.check();
    const authenticators = Object.entries({ password: passwordAuthenticator, ...config.authenticators });
    this.authenticators = Object.assign(
      Object.create(null),
      Object.fromEntries(authenticators.filter(([, one]) => one)),
    );
    this.errorRules = [...(config.errors ?? []), ...collect(config.pages, isErrorRule)];
    this.texts = new Texts(config.texts);
    this.outbox = new Outbox(this);
    this.pushFeed = new PushFeed(this);
  }

  auth(): Promise<Auth> {
    return this.#authFor('', () => createAuth(this, 'http://localhost'));
  }

  /** Apart from `auth`, so that a provider that is down does not delay signing in with a password. */
  authWithProviders(origin: string): Promise<Auth> {
    const providers = Object.entries(this.authenticators).flatMap(([name, { provider }]) =>
      provider ? { ...provider, name } : [],
    );
    return this.#authFor(origin, () => createAuth(this, origin, providers));
  }

  #authFor(key: string, create: () => Promise<Auth>): Promise<Auth> {
    if (this.#auths.size > 1000) this.#auths.clear();
    const auth = this.#auths.get(key) ?? create();
    this.#auths.set(key, auth);
    return auth;
  }

  report(error: unknown): void {
    (this.config.events?.error ?? console.error)(error);
  }

  /** Starts work that nobody waits for, but closing does. */
  detach(task: () => Awaitable<unknown>): void {
    const work = Promise.resolve()
      .then(task)
      .catch((error) => this.report(error))
      .finally(() => this.#running.delete(work));
    this.#running.add(work);
  }

  async settled(): Promise<void> {
    while (this.#running.size) await Promise.all(this.#running);
  }
}

function byName<T extends { name: string }>(items: T[], kind: string): Map<string, T> {
  const named = new Map<string, T>();
  for (const item of items) {
    if (named.has(item.name)) throw new Error(`Two ${kind} are called "${item.name}". Rename one.`);
    named.set(item.name, item);
  }
  return named;
}
