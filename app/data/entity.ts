import { collect } from '../collect.ts';
import type { Fault } from '../errors.ts';
import type { Field, Fields, Untyped, ValueOf, Values } from '../forms/field-types.ts';
import { type Awaitable, humanise, plural, snakeCase } from '../names.ts';
import type { AccessRule, GuestRule } from '../security/access-rules.ts';
import type { Context } from '../server/context.ts';
import { columnOf, type JoinTable, joinTableOf } from './storage.ts';

export type Id = number | string;

/** The primary key of a table that the kit did not make. */
export interface Key<Type extends 'integer' | 'string' = 'integer' | 'string'> {
  column: string;
  type: Type;
  /** Who gives a new record its key: the database (the default), the kit with a random UUID, or the field of that column. */
  from?: 'database' | 'uuid' | 'field';
}

type StoredName<F extends Fields> = { [Name in keyof F]: F[Name]['type'] extends 'many' ? never : Name }[keyof F];

export type RowWith<F extends Fields, I extends Id = number> = {
  id: I;
  version: number;
  /** The id of the user who made it. */
  owner: string | null;
} & { [Name in StoredName<F>]: ValueOf<F[Name]> };

export interface EntityOptions<F extends Fields, I extends Id = number> {
  fields: F;
  /** The field that names a record in lists and selects. Default: the first string. */
  title?: NoInfer<keyof F & string>;
  /** Texts' keys, or the words. Default: from the entity's name. */
  label?: string;
  plural?: string;
  /** What a signed-in user may do. Without it: everything to their own records. Administrators may do everything. */
  access?: AccessRule<NoInfer<RowWith<F, I>>>;
  /** What someone who is not signed in may do. Default: nothing. */
  guests?: GuestRule<NoInfer<RowWith<F, I>>>;
  /** A reference whose record decides instead: who may read it may read this, and who may update it may write this. */
  partOf?: NoInfer<keyof F & string>;
  /** Whether single records can be shared through stored grants. */
  grants?: boolean;
  /** Confines each record to the tenant that it was made in. */
  tenant?: boolean;
  /** Rules across fields. `record` is a copy with the changes in it, and no id while it is new. */
  check?(
    record: NoInfer<Values<F> & { id?: I }>,
    ctx: Context,
  ): Awaitable<NoInfer<Fault<keyof F & string>[]> | undefined>;
  /** May change `values`. What it sets is validated too. */
  beforeInsert?(values: NoInfer<Partial<Values<F>>>, ctx: Context): Awaitable<unknown>;
  beforeUpdate?(values: NoInfer<Partial<Values<F>>>, stored: NoInfer<RowWith<F, I>>, ctx: Context): Awaitable<unknown>;
  beforeDelete?(stored: NoInfer<RowWith<F, I>>, ctx: Context): Awaitable<unknown>;
  /** For a table that the kit did not make. */
  table?: string;
  /** `false` if it has no `owner_id` column. */
  owner?: boolean;
  /** The column that counts changes, or `false` for none. Default: `version`. */
  version?: string | false;
}

export interface AnyEntity {
  readonly name: string;
  readonly table: string;
  readonly key: Key;
  readonly fields: Fields;
  readonly title: string | undefined;
  readonly label: string;
  readonly plural: string;
  /** By the name in a row: the fields that have a column, and `id`, `version` and `owner`. */
  readonly columns: ReadonlyMap<string, { column: string; field: Field }>;
  readonly joins: ReadonlyMap<string, JoinTable>;
  readonly options: Omit<EntityOptions<Fields, Id>, 'fields'>;
}

export interface Entity<F extends Fields = Fields, I extends Id = number> extends AnyEntity {
  readonly fields: F;
  readonly key: Key<I extends number ? 'integer' : 'string'>;
  /** Some of its fields, as the input of an action. */
  pick<const Name extends keyof F & string>(...names: Name[]): Pick<F, Name>;
}

