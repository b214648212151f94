import { type SelectQueryBuilder, sql } from 'kysely';
import { type Fault, NotFound } from '../errors.ts';
import type { TargetOf, Untyped } from '../forms/field-types.ts';
import { confine } from '../security/confine.ts';
import type { Context } from '../server/context.ts';
import { allOf, columnRef, type Order, orderToSql, type Where, whereToSql } from './conditions.ts';
import type { Tables } from './database.ts';
import {
  type AnyEntity,
  type AnyRow,
  type Changes,
  type FieldName,
  fieldOf,
  type Id,
  type IdOf,
  type Row,
  targetOf,
} from './entity.ts';
import { isIdOf, readRow } from './rows.ts';
import { validateRecord } from './validate-record.ts';
import { changeLink, deleteRecord, insertRecord, updateRecord } from './write-record.ts';

export interface ListOptions<E extends AnyEntity> {
  where?: Where<E>;
  order?: Order<E>;
  limit?: number;
  offset?: number;
}

/** A record, whose version is then checked, or just its id. */
export type RecordRef<E extends AnyEntity> = IdOf<E> | { id: IdOf<E>; version?: number };

type NamesOf<E extends AnyEntity, Type> = {
  [Name in FieldName<E>]: E['fields'][Name]['type'] extends Type ? Name : never;
}[FieldName<E>];

type TargetEntity<E extends AnyEntity, Name extends FieldName<E>> = Extract<TargetOf<E['fields'][Name]>, AnyEntity>;

type Related<E extends AnyEntity, Name extends FieldName<E>> = E['fields'][Name]['type'] extends 'many'
  ? Row<TargetEntity<E, Name>>[]
  : Row<TargetEntity<E, Name>> | undefined;

const refOf = (record: Id | { id: Id; version?: number }): { id: Id; version?: number } =>
  typeof record === 'object' ? record : { id: record };

/** An entity's records, as far as the user may see and change them. From `ctx.store(entity)`. */
export class Store<E extends AnyEntity> {
  readonly #ctx: Context;
  readonly #entity: E;

  constructor(ctx: Context, entity: E) {
    this.#ctx = ctx;
    this.#entity = entity;
  }

