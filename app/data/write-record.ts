import { randomUUID } from 'node:crypto';
import { type SqlBool, sql } from 'kysely';
import { Conflict, Invalid, NotFound } from '../errors.ts';
import type { Untyped } from '../forms/field-types.ts';
import { confine, refusal } from '../security/confine.ts';
import type { Context } from '../server/context.ts';
import { allOf, compare, NEVER } from './conditions.ts';
import { violationOf } from './database.ts';
import { type AnyEntity, type AnyRow, fieldOf, type Id, targetOf } from './entity.ts';
import { isIdOf, readRow } from './rows.ts';
import { type JoinTable, toColumn } from './storage.ts';
import { checkValue, linkedIds, validateRecord } from './validate-record.ts';

interface Ref {
  id: Id;
  version?: number;
}

export function insertRecord(ctx: Context, entity: AnyEntity, given: Untyped): Promise<AnyRow> {
  const { database } = ctx.app;
  const { options, key, columns: known } = entity;
  const conditions = confine(ctx, entity, 'insert', { tenant: false });
  if (conditions.includes(NEVER) || (options.tenant && !ctx.tenant))
    return Promise.reject(refusal(ctx, 'insert', entity));

  const insert = async (): Promise<AnyRow> => {
    const offered = { ...given };
    await options.beforeInsert?.(offered, ctx);
    const values = await validated(ctx, entity, offered);
    const columns = columnsOf(ctx, entity, values);
    const version = known.get('version')?.column;
    if (version) columns[version] = 1;
    if (known.has('owner'))
      columns.owner_id = (ctx.isSystem ? given.owner : undefined) ?? ctx.identity.user?.id ?? null;
    if (options.tenant) columns.tenant = ctx.tenant;
    if (key.from === 'uuid') columns[key.column] = randomUUID();
    const into = ctx.db.insertInto(entity.table);
    const query = (Object.keys(columns).length ? into.values(columns) : into.defaultValues()).returningAll();
    const row = readRow(entity, await query.executeTakeFirstOrThrow().catch(explain));
    if (conditions.length && !(await ctx.store(entity).allows('insert', row.id))) throw refusal(ctx, 'insert', entity);
    for (const [name, join] of entity.joins) await addLinks(ctx, join, row.id, values[name] as Id[]);
    return row;
  };
  // A rule with conditions is tested on the row itself, which must then go again.
  return conditions.length ? database.transaction(insert) : database.atomically(insert);
}

export function updateRecord(ctx: Context, entity: AnyEntity, ref: Ref, given: Untyped): Promise<AnyRow> {
  return ctx.app.database.atomically(async () => {
    const stored = await takeForWriting(ctx, entity, ref, 'update');
    const offered = { ...given };
    await entity.options.beforeUpdate?.(offered, stored, ctx);
    const values = await validated(ctx, entity, offered, stored);
    await checkNewParent(ctx, entity, values);
    const columns = columnsOf(ctx, entity, values);
    if (ctx.isSystem && given.owner !== undefined && entity.columns.has('owner')) columns.owner_id = given.owner;
    for (const [name, join] of entity.joins) {
      if (!(name in values)) continue;
      // Links to records that the user cannot see were not offered, and stay.
      const [before, after] = [await linkedIds(ctx, entity, stored, name), values[name] as Id[]];
      const gone = before.filter((id) => !after.includes(id));
      await removeLinks(ctx, join, stored.id, gone);
      await addLinks(ctx, join, stored.id, after);
    }
    return write(ctx, entity, stored, columns);
  });
}

export function deleteRecord(ctx: Context, entity: AnyEntity, ref: Ref): Promise<void> {
  // A savepoint, so that the hook is undone and PostgreSQL can go on if the record is in use.
  return ctx.transaction(async () => {
    const stored = await takeForWriting(ctx, entity, ref, 'delete');
    await entity.options.beforeDelete?.(stored, ctx);
    for (const { table, from } of entity.joins.values()) {
      await ctx.db.deleteFrom(table).where(sql.id(from), '=', stored.id).execute();
    }
    try {
      await ctx.db.deleteFrom(entity.table).where(sql.id(entity.key.column), '=', stored.id).execute();
    } catch (error) {
      throw violationOf(error) === 'reference' ? new Invalid({ text: 'app.error.inUse' }) : error;
    }
    if (!entity.options.grants) return;
    const grants = ctx.app.database.kit.deleteFrom('app_grant').where('target', '=', entity.name);
    await grants.where('record', '=', String(stored.id)).execute();
  });
}

