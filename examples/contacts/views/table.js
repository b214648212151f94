/** @import { AddressBook } from '../model/address-book.js' */
/** @import { Contact } from '../model/contact.js' */
/** @import { Query } from '../model/query.js' */
import { createDataTable, createDragSource, html } from 'skinsmith/components/server';
import { PAGE_SIZE } from '../model/address-book.js';
import { GROUPS } from '../model/contact.js';
import { urlOf } from '../model/query.js';

const COLUMNS = [
  { field: 'name', label: 'Name', sortable: true, rowHeader: true },
  { field: 'organisation', label: 'Organisation', sortable: true, styleClass: 'not-on-phones' },
  { field: 'email', label: 'Email', styleClass: 'wide-only' },
  { field: 'phone', label: 'Phone', styleClass: 'wide-only' },
  { field: 'group', label: 'Group', sortable: true },
];

/**
 * One page of contacts. Its headings and page numbers are links, which the `rich-ajax` around it follows.
 * @param {AddressBook} book
 * @param {Query} query
 */
export function table(book, query) {
  const { search, group, sort, order } = query;
  const { page, total, rows } = book.page(query);
  const cells = rows.flatMap((contact) => [
    [`${contact.id}:name`, nameCell(contact, query)],
    [`${contact.id}:group`, html`<span class="tag">${GROUPS.get(contact.group)}</span>`],
  ]);
  return createDataTable(
    {
      label: GROUPS.get(group) ?? 'All contacts',
      emptyLabel: search ? `No contact matches “${search}”` : 'No contacts',
      columns: COLUMNS,
      rows,
      total,
      page,
      pageSize: PAGE_SIZE,
      sort,
      order,
      filter: search,
      href: `/?search={filter}&group=${group}&sort={sort}&order={order}&page={page}`,
    },
    Object.fromEntries(cells),
    { attributes: { id: 'contacts' } },
  );
}

/**
 * The id lets an update keep the cell, and the focus in it.
 * @param {Contact} contact
 * @param {Query} query
 */
function nameCell({ id, name }, query) {
  return createDragSource(
    { type: 'contact', value: String(id), label: name },
    { default: html`<a href="${urlOf(`/contacts/${id}`, query)}">${name}</a>` },
    { attributes: { id: `contact-${id}` } },
  );
}