  /** A Kysely query over the rows that the user may read, with nothing selected yet: for sums, groups and joins. */
  select(where: Where<E> = {}, action = 'read'): SelectQueryBuilder<Tables, string, object> {
    const [ctx, entity] = [this.#ctx, this.#entity];
    const conditions = [...confine(ctx, entity, action), ...whereToSql(entity, where, ctx.app.database.engine)];
    const query = ctx.db.selectFrom(entity.table);
    return conditions.length ? query.where(allOf(conditions)) : query;
  }

  async list({ where, order = {}, limit, offset }: ListOptions<E> = {}): Promise<Row<E>[]> {
    let query = this.select(where)
      .selectAll()
      .orderBy(orderToSql(this.#entity, order, this.#ctx.app.database.engine));
    if (limit !== undefined || offset) query = query.limit(limit ?? Number.MAX_SAFE_INTEGER);
    if (offset) query = query.offset(offset);
    return (await query.execute()).map((stored) => readRow(this.#entity, stored) as Row<E>);
  }

  async count(where?: Where<E>): Promise<number> {
    const { count } = await this.select(where).select(sql<number>`count(*)`.as('count')).executeTakeFirstOrThrow();
    return count;
  }

  /** By id, or the first that matches. */
  async find(which: IdOf<E> | Where<E>): Promise<Row<E> | undefined> {
    if (which !== null && typeof which === 'object') return (await this.list({ where: which, limit: 1 }))[0];
    if (!isIdOf(this.#entity, which)) return undefined;
    const stored = await this.select({ id: which } as Where<E>)
      .selectAll()
      .executeTakeFirst();
    return stored && (readRow(this.#entity, stored) as Row<E>);
  }

  /** As `find`, but answers 404 where there is none. */
  async get(which: IdOf<E> | Where<E>): Promise<Row<E>> {
    const found = await this.find(which);
    if (!found) throw new NotFound();
    return found;
  }

  /** Whether the user may do this to a stored record. */
  async allows(action: string, id: IdOf<E>): Promise<boolean> {
    if (!isIdOf(this.#entity, id)) return false;
    const query = this.select({ id } as Where<E>, action).select(sql.lit(1).as('found'));
    return Boolean(await query.executeTakeFirst());
  }

  /** Loads what a reference or a collection leads to. The other way round is `list({ where: { field: id } })`. */
  async related<Name extends NamesOf<E, 'reference' | 'many'>>(row: Row<E>, name: Name): Promise<Related<E, Name>> {
    const found = (await this.relatedToAll([row], name)).get(row.id) ?? [];
    return (this.#entity.joins.has(name) ? found : found[0]) as Related<E, Name>;
  }

  /** The same for many rows in one query, by their ids. */
  async relatedToAll<Name extends NamesOf<E, 'reference' | 'many'>>(
    rows: readonly Row<E>[],
    name: Name,
  ): Promise<Map<IdOf<E>, Row<TargetEntity<E, Name>>[]>> {
    const target = targetOf(fieldOf(this.#entity, name));
    const others = new Store(this.#ctx, target);
    const join = this.#entity.joins.get(name);
    const related = new Map<Id, AnyRow[]>(rows.map(({ id }) => [id, []]));
    if (!join) {
      const ids = [...new Set(rows.flatMap((row) => (row as Untyped)[name] ?? []))] as Id[];
      const found = ids.length ? await others.list({ where: { id: { $in: ids } } as never }) : [];
      const byId = new Map<unknown, AnyRow[]>(found.map((row) => [row.id, [row]]));
      for (const row of rows) related.set(row.id, byId.get((row as Untyped)[name]) ?? []);
    } else if (rows.length) {
      const [from, to] = [sql.id(join.table, join.from), sql.id(join.table, join.to)];
      const found = await others
        .select()
        .innerJoin(join.table, (on) => on.on(to, '=', columnRef(target, 'id')))
        .where(from, 'in', [...related.keys()])
        .selectAll(target.table)
        .select(from.as('$from'))
        .orderBy(orderToSql(target, target.title ? { [target.title]: 'asc' } : {}, this.#ctx.app.database.engine))
        .execute();
      for (const stored of found) related.get(stored.$from as Id)?.push(readRow(target, stored));
    }
    return related as never;
  }

  /** What `insert`, or with `stored` what `update`, would refuse. Nothing is written. */
  async faults(values: Changes<E>, stored?: Row<E>): Promise<Fault[]> {
    return (await validateRecord(this.#ctx, this.#entity, values, stored as AnyRow | undefined)).faults;
  }

  /** Throws `Invalid` or `NotAuthorised`, and has then written nothing. */
  insert(values: Changes<E>): Promise<Row<E>> {
    return insertRecord(this.#ctx, this.#entity, values) as Promise<Row<E>>;
  }

  /** Changes the fields that are given. Throws `Conflict` if the record's version is no longer the stored one. */
  update(record: RecordRef<E>, values: Changes<E>): Promise<Row<E>> {
    return updateRecord(this.#ctx, this.#entity, refOf(record), values) as Promise<Row<E>>;
  }

  delete(record: RecordRef<E>): Promise<void> {
    return deleteRecord(this.#ctx, this.#entity, refOf(record));
  }

  /** Adds one record to a collection, and tells whether it was not there yet. */
  link<Name extends NamesOf<E, 'many'>>(id: IdOf<E>, name: Name, other: IdOf<TargetEntity<E, Name>>): Promise<boolean> {
    return changeLink(this.#ctx, this.#entity, id, name, other, 'add');
  }

  /** Takes one out, and tells whether it was there. */
  unlink<Name extends NamesOf<E, 'many'>>(
    id: IdOf<E>,
    name: Name,
    other: IdOf<TargetEntity<E, Name>>,
  ): Promise<boolean> {
    return changeLink(this.#ctx, this.#entity, id, name, other, 'remove');
  }
}