export function changeLink(
  ctx: Context,
  entity: AnyEntity,
  id: Id,
  name: string,
  other: Id,
  change: 'add' | 'remove',
): Promise<boolean> {
  return ctx.app.database.atomically(async () => {
    const [join, field] = [entity.joins.get(name), fieldOf(entity, name)];
    if (!join) throw new TypeError(`${entity.name}.${name} is no collection.`);
    const stored = await takeForWriting(ctx, entity, { id }, 'update');
    if (!isIdOf(targetOf(field), other) || (await checkValue(ctx, field, [other]))) throw new NotFound();
    const isChanged = await (change === 'add' ? addLinks : removeLinks)(ctx, join, id, [other]);
    if (isChanged) await write(ctx, entity, stored, {});
    return isChanged;
  });
}

/** Reads and locks a record that the user may read, and refuses unless they may also do `action` to it. */
async function takeForWriting(ctx: Context, entity: AnyEntity, { id, version }: Ref, action: string): Promise<AnyRow> {
  if (!isIdOf(entity, id)) throw new NotFound();
  const allowed = allOf(confine(ctx, entity, action, { tenant: false }));
  const query = ctx
    .store(entity)
    .select({ id } as never)
    .selectAll()
    .select(sql<SqlBool>`(${allowed})`.as('$allowed'));
  const found = await (ctx.app.database.engine === 'postgres' ? query.forUpdate() : query).executeTakeFirst();
  if (!found) throw new NotFound();
  if (!found.$allowed) throw refusal(ctx, action, entity);
  const stored = readRow(entity, found);
  if (version !== undefined && version !== stored.version) throw new Conflict();
  return stored;
}

async function write(ctx: Context, entity: AnyEntity, stored: AnyRow, columns: Untyped): Promise<AnyRow> {
  const version = entity.columns.get('version')?.column;
  const changes = version ? { ...columns, [version]: stored.version + 1 } : columns;
  if (!Object.keys(changes).length) return stored;
  const query = ctx.db
    .updateTable(entity.table)
    .set(changes)
    .where(compare(entity, 'id', 'eq', stored.id, ctx.app.database.engine));
  return readRow(entity, await query.returningAll().executeTakeFirstOrThrow().catch(explain));
}

async function validated(ctx: Context, entity: AnyEntity, given: Untyped, stored?: AnyRow): Promise<Untyped> {
  const { values, faults } = await validateRecord(ctx, entity, given, stored);
  if (faults.length) throw new Invalid(...faults);
  return values;
}

/** Moving a part writes to the whole that it joins. */
async function checkNewParent(ctx: Context, entity: AnyEntity, values: Untyped): Promise<void> {
  const { partOf } = entity.options;
  if (!partOf || !(partOf in values) || ctx.isSystem) return;
  const whole = ctx.store(targetOf(fieldOf(entity, partOf)));
  if (!(await whole.allows('update', values[partOf] as Id))) throw refusal(ctx, 'update', entity);
}

function columnsOf(ctx: Context, { columns }: AnyEntity, values: Untyped): Untyped {
  const written: Untyped = {};
  for (const [name, value] of Object.entries(values)) {
    const stored = columns.get(name);
    // A field that neither a form nor code has set leaves its column to the database.
    if (!stored || (stored.field.editable === false && stored.field.column && value === null)) continue;
    written[stored.column] = toColumn(stored.field, value, ctx.app.database.engine);
  }
  return written;
}

async function addLinks(ctx: Context, { table, from, to }: JoinTable, id: Id, others: Id[]): Promise<boolean> {
  if (!others.length) return false;
  const query = ctx.db.insertInto(table).values(others.map((other) => ({ [from]: id, [to]: other })));
  return Boolean((await query.onConflict((clash) => clash.doNothing()).executeTakeFirst()).numInsertedOrUpdatedRows);
}

async function removeLinks(ctx: Context, { table, from, to }: JoinTable, id: Id, others: Id[]): Promise<boolean> {
  if (!others.length) return false;
  const query = ctx.db.deleteFrom(table).where(sql.id(from), '=', id).where(sql.id(to), 'in', others);
  return Boolean((await query.executeTakeFirst()).numDeletedRows);
}

/** The database has the last word when two requests pass the same check at once. */
function explain(error: unknown): never {
  const violation = violationOf(error);
  if (!violation) throw error;
  throw new Invalid({ text: violation === 'unique' ? 'app.error.duplicate' : 'app.error.gone' });
}
