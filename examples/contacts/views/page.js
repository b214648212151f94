/** @import { SkinName } from 'contacts-skin' */
/** @import { AddressBook } from '../model/address-book.js' */
/** @import { Query } from '../model/query.js' */
/** @import { Draft } from './editor.js' */
import { createAjax, createMessages, createStatus, html, toHtml } from 'skinsmith/components/server';
import { editor } from './editor.js';
import { groups } from './groups.js';
import { head } from './head.js';
import { ALL_REGIONS } from './regions.js';
import { skinSwitcher } from './skin-switcher.js';
import { table } from './table.js';
import { tools } from './tools.js';

/**
 * @param {object} state
 * @param {AddressBook} state.book
 * @param {Query} state.query
 * @param {Draft} [state.draft]
 * @param {{ severity: 'success' | 'warning', text: string }[]} state.notices
 * @param {SkinName} state.skin
 */
export function page({ book, query, draft, notices, skin }) {
  const content = html`
    ${tools(query)}
    ${groups(book, query)}
    ${table(book, query)}
    ${createMessages({ items: notices, globalOnly: true }, {}, { attributes: { id: 'notices' } })}
    ${editor(draft, query)}`;

  return toHtml(
    html`<!doctype html>
    <html lang="en" data-skin="${skin}">
      ${head(skin)}
      <body>
        <header class="masthead">
          <h1>Contacts</h1>
          <p class="tag">Sample data</p>
          ${createStatus()}
          ${skinSwitcher(skin)}
        </header>
        <main>${createAjax({ regions: ALL_REGIONS, updateUrl: true }, { default: content })}</main>
      </body>
    </html>`,
    { base: '/components/' },
  );
}
