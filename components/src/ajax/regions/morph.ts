import { childrenBySlot } from '#cdk';
import { type ControlRules, isControl, updateControl } from './controls.ts';

/** On an element that updates leave alone. */
const KEEP = 'data-rich-keep';
/** A component sets attributes on itself, so beside its properties only these are the page's to remove. */
const PAGE_ATTRIBUTES = /^(?:class|hidden|inert|slot|title|lang|dir|aria-label|data-(?!cdk).*)$/;

/** Nodes with the same key stand for each other, in order. */
function keyOf(node: Node): string {
  if (!(node instanceof Element)) return node.nodeName;
  const identity = node.getAttribute('id') ?? ['name', 'type'].map((name) => node.getAttribute(name));
  return `${node.localName} ${identity}`;
}

/** Makes an element like `model`, keeping the nodes that both have, and with them their focus, scroll and state. */
export function morph(element: Element, model: Element, rules: ControlRules): void {
  if (element.hasAttribute(KEEP)) return;
  const change = (): void => {
    // A live component renders itself: it takes only the model's attributes and the children given to it.
    const isComponent = element.matches(':defined') && childrenBySlot(element) !== undefined;
    morphAttributes(element, model, isComponent);
    if (isComponent) morphSlots(element, model, rules);
    else if (element instanceof HTMLTemplateElement)
      element.content.replaceChildren((model as HTMLTemplateElement).content);
    else morphChildren(element, [...element.childNodes], [...model.childNodes], rules);
  };
  if (isControl(element)) updateControl(element, rules, change);
  else change();
}

function morphAttributes(element: Element, model: Element, isComponent: boolean): void {
  const properties = (element.constructor as { observedAttributes?: string[] }).observedAttributes ?? [];
  for (const name of new Set([...element.getAttributeNames(), ...model.getAttributeNames()])) {
    if (name === 'open' && element.matches('details,dialog')) continue;
    if (isComponent && name.startsWith('data-cdk')) continue;
    const value = model.getAttribute(name);
    const isProperty = properties.includes(name);
    if (value === null) {
      const isFocusHolder = name === 'tabindex' && element === document.activeElement;
      if (!isFocusHolder && (!isComponent || isProperty || PAGE_ATTRIBUTES.test(name))) element.removeAttribute(name);
    } else if (name === 'style') {
      // A Content Security Policy may forbid the attribute, but not the object.
      (element as HTMLElement).style.cssText = value;
    } else if (value !== element.getAttribute(name)) {
      element.setAttributeNode(model.getAttributeNode(name)?.cloneNode() as Attr);
    } else if (isComponent && isProperty) {
      // The property may have moved on from its attribute.
      element.setAttribute(name, value);
    }
  }
}

/** Makes the children given to a component like those of `model`, in all slots or those chosen. */
export function morphSlots(
  host: Element,
  model: Element,
  rules: ControlRules,
  isChosen = (_slot: string) => true,
): void {
  const slots = childrenBySlot(host) ?? new Map<string, ChildNode[]>();
  // Server HTML need not have rendered the component.
  const wanted = childrenBySlot(model) ?? new Map<string, ChildNode[]>();
  for (const node of model.hasAttribute('data-cdk') ? [] : model.childNodes) {
    const name = (node as Element).slot || 'default';
    wanted.set(name, [...(wanted.get(name) ?? []), node]);
  }
  for (const name of [...new Set([...slots.keys(), ...wanted.keys()])].filter(isChosen)) {
    const models = (wanted.get(name) ?? []).map((node) => (name === 'default' ? node : inSlot(node, name)));
    morphChildren(host, slots.get(name) ?? [], models, rules);
  }
}

/** On the server anything can fill a named slot; in the browser it takes an element that names it. */
function inSlot(node: ChildNode, name: string): ChildNode {
  const element = node instanceof Element ? node : (node.ownerDocument as Document).createElement('span');
  if (element !== node) element.append(node);
  element.slot = name;
  return element;
}

function morphChildren(parent: Element, children: ChildNode[], models: ChildNode[], rules: ControlRules): void {
  const unused = new Map<string, number[]>();
  for (const [index, child] of children.entries()) {
    if (!unused.get(keyOf(child))?.push(index)) unused.set(keyOf(child), [index]);
  }
  const pairs = models.map((model) => [model, unused.get(keyOf(model))?.shift() ?? -1] as const);
  for (const index of [...unused.values()].flat()) children[index]?.remove();

  let lastInPlace = -1;
  const toPlace: ChildNode[] = [];
  const flush = (before: Node | null): void => {
    for (const node of toPlace.splice(0)) place(parent, node, before);
  };
  for (const [model, index] of pairs) {
    const child = children[index];
    if (child instanceof Element) morph(child, model as Element, rules);
    else if (child && child.nodeValue !== model.nodeValue) child.nodeValue = model.nodeValue;
    // White space matches anywhere, so it must not decide which elements move.
    if (child && (child instanceof Element ? index > lastInPlace : index === lastInPlace + 1)) {
      flush(child);
      lastInPlace = index;
    } else toPlace.push(child ?? model);
  }
  flush(null);
}

function place(parent: Element, node: Node, before: Node | null): void {
  const canMove = 'moveBefore' in Element.prototype;
  if (canMove && parent.isConnected && node.isConnected) parent.moveBefore(node, before);
  else parent.insertBefore(node, before);
}
