import type { Component } from '../component.ts';
import { SLOTS } from '../protocol.ts';
import { insertAll } from './given-child.ts';
import { Slots } from './slots.ts';

const keepers = new WeakMap<Component, Slots>();

function slots(host: Component): Slots {
  return keepers.get(host) ?? (keepers.set(host, new Slots(host)).get(host) as Slots);
}

const METHODS: ThisType<Component> = {
  [SLOTS]() {
    return slots(this);
  },
  insertBefore(node: Node, before?: Node) {
    slots(this).insert(node, before);
    return node;
  },
  moveBefore(node: Node, before: Node) {
    slots(this).insert(node, before);
  },
  appendChild(node: Node) {
    return this.insertBefore(node, null);
  },
  removeChild(node: Node) {
    slots(this).remove(node);
    return node;
  },
  replaceChild(node: Node, old: Node) {
    this.insertBefore(node, old);
    return node === old ? old : this.removeChild(old);
  },
  append(...nodes: Node[]) {
    insertAll(this, nodes);
  },
  prepend(...nodes: Node[]) {
    const first = slots(this)
      .children()
      .find((child) => !nodes.includes(child));
    insertAll(this, nodes, first);
  },
  replaceChildren(...nodes: Node[]) {
    for (const child of slots(this).children()) this.removeChild(child);
    insertAll(this, nodes);
  },
};

/** Makes the DOM's ways of changing children act on the children that were given, and not on what was rendered. */
export function installSlots({ prototype }: typeof Component<unknown>): void {
  Object.assign(prototype, METHODS);
  for (const name of ['textContent', 'innerText', 'innerHTML']) {
    Object.defineProperty(prototype, name, {
      get() {
        return Reflect.get(HTMLElement.prototype, name, this);
      },
      set(this: Component, value: string) {
        this.replaceChildren(...Object.assign(document.createElement('div'), { [name]: value }).childNodes);
      },
    });
  }
}
