import { linkButton, type Row } from 'skinsmith/app';
import {
  createDataTable,
  createDragSource,
  createStatus,
  createToolbar,
  html,
  type SlotContent,
} from 'skinsmith/components/server';
import { fullName, myContacts } from '../contacts.ts';
import type { group } from '../entities.ts';
import { navigating, WHOLE_DESK } from './ajax.ts';
import { type Desk, editRoute, homeRoute } from './routes.ts';

const COLUMNS = [
  ['name', 'Name'],
  ['surname', 'Surname'],
] as const;

/** One page of contacts. Its headings and page numbers are links, and its filters a form. */
export async function list(ctx: Desk, current: Row<typeof group> | undefined, regions: string): Promise<SlotContent> {
  const { params } = ctx;
  const { rows, total, page, pages, pageSize } = await myContacts.run(ctx, params);
  const slots: Record<string, SlotContent> = {};
  for (const [name, label] of COLUMNS) {
    const words = ctx.t('Filter by {label}', { label: ctx.t(label).toLowerCase() });
    slots[`filter/${name}`] =
      html`<input id="filter-${name}" type="search" name="${name}" value="${params[name]}" size="1" maxlength="100" aria-label="${words}" placeholder="${ctx.t('Filter')}" autocomplete="off">`;
  }
  for (const row of rows) {
    const [{ id }, name] = [row, fullName(row)];
    const view = html`<a href="${homeRoute.href({ ...params, id })}" aria-label="${ctx.t('View {name}', { name })}" aria-current="${String(id === params.id)}">${ctx.t('View')}</a>`;
    slots[`${id}:name`] = createDragSource(
      { type: 'contact', value: String(id), label: name },
      { default: row.name },
      { attributes: { id: `contact-${id}` } },
    );
    slots[`${id}:view`] = navigating(WHOLE_DESK, view, { focusId: 'detail' });
  }
  const [path, filters] = ctx.here({ sort: null, order: null, page: null }).href.split('?');
  const heading = current?.name ?? ctx.t('All contacts');
  const table = createDataTable(
    {
      ...{ total, page, pageSize, label: heading, hideHeader: true, hideScroller: pages === 1 },
      rows: rows.map(({ id, name, surname }) => ({ id, name, surname })),
      columns: [
        ...COLUMNS.map(([field, label]) => ({
          field,
          label: ctx.t(label),
          group: heading,
          sortable: true,
          filterable: true,
          rowHeader: field === 'name',
        })),
        { field: 'view', label: ctx.t('View'), group: heading, hideLabel: true, align: 'end' as const, width: '4em' },
      ],
      sort: params.sort ?? 'name',
      order: params.order ?? 'ascending',
      href: `${path}?${filters ? `${filters}&` : ''}sort={sort}&order={order}&page={page}`,
      emptyLabel: ctx.t(params.name || params.surname ? 'No contact matches.' : 'No contacts yet.'),
    },
    slots,
    { attributes: { id: 'contacts' } },
  );
  const kept = (['group', 'sort', 'order'] as const).map(
    (name) => params[name] && html`<input type="hidden" name="${name}" value="${params[name]}">`,
  );
  const form = html`<form action="${path}"${current ? html` class="coloured" style="--color: ${current.color}"` : null}>${kept}${table}<button hidden></button></form>`;
  const add = linkButton(editRoute.href({ ...params, id: null }), ctx.t('Add a contact'), 'primary');
  return [
    createToolbar(
      { label: ctx.t('Contacts') },
      { default: [navigating(WHOLE_DESK, add, { focusId: 'detail' }), createStatus()] },
    ),
    navigating(regions, navigating(regions, form, { event: 'input submit', requestDelay: 250 })),
  ];
}
