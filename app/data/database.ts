import { AsyncLocalStorage } from 'node:async_hooks';
import { CompiledQuery, type DatabaseConnection, type Driver, Kysely } from 'kysely';
import type { Awaitable } from '../names.ts';
import type { Connection, Engine } from './connect.ts';
import type { KitTables } from './kit-tables.ts';

/** Any table, with any columns. Kysely's `withTables<...>()` gives yours their types. */
export type Tables = Record<string, Record<string, unknown>>;

interface Work {
  connection: Kysely<Tables>;
  afterCommit: (() => Awaitable<unknown>)[];
  savepoints: number;
  isOver: boolean;
}

interface Observers {
  onError(error: unknown): void;
  onQuery?: ((sql: string) => void) | undefined;
}

/** One Kysely for everything. Whatever runs within `transaction`, better-auth included, uses that transaction. */
export class Database {
  readonly engine: Engine;
  readonly db: Kysely<Tables>;
  readonly kit: Kysely<KitTables>;
  /** The connections themselves, for migrations. */
  readonly direct: Kysely<Tables>;
  readonly #reader: Kysely<Tables> | undefined;
  readonly #work = new AsyncLocalStorage<Work | undefined>();
  readonly #observers: Observers;

  constructor({ engine, dialect, reader }: Connection, observers: Observers) {
    this.engine = engine;
    this.#observers = observers;
    this.direct = new Kysely({ dialect });
    this.#reader = reader && new Kysely({ dialect: reader });
    this.db = new Kysely({
      dialect: {
        createAdapter: () => dialect.createAdapter(),
        createIntrospector: (db) => dialect.createIntrospector(db),
        createQueryCompiler: () => dialect.createQueryCompiler(),
        createDriver: () => routingDriver((query) => this.#connectionFor(query)),
      },
    });
    this.kit = this.db as unknown as Kysely<KitTables>;
  }

  get #current(): Work | undefined {
    const work = this.#work.getStore();
    return work?.isOver ? undefined : work;
  }

  #connectionFor({ query, sql }: CompiledQuery): Kysely<Tables> {
    this.#observers.onQuery?.(sql);
    return this.#current?.connection ?? ((query.kind === 'SelectQueryNode' && this.#reader) || this.direct);
  }

  /** All or nothing. Within another transaction it is a savepoint. */
  async transaction<T>(run: () => Awaitable<T>): Promise<T> {
    const outer = this.#current;
    if (outer) return savepoint(outer, run);
    const afterCommit: Work['afterCommit'] = [];
    const result = await this.direct.transaction().execute(async (connection) => {
      const work = { connection, afterCommit, savepoints: 0, isOver: false };
      try {
        return await this.#work.run(work, run);
      } finally {
        work.isOver = true;
      }
    });
    for (const task of afterCommit) await this.#attempt(task);
    return result;
  }

  /** Joins the transaction that is open, or opens one. */
  async atomically<T>(run: () => Promise<T>): Promise<T> {
    return this.#current ? run() : this.transaction(run);
  }

  /** Runs once the open transaction has committed, never if it rolls back, and at once outside any. */
  async afterCommit(task: () => Awaitable<unknown>): Promise<void> {
    if (this.#current) this.#current.afterCommit.push(task);
    else await this.#attempt(task);
  }

  /** What is committed stays so, and the user is told that it succeeded. */
  async #attempt(task: () => Awaitable<unknown>): Promise<void> {
    try {
      await task();
    } catch (error) {
      this.#observers.onError(error);
    }
  }

  /** A boolean as this engine binds it. */
  flag(value: boolean): boolean | number {
    return this.engine === 'sqlite' ? Number(value) : value;
  }

  async close(): Promise<void> {
    await this.#reader?.destroy();
    await this.direct.destroy();
  }
}

async function savepoint<T>(work: Work, run: () => Awaitable<T>): Promise<T> {
  const name = `savepoint s${++work.savepoints}`;
  const execute = (text: string): Promise<unknown> => work.connection.executeQuery(CompiledQuery.raw(text));
  const waiting = work.afterCommit.length;
  await execute(name);
  try {
    return await run();
  } catch (error) {
    work.afterCommit.length = waiting;
    await execute(`rollback to ${name}`);
    throw error;
  } finally {
    work.savepoints--;
    await execute(`release ${name}`);
  }
}

function routingDriver(choose: (query: CompiledQuery) => Kysely<Tables>): Driver {
  const connection: DatabaseConnection = {
    executeQuery: <Row>(query: CompiledQuery) => choose(query).executeQuery(query as CompiledQuery<Row>),
    streamQuery: <Row>(query: CompiledQuery, size = 100) =>
      choose(query)
        .getExecutor()
        .stream(query as CompiledQuery<Row>, size),
  };
  const nothing = async (): Promise<void> => {};
  const refuse = (): Promise<never> => Promise.reject(new Error('Use ctx.transaction(...), not db.transaction().'));
  return {
    init: nothing,
    destroy: nothing,
    acquireConnection: async () => connection,
    releaseConnection: nothing,
    beginTransaction: refuse,
    commitTransaction: refuse,
    rollbackTransaction: nothing,
  };
}

/** Which kind of constraint a driver's error is about, if any. */
export function violationOf(error: unknown): 'unique' | 'reference' | undefined {
  const { code } = (error ?? {}) as { code?: string };
  if (['SQLITE_CONSTRAINT_UNIQUE', 'SQLITE_CONSTRAINT_PRIMARYKEY', '23505'].includes(code ?? '')) return 'unique';
  return ['SQLITE_CONSTRAINT_FOREIGNKEY', 'SQLITE_CONSTRAINT_TRIGGER', '23503', '23001'].includes(code ?? '')
    ? 'reference'
    : undefined;
}
