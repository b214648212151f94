/** @import { AddressBook } from '../model/address-book.js' */
/** @import { Query } from '../model/query.js' */
import { createAjax, createDropTarget, createPanel, html } from 'skinsmith/components/server';
import { GROUPS } from '../model/contact.js';
import { urlOf } from '../model/query.js';
import { LIST_REGIONS } from './regions.js';

/**
 * Each group is a link that lists its contacts, and a place to drop one.
 * @param {AddressBook} book
 * @param {Query} query
 */
export function groups(book, query) {
  /** @param {string} group @param {string} label */
  const link = (group, label) => html`
    <a class="group" href="${urlOf('/', { ...query, group, page: 1 })}" aria-current="${String(group === query.group)}">
      ${label} <span class="count">${book.matching({ ...query, group }).length}</span>
    </a>`;
  const targets = [...GROUPS].map(([group, label]) =>
    createDropTarget({ label, value: group, accept: 'contact' }, { default: link(group, label) }),
  );
  const list = html`
    <ul>${[link('', 'All contacts'), ...targets].map((item) => html`<li>${item}</li>`)}</ul>`;
  const moving = createAjax(
    { event: 'item-drop', method: 'post', action: urlOf('/move', query), regions: LIST_REGIONS },
    { default: list },
  );
  const hint = html`<p class="hint">Drag a contact to a group, or press Enter on its handle and use the arrow keys.</p>`;
  return html`
    <nav id="groups" aria-label="Groups">
      ${createPanel({ label: 'Groups', level: 2 }, { default: moving, footer: hint })}
    </nav>`;
}
