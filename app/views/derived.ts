// The parts of the screens that are derived from an entity at run time.
import { createDataTable, html, type SlotContent } from 'skinsmith/components/server';
import { type AnyEntity, type AnyRow, type FieldName, fieldOf, type Row, targetOf, titleOf } from '../data/entity.ts';
import type { Query, Results } from '../data/query.ts';
import type { Fields, Untyped } from '../forms/field-types.ts';
import { type FormOptions, openForm } from '../forms/form.ts';
import { hidden } from '../forms/form-parts.ts';
import type { PageContext } from '../navigation/page-context.ts';
import { type Destination, hrefOf, Link } from '../navigation/route.ts';
import type { Context } from '../server/context.ts';
import { entityPlural, formatValue, labelOf } from './format.ts';
import { showValue } from './show-value.ts';

/** Any page's context. */
type OnPage = Context & { readonly page: PageContext['page'] };

export interface TableOptions<E extends AnyEntity> {
  /** Default: every field but long texts. */
  columns?: readonly (FieldName<E> | 'id')[];
  /** Makes the first cell of each row a link. */
  link?(row: Row<E>): Destination;
  /** Cells of your own. */
  cells?: { [Name in FieldName<E>]?: (row: Row<E>, ctx: Context) => SlotContent };
  /** If you have run the query already. */
  results?: Results<Row<E>>;
  label?: string;
  /** The table's id, for Ajax. Default: `results`. */
  id?: string;
}

const NUMERIC = ['integer', 'number', 'decimal'];
const LONGEST_CELL = 120;

/** The field that names a record comes first. */
export function defaultColumns({ fields, title }: AnyEntity): string[] {
  const names = Object.keys(fields).filter((name) => !['text', 'richText'].includes(fields[name]?.type ?? ''));
  return [title ?? 'id', ...names.filter((name) => name !== title)];
}

/** By field and then by row: the titles of the records that it refers to. One statement for each such field. */
export async function relatedTitles(
  ctx: Context,
  entity: AnyEntity,
  rows: readonly AnyRow[],
  names: readonly string[],
): Promise<Map<string, Map<unknown, string>>> {
  const titles = new Map<string, Map<unknown, string>>();
  for (const name of names) {
    const field = entity.fields[name];
    if (!field?.target) continue;
    const target = targetOf(field);
    const related = (await ctx.store(entity).relatedToAll(rows, name as never)) as Map<unknown, AnyRow[]>;
    titles.set(
      name,
      new Map(Array.from(related, ([id, all]) => [id, all.map((one) => titleOf(target, one)).join(', ')])),
    );
  }
  return titles;
}

/** This page with `{placeholders}`, which the table fills in to sort and to turn pages. */
function pagingPattern(ctx: OnPage): string {
  const params = { ...ctx.params, sort: null, order: null, page: null };
  const href = ctx.page ? hrefOf(ctx.page.route, params) : ctx.visit.url.pathname;
  const cid = ctx.conversation.id ? `cid=${ctx.conversation.id}&` : '';
  return `${href}${href.includes('?') ? '&' : '?'}${cid}sort={sort}&order={order}&page={page}`;
}

/**
 * The parts of `crud`'s screens, for pages of your own. The route of a page with `search` or `table` has the query's
 * `params`.
 *
 * @example
 * ```ts
 * import { entity, field, page, query, route, views } from 'skinsmith/app';
 *
 * const notes = query(entity('note', { fields: { title: field.string() } }), { sort: ['title'] });
 * page(route('/notes', notes.params)).view((ctx) => views.table(ctx, notes, { columns: ['title'] }));
 * ```
 */
