import { sql } from 'kysely';
import type { Fault } from '../errors.ts';
import type { Field, Untyped } from '../forms/field-types.ts';
import { applyRules, emptyValueOf } from '../forms/rules.ts';
import { tenantConditions } from '../security/confine.ts';
import type { Context } from '../server/context.ts';
import { allOf, compare } from './conditions.ts';
import { type AnyEntity, type AnyRow, fieldOf, type Id, targetOf } from './entity.ts';

/** A row may be passed back whole, but these are not the caller's to change. */
const KEPT_BY_THE_KIT = ['id', 'version', 'owner', 'tenant'];

/** Gives the values to write, in their stored form: all of them for a new record, else those that differ. */
export async function validateRecord(
  ctx: Context,
  entity: AnyEntity,
  given: Untyped,
  stored?: AnyRow,
): Promise<{ values: Untyped; faults: Fault[] }> {
  for (const name of Object.keys(given)) if (!KEPT_BY_THE_KIT.includes(name)) fieldOf(entity, name);
  const values: Untyped = {};
  const faults: Fault[] = [];
  for (const [name, field] of Object.entries(entity.fields)) {
    const offered = given[name];
    // What is stored stays acceptable: a date that had to be in the future, a record that the user cannot see.
    if (stored && (offered === undefined || (offered === stored[name] && !(field.required && offered === null))))
      continue;
    const initial = field.default ?? emptyValueOf(field);
    const checked = applyRules(field, offered === undefined ? initial : offered, ctx.timeZone);
    const fault = checked.fault ?? (await askDatabase(ctx, entity, name, checked.value, stored));
    if (fault) faults.push({ ...fault, field: name });
    else if (!checked.fault) values[name] = checked.value;
  }
  if (!faults.length && entity.options.check) {
    const collections = Object.fromEntries([...entity.joins.keys()].map((name) => [name, []]));
    for (const name of entity.joins.keys()) {
      if (stored && !(name in values)) collections[name] = (await linkedIds(ctx, entity, stored, name)) as never[];
    }
    faults.push(...((await entity.options.check({ ...collections, ...stored, ...values }, ctx)) ?? []));
  }
  return { values, faults };
}

/** The ids in a collection, of the records that the user may read. */
export async function linkedIds(ctx: Context, entity: AnyEntity, row: AnyRow, name: string): Promise<Id[]> {
  const related = await ctx.store(entity).relatedToAll([row], name as never);
  return ((related.get(row.id) ?? []) as AnyRow[]).map(({ id }) => id);
}

/** The rules of an entity's field that need the database. */
export async function askDatabase(
  ctx: Context,
  entity: AnyEntity,
  name: string,
  value: unknown,
  stored?: AnyRow,
): Promise<Fault | undefined> {
  const field = fieldOf(entity, name);
  if (value === null) return undefined;
  if (field.unique && (await isTaken(ctx, entity, name, value, stored))) return { text: 'app.field.taken' };
  return checkValue(ctx, field, value);
}

/** The rules of a field that need a context: that what it refers to can be read, and its own `check`. */
export async function checkValue(ctx: Context, field: Field, value: unknown): Promise<Fault | undefined> {
  if (value === null) return undefined;
  if (field.target) {
    const ids = [value].flat() as Id[];
    const found = ids.length && (await ctx.store(targetOf(field)).count({ id: { $in: ids } } as never));
    if (found !== ids.length) return { text: 'app.field.choice' };
  }
  const text = await field.check?.(value, ctx);
  return text ? { text } : undefined;
}

async function isTaken(
  ctx: Context,
  entity: AnyEntity,
  name: string,
  value: unknown,
  stored?: AnyRow,
): Promise<boolean> {
  const { engine } = ctx.app.database;
  const conditions = [compare(entity, name, 'eq', value, engine), ...tenantConditions(ctx, entity)];
  if (stored) conditions.push(compare(entity, 'id', 'ne', stored.id, engine));
  const query = ctx.db.selectFrom(entity.table).select(sql.lit(1).as('found')).where(allOf(conditions)).limit(1);
  return Boolean(await query.executeTakeFirst());
}
