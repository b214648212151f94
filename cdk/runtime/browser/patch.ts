import { slotsOf } from '../protocol.ts';
import { attributesOf, createPart, type Part, slotNameOf } from './parts.ts';

/** Set by the build: whether any template of the library can hold a form control. */
declare const HAS_CONTROLS: boolean;

/** What HTML cannot say about an element, such as a listener. The template refers to it by an attribute `:INDEX`. */
export type Binding = (element: HTMLElement, part: Part) => void;

/** Puts a node in place. Where the browser can, a node that moves keeps its focus, its animations and its popovers. */
export function place(parent: Element, node: Node, before: Node | null): void {
  const { moveBefore, insertBefore } = Element.prototype as Element & { moveBefore?: Node['insertBefore'] };
  const canMove = parent.isConnected && node.isConnected && parent.ownerDocument === node.ownerDocument;
  ((canMove && moveBefore) || insertBefore).call(parent, node, before);
}

/** Not `node.remove()`: on a form, that is its button of that name. */
export function detach(node: Node): void {
  if (node.parentNode) Node.prototype.removeChild.call(node.parentNode, node);
}

const kindOf = (node: Node): string => node.nodeName + (slotNameOf(node) ?? '');

/**
 * Brings the nodes of the last render in line with `models`, the parsed HTML of this one.
 *
 * The two renders are compared with each other, never with the page. So an attribute or a child that the user,
 * the browser or a script put there stays until the template itself says something new about it.
 */
export function patch(parent: Element, previous: Part[], models: Node, bindings: Binding[], isHost?: boolean): Part[] {
  const isAdopting = previous[0] && !previous[0].key;
  const unused = new Map<string, number[]>();
  for (const [index, { key, node }] of previous.entries()) {
    const name = key ?? kindOf(node);
    if (!unused.get(name)?.push(index)) unused.set(name, [index]);
  }

  let lastInPlace = -1;
  const toPlace: ChildNode[] = [];
  const flush = (before: Node | null): void => {
    for (const node of toPlace.splice(0)) {
      if (!isHost && slotsOf(parent)) parent.insertBefore(node, before);
      else place(parent, node, before);
    }
  };
  const parts = Array.from(models.childNodes, (model) => {
    const key = model.nodeName + ((model as Element).getAttribute?.(':key') ?? '');
    const index = unused.get(isAdopting ? kindOf(model) : key)?.shift() ?? -1;
    const part = previous[index] ?? createPart(document.importNode(model));
    if (model instanceof Element) patchElement(part, model, bindings);
    else if (part.node.nodeValue !== model.nodeValue) part.node.nodeValue = model.nodeValue;
    part.key = key;
    if (index > lastInPlace && part.node.parentNode) {
      flush(part.node);
      lastInPlace = index;
    } else toPlace.push(part.node);
    return part;
  });
  flush(null);
  for (const index of [...unused.values()].flat()) detach((previous[index] as Part).node);
  return parts;
}

function patchElement(part: Part, model: Element, bindings: Binding[]): void {
  const element = part.node as HTMLTextAreaElement;
  const [previous, next] = [part.attributes, attributesOf(model)];
  const bound: (Binding | undefined)[] = [];
  for (const name of new Set([...previous.keys(), ...next.keys()])) {
    if (name[0] === ':') {
      next.delete(name);
      element.removeAttribute(name);
      bound.push(bindings[Number(name.slice(1))]);
    } else if (previous.get(name) !== next.get(name)) {
      // The server writes {{prop}} as an attribute, and removing that would undo what the user has done since.
      if (HAS_CONTROLS && !part.key && !next.has(name) && /^(?:value|checked|selected)$/.test(name)) continue;
      copyAttribute(element, name, model);
      if (HAS_CONTROLS) showState(element, name, next.get(name));
    }
  }
  const sorted = slotsOf(element)?.sorted?.([...model.childNodes]);
  if (sorted) {
    model.append(...sorted);
    model.normalize();
  }
  const text = HAS_CONTROLS && element.localName === 'textarea' && element.defaultValue;
  part.attributes = next;
  part.children = patch(element, part.children, model, bindings);
  if (HAS_CONTROLS && text !== false && text !== element.defaultValue) element.value = element.defaultValue;
  part.listeners = [];
  for (const binding of bound) binding?.(element, part);
}

function copyAttribute(element: HTMLElement, name: string, model: Element): void {
  const value = model.getAttribute(name);
  if (value === null) element.removeAttribute(name);
  // A Content Security Policy may forbid the attribute, but not the object.
  else if (name === 'style') element.style.cssText = value;
  // As a node, since `xlink:href` works only in its namespace.
  else if (element.getAttribute(name) !== value)
    element.setAttributeNode(model.getAttributeNode(name)?.cloneNode() as Attr);
}

/** Once the user has touched a control, its attributes no longer say what it shows. */
function showState(element: HTMLElement, name: string, value: string | undefined): void {
  if (!/^(?:INPUT(?:value|checked)|OPTIONselected)$/.test(element.nodeName + name)) return;
  const state = name === 'value' ? (value ?? '') : value !== undefined;
  if (Reflect.get(element, name) !== state) Reflect.set(element, name, state);
}
