import type { Component } from '../../component.ts';
import { SLOTS, VIEW } from '../../protocol.ts';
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
    insertAll(this, nodes, slots(this).firstBut(nodes));
  },
  replaceChildren(...nodes: Node[]) {
    // A script may hand back what it has read from `children` or `childNodes`.
    for (const child of slots(this).isRendered(nodes) ? [] : slots(this).children()) this.removeChild(child);
    insertAll(this, nodes);
  },
};

const real = <Value>(host: Element, name: string): Value => Reflect.get(HTMLElement.prototype, name, host);

/** Setting one of these replaces the given children. */
function content(name: string): PropertyDescriptor & ThisType<Component> {
  return {
    get() {
      return real(this, name);
    },
    set(value: string) {
      const { childNodes } = Object.assign(document.createElement('div'), { [name]: value });
      this.replaceChildren(...slots(this).unwrap([...childNodes]));
    },
  };
}

/** Solid updates an element's only text through `firstChild.data`. */
function passData(first: Node, host: Component): void {
  Reflect.defineProperty(first, 'data', {
    configurable: true,
    get: () => first.nodeValue ?? undefined,
    set(value: string) {
      const [given] = slots(host).children();
      (given instanceof Text ? given : first).nodeValue = value;
    },
  });
}

/** These tell what was rendered, but reading them shows what a script is about to do. */
function watched(name: string): PropertyDescriptor & ThisType<Component> {
  return {
    get() {
      const value = real(this, name);
      const keeper = this[VIEW] && keepers.get(this);
      keeper?.noteRead(name);
      if (keeper && value instanceof Node && !('data' in value && value instanceof Element)) passData(value, this);
      return value;
    },
  };
}

/** The members by which the DOM's ways of changing children act on those that were given, not on what was rendered. */
function members(): PropertyDescriptorMap {
  return Object.fromEntries([
    ...Reflect.ownKeys(METHODS).map((name) => [name, { value: Reflect.get(METHODS, name), writable: true }]),
    ...['textContent', 'innerText', 'innerHTML'].map((name) => [name, content(name)]),
    ...['attributes', 'firstChild'].map((name) => [name, watched(name)]),
  ]);
}

export function installSlots({ prototype }: typeof Component<unknown>): void {
  const all = members();
  for (const name of Reflect.ownKeys(all)) Object.defineProperty(prototype, name, { ...all[name], configurable: true });
}

/** Gives an element the DOM's own members again. */
export function uninstallSlots({ prototype }: typeof Component<unknown>): void {
  for (const name of Reflect.ownKeys(members())) Reflect.deleteProperty(prototype, name);
}