export const views = {
  /** A form with a field for each of the query's criteria. */
  async search<E extends AnyEntity, P extends Fields>(
    ctx: OnPage,
    { criteria }: Query<E, P>,
    options: Pick<FormOptions<P>, 'candidates' | 'inputs'> = {},
  ): Promise<SlotContent> {
    if (!Object.keys(criteria).length || !ctx.page) return null;
    const params = ctx.params as Untyped;
    const form = await openForm(ctx as PageContext, 'search', criteria, params, options as FormOptions);
    const cleared = {
      ...params,
      ...Object.fromEntries([...Object.keys(criteria), 'page'].map((name) => [name, null])),
    };
    const base = new URL(ctx.url(new Link(hrefOf(ctx.page.route, cleared))), ctx.visit.url);
    const kept = html`<span id="search-kept" hidden>${Array.from(base.searchParams, ([name, value]) => hidden(name, value))}</span>`;
    const buttons = form.buttons(
      html`<button class="app-quiet">${ctx.t('app.search')}</button>`,
      html`<a href="${base.pathname + base.search}">${ctx.t('app.clear')}</a>`,
    );
    return html`<form id="search" class="app-search" role="search" action="${base.pathname}">${kept}${form.fields()}${buttons}</form>`;
  },

  /** One page of the query, whose headings and page numbers are links. */
  async table<E extends AnyEntity, P extends Fields>(
    ctx: OnPage,
    query: Query<E, P>,
    options: TableOptions<NoInfer<E>> = {},
  ): Promise<SlotContent> {
    const { entity, sortable, criteria } = query;
    const {
      columns: names = defaultColumns(entity),
      link,
      cells = {},
      id = 'results',
    } = options as TableOptions<AnyEntity>;
    const params = ctx.params as Untyped;
    const { rows: records, total, page, pageSize } = options.results ?? (await query.run(ctx, params as never));
    const titles = await relatedTitles(ctx, entity, records as AnyRow[], names);
    const slots: Record<string, SlotContent> = {};
    const rows = (records as AnyRow[]).map((record) => {
      const row: Untyped = { id: record.id };
      for (const [index, name] of names.entries()) {
        const field = name === 'id' ? undefined : fieldOf(entity, name);
        const text = field
          ? (titles.get(name)?.get(record.id) ?? formatValue(ctx, name, field, record[name]))
          : `${record.id}`;
        const short = text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL)}…` : text;
        const isMarkup = field?.type === 'file' || field?.type === 'color';
        const own =
          cells[name]?.(record, ctx) ?? (isMarkup ? showValue(ctx, entity, record as Row<E>, name) : undefined);
        if (field) row[name] = short;
        if (link && !index) {
          slots[`${record.id}:${name}`] =
            html`<a class="rich-table-link" href="${ctx.url(link(record))}">${own ?? (short || `#${record.id}`)}</a>`;
        } else if (own !== undefined) slots[`${record.id}:${name}`] = own;
      }
      return row;
    });
    const columns = names.map((name, index) => ({
      field: name,
      label: name === 'id' ? ctx.t('app.crud.id') : labelOf(ctx, name, fieldOf(entity, name)),
      sortable: sortable.includes(name),
      rowHeader: !index,
      ...(NUMERIC.includes(entity.fields[name]?.type ?? '') && { align: 'end' as const }),
    }));
    const isNarrowed = Object.keys(criteria).some((name) => (params[name] ?? false) !== false);
    const props = {
      ...{ columns, rows, total, page, pageSize },
      label: options.label ?? entityPlural(ctx, entity),
      hideHeader: options.label === undefined,
      emptyLabel: ctx.t(isNarrowed ? 'app.crud.noMatch' : 'app.crud.empty'),
      sort: (params.sort ?? undefined) as string,
      order: params.order === 'descending' ? ('descending' as const) : ('ascending' as const),
      href: pagingPattern(ctx),
      locale: ctx.language,
    };
    return createDataTable(props, slots, { attributes: { id } });
  },

  /** A record's fields with their labels, to read. */
  async details<E extends AnyEntity>(
    ctx: Context,
    entity: E,
    row: Row<E>,
    names?: readonly FieldName<E>[],
  ): Promise<SlotContent> {
    const shown = names ?? Object.keys(entity.fields);
    const titles = await relatedTitles(ctx, entity, [row as AnyRow], shown);
    const entries = shown.map((name) => {
      const value = titles.get(name)?.get(row.id) ?? showValue(ctx, entity, row, name);
      return html`<dt>${labelOf(ctx, name, fieldOf(entity, name))}</dt><dd>${value}</dd>`;
    });
    return html`<dl class="app-details">${entries}</dl>`;
  },
};
