// Conditions on an entity's fields, as SQL. Values are always bound.
import { type Expression, type RawBuilder, type SqlBool, sql } from 'kysely';
import type { Field, Untyped, ValueOf } from '../forms/field-types.ts';
import type { Engine } from './connect.ts';
import type { AnyEntity, FieldName, Row } from './entity.ts';
import { isCaseBlind, toColumn } from './storage.ts';

export type Sql = Expression<SqlBool>;

export interface Operators<Value> {
  $eq?: Value;
  $ne?: Value;
  $in?: readonly Value[];
  $nin?: readonly Value[];
  $lt?: Value;
  $lte?: Value;
  $gt?: Value;
  $gte?: Value;
}

export type Conditions<R> = { [Name in keyof R]?: R[Name] | Operators<R[Name]> };

interface TextOperators {
  /** Without regard to case. */
  $startsWith?: string;
  $contains?: string;
}

/** All must hold. A collection is tested for one id that it holds. */
export type Where<E extends AnyEntity> = {
  [Name in keyof Row<E>]?: Row<E>[Name] | (Operators<Row<E>[Name]> & TextOperators);
} & {
  [Name in Exclude<FieldName<E>, keyof Row<E>>]?: ValueOf<E['fields'][Name]> extends (infer Item)[] ? Item : never;
} & { $and?: readonly Where<E>[]; $or?: readonly Where<E>[]; $sql?: Sql };

export type Order<E extends AnyEntity> = { [Name in keyof Row<E>]?: 'asc' | 'desc' };

export const NEVER: Sql = sql<SqlBool>`1 = 0`;
const ALWAYS: Sql = sql<SqlBool>`1 = 1`;
const COMPARISONS: Record<string, string> = { lt: '<', lte: '<=', gt: '>', gte: '>=' };

export const allOf = (parts: Sql[]): Sql => joined(parts, sql` and `) ?? ALWAYS;
export const anyOf = (parts: Sql[]): Sql => joined(parts, sql` or `) ?? NEVER;
/** Unlike `not`, this is true of a comparison with null. */
export const notTrue = (part: Sql): Sql => sql<SqlBool>`(${part}) is not true`;

function joined(parts: Sql[], separator: RawBuilder<unknown>): Sql | undefined {
  return parts.length > 1 ? sql<SqlBool>`(${sql.join(parts, separator)})` : parts[0];
}

function storedField({ columns, name }: AnyEntity, wanted: string): { column: string; field: Field } {
  const found = columns.get(wanted);
  if (!found) throw new TypeError(`${name} has no column for "${wanted}". It has ${[...columns.keys()].join(', ')}.`);
  return found;
}

export const columnRef = (entity: AnyEntity, name: string): RawBuilder<unknown> =>
  sql.id(entity.table, storedField(entity, name).column);

export function whereToSql(entity: AnyEntity, where: Untyped, engine: Engine): Sql[] {
  return Object.entries(where).flatMap(([name, test]): Sql[] => {
    // Leaving it out would widen the selection.
    if (test === undefined) throw new TypeError(`The condition on ${entity.name}.${name} is undefined.`);
    if (name === '$sql') return [sql<SqlBool>`(${test as Sql})`];
    if (name === '$and') return (test as Untyped[]).flatMap((one) => whereToSql(entity, one, engine));
    if (name === '$or') return [anyOf((test as Untyped[]).map((one) => allOf(whereToSql(entity, one, engine))))];
    if (test === null || typeof test !== 'object') return [compare(entity, name, 'eq', test, engine)];
    return Object.entries(test).map(([operator, value]) => compare(entity, name, operator.slice(1), value, engine));
  });
}

export function compare(entity: AnyEntity, name: string, operator: string, value: unknown, engine: Engine): Sql {
  const join = entity.joins.get(name);
  if (join && operator === 'eq') {
    const { table, from, to } = join;
    return sql<SqlBool>`${columnRef(entity, 'id')} in (select ${sql.id(from)} from ${sql.id(table)} where ${sql.id(to)} = ${value})`;
  }
  const { field } = storedField(entity, name);
  const column = columnRef(entity, name);
  // PostgreSQL fails on a number too large for a four-byte column, unless it is told the number's type.
  const bound = (one: unknown): unknown =>
    Number.isSafeInteger(one) && Math.abs(one as number) >= 2 ** 31
      ? sql`cast(${one} as bigint)`
      : toColumn(field, one, engine);
  const sign = COMPARISONS[operator];
  if (sign) {
    const isCast = field.type === 'decimal' && engine === 'sqlite';
    const [left, right] = isCast ? [sql`cast(${column} as real)`, Number(value)] : [column, bound(value)];
    return sql<SqlBool>`${left} ${sql.raw(sign)} ${right}`;
  }
  switch (operator) {
    case 'eq':
      return value === null ? sql<SqlBool>`${column} is null` : sql<SqlBool>`${column} = ${bound(value)}`;
    case 'in': {
      const values = (value as unknown[]).filter((one) => one !== null).map(bound);
      const listed = values.length ? [sql<SqlBool>`${column} in (${sql.join(values)})`] : [];
      return anyOf((value as unknown[]).includes(null) ? [...listed, sql<SqlBool>`${column} is null`] : listed);
    }
    case 'ne':
    case 'nin':
      return notTrue(compare(entity, name, operator === 'ne' ? 'eq' : 'in', value, engine));
    case 'startsWith':
    case 'contains':
      return matches(column, String(value), operator === 'startsWith', engine);
    default:
      throw new TypeError(`"$${operator}" is no operator, in the condition on ${entity.name}.${name}.`);
  }
}

export function matches(column: RawBuilder<unknown>, text: string, isPrefix: boolean, engine: Engine): Sql {
  if (engine === 'postgres') {
    const pattern = `${isPrefix ? '' : '%'}${text.replace(/[\\%_]/g, '\\$&')}%`;
    return sql<SqlBool>`lower(${column}) like lower(${pattern})`;
  }
  // SQLite's lower() and LIKE know only ASCII. A range over that much uses the index, and GLOB tests the rest.
  const ascii = isPrefix ? (/^[ -~]*/.exec(text)?.[0] ?? '').toLowerCase() : '';
  const range = sql<SqlBool>`lower(${column}) >= ${ascii} and lower(${column}) < ${`${ascii}\u{10ffff}`}`;
  if (isPrefix && ascii.length === text.length) return range;
  const glob = sql<SqlBool>`${column} glob ${`${isPrefix ? '' : '*'}${Array.from(text, eitherCase).join('')}*`}`;
  return ascii ? allOf([range, glob]) : glob;
}

function eitherCase(letter: string): string {
  const forms = new Set([letter, letter.toLowerCase(), letter.toUpperCase()].filter((form) => [...form].length === 1));
  return forms.size > 1 || '*?['.includes(letter) ? `[${[...forms].join('')}]` : letter;
}

/** The id comes last, so that pages neither repeat nor skip rows. */
export function orderToSql(entity: AnyEntity, order: Untyped, engine: Engine): RawBuilder<unknown> {
  const terms = Object.entries(order);
  if (!('id' in order)) terms.push(['id', terms.at(-1)?.[1]]);
  return sql.join(
    terms.map(([name, direction]) => {
      const { type } = storedField(entity, name).field;
      let term = columnRef(entity, name);
      if (name !== 'id' && isCaseBlind(type)) term = sql`lower(${term})`;
      if (type === 'decimal' && engine === 'sqlite') term = sql`cast(${term} as real)`;
      return direction === 'desc' ? sql`${term} desc` : term;
    }),
  );
}
