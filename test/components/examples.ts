// The components' examples as one page: as they are written, and as a server renders them.
import { parseFragment, serializeOuter } from 'parse5';
import { manifest } from './support.ts';

const byTag = new Map(manifest.components.map((component) => [component.tag, component]));

export const GALLERY = manifest.components
  .flatMap(({ name, examples }) =>
    examples.map(({ html }) => `<div data-example="${name}" style="margin: 1em 0">${html}</div>`),
  )
  .join('');

const hasComponent = (node) => byTag.has(node.tagName) || (node.childNodes ?? []).some(hasComponent);
const attributesOf = (node) => Object.fromEntries((node.attrs ?? []).map(({ name, value }) => [name, value]));
const textOf = (node) => node.value ?? (node.childNodes ?? []).map(textOf).join('');

/** Markup with each component's element turned into a call of the server's function for it. */
export function renderOnServer(server, html, options = {}) {
  const contentOf = (node) => {
    if (byTag.has(node.tagName)) return create(node);
    if (!hasComponent(node)) return server.unsafeHtml(serializeOuter(node));
    const [, start, end] = /^(.*)(<\/.*)$/s.exec(serializeOuter({ ...node, childNodes: [] }));
    return server.html`${server.unsafeHtml(start)}${node.childNodes.map(contentOf)}${server.unsafeHtml(end)}`;
  };

  function create(node) {
    const { name, properties, formAssociated } = byTag.get(node.tagName);
    const [given, attributes, slots] = [{}, {}, {}];
    for (const [attribute, value] of Object.entries(attributesOf(node))) {
      const property = properties.find((one) => one.attribute === attribute);
      if (property) given[property.name] = property.type === 'html' ? server.unsafeHtml(value) : value;
      else attributes[attribute] = value;
    }
    // Until its element is defined, a <label> cannot name the control inside.
    const label = new RegExp(`<label for="${attributes.id}">([^<]+)`).exec(html)?.[1];
    if (label && formAssociated) given.label ??= label;
    for (const child of node.childNodes) {
      const { slot = 'default', value = textOf(child), ...flags } = attributesOf(child);
      if (child.tagName !== 'option') {
        slots[slot] = [...(slots[slot] ?? []), contentOf(child)];
        continue;
      }
      // A server gives options as data.
      given.options = [...(given.options ?? []), { value, label: textOf(child), disabled: 'disabled' in flags }];
      const isList = properties.some((one) => one.name === 'value' && one.type === 'list');
      if ('selected' in flags) given.value = isList ? [...(given.value ?? []), value] : value;
    }
    const className = name.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());
    return server[`create${className}`](given, slots, { attributes });
  }

  return server.toHtml(parseFragment(html).childNodes.map(contentOf), { base: 'lib/', ...options });
}
