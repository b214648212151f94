// Seeded templates that use every part of the language, and seeded states for them.
import { buildLibrary } from '../../../cdk/build-library.ts';
import { library } from '../support.ts';

const TEXT = { type: 'string' };
const FLAG = { type: 'boolean' };
const ITEM = { id: { type: 'number' }, text: TEXT, on: FLAG, tags: { type: 'list', items: TEXT } };
const PROPERTIES = {
  text: TEXT,
  other: TEXT,
  size: { type: 'number' },
  on: FLAG,
  also: FLAG,
  markup: { type: 'html' },
  items: { type: 'list', items: { type: 'object', fields: ITEM } },
};
const SLOTS = { default: {}, side: {} };

const TEXTS = [
  '',
  ' ',
  'a',
  'b c',
  '<i>&amp;"\'',
  '\nline\r\nline',
  'javascript:go()',
  '/p?q=1',
  'red',
  '1px;top:0',
  'url(x)',
  'é😀',
];
const MARKUP = [
  '',
  'plain',
  '<b>x</b>',
  '<b title="t">y</b> tail',
  'a<!--c--><i><u>z</u></i>',
  '<svg viewBox="0 0 1 1"><use xlink:href="#a"/></svg>',
];

function dice(seed) {
  let state = seed * 7919 + 1;
  const below = (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
  const pick = (list) => list[below(list.length)];
  const some = (most, make) => Array.from({ length: below(most + 1) }, make);
  return { below, pick, some };
}

function randomTemplate(seed) {
  const { below, pick, some } = dice(seed);
  const freeSlots = ['', ' "side"'];
  const value = ({ inRow }) =>
    pick(['@root.text', '@root.other', '@root.size', ...(inRow ? ['item.text', 'item.id', '@index'] : [])]);
  const flag = ({ inRow }) =>
    pick(['@root.on', '@root.also', '@root.text', '@root.items', ...(inRow ? ['item.on', '@last'] : [])]);
  const attributes = (at) =>
    [
      'lang="x&amp;y"',
      `title="t {{${value(at)}}}"`,
      `data-a={{${value(at)}}}`,
      `class="{{#if ${flag(at)}}}on{{else}}{{${value(at)}}}{{/if}} c"`,
      `inert={{${flag(at)}}}`,
      pick(['style="top: 1px"', `style="color: {{${value(at)}}}; left: {{@root.size}}px"`]),
      `{{#if ${flag(at)}}}role="note" data-b{{else}}role={{${value(at)}}}{{/if}}`,
    ]
      .filter(() => !below(4))
      .map((one) => ` ${one}`)
      .join('');
  const content = (at) => (at.depth > 3 ? 'end' : some(4, () => node({ ...at, depth: at.depth + 1 })).join(''));
  const slot = (at, around) => {
    // A slot can be shown only once.
    const name = at.inRow ? undefined : freeSlots.pop();
    return name === undefined ? '' : around(pick([`{{slot${name}}}`, `{{#slot${name}}}no {{${value(at)}}}{{/slot}}`]));
  };
  const rows = (at, body) =>
    `{{#each @root.items${pick(['', ' key="id"', ' key="text"'])} as |item|}}${body({ ...at, inRow: true })}`;
  const node = (at) =>
    pick([
      () => pick([' ', '\n  ', 'word', '&lt;&nbsp;', '<!-- note -->', '<br>']),
      () => `{{${value(at)}}}`,
      () => `<div${attributes(at)}>${content(at)}</div>`,
      () => `<span${attributes(at)}>${content(at)}</span>`,
      () => `{{#if ${flag(at)}}}${content(at)}{{else}}${content(at)}{{/if}}`,
      () => `{{#unless ${flag(at)}}}${content(at)}{{/unless}}`,
      () => `${rows(at, content)}{{else}}none{{/each}}`,
      () =>
        `<table><tbody>${rows(at, (row) => `<tr${attributes(row)}><td>${content(row)}</td></tr>\n`)}{{/each}}</tbody></table>`,
      () =>
        at.inRow
          ? '{{#each item.tags key="this" as |tag|}}<i>{{tag}}</i>,{{/each}}'
          : '{{#with @root.other as |one|}}<b>{{one}}</b>{{/with}}',
      () => `<a href="${pick(['', '/find?q='])}{{${value(at)}}}">link</a>`,
      () =>
        `<svg viewbox="0 0 9 9">{{#if ${flag(at)}}}<linearGradient/>{{/if}}<use xlink:href="#{{@root.size}}"/>{{> dot}}</svg>`,
      () => pick([`<pre>{{${value(at)}}}</pre>`, '<pre>\nfixed</pre>', `<textarea>{{${value(at)}}} &lt;</textarea>`]),
      () => `<input type="checkbox" checked={{${flag(at)}}} value={{${value(at)}}}>`,
      () => '{{{@root.markup}}}',
      () => `{{> line label=${value(at)}}}`,
      () =>
        `<x-frame label="{{${value(at)}}}!" open={{@root.on}}>a<u slot="side">{{${value(at)}}}</u>b<div>${content(at)}</div></x-frame>`,
      () => slot(at, (one) => one),
      () => slot(at, (one) => `<section> ${one} </section>`),
    ])();
  return Array.from({ length: 6 }, () => node({ depth: 0, inRow: false })).join('');
}

/** `markup` is a string here, since a state goes to the page as JSON. */
export function randomStates(seed, count) {
  const { below, pick, some } = dice(seed);
  const item = () => ({ id: below(7), text: pick(TEXTS), on: !below(2), tags: some(3, () => pick(TEXTS)) });
  return Array.from({ length: count }, () => ({
    text: pick([...TEXTS, null]),
    other: pick([...TEXTS, null]),
    size: pick([0, 7, -1.5, null]),
    on: !below(2),
    also: !below(2),
    markup: pick(MARKUP),
    items: some(5, item),
  }));
}

/** Builds `count` components, x-r0 and on, and gives the build with their templates. */
export async function buildRandomLibrary(count, seed = 1) {
  const templates = Array.from({ length: count }, (_, index) => randomTemplate(seed * 1000 + index));
  const dir = library(
    {
      ...Object.fromEntries(
        templates.map((hbs, index) => [`r${index}`, { hbs, config: { properties: PROPERTIES, slots: SLOTS } }]),
      ),
      frame: {
        config: { properties: { label: TEXT, open: FLAG }, slots: SLOTS },
        hbs: '<h2>{{label}}</h2>{{#if open}}<aside>{{slot "side"}}</aside>{{/if}} {{slot}}',
      },
    },
    {
      'src/partials/line.hbs': '{{#if label}}<em>{{label}}</em>{{/if}}.',
      'src/partials/dot.hbs': '<circle r="1"></circle>',
    },
  );
  return { ...(await buildLibrary(dir)), templates };
}
