import { type ColumnDefinitionBuilder, type Kysely, type RawBuilder, sql } from 'kysely';
import type { FieldType, OnDelete } from '../forms/field-types.ts';
import { snakeCase } from '../names.ts';
import type { Engine } from './connect.ts';
import type { Tables } from './database.ts';
import type { Key } from './entity.ts';
import { columnsIn } from './missing-columns.ts';
import { columnOf, isCaseBlind, type JoinTable, joinTableOf } from './storage.ts';

/** What a migration needs to know of a field: a copy, so that it means the same after the entity has changed. */
export interface ColumnSpec {
  type: FieldType;
  column?: string;
  required?: boolean;
  unique?: boolean;
  index?: boolean;
  /** What rows that exist get when the column is added. */
  default?: string | number | boolean;
  precision?: number;
  scale?: number;
  /** The table that a `reference` or `many` leads to. */
  table?: string;
  /** That table's key, if it is not a number in `id`. */
  key?: { column: string; type: 'integer' | 'string' };
  onDelete?: OnDelete;
  /** A collection's join table, if it is not the usual one. */
  through?: JoinTable;
}

export interface TableSpec {
  /** Whether rows have an owner. Default: true. */
  owner?: boolean;
  /** Whether rows belong to a tenant. */
  tenant?: boolean;
  /** The column that counts changes, or `false` for none. Default: `version`. */
  version?: string | false;
  /** Default: a number in `id`. */
  key?: Pick<Key, 'column' | 'type'>;
}

const USUAL_KEY = { column: 'id', type: 'integer' } as const;

/** Changes the schema in the same words on SQLite and PostgreSQL. `db` is there for anything else. */
export class Schema {
  readonly db: Kysely<Tables>;
  readonly engine: Engine;

  constructor(db: Kysely<Tables>, engine: Engine) {
    this.db = db;
    this.engine = engine;
  }

  async hasTable(table: string): Promise<boolean> {
    return (await columnsIn(this, table)).length > 0;
  }

  /** An entity's table, with its id, version and owner, its indexes and its join tables. */
  async createTable(table: string, fields: Record<string, ColumnSpec>, spec: TableSpec = {}): Promise<void> {
    const { owner = true, version = 'version', tenant = false, key = USUAL_KEY } = spec;
    const isSqlite = this.engine === 'sqlite';
    let create = this.db.schema.createTable(table).addColumn(key.column, this.#typeOf(key), (id) => {
      if (key.type === 'string') return id.primaryKey().notNull();
      return isSqlite ? id.primaryKey().autoIncrement() : id.primaryKey().generatedByDefaultAsIdentity();
    });
    if (version) create = create.addColumn(version, 'integer', (column) => column.notNull().defaultTo(1));
    if (owner) create = create.addColumn('owner_id', 'text', (c) => c.references('app_user.id').onDelete('set null'));
    if (tenant) create = create.addColumn('tenant', 'text', (column) => column.notNull());
    for (const [name, field] of Object.entries(fields)) {
      if (field.type === 'many' || columnOf(name, field) === key.column) continue;
      create = create.addColumn(columnOf(name, field), this.#typeOf(field), (column) => this.#constrain(column, field));
    }
    await create.execute();
    if (owner) await this.#index(table, ['owner_id'], [sql.id('owner_id')]);
    if (tenant) await this.#index(table, ['tenant'], [sql.id('tenant')]);
    for (const [name, field] of Object.entries(fields)) await this.#finish(table, name, field, spec);
  }

  /** A required field without a `default` is added as a column that may be null, since old rows have no value. */
  async addField(table: string, name: string, field: ColumnSpec, spec: TableSpec = {}): Promise<void> {
    const added = { ...field, required: Boolean(field.required) && field.default !== undefined };
    if (field.type !== 'many') {
      await this.db.schema
        .alterTable(table)
        .addColumn(columnOf(name, field), this.#typeOf(field), (column) => this.#constrain(column, added))
        .execute();
    }
    await this.#finish(table, name, field, spec);
  }

  /** Drops a column with the indexes that `createTable` or `addField` made for it. Its data is gone for good. */
  async dropColumn(table: string, column: string): Promise<void> {
    for (const ending of ['index', 'unique', 'owned', 'prefix']) {
      await this.db.schema.dropIndex(`${table}_${column}_${ending}`).ifExists().execute();
    }
    await this.db.schema.alterTable(table).dropColumn(column).execute();
  }

  async renameColumn(table: string, from: string, to: string): Promise<void> {
    await this.db.schema.alterTable(table).renameColumn(from, to).execute();
  }

  /** An index over columns. Lists sort and search text without regard to case: write `lower(name)` for it. */
  async addIndex(table: string, columns: string[], { unique = false } = {}): Promise<void> {
    const names = columns.map((column) => /^lower\((.+)\)$/.exec(column)?.[1] ?? column);
    const terms = names.map((name, at) => (name === columns[at] ? sql.id(name) : sql`lower(${sql.id(name)})`));
    await this.#index(table, names, terms, unique ? 'unique' : 'index');
  }

  get #integer(): 'integer' | 'bigint' {
    return this.engine === 'sqlite' ? 'integer' : 'bigint';
  }

