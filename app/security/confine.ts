// Turns the rules into SQL, so that lists, counts, relations and single records all obey the same ones.
import { type SqlBool, sql } from 'kysely';
import { allOf, anyOf, columnRef, NEVER, notTrue, type Sql, whereToSql } from '../data/conditions.ts';
import { type AnyEntity, fieldOf, targetOf } from '../data/entity.ts';
import { NotAuthorised, NotLoggedIn } from '../errors.ts';
import type { Context } from '../server/context.ts';

/** The conditions that a row must meet for the user to do `action` to it. Holds `NEVER` if none can. */
export function confine(ctx: Context, entity: AnyEntity, action: string, { tenant = true } = {}): Sql[] {
  const conditions = tenant ? tenantConditions(ctx, entity) : [];
  const permitted = ctx.isSystem ? true : permission(ctx, entity, action);
  return permitted === true ? conditions : [...conditions, permitted || NEVER];
}

export function tenantConditions({ tenant }: Context, { options, table }: AnyEntity): Sql[] {
  if (!options.tenant) return [];
  return [tenant ? sql<SqlBool>`${sql.id(table, 'tenant')} = ${tenant}` : NEVER];
}

function permission(ctx: Context, entity: AnyEntity, action: string): Sql | boolean {
  const { partOf, grants } = entity.options;
  if (partOf) return throughWhole(ctx, entity, partOf, action);
  let result: Sql | boolean = grants && ctx.identity.user && action !== 'insert' ? granted(ctx, entity, action) : false;
  // CASL lists the rule that wins first.
  for (const { conditions, inverted } of ctx.identity.ability(entity).rulesFor(action, entity.name).toReversed()) {
    const test = conditions && allOf(whereToSql(entity, conditions, ctx.app.database.engine));
    if (!test) result = !inverted;
    else if (inverted) result = result === true ? notTrue(test) : result && allOf([result, notTrue(test)]);
    else result = result === true || (result ? anyOf([result, test]) : test);
  }
  return result;
}

function throughWhole(ctx: Context, entity: AnyEntity, reference: string, action: string): Sql | boolean {
  const whole = targetOf(fieldOf(entity, reference));
  const conditions = confine(ctx, whole, action === 'read' ? 'read' : 'update');
  if (!conditions.length || conditions.includes(NEVER)) return !conditions.length;
  const isWhole = sql<SqlBool>`${columnRef(whole, 'id')} = ${columnRef(entity, reference)}`;
  return sql<SqlBool>`exists (select 1 from ${sql.id(whole.table)} where ${allOf([isWhole, ...conditions])})`;
}

function granted({ identity }: Context, entity: AnyEntity, action: string): Sql {
  const id = columnRef(entity, 'id');
  // The cast is on the side that leaves the key's index usable; PostgreSQL may apply it to other targets' rows too.
  const [key, record] =
    entity.key.type === 'integer'
      ? [id, sql`cast(case when target = ${entity.name} then record end as bigint)`]
      : [sql`cast(${id} as text)`, sql`record`];
  // Whoever may do anything to a record may see it.
  const actions = action === 'read' ? sql`` : sql`and action in (${action}, 'manage')`;
  return sql<SqlBool>`${key} in (select ${record} from app_grant where target = ${entity.name} and holder in (${sql.join(identity.holders)}) ${actions})`;
}

export function refusal({ identity }: Context, action: string, target: AnyEntity | string): Error {
  const name = typeof target === 'string' ? target : target.name;
  return identity.user ? new NotAuthorised(`${action} ${name}`) : new NotLoggedIn();
}
