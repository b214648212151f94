import { createAjax, html } from 'skinsmith/components/server';
import { paramsOf, urlOf } from '../model/query.js';
import { LIST_REGIONS } from './regions.js';

/**
 * The search field, and the way to a new contact.
 * @param {import('../model/query.js').Query} query
 */
export function tools(query) {
  const { search, group, sort, order } = query;
  const kept = [...paramsOf({ group, sort, order })];
  const form = html`
    <form action="/" role="search">
      <input type="search" name="search" value="${search}" aria-label="Search contacts" placeholder="Search contacts" autocomplete="off">
      ${kept.map(([name, value]) => html`<input type="hidden" name="${name}" value="${value}">`)}
    </form>`;
  return html`
    <div id="tools">
      ${createAjax({ event: 'input submit', requestDelay: 200, regions: LIST_REGIONS, updateUrl: true }, { default: form })}
      <a class="rich-button" href="${urlOf('/contacts/new', query)}">New contact</a>
    </div>`;
}
