import { GROUPS } from './contact.js';

/**
 * Which contacts are listed. Every URL carries it, so reloading, bookmarks and several tabs all work.
 * @typedef {object} Query
 * @property {string} search
 * @property {string} group Empty for all.
 * @property {typeof SORTABLE[number]} sort
 * @property {'ascending' | 'descending'} order
 * @property {number} page
 */

const SORTABLE = /** @type {const} */ (['name', 'organisation', 'group']);

/** @type {Query} */
const DEFAULTS = { search: '', group: '', sort: 'name', order: 'ascending', page: 1 };

/**
 * @param {URLSearchParams} params
 * @returns {Query}
 */
export function readQuery(params) {
  return {
    search: params.get('search') ?? DEFAULTS.search,
    group: [...GROUPS.keys()].find((group) => group === params.get('group')) ?? DEFAULTS.group,
    sort: SORTABLE.find((field) => field === params.get('sort')) ?? DEFAULTS.sort,
    order: params.get('order') === 'descending' ? 'descending' : DEFAULTS.order,
    page: Math.max(Number.parseInt(params.get('page') ?? '', 10) || 0, DEFAULTS.page),
  };
}

/**
 * The parameters that differ from the defaults.
 * @param {Partial<Query>} query
 */
export function paramsOf(query) {
  const changed = Object.entries(query).filter(([name, value]) => value !== Reflect.get(DEFAULTS, name));
  return new URLSearchParams(changed.map(([name, value]) => [name, String(value)]));
}

/**
 * @param {string} path
 * @param {Partial<Query>} query
 */
export function urlOf(path, query) {
  const params = paramsOf(query);
  return params.size ? `${path}?${params}` : path;
}
