import type { Migration } from '../data/migrate.ts';
import type { Topic } from '../messaging/push.ts';
import type { Awaitable } from '../names.ts';
import type { ErrorRule } from '../navigation/error-rules.ts';
import type { PermissionRule } from '../security/access-rules.ts';
import type { Authenticator } from '../security/authenticators.ts';
import type { User } from '../security/user.ts';
import type { Layout } from '../views/render-page.ts';
import type { Context } from './context.ts';
import type { Profile } from './settings.ts';

/** What `createSkinHandler({ prefix: '/skins' })` from `skinsmith` gives. */
export interface SkinSource {
  href(name: string, kind?: 'css' | 'controls.css'): Promise<string>;
  fetch(request: Request): Promise<Response>;
}

export interface Tenants {
  /** The tenant that a host name belongs to. Where there is none, the user's own tenant counts. */
  byHost?(host: string): Awaitable<string | undefined>;
  /** The tenant's skin, in place of the user's choice. */
  skin?(tenant: string): Awaitable<string | undefined>;
  /** The tenant's public address, for links in mail. Default: `APP_URL`. */
  url?(tenant: string): string;
}

/** For an audit trail. */
export interface Events {
  signedIn?(ctx: Context, user: User): Awaitable<unknown>;
  signInFailed?(ctx: Context, attempt: { username: string; authenticator: string }): Awaitable<unknown>;
  signedOut?(ctx: Context, user: User): Awaitable<unknown>;
  /** `what` names the restriction or permission. */
  refused?(ctx: Context, what: string): Awaitable<unknown>;
  /** After the commit. */
  userCreated?(ctx: Context, user: User): Awaitable<unknown>;
  /** Whatever was not expected. By default it goes to standard error. */
  error?(error: unknown): void;
}

export interface AppConfig {
  /** Shown in the header and in mail. */
  name: string;
  /** The first choice is the default, and users can pick another if there are several. */
  skins: { handler: SkinSource; choices: readonly [string, ...string[]] };
  /** Lists or whole modules, as in `import * as entities`. */
  entities?: object;
  /** Pages, screens, flows and `everyPage` rules, in lists or whole modules. One replaces a built-in page of its path. */
  pages?: object;
  /** The same for processes. With any, there is a task list at `/tasks`. */
  processes?: object;
  /** By name. They run in the order of their names. */
  migrations?: Record<string, Migration>;
  /** Initial data. Each runs once for a database, in its profile, with the system's context. */
  seed?: Partial<Record<Profile, (ctx: Context) => Awaitable<unknown>>>;
  /** Each role, with the roles that it includes. `admin` is always there. */
  roles?: Record<string, readonly string[]>;
  permissions?: PermissionRule;
  /** By name. `password` is the identity store's; `false` takes it out. */
  authenticators?: Record<string, Authenticator | false>;
  /** `false` takes out `/register`. */
  registration?: boolean;
  /** Default: 120 idle minutes, and 30 days for "remember me". */
  sessions?: { idleMinutes?: number; rememberDays?: number };
  tenants?: Tenants;
  /** By language, of which the first is the default. Each text is an ICU message. */
  texts?: Record<string, Record<string, string>>;
  /** For showing and typing times, and for what "today" is. Default: UTC. */
  timeZone?: string;
  layout?: Layout;
  /** Files in `public/` that every page links. */
  styles?: readonly string[];
  scripts?: readonly string[];
  errors?: readonly ErrorRule[];
  topics?: readonly Topic<never>[];
  events?: Events;
  /** In bytes. Default: 1 MB for a form, and 25 MB for one with files. */
  limits?: { form?: number; upload?: number };
  /** Directives that replace or add to the Content Security Policy, such as `{ 'img-src': "'self' https:" }`. */
  contentSecurityPolicy?: Record<string, string>;
}

/**
 * Puts an application together. `run` and `testApp` start it.
 *
 * @example
 * ```ts
 * import { createSkinHandler } from 'skinsmith';
 * import { crud, defineApp, entity, field } from 'skinsmith/app';
 *
 * const note = entity('note', { fields: { title: field.string({ required: true }) } });
 *
 * export default defineApp({
 *   name: 'Notes',
 *   skins: { handler: createSkinHandler({ prefix: '/skins' }), choices: ['modernLight'] },
 *   entities: [note],
 *   pages: [crud(note)],
 * });
 * ```
 */
export function defineApp(config: AppConfig): AppConfig {
  return config;
}
