import type { Component } from '../component.ts';
import { DEFAULT_SLOT, RENDERED, SLOT, type SlotKeeper } from '../protocol.ts';
import { detach, place, slotNameOf } from './dom.ts';
import { markAsGiven, markAsSlot, realNextSibling } from './given-child.ts';
import { findSlots } from './given-children.ts';

/**
 * Shows an element's children in its slots, and remembers the order in which they were given.
 *
 * Calls on the element come straight here (see `installSlots`). What goes around it, such as the parser or
 * `child.remove()`, is read from mutation records before anything else is done.
 */
export class Slots implements SlotKeeper {
  readonly #host: Component;
  readonly #observer = new MutationObserver((records) => this.#catchUp(records));
  /** The slots of children in server HTML, where text can fill a named slot. */
  readonly #servedIn = new WeakMap<Node, string | null>();
  /** By name. The one named '' is hidden, and holds the children whose slot is not shown. */
  #slots = new Map<string | null, Element>();
  #children: ChildNode[] = [];
  #isWriting = false;

  constructor(host: Component) {
    this.#host = host;
    let given = [...host.childNodes];
    if (host.hasAttribute(RENDERED)) {
      const end = given.findLastIndex((node) => (node as Element).matches?.('cdk-slot[hidden]')) + 1;
      const served = findSlots(given.slice(0, end)).flatMap((slot) => {
        const name = slot.getAttribute(SLOT);
        this.setSlot(name, slot);
        for (const node of slot.childNodes) if (!slotNameOf(node)) this.#servedIn.set(node, name);
        return [...slot.childNodes];
      });
      given = [...this.sorted(served), ...given.slice(end)];
    }
    for (const node of given) this.#enter(node, this.#children.length);
    this.#observer.observe(host, { childList: true });
  }

  children(name?: string): ChildNode[] {
    this.#catchUp();
    return this.#children.filter((node) => !name || this.#nameOf(node) === name);
  }

  served(): ChildNode[] {
    const given = new Set(this.children());
    return this.#host.hasAttribute(RENDERED) ? [...this.#host.childNodes].filter((node) => !given.has(node)) : [];
  }

  isFilled(name: string): boolean {
    return this.children(name).some((node) => node.nodeType === 1 || (node.nodeType === 3 && node.nodeValue?.trim()));
  }

  around(render: () => void): void {
    this.#catchUp();
    this.#slots = new Map();
    this.#write(() => {
      render();
      this.#arrange();
    });
  }

  sorted(nodes: ChildNode[]): ChildNode[] {
    return nodes.sort((a, b) => this.#nameOf(a).localeCompare(this.#nameOf(b)));
  }

  /** Called by the template for each slot that it shows. */
  setSlot(name: string | null, slot: Element): void {
    this.#slots.set(name, slot);
    this.#observer.observe(slot, { childList: true });
    markAsSlot(slot, this.#host);
  }

  insert(node: Node, before: Node | null | undefined): void {
    this.#catchUp();
    const children = this.#children;
    if (before && !children.includes(before as ChildNode)) throw notAChild(this.#host);
    for (const child of (node.nodeType === 11 ? [...node.childNodes] : [node]) as ChildNode[]) {
      if (child === before) continue;
      this.#leave(child);
      let index = before ? children.indexOf(before as ChildNode) : children.length;
      const slot = this.#slotOf(child);
      const at = index;
      while (children[index] && children[index]?.parentNode !== slot) index++;
      const next = children[index] ?? null;
      this.#enter(child, at);
      this.#write(() => place(slot, child, next));
    }
    this.#host.update();
  }

  remove(node: Node): void {
    this.#catchUp();
    if (!this.#leave(node)) throw notAChild(this.#host);
    this.#write(() => detach(node));
    this.#host.update();
  }

  /** Our own changes are not news, not even to a child that asks about its siblings as it connects. */
  #write(change: () => void): void {
    const wasWriting = this.#isWriting;
    this.#isWriting = true;
    try {
      change();
    } finally {
      this.#isWriting = wasWriting;
      this.#observer.takeRecords();
    }
  }

  #catchUp(records = this.#observer.takeRecords()): void {
    if (this.#isWriting || !records.length) return;
    const children = this.#children;
    for (const { target, addedNodes, removedNodes, previousSibling, nextSibling } of records) {
      for (const node of removedNodes) this.#leave(node);
      const after = children.indexOf(previousSibling as ChildNode) + 1;
      const before = children.indexOf(nextSibling as ChildNode);
      const isFirst = target === this.#host && nextSibling && !previousSibling;
      let index = after || (before >= 0 ? before : isFirst ? 0 : children.length);
      for (const node of addedNodes) this.#enter(node as ChildNode, index++);
    }
    this.#write(() => this.#arrange());
    this.#host.update();
  }

  #enter(node: ChildNode, index: number): void {
    this.#children.splice(index, 0, node);
    this.#observer.observe(node, { attributeFilter: ['slot'], characterData: true });
    markAsGiven(node, this.#host);
  }

  #leave(node: Node): boolean {
    const index = this.#children.indexOf(node as ChildNode);
    if (index >= 0) this.#children.splice(index, 1);
    return index >= 0;
  }

  #nameOf(node: Node): string {
    return slotNameOf(node) || this.#servedIn.get(node) || DEFAULT_SLOT;
  }

  #slotOf(node: Node): Element {
    return this.#slots.get(this.#nameOf(node)) ?? this.#slots.get('') ?? this.#host;
  }

  #arrange(): void {
    const last = new Map<Element, Node>();
    // Before the first render there is nowhere better for the children than where they are.
    for (const node of this.#slots.has('') ? this.#children : []) {
      const slot = this.#slotOf(node);
      const previous = last.get(slot);
      const next = previous ? realNextSibling(previous) : (slot.childNodes[0] ?? null);
      if (node !== next) place(slot, node, next);
      last.set(slot, node);
    }
  }
}

function notAChild({ localName }: Element): DOMException {
  return new DOMException(`The node is not one of the children given to <${localName}>.`, 'NotFoundError');
}