export type IdOf<E extends AnyEntity> = { integer: number; string: string }[E['key']['type']];
/** A stored record of an entity: `Row<typeof product>`. */
export type Row<E extends AnyEntity> = RowWith<E['fields'], IdOf<E>>;
/** What can be written to a record. Only the system's context may set the owner. */
export type Changes<E extends AnyEntity> = Partial<Values<E['fields']>> & { owner?: string | null };
export type FieldName<E extends AnyEntity> = keyof E['fields'] & string;
export type AnyRow = { id: Id; version: number; owner: string | null } & Untyped;

const RESERVED = ['id', 'version', 'owner', 'tenant'];
const FORMS_ONLY = ['password', 'files', 'rows'];

/**
 * Declares a kind of record. Its table, forms, lists and permissions all follow from this.
 *
 * @example
 * ```ts
 * import { entity, field } from 'skinsmith/app';
 *
 * export const product = entity('product', {
 *   fields: { name: field.string({ required: true }), price: field.decimal({ min: 0 }) },
 *   access({ can, own }) {
 *     own();
 *     can('read');
 *   },
 * });
 * ```
 */
export function entity<F extends Fields, Type extends 'integer' | 'string' = 'integer'>(
  name: string,
  declared: EntityOptions<F, NoInfer<{ integer: number; string: string }[Type]>> & { key?: Key<Type> },
): Entity<F, { integer: number; string: string }[Type]> {
  const options = declared as unknown as EntityOptions<Fields, Id>;
  const { table = snakeCase(name), version = 'version', owner = true, label = humanise(name) } = options;
  const key: Key = declared.key ?? { column: 'id', type: 'integer' };
  const columns = new Map<string, { column: string; field: Field }>([
    ['id', { column: key.column, field: { type: key.type } }],
  ]);
  if (version) columns.set('version', { column: version, field: { type: 'integer' } });
  if (owner) columns.set('owner', { column: 'owner_id', field: { type: 'string' } });
  const joins = new Map<string, JoinTable>();
  const fields: Fields = {};
  for (const [fieldName, field] of Object.entries(options.fields)) {
    if (RESERVED.includes(fieldName)) throw new TypeError(`${name}.${fieldName}: the kit uses that name. Rename it.`);
    if (FORMS_ONLY.includes(field.type)) throw new TypeError(`${name}.${fieldName}: ${field.type} is for forms only.`);
    fields[fieldName] = { ...field, of: name };
    if (field.type === 'many') joins.set(fieldName, field.through ?? joinTableOf(table, fieldName));
    else columns.set(fieldName, { column: columnOf(fieldName, field), field });
  }
  if (options.partOf && fields[options.partOf]?.type !== 'reference') {
    throw new TypeError(`${name}: partOf must name a reference, and ${options.partOf} is none.`);
  }
  const firstString = Object.keys(fields).find((one) => ['string', 'email'].includes(fields[one]?.type ?? ''));
  return {
    name,
    table,
    key,
    fields,
    columns,
    joins,
    options,
    label,
    plural: options.plural ?? plural(label),
    title: options.title ?? firstString,
    pick: (...names: string[]) => Object.fromEntries(names.map((one) => [one, fields[one]])),
  } as never;
}

const isEntity = (value: unknown): value is AnyEntity => (value as AnyEntity | null)?.columns instanceof Map;

/** The entity that a reference or a collection leads to. */
export function targetOf({ target, type }: Field): AnyEntity {
  const found = target?.();
  if (!isEntity(found)) throw new TypeError(`A field of the type ${type} leads to no entity.`);
  return found;
}

export function fieldOf({ name, fields }: AnyEntity, wanted: string): Field {
  const found = Object.hasOwn(fields, wanted) ? fields[wanted] : undefined;
  if (!found) throw new TypeError(`${name} has no field "${wanted}". It has ${Object.keys(fields).join(', ')}.`);
  return found;
}

/** What a record is called. */
export const titleOf = ({ title }: AnyEntity, row: Untyped): string => String((title && row[title]) ?? `#${row.id}`);

/** Those in lists or modules, and all that they refer to. */
export function entitiesIn(from: unknown): AnyEntity[] {
  const all = new Set(collect(from, isEntity));
  for (const { fields } of all) for (const field of Object.values(fields)) if (field.target) all.add(targetOf(field));
  return [...all];
}
