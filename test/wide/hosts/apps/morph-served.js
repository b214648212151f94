import { mount as morph } from './morph.js';

const path = './server.js';
const { createCard, createField, createList, html, toHtml } = await import(path);

function board({ title, isOpen, names, note }) {
  const list = createList({ items: names.map((text, id) => ({ id, text })) }, {}, { attributes: { id: 'list' } });
  const field = createField({ name: 'user', value: 'first' }, {}, { attributes: { id: 'user' } });
  const card = createCard(
    {},
    {
      header: isOpen ? title : '',
      default: [isOpen ? html`<p>open</p>` : '', names.length ? list : '', field],
      footer: names.map((name) => html`<i>${name}</i>`),
    },
  );
  return toHtml(html`<form>${card}${createCard({}, { default: note })}</form>`, {
    shadow: location.search.includes('shadow'),
    styles: [],
  });
}

export const mount = (target, first) => morph(target, first, false, board);
