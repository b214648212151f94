import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sql } from 'kysely';
import { connect } from '../data/connect.ts';
import { Database } from '../data/database.ts';
import type { StoredMail } from '../messaging/mail.ts';
import { type Listening, listen } from '../run/listen.ts';
import { randomToken } from '../security/tokens.ts';
import type { User } from '../security/user.ts';
import type { AppConfig } from '../server/config.ts';
import type { Settings } from '../server/settings.ts';
import { type RunningApp, startApp } from '../server/start-app.ts';
import { Visitor } from './visitor.ts';

export interface TestApp extends RunningApp {
  /** Someone who is not signed in. */
  visitor(options?: { host?: string }): Visitor;
  /** Someone who is, with a new account that has no password. */
  user(
    username: string,
    options?: { roles?: string[]; tenant?: string; host?: string },
  ): Promise<Visitor & { user: User }>;
  /** The mail so far, the newest first, once work in the background has ended. */
  outbox(): Promise<StoredMail[]>;
  /** Serves on a free port of loopback, for a real browser, and gives the address. */
  listen(): Promise<string>;
}

/**
 * Starts an application in the test profile, on an empty database of its own: SQLite, or with `TEST_DATABASE_URL` a
 * new schema in PostgreSQL. `close` removes it. No other variable is read.
 *
 * @example
 * ```ts
 * import { type AppConfig, testApp } from 'skinsmith/app';
 *
 * async function addTea(config: AppConfig) {
 *   const app = await testApp(config);
 *   const ada = await app.user('ada');
 *   await ada.open('/product/new');
 *   const { text } = await ada.submit('save', { name: 'Tea' });
 *   await app.close();
 *   return text;
 * }
 * ```
 */
export async function testApp(config: AppConfig, given: Partial<Settings> = {}): Promise<TestApp> {
  const folder = mkdtempSync(join(tmpdir(), 'skinsmith-app-'));
  const server = given.databaseUrl ? undefined : process.env.TEST_DATABASE_URL;
  const schema = server ? await temporarySchema(server) : undefined;
  const clear = async (): Promise<void> => {
    await schema?.drop();
    rmSync(folder, { recursive: true, force: true });
  };
  const databaseUrl = schema?.url ?? `sqlite:${join(folder, 'test.sqlite')}`;
  const settings = { profile: 'test', port: 0, databaseUrl, uploads: join(folder, 'uploads'), ...given } as const;
  const app = await startApp(config, settings, {}).catch(async (error) => {
    await clear();
    throw error;
  });
  let listening: Promise<Listening> | undefined;
  const visitor = ({ host = 'localhost' } = {}): Visitor => new Visitor(`http://${host}`, app.fetch);

  return {
    ...app,
    visitor,
    async user(username, { roles = [], tenant, host } = {}) {
      const ctx = app.system(tenant ? { tenant } : {});
      const user = await ctx.accounts.create({ username, email: `${username}@example.com`, roles });
      await ctx.identity.loginAs(user.id);
      const signedIn = visitor(host ? { host } : {});
      for (const name of ctx.visit.newCookies.keys()) signedIn.cookies.set(name, ctx.visit.cookie('session') ?? '');
      return Object.assign(signedIn, { user });
    },
    async outbox() {
      const shared = app.system().app;
      await shared.settled();
      return shared.outbox.list();
    },
    async listen() {
      listening ??= listen(() => app);
      return (await listening).url;
    },
    async close() {
      await (await listening)?.close();
      await app.close();
      await clear();
    },
  };
}

async function temporarySchema(server: string): Promise<{ url: string; drop(): Promise<void> }> {
  if (!server.startsWith('postgres'))
    throw new Error('TEST_DATABASE_URL must start with postgres://. Unset it for SQLite.');
  const name = `test_${Buffer.from(randomToken(6)).toString('hex')}`;
  const database = new Database(await connect(server, '.'), { onError: console.error });
  await sql`create schema ${sql.id(name)}`.execute(database.db);
  const url = new URL(server);
  url.searchParams.set('options', `-c search_path=${name}`);
  return {
    url: url.href,
    async drop() {
      await sql`drop schema ${sql.id(name)} cascade`.execute(database.db);
      await database.close();
    },
  };
}
