import { sql } from 'kysely';
import type { Database } from './database.ts';
import type { AnyEntity } from './entity.ts';

/** The columns of a table or view; none if there is no such thing. */
export async function columnsIn({ db, engine }: Pick<Database, 'db' | 'engine'>, table: string): Promise<string[]> {
  const query =
    engine === 'sqlite'
      ? sql<{ name: string }>`select name from pragma_table_xinfo(${table})`
      : sql<{ name: string }>`select attname as name from pg_attribute
          where attrelid = to_regclass(quote_ident(${table})) and attnum > 0 and not attisdropped`;
  return (await query.execute(db)).rows.map(({ name }) => name);
}

/** Without this, a forgotten migration would show as empty values and as failures on saving. */
export async function checkTables(database: Database, entities: Iterable<AnyEntity>): Promise<void> {
  const missing: string[] = [];
  for (const { table, columns, joins, options } of entities) {
    const present = await columnsIn(database, table);
    const wanted = [...Array.from(columns.values(), ({ column }) => column), ...(options.tenant ? ['tenant'] : [])];
    if (!present.length) missing.push(`the table ${table}`);
    else missing.push(...wanted.filter((name) => !present.includes(name)).map((name) => `the column ${table}.${name}`));
    for (const join of joins.values()) {
      if (!(await columnsIn(database, join.table)).length) missing.push(`the table ${join.table}`);
    }
  }
  if (missing.length) {
    throw new Error(`The database lacks ${missing.join(', ')}. Write the migration with: npm run create-migration`);
  }
}
