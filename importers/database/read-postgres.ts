import type Pg from 'pg';
import { loadDriver, quoted, type Reader, type Table } from './tables.ts';

const namesOf = (numbers: string, table: string): string =>
  `array(select attname::text from unnest(${numbers}) with ordinality as k(number, place)
     join pg_attribute on attrelid = ${table} and attnum = k.number order by place)`;

/** Each row is a `Table` of the current schema. */
const TABLES = `
select t.relname as name, t.relkind in ('v', 'm') as "isView",
  coalesce((select json_agg(json_strip_nulls(json_build_object(
      'name', a.attname,
      'type', case when y.typtype = 'd' then format_type(y.typbasetype, y.typtypmod) else format_type(a.atttypid, a.atttypmod) end,
      'isRequired', a.attnotnull,
      'initial', pg_get_expr(d.adbin, d.adrelid),
      'isGenerated', a.attidentity <> '' or a.attgenerated <> '' or coalesce(pg_get_expr(d.adbin, d.adrelid), '') like 'nextval(%',
      'values', (select json_agg(enumlabel order by enumsortorder) from pg_enum where enumtypid = a.atttypid)
    )) order by a.attnum)
    from pg_attribute a join pg_type y on y.oid = a.atttypid
    left join pg_attrdef d on d.adrelid = a.attrelid and d.adnum = a.attnum
    where a.attrelid = t.oid and a.attnum > 0 and not a.attisdropped), '[]') as columns,
  coalesce((select ${namesOf('conkey', 't.oid')} from pg_constraint where conrelid = t.oid and contype = 'p'), '{}') as key,
  coalesce((select json_agg(${namesOf('indkey::int2[]', 't.oid')}) from pg_index
    where indrelid = t.oid and indisunique and indpred is null and indexprs is null), '[]') as "unique",
  coalesce((select json_agg(json_strip_nulls(json_build_object(
      'columns', ${namesOf('conkey', 't.oid')},
      'table', confrelid::regclass::text,
      'targets', ${namesOf('confkey', 'confrelid')},
      'onDelete', case confdeltype when 'c' then 'cascade' when 'n' then 'clear' end
    ))) from pg_constraint where conrelid = t.oid and contype = 'f'), '[]') as "references",
  coalesce((select string_agg(pg_get_constraintdef(oid), ' ') from pg_constraint where conrelid = t.oid and contype = 'c'), '') as checks
from pg_class t
where t.relnamespace = (select oid from pg_namespace where nspname = current_schema())
  and t.relkind in ('r', 'p', 'v', 'm') and not t.relispartition
order by t.relname`;

export async function openPostgres(connectionString: string, dir: string): Promise<Reader> {
  const client = new (loadDriver<typeof Pg>('pg', dir).Client)({ connectionString, connectionTimeoutMillis: 20_000 });
  await client.connect();
  await client.query('set default_transaction_read_only = on');
  return {
    isPostgres: true,
    async tables() {
      const { rows } = await client.query<Table>(TABLES);
      for (const reference of rows.flatMap(({ references }) => references)) {
        reference.table = reference.table.replace(/^"(.*)"$/, '$1').replaceAll('""', '"');
      }
      return rows;
    },
    async hasLines(table, column) {
      const { rowCount } = await client.query(
        `select 1 from ${quoted(table)} where strpos(${quoted(column)}, chr(10)) > 0 limit 1`,
      );
      return Boolean(rowCount);
    },
    close: () => client.end(),
  };
}
