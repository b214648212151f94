// Ordinary pages, forms and redirects. No route knows about Ajax: the page takes its regions from any reply.
/** @import { AddressBook } from '../model/address-book.js' */
/** @import { Contact } from '../model/contact.js' */
/** @import { Draft } from '../views/editor.js' */
/** @import { Reply, Request } from './http.js' */
import { skinNames } from 'contacts-skin';
import { findFaults, GROUPS, readDetails } from '../model/contact.js';
import { readQuery, urlOf } from '../model/query.js';
import { page } from '../views/page.js';
import { serveAsset } from './assets.js';
import { cookie, plain } from './http.js';

/** @typedef {Request & { book: AddressBook, query: import('../model/query.js').Query }} Context */

const MINUTE = 60;
const YEAR = 365 * 24 * 60 * MINUTE;

/**
 * @param {Request} request
 * @param {AddressBook} book
 * @returns {Promise<Reply>}
 */
export async function route(request, book) {
  const { method, url, form } = request;
  const context = { ...request, book, query: readQuery(url.searchParams) };
  const id = url.pathname.match(/^\/contacts\/(\d+)/)?.[1];
  /** @param {string | null | undefined} id @param {(context: Context, contact: Contact) => Reply} action */
  const withContact = (id, action) => {
    const contact = book.get(Number(id));
    return contact ? action(context, contact) : backToList(context, 'warning', 'That contact no longer exists.');
  };

  switch (`${method} ${id ? url.pathname.replace(id, ':id') : url.pathname}`) {
    case 'GET /':
      return show(context);
    case 'GET /contacts/new':
      return edit(context);
    case 'POST /contacts/new':
      return save(context);
    case 'GET /contacts/:id':
      return withContact(id, edit);
    case 'POST /contacts/:id':
      return withContact(id, save);
    case 'POST /contacts/:id/delete':
      return withContact(id, remove);
    case 'POST /move':
      return withContact(form.get('value'), move);
    case 'POST /skin':
      return rememberSkin(context);
    default:
      return (await serveAsset(url)) ?? plain(404, 'There is no such page.');
  }
}

/**
 * @param {Context} context
 * @param {Contact} [contact]
 */
function edit(context, contact) {
  const details = contact ?? readDetails(new URLSearchParams({ group: context.query.group || 'unsorted' }));
  return show(context, { id: contact?.id, details, faults: {} });
}

/**
 * @param {Context} context
 * @param {Contact} [contact]
 */
function save(context, contact) {
  const { book, form } = context;
  const details = readDetails(form);
  const others = book.all.filter((other) => other !== contact);
  const faults = findFaults(details, others);
  if (Object.keys(faults).length) return { ...show(context, { id: contact?.id, details, faults }), status: 422 };
  book.save(details, contact?.id);
  return backToList(context, 'success', `Saved ${details.name}.`);
}

/**
 * @param {Context} context
 * @param {Contact} contact
 */
function remove(context, { id, name }) {
  context.book.delete(id);
  return backToList(context, 'success', `Deleted ${name}.`);
}

/**
 * The form is the detail of an `item-drop` event.
 * @param {Context} context
 * @param {Contact} contact
 */
function move(context, contact) {
  const group = context.form.get('targetValue') ?? '';
  if (!GROUPS.has(group)) return plain(400, 'There is no such group.');
  context.book.save({ ...contact, group }, contact.id);
  return backToList(context, 'success', `Moved ${contact.name} to ${GROUPS.get(group)}.`);
}

/**
 * @param {Context} context
 * @returns {Reply}
 */
function rememberSkin({ form }) {
  const skin = knownSkin(form.get('skin'));
  if (!skin) return plain(400, 'There is no such skin.');
  return { status: 303, headers: { location: '/', ...cookie('skin', skin, YEAR) } };
}

/** @param {string | null} name */
const knownSkin = (name) => skinNames.find((skin) => skin === name);

/**
 * The notice travels in a cookie, which the next page shows and removes.
 * @param {Context} context
 * @param {'success' | 'warning'} severity
 * @param {string} text
 * @returns {Reply}
 */
function backToList({ query }, severity, text) {
  return { status: 303, headers: { location: urlOf('/', query), ...cookie('notice', `${severity}:${text}`, MINUTE) } };
}

/**
 * @param {Context} context
 * @param {Draft} [draft]
 * @returns {Reply}
 */
function show({ book, query, cookies }, draft) {
  const [, severity, text] = cookies.get('notice')?.match(/^(success|warning):(.*)/s) ?? [];
  const notices = text ? [{ severity: /** @type {'success' | 'warning'} */ (severity), text }] : [];
  return {
    status: 200,
    headers: { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-store', ...cookie('notice', '', 0) },
    body: page({ book, query, draft, notices, skin: knownSkin(cookies.get('skin')) ?? 'daylight' }),
  };
}
