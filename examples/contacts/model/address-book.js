/** @import { Contact, Details } from './contact.js' */
/** @import { Query } from './query.js' */
import { FIELDS } from './contact.js';

export const PAGE_SIZE = 8;

const { compare } = new Intl.Collator('en');

/** Contacts in memory, where an application would have its database. */
export class AddressBook {
  /** @type {Map<number, Contact>} */
  #contacts = new Map();
  #lastId = 0;

  /** @param {Details[]} contacts */
  constructor(contacts) {
    for (const details of contacts) this.save(details);
  }

  get all() {
    return [...this.#contacts.values()];
  }

  /** @param {number} id */
  get(id) {
    return this.#contacts.get(id);
  }

  /** @param {Details} details */
  save(details, id = ++this.#lastId) {
    this.#contacts.set(id, { ...details, id });
  }

  /** @param {number} id */
  delete(id) {
    this.#contacts.delete(id);
  }

  /**
   * The contacts that have every word, in one group or in any.
   * @param {Pick<Query, 'search' | 'group'>} query
   */
  matching({ search, group }) {
    const words = search.toLowerCase().split(/\s+/);
    return this.all.filter((contact) => {
      const text = FIELDS.map(({ name }) => contact[name].toLowerCase()).join(' ');
      return (!group || contact.group === group) && words.every((word) => text.includes(word));
    });
  }

  /**
   * The page that was asked for, or the last one if there are fewer.
   * @param {Query} query
   */
  page(query) {
    const { sort, order } = query;
    const found = this.matching(query).sort((a, b) => compare(a[sort], b[sort]) || compare(a.name, b.name));
    if (order === 'descending') found.reverse();
    const page = Math.min(query.page, Math.ceil(found.length / PAGE_SIZE) || 1);
    return { page, total: found.length, rows: found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE) };
  }
}
