import { mkdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Database as Sqlite, Statement } from 'better-sqlite3';
import {
  CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  PostgresDialect,
  SqliteAdapter,
  SqliteDialect,
  SqliteDriver,
} from 'kysely';

export type Engine = 'sqlite' | 'postgres';

export interface Connection {
  engine: Engine;
  dialect: Dialect;
  /** A second SQLite connection, so that reading does not wait for another request's transaction. */
  reader?: Dialect;
}

const CACHED_STATEMENTS = 500;

/** `url` is `postgres://...`, `sqlite:FILE` or `sqlite::memory:`. Only the driver that it names is loaded. */
export async function connect(url: string, root: string): Promise<Connection> {
  if (/^postgres(ql)?:\/\//.test(url)) return { engine: 'postgres', dialect: await postgres(url) };
  const [, path] = /^sqlite:(?:\/\/)?(.+)$/.exec(url) ?? [];
  if (!path) throw new Error('DATABASE_URL must start with postgres:// or sqlite:, as in sqlite:data/app.sqlite.');
  if (path === ':memory:') return { engine: 'sqlite', dialect: await sqlite(path) };
  const file = resolve(root, path);
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  return { engine: 'sqlite', dialect: await sqlite(file), reader: await sqlite(file) };
}

async function postgres(connectionString: string): Promise<Dialect> {
  const { default: pg } = await import('pg');
  const { DATE, TIMESTAMP, INT8 } = pg.types.builtins;
  const types = new pg.TypeOverrides();
  // The driver would read these in the process's time zone.
  types.setTypeParser(DATE, (text) => text);
  types.setTypeParser(TIMESTAMP, (text) => text);
  types.setTypeParser(INT8, (text) => (Number.isSafeInteger(Number(text)) ? Number(text) : text));
  const pool = new pg.Pool({ connectionString, types });
  // A dropped connection fails its next query; unheard, the event would end the process.
  pool.on('error', () => {});
  pool.on('connect', (client) => client.on('error', () => {}));
  return new PostgresDialect({ pool });
}

async function sqlite(file: string): Promise<Dialect> {
  const { default: Database } = await import('better-sqlite3');
  const database = new Database(file, { timeout: 15_000 });
  for (const pragma of ['journal_mode = WAL', 'synchronous = FULL', 'foreign_keys = ON']) database.pragma(pragma);
  const config = { database: { close: () => database.close(), prepare: cachedPrepare(database) } };
  return Object.assign(new SqliteDialect(config), {
    createDriver: () => new ImmediateDriver(config),
    createAdapter: () => new TransactionalAdapter(),
  });
}

function cachedPrepare(database: Sqlite): (text: string) => Statement {
  const statements = new Map<string, Statement>();
  return (text) => {
    if (statements.size >= CACHED_STATEMENTS) statements.clear();
    const statement = statements.get(text) ?? database.prepare(text);
    statements.set(text, statement);
    return statement;
  };
}

/** A transaction that began by reading would fail, not wait, when another process writes. */
class ImmediateDriver extends SqliteDriver {
  override async beginTransaction(connection: DatabaseConnection): Promise<void> {
    await connection.executeQuery(CompiledQuery.raw('begin immediate'));
  }
}

/** SQLite can roll a schema change back, which Kysely does not assume. */
class TransactionalAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}
