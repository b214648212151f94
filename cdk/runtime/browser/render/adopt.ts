import { SLOT } from '../../protocol.ts';
import { detach } from '../dom.ts';
import type { Model } from './types.ts';

/**
 * Whether an attribute of server HTML stays though the template does not say it. The user may have opened a <details>
 * by now; the server writes {{prop}} as an attribute, and removing that would undo what the user has done since; and
 * a component's attributes are its own.
 */
export function outlives({ localName }: Element, name: string): boolean {
  return /^(?:open|value|checked|selected)$/.test(name) || /-(?!slot$)/.test(localName);
}

/** Corrects what is fixed in a node of server HTML, so that it can stand for a clone of `model`. Mostly nothing is to do. */
export function conform(node: Element, model: Model): void {
  if (node.nodeValue !== model.nodeValue) node.nodeValue = model.nodeValue;
  if (!model.own) return;
  const names = model.own.map(([, name]) => name);
  for (const name of node.getAttributeNames()) {
    const isSaid = model.hasAttribute(name) || names.includes(name) || names.includes('*');
    if (!isSaid && !outlives(node, name)) node.removeAttribute(name);
  }
  for (const attribute of model.attributes) {
    if (node.getAttribute(attribute.name) !== attribute.value) node.setAttributeNode(attribute.cloneNode() as Attr);
  }
  if (names.includes(undefined) || node.hasAttribute(SLOT)) return;

  const spare = [...node.childNodes];
  const children = Array.from(model.childNodes, (child) => {
    const index = spare.findIndex(({ nodeName }) => nodeName === child.nodeName);
    if (index < 0) return document.importNode(child, true);
    conform(spare[index] as Element, child as Model);
    return spare.splice(index, 1)[0] as ChildNode;
  });
  spare.forEach(detach);
  for (const [index, child] of children.entries()) {
    if (node.childNodes[index] !== child) node.insertBefore(child, node.childNodes[index] ?? null);
  }
}
