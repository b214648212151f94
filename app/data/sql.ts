import { type Sql, sql as tag } from 'kysely';

/**
 * Kysely's tag for SQL, from the copy that the kit uses. Values in it are bound, never written into the statement.
 *
 * @example
 * ```ts
 * import { migration, sql } from 'skinsmith/app';
 *
 * export default migration(({ db }) => sql`update product set stock = ${0} where stock is null`.execute(db));
 * ```
 */
export const sql: Sql = tag;
