import { field as make } from '../forms/field.ts';
import type { Field, Fields, Untyped, ValueOf, Values } from '../forms/field-types.ts';
import type { Context } from '../server/context.ts';
import type { Order, Where } from './conditions.ts';
import { type AnyEntity, type FieldName, fieldOf, type Row } from './entity.ts';
import { isCaseBlind } from './storage.ts';

export interface QueryOptions<E extends AnyEntity, Search extends string, Sort extends string, P extends Fields> {
  /** The base selection. */
  where?: Where<E> | ((ctx: Context) => Where<E>);
  /** Default: by id. */
  order?: Order<E>;
  /** Fields that become parameters: text matches as a prefix, whatever the case; anything else exactly. */
  search?: readonly Search[];
  /** Parameters of your own, each with a restriction. */
  params?: P;
  /** Each is skipped while its parameter is empty. */
  restrictions?: { [Name in keyof P]: (value: NonNullable<ValueOf<P[Name]>>, ctx: Context) => Where<E> };
  /** The only fields that a user can sort by. */
  sort?: readonly Sort[];
  /** Default: 20. */
  pageSize?: number;
}

type SearchField<F extends Field> = F['type'] extends 'boolean'
  ? Field<'true' | 'false' | null>
  : F['type'] extends 'many'
    ? Field<(ValueOf<F> extends (infer Item)[] ? Item : never) | null>
    : Field<ValueOf<F> | null>;

export type QueryParams<E extends AnyEntity, Search extends string, Sort extends string, P extends Fields> = P & {
  [Name in Search]: SearchField<E['fields'][Name]>;
} & { sort: Field<Sort | null>; order: Field<'ascending' | 'descending' | null>; page: Field<number | null> };

export interface Results<R> {
  rows: R[];
  /** On all pages. */
  total: number;
  /** From 1. A page beyond the last is the last. */
  page: number;
  pages: number;
  pageSize: number;
  hasNext: boolean;
}

const PAGING = ['sort', 'order', 'page'];
const BATCH = 1000;

export class Query<E extends AnyEntity, Params extends Fields = Fields> {
  readonly entity: E;
  /** For the route of the page that shows it, so that the address reproduces the list. */
  readonly params: Params;
  /** The parameters that narrow it down. */
  readonly criteria: Fields;
  readonly sortable: readonly string[];
  readonly #options: QueryOptions<AnyEntity, string, string, Fields>;

  constructor(entity: E, options: QueryOptions<AnyEntity, string, string, Fields>) {
    const { search = [], sort = [], params = {} } = options;
    this.entity = entity;
    this.#options = options;
    this.sortable = sort;
    this.criteria = {
      ...Object.fromEntries(search.map((name) => [name, searchField(fieldOf(entity, name))])),
      ...params,
    };
    const taken = PAGING.find((name) => name in this.criteria);
    if (taken) throw new TypeError(`A query uses "${taken}" itself. Search by a parameter with another name.`);
    const paging = {
      sort: make.enum(sort),
      order: make.enum(['ascending', 'descending']),
      page: make.integer({ min: 1 }),
    };
    this.params = { ...this.criteria, ...paging } as never;
  }

  /** One page, in two statements. */
  async run(ctx: Context, params: Partial<Values<Params>> = {}): Promise<Results<Row<E>>> {
    const { pageSize = 20 } = this.#options;
    const store = ctx.store(this.entity);
    const [where, order] = [this.#where(ctx, params), this.#order(params)];
    const total = await store.count(where);
    const pages = Math.max(1, Math.ceil(total / pageSize));
    const page = Math.min(Math.max(1, Number(params.page ?? 1)), pages);
    const rows = await store.list({ where, order, limit: pageSize, offset: (page - 1) * pageSize });
    return { rows, total, page, pages, pageSize, hasNext: page < pages };
  }

  /** Every row, in order: for a select's candidates. */
  all(ctx: Context, params: Partial<Values<Params>> = {}): Promise<Row<E>[]> {
    return ctx.store(this.entity).list({ where: this.#where(ctx, params), order: this.#order(params) });
  }

  /** Every row by id, some at a time: for an export. */
  async *batches(ctx: Context, params: Partial<Values<Params>> = {}): AsyncGenerator<Row<E>[]> {
    const where = this.#where(ctx, params);
    let after = {};
    for (;;) {
      const rows = await ctx.store(this.entity).list({ where: { $and: [where, after] } as never, limit: BATCH });
      if (rows.length) yield rows;
      if (rows.length < BATCH) return;
      after = { id: { $gt: rows.at(-1)?.id } };
    }
  }

  #where(ctx: Context, params: Untyped): Where<E> {
    const { where = {}, restrictions = {} } = this.#options;
    const parts: unknown[] = [typeof where === 'function' ? where(ctx) : where];
    for (const [name, { type }] of Object.entries(this.criteria)) {
      const value = params[name];
      if (value === null || value === undefined || value === '' || value === false) continue;
      if (Array.isArray(value) && !value.length) continue;
      const restrict = restrictions[name];
      if (restrict) parts.push(restrict(value, ctx));
      else if (this.entity.fields[name]?.type === 'boolean') parts.push({ [name]: value === 'true' });
      else parts.push({ [name]: isCaseBlind(type) ? { $startsWith: value } : value });
    }
    return { $and: parts } as never;
  }

  #order({ sort, order }: Untyped): Order<E> {
    if (sort === null || sort === undefined) return (this.#options.order ?? {}) as Order<E>;
    if (!this.sortable.includes(String(sort))) throw new TypeError(`This query does not sort by "${sort}".`);
    return { [String(sort)]: order === 'descending' ? 'desc' : 'asc' } as Order<E>;
  }
}

/** The field without the rules that only a stored value must meet. */
function searchField({ type, label, of, values, target, scale, precision, format }: Field): Field {
  const named = { ...(label && { label }), ...(of && { of }), prompt: 'app.any' };
  if (type === 'boolean') return { ...make.enum(['true', 'false']), ...named };
  if (isCaseBlind(type)) return { ...make.string(), ...named };
  return { type: type === 'many' ? 'reference' : type, values, target, scale, precision, format, ...named } as Field;
}

/**
 * Declares a list of an entity's records that a user can search, sort and page, within what they may read.
 *
 * @example
 * ```ts
 * import { entity, field, page, query, route, views } from 'skinsmith/app';
 *
 * const product = entity('product', { fields: { name: field.string(), price: field.decimal() } });
 * const products = query(product, {
 *   search: ['name'],
 *   sort: ['name', 'price'],
 *   params: { most: field.decimal() },
 *   restrictions: { most: (most) => ({ price: { $lte: most } }) },
 * });
 *
 * page(route('/products', products.params)).view(async (ctx) => [
 *   await views.search(ctx, products),
 *   await views.table(ctx, products),
 * ]);
 * ```
 */
export function query<
  E extends AnyEntity,
  const Search extends FieldName<E> = never,
  const Sort extends keyof Row<E> & string = never,
  P extends Fields = Record<never, never>,
>(entity: E, options: QueryOptions<E, Search, Sort, P> = {}): NoInfer<Query<E, QueryParams<E, Search, Sort, P>>> {
  return new Query(entity, options as never);
}
