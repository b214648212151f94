import type Sqlite from 'better-sqlite3';
import { type Column, loadDriver, quoted, type Reader, type Reference, type Table } from './tables.ts';

interface ColumnRow {
  name: string;
  type: string;
  notnull: number;
  dflt_value: string | null;
  pk: number;
  hidden: number;
}

interface ReferenceRow {
  id: number;
  table: string;
  from: string;
  to: string | null;
  on_delete: string;
}

export function openSqlite(file: string, dir: string): Reader {
  const Database = loadDriver<typeof Sqlite>('better-sqlite3', dir);
  const database = new Database(file, { readonly: true, fileMustExist: true });
  const all = <Row>(sql: string, ...values: string[]): Row[] => database.prepare(sql).all(...values) as Row[];

  function describe({ name, type, sql }: { name: string; type: string; sql: string }): Table {
    const isView = type === 'view' || /^create virtual/i.test(sql);
    const rows = isView ? [] : all<ColumnRow>('select * from pragma_table_xinfo(?)', name);
    const key = rows.filter(({ pk }) => pk).sort((a, b) => a.pk - b.pk);
    const columns = rows.map(
      (row): Column => ({
        name: row.name,
        type: row.type.toLowerCase(),
        isRequired: Boolean(row.notnull),
        initial: row.dflt_value ?? undefined,
        isGenerated:
          row.hidden > 1 ||
          (key.length === 1 && row.pk > 0 && /^integer$/i.test(row.type) && !/without rowid/i.test(sql)),
      }),
    );
    const indexes = all<{ name: string }>('select name from pragma_index_list(?) where "unique" and not partial', name);
    const unique = indexes.map((index) =>
      all<{ name: string }>('select name from pragma_index_info(?)', index.name).map((one) => one.name),
    );
    const references = new Map<number, Reference>();
    for (const row of all<ReferenceRow>('select * from pragma_foreign_key_list(?) order by id, seq', name)) {
      const onDelete = ({ CASCADE: 'cascade', 'SET NULL': 'clear' } as const)[row.on_delete];
      const reference = references.get(row.id) ?? { columns: [], targets: [], table: row.table, onDelete };
      reference.columns.push(row.from);
      if (row.to) reference.targets.push(row.to);
      references.set(row.id, reference);
    }
    return {
      name,
      isView,
      columns,
      key: key.map((one) => one.name),
      unique,
      references: [...references.values()],
      checks: sql,
    };
  }

  return {
    isPostgres: false,
    tables: async () =>
      all<Parameters<typeof describe>[0]>(
        `select name, type, sql from sqlite_master where type in ('table', 'view') and name not glob 'sqlite_*' order by name`,
      ).map(describe),
    hasLines: async (table, column) =>
      all(`select 1 from ${quoted(table)} where instr(${quoted(column)}, char(10)) limit 1`).length > 0,
    close: async () => void database.close(),
  };
}
