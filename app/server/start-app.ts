import { collect } from '../collect.ts';
import { connect } from '../data/connect.ts';
import { Database } from '../data/database.ts';
import { migrate } from '../data/migrate.ts';
import { checkTables } from '../data/missing-columns.ts';
import { MINUTE } from '../names.ts';
import { isWildcard } from '../navigation/page.ts';
import type { PageDefinition } from '../navigation/page-definition.ts';
import { builtInPages } from '../screens/built-in-pages.ts';
import { randomToken } from '../security/tokens.ts';
import { Application } from './application.ts';
import type { AppConfig } from './config.ts';
import { Context } from './context.ts';
import { createRouter } from './routes.ts';
import { readSettings, type Settings } from './settings.ts';
import { sweep } from './sweep.ts';
import { Visit } from './visit.ts';

export interface RunningApp {
  readonly settings: Settings;
  /** The migrations that ran at this start. */
  readonly migrated: readonly string[];
  /** For any server that speaks fetch. `@hono/node-server` passes the connection as `env`. */
  fetch(request: Request, env?: object): Promise<Response>;
  /** A context for scripts and jobs, in which no permission is checked. */
  system(options?: { tenant?: string }): Context;
  /** A context in which a user's permissions hold. */
  as(userId: string): Promise<Context>;
  /** Removes what has expired, and sends mail that is due. It also runs by itself. */
  sweep(): Promise<void>;
  /** Ends open push streams, so that a server can close. */
  endStreams(): void;
  /** Waits for work in the background, then closes the database. */
  close(): Promise<void>;
}

const SWEEP_EVERY = MINUTE;

const hasDefinition = (value: unknown): value is { definition: PageDefinition } =>
  typeof (value as { definition?: PageDefinition } | null)?.definition?.findAction === 'function';

/**
 * Connects, migrates and seeds. It listens on nothing: `run` does, or give `fetch` to a server of your own.
 *
 * @example
 * ```ts
 * import { type AppConfig, startApp } from 'skinsmith/app';
 *
 * async function countUsers(config: AppConfig) {
 *   const app = await startApp(config, { databaseUrl: 'sqlite:data/copy.sqlite' });
 *   const { total } = await app.system().accounts.list();
 *   await app.close();
 *   return total;
 * }
 * ```
 */
export async function startApp(
  config: AppConfig,
  given: Partial<Settings> = {},
  env: Record<string, string | undefined> = process.env,
): Promise<RunningApp> {
  const settings = readSettings(given, env);
  const onError = config.events?.error ?? console.error;
  const database = new Database(await connect(settings.databaseUrl, settings.root), {
    onError,
    onQuery: settings.onQuery,
  });
  try {
    const migrated = await migrate(database, config.migrations ?? {});
    const app = new Application(config, settings, database, settings.secret ?? (await storedSecret(database)));
    await checkTables(database, app.entities.values());
    addPages(app);
    await seed(app);
    return running(app, migrated);
  } catch (error) {
    await database.close();
    throw error;
  }
}

async function storedSecret({ kit }: Database): Promise<string> {
  const { value } = await kit
    .insertInto('app_setting')
    .values({ name: 'secret', value: randomToken(32) })
    .onConflict((clash) => clash.column('name').doUpdateSet({ name: 'secret' }))
    .returning('value')
    .executeTakeFirstOrThrow();
  return value;
}

function addPages(app: Application): void {
  const shapesOf = ({ route }: PageDefinition): string[] => route.patterns.map((one) => one.replace(/\{\w+\}/g, '{}'));
  const own = collect(app.config.pages, hasDefinition).map(({ definition }) => definition);
  const taken = own.flatMap(shapesOf);
  const twice = taken.find((shape, index) => taken.indexOf(shape) < index);
  if (twice) throw new Error(`Two pages have the path ${twice}. Give one another.`);
  const builtIn = collect(builtInPages(app), hasDefinition).map(({ definition }) => definition);
  app.pages = [...own, ...builtIn.filter((page) => !shapesOf(page).some((shape) => taken.includes(shape)))];
  app.wildcards = collect(app.config.pages, isWildcard);
  for (const page of app.pages) page.check?.();
}

function blankContext(app: Application): Context {
  const url = new URL(`http://127.0.0.1:${app.settings.port}/`);
  return new Context(app, new Visit(app, { url, method: 'GET', header: () => undefined }));
}

async function seed(app: Application): Promise<void> {
  const { profile } = app.settings;
  const fill = app.config.seed?.[profile];
  if (!fill) return;
  await app.database.transaction(async () => {
    const mark = app.database.kit.insertInto('app_setting').values({ name: `seeded ${profile}`, value: '' });
    const { numInsertedOrUpdatedRows } = await mark.onConflict((clash) => clash.doNothing()).executeTakeFirst();
    if (numInsertedOrUpdatedRows) await fill(blankContext(app).asSystem());
  });
}

function running(app: Application, migrated: string[]): RunningApp {
  const router = createRouter(app);
  const timer = setInterval(() => app.detach(() => sweep(app)), SWEEP_EVERY).unref();
  app.outbox.wake();
  return {
    settings: app.settings,
    migrated,
    fetch: async (request, env) => router.fetch(request, env),
    system: (options) => blankContext(app).asSystem(options),
    async as(userId) {
      const ctx = blankContext(app);
      if (!(await ctx.identity.assume(userId))) throw new Error(`No enabled account has the id ${userId}.`);
      return ctx;
    },
    sweep: () => sweep(app),
    endStreams: () => app.pushFeed.close(),
    async close() {
      clearInterval(timer);
      app.pushFeed.close();
      await app.settled();
      await app.database.close();
    },
  };
}
