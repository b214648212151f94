import { type Kysely, Migrator, sql } from 'kysely';
import type { Database, Tables } from './database.ts';
import { KIT_MIGRATIONS } from './kit-migrations.ts';
import { Schema } from './schema.ts';

export type Migration = (schema: Schema) => Promise<unknown>;

/**
 * One change to the schema. Those that have not run yet do so at start, in the order of their names, all or none.
 *
 * @example
 * ```ts
 * import { migration } from 'skinsmith/app';
 *
 * export default migration((schema) => schema.addField('product', 'released', { type: 'date' }));
 * ```
 */
export function migration(change: Migration): Migration {
  return change;
}

/** Brings the kit's tables and then the application's up to date, and gives the names of its migrations that ran. */
export async function migrate(database: Database, migrations: Record<string, Migration>): Promise<string[]> {
  const { engine } = database;
  await run(database, 'app_kit_migration', KIT_MIGRATIONS, (change, db) => change(db, engine), 'skinsmith');
  return run(database, 'app_migration', migrations, (change, db) => change(new Schema(db, engine)), 'the application');
}

async function run<Change>(
  { direct, engine }: Database,
  table: string,
  changes: Record<string, Change>,
  apply: (change: Change, db: Kysely<Tables>) => Promise<unknown>,
  whose: string,
): Promise<string[]> {
  const migrations = Object.entries(changes).map(([name, change]) => [
    name,
    { up: (db: Kysely<Tables>) => apply(change, db) },
  ]);
  const { error, results = [] } = await new Migrator({
    db: direct,
    provider: { getMigrations: async () => Object.fromEntries(migrations) },
    migrationTableName: table,
    migrationLockTableName: `${table}_lock`,
    ...(engine === 'postgres' && { migrationTableSchema: await currentSchema(direct) }),
    allowUnorderedMigrations: true,
  }).migrateToLatest();
  if (!error) return results.map(({ migrationName }) => migrationName);

  const reason = error instanceof Error ? error.message : String(error);
  const [, unknown] = /executed migration (.+) is missing/.exec(reason) ?? [];
  if (unknown) {
    throw new Error(`The database has had the migration ${unknown}, which ${whose} lacks. Run a newer version.`);
  }
  const failed = results.find(({ status }) => status === 'Error');
  if (!failed) throw error;
  throw new Error(`The migration ${failed.migrationName} failed, and the schema is as it was: ${reason}`, {
    cause: error,
  });
}

/** Without it, Kysely takes a table of the same name in any other schema for its own. */
async function currentSchema(db: Kysely<Tables>): Promise<string> {
  const { rows } = await sql<{ name: string }>`select current_schema() as name`.execute(db);
  return rows[0]?.name ?? 'public';
}
