import type { AnyEntity, FieldName, IdOf, Row } from '../data/entity.ts';
import { type HomeKind, home } from '../data/home.ts';
import { type Query, query } from '../data/query.ts';
import { isCaseBlind } from '../data/storage.ts';
import type { Candidates } from '../forms/choices.ts';
import { field } from '../forms/field.ts';
import type { Field, Fields } from '../forms/field-types.ts';
import type { InputTemplate } from '../forms/inputs.ts';
import { type Awaitable, kebabCase } from '../names.ts';
import { type Route, route } from '../navigation/route.ts';
import { loggedIn, permitted, type Restrictions } from '../security/restrictions.ts';
import type { Context } from '../server/context.ts';
import { defaultColumns, type TableOptions } from '../views/derived.ts';
import { editPages } from './crud-edit.ts';
import { listPages } from './crud-list.ts';

export interface CrudOptions<E extends AnyEntity> extends Pick<TableOptions<E>, 'columns' | 'cells'> {
  /** Default: `/` and the entity's name. */
  path?: string;
  /** Default: `loggedIn`. What each user can see and change is the entity's `access`. */
  restrict?: Restrictions;
  /** Default: true. */
  menu?: boolean;
  /** Default: the field that names a record, and the enums and references. */
  search?: readonly FieldName<E>[];
  /** Default: every column that has a value of its own. */
  sort?: readonly (keyof Row<E> & string)[];
  pageSize?: number;
  /** Fields that no screen shows. */
  exclude?: readonly FieldName<E>[];
  /** Fields that the form requires, beyond those that the entity does. */
  required?: readonly FieldName<E>[];
  inputs?: { [Name in FieldName<E>]?: InputTemplate };
  /** What a select offers. Default: all that the user may read. */
  candidates?: { [Name in FieldName<E>]?: (ctx: Context) => Awaitable<Candidates> };
  home?: HomeKind<E>;
  /** In place of the one that `search`, `sort` and `pageSize` describe. */
  query?: Query<E>;
}

export interface Crud<E extends AnyEntity> {
  home: HomeKind<E>;
  query: Query<E>;
  routes: {
    list: Route;
    create: Route<Record<never, never>>;
    edit: Route<{ id: Field<IdOf<E>> }>;
    remove: Route<{ id: Field<IdOf<E>> }>;
    csv: Route;
  };
  pages: readonly object[];
}

/** What the list and edit pages are made from. */
export interface Screens extends Omit<Crud<AnyEntity>, 'pages'> {
  entity: AnyEntity;
  options: CrudOptions<AnyEntity>;
  restrict: Restrictions;
  /** Those that are not excluded. */
  fields: Fields;
  columns: readonly string[];
}

const MOST_SEARCH_FIELDS = 4;

/**
 * The screens of an entity, derived from it at run time: a list at `/NAME` with search, sorting, paging and a CSV
 * export, and a form at `/NAME/new` and `/NAME/ID`.
 *
 * @example
 * ```ts
 * import { crud, entity, field } from 'skinsmith/app';
 *
 * const product = entity('product', { fields: { name: field.string({ required: true }), price: field.decimal() } });
 *
 * export const products = crud(product, { search: ['name'], pageSize: 50 });
 * ```
 */
export function crud<E extends AnyEntity>(entity: E, given: CrudOptions<NoInfer<E>> = {}): Crud<E> {
  const options = given as unknown as CrudOptions<AnyEntity>;
  const { path = `/${kebabCase(entity.name)}`, exclude = [] } = options;
  const fields = Object.fromEntries(Object.entries(entity.fields).filter(([name]) => !exclude.includes(name)));
  const columns = options.columns ?? defaultColumns(entity).filter((name) => !exclude.includes(name));
  const listed = options.query ?? defaultQuery(entity, fields, columns, options);
  const id = {
    id: entity.key.type === 'integer' ? field.integer({ required: true }) : field.string({ required: true }),
  };
  const routes = {
    list: route(path, listed.params),
    create: route(`${path}/new`),
    edit: route(`${path}/{id}`, id),
    remove: route(`${path}/{id}/delete`, id),
    csv: route(`${path}.csv`, listed.params),
  };
  const restrict = [options.restrict ?? loggedIn, permitted('read', entity)].flat();
  const screens = {
    entity,
    options,
    restrict,
    fields,
    columns,
    routes,
    query: listed,
    home: options.home ?? home(entity),
  } as Screens;
  return { home: screens.home, query: listed, routes, pages: [...listPages(screens), ...editPages(screens)] } as never;
}

function defaultQuery(
  entity: AnyEntity,
  fields: Fields,
  columns: readonly string[],
  options: CrudOptions<AnyEntity>,
): Query<AnyEntity> {
  const isSearched = ([name, { type }]: [string, Field]): boolean =>
    !['sort', 'order', 'page', 'cid'].includes(name) &&
    (name === entity.title ? isCaseBlind(type) : type === 'enum' || type === 'reference');
  const searched = Object.entries(fields)
    .filter(isSearched)
    .map(([name]) => name);
  const {
    search = searched
      .toSorted((a, b) => Number(b === entity.title) - Number(a === entity.title))
      .slice(0, MOST_SEARCH_FIELDS),
    sort = columns.filter((name) => !fields[name]?.target && fields[name]?.type !== 'file'),
    pageSize = 20,
  } = options;
  return query(entity, { search, sort, pageSize, order: { id: 'desc' } } as never) as never;
}