  #typeOf({ type, precision = 18, scale = 2, key }: ColumnSpec): RawBuilder<unknown> {
    const whole = key?.type === 'string' ? 'text' : this.#integer;
    // SQLite has no exact decimals but as text.
    const own: Partial<Record<FieldType, string>> =
      this.engine === 'sqlite'
        ? { boolean: 'integer', number: 'real' }
        : {
            boolean: 'boolean',
            number: 'double precision',
            decimal: `numeric(${Number(precision)}, ${Number(scale)})`,
            date: 'date',
            datetime: 'timestamptz',
          };
    return sql.raw({ integer: whole, reference: whole, many: whole, ...own }[type as string] ?? 'text');
  }

  #constrain(start: ColumnDefinitionBuilder, field: ColumnSpec): ColumnDefinitionBuilder {
    const { type, required, table, key, onDelete = 'restrict' } = field;
    const initial = type === 'boolean' ? (field.default ?? false) : field.default;
    let column = required || type === 'boolean' ? start.notNull() : start;
    if (initial !== undefined) column = column.defaultTo(initial);
    if (type !== 'reference') return column;
    // "no action" waits for the end of the statement, so a cascade may remove both sides.
    const action = ({ restrict: 'no action', cascade: 'cascade', clear: 'set null' } as const)[onDelete];
    return column.references(`${table}.${key?.column ?? 'id'}`).onDelete(action);
  }

  async #finish(table: string, name: string, field: ColumnSpec, spec: TableSpec): Promise<void> {
    const { tenant: hasTenant, key = USUAL_KEY } = spec;
    if (field.type === 'many') return this.#createJoinTable(table, key, name, field);
    // Lists end their order with the key, which every SQLite index holds already.
    const tieBreak = this.engine === 'postgres' ? [sql.id(key.column)] : [];
    const column = columnOf(name, field);
    const [scope, id] = [hasTenant ? [sql.id('tenant')] : [], sql.id(column)];
    if (field.unique) await this.#index(table, [column], [...scope, id], 'unique');
    if (field.type === 'reference') await this.#index(table, [column], [id]);
    if (field.type === 'reference' || !field.index) return;
    let term: RawBuilder<unknown> = isCaseBlind(field.type) ? sql`lower(${id})` : id;
    if (field.type === 'decimal' && this.engine === 'sqlite') term = sql`cast(${id} as real)`;
    await this.#index(table, [column], [...scope, term, ...tieBreak]);
    // Most users' lists hold only their own rows.
    if ((await columnsIn(this, table)).includes('owner_id')) {
      await this.#index(table, [column], [sql.id('owner_id'), term, ...tieBreak], 'owned');
    }
    if (isCaseBlind(field.type) && this.engine === 'postgres') {
      await this.#index(table, [column], [sql`${term} text_pattern_ops`], 'prefix');
    }
  }

  async #createJoinTable(owner: string, key: Key, name: string, field: ColumnSpec): Promise<void> {
    const { table, from, to } = field.through ?? joinTableOf(owner, name);
    const target = `${field.table}.${field.key?.column ?? 'id'}`;
    await this.db.schema
      .createTable(table)
      .addColumn(from, this.#typeOf(key), (column) =>
        column.notNull().references(`${owner}.${key.column}`).onDelete('cascade'),
      )
      .addColumn(to, this.#typeOf(field), (column) => column.notNull().references(target).onDelete('cascade'))
      .addPrimaryKeyConstraint(`${table}_key`, [from, to] as never[])
      .execute();
    await this.#index(table, [to], [sql.id(to), sql.id(from)]);
  }

  async #index(table: string, names: string[], terms: RawBuilder<unknown>[], ending = 'index'): Promise<void> {
    const name = `${table}_${names.map(snakeCase).join('_')}_${ending}`;
    const kind = sql.raw(ending === 'unique' ? 'unique index' : 'index');
    await sql`create ${kind} ${sql.id(name)} on ${sql.id(table)} (${sql.join(terms)})`.execute(this.db);
  }
}
