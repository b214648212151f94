// The versions of the kit's own tables. A released one is never edited: add the next.
import { type Kysely, sql } from 'kysely';
import type { Engine } from './connect.ts';
import type { Tables } from './database.ts';

function firstVersion(engine: Engine): string[] {
  const isSqlite = engine === 'sqlite';
  const serial = isSqlite ? 'integer primary key autoincrement' : 'bigint generated always as identity primary key';
  const [moment, flag] = isSqlite ? ['date', 'integer'] : ['timestamptz', 'boolean'];
  const stamps = `"createdAt" ${moment} not null, "updatedAt" ${moment} not null`;
  const user = 'references app_user (id) on delete cascade';
  const tables = {
    app_user: `id text primary key, name text not null, email text not null unique, "emailVerified" ${flag} not null,
      image text, username text not null unique, enabled ${flag} not null, tenant text, attributes text not null,
      "lastSignIn" ${moment}, ${stamps}`,
    app_session: `id text primary key, token text not null unique, "userId" text not null ${user},
      "expiresAt" ${moment} not null, "ipAddress" text, "userAgent" text, ${stamps}`,
    app_account: `id text primary key, "accountId" text not null, "providerId" text not null,
      "userId" text not null ${user}, "accessToken" text, "refreshToken" text, "idToken" text,
      "accessTokenExpiresAt" ${moment}, "refreshTokenExpiresAt" ${moment}, scope text, password text, ${stamps},
      unique ("providerId", "accountId")`,
    app_verification: `id text primary key, identifier text not null, value text not null,
      "expiresAt" ${moment} not null, ${stamps}`,
    app_setting: 'name text primary key, value text not null',
    app_role: `user_id text not null ${user}, role text not null, group_name text not null,
      primary key (user_id, role, group_name)`,
    app_group: 'name text not null, type text not null, tenant text not null, primary key (tenant, name)',
    app_grant: `target text not null, record text not null, action text not null, holder text not null,
      primary key (holder, target, action, record)`,
    app_remember: `id text primary key, hash text not null, previous text not null, rotated bigint not null,
      user_id text not null ${user}, expires bigint not null`,
    app_throttle: 'name text primary key, count integer not null, expires bigint not null',
    app_stash: `browser text not null, name text not null, value text not null, expires bigint not null,
      primary key (browser, name)`,
    app_conversation: `id text primary key, root text not null,
      parent text references app_conversation (id) on delete cascade, name text not null, browser text not null,
      user_id text ${user}, state text not null, expires bigint not null`,
    app_process: `id ${serial}, name text not null, tenant text not null, position text not null, state text not null,
      outcome text`,
    app_task: `id ${serial}, process_id bigint not null references app_process (id) on delete cascade,
      step text not null, title text not null, user_id text references app_user (id) on delete set null, role text,
      created bigint not null`,
    app_file: 'id text primary key, checked bigint not null',
    app_mail: `id ${serial}, message text not null, attempts integer not null, due bigint not null,
      created bigint not null`,
    app_push: `id ${serial}, topic text not null, subtopic text not null, tenant text not null, data text not null,
      expires bigint not null`,
  };
  const indexes = [
    ['app_session', 'userId'],
    ['app_account', 'userId'],
    ['app_verification', 'identifier'],
    ['app_remember', 'user_id'],
    ['app_grant', 'record'],
    ['app_conversation', 'root'],
    ['app_conversation', 'parent'],
    ['app_conversation', 'browser'],
    ['app_task', 'user_id'],
    ['app_task', 'process_id'],
  ];
  return [
    ...Object.entries(tables).map(([name, columns]) => `create table ${name} (${columns})`),
    ...indexes.map(([table, column]) => `create index "${table}_${column}" on ${table} ("${column}")`),
  ];
}

export const KIT_MIGRATIONS: Record<string, (db: Kysely<Tables>, engine: Engine) => Promise<void>> = {
  async '0001'(db, engine) {
    for (const statement of firstVersion(engine)) await sql.raw(statement).execute(db);
  },
};
