import { RENDERED, SLOT, type SlotKeeper, VIEW } from '../../protocol.ts';
import { detach, isContent, place, realNextSibling } from '../dom.ts';
import type { Host } from '../render/types.ts';
import { ChildList, type Entry } from './child-list.ts';
import { type Family, markAsGiven, markAsSlot } from './given-child.ts';
import { HolderWatch } from './holder-watch.ts';
import { interpret } from './intrusion.ts';
import { warn } from './misuse.ts';
import { isRelay, Relays } from './relays.ts';
import { readServed, slotOf } from './served.ts';

/** From this many changes on, it is quicker to look at the result than to follow them. */
const MANY = 32;
/** One comment in so many tells of its removal, and one insertion in so many of itself. */
const SAMPLE = 8;
const OF_CHILD = { attributeFilter: ['slot'], characterData: true };

/**
 * Shows an element's children in its slots, and remembers the order in which they were given.
 *
 * Calls on the element come straight here (see `installSlots`). What goes around it, such as the parser or
 * `child.remove()`, is read from mutation records before anything else is done.
 */
export class Slots implements SlotKeeper, Family {
  readonly host: Host;
  readonly #watch = new HolderWatch(() => this.settle());
  /** For a child's `slot` attribute or text. */
  readonly #childObserver = new MutationObserver((records) => this.#rename(records));
  /** By the slot's name. The one named '' is hidden, and holds the children whose slot is not shown. */
  #holders = new Map<string | null, Element>();
  #children = new ChildList();
  /** The host's own children, as the last render left them. */
  #rendered: ChildNode[] = [];
  /** The parent of all the children, while they have only one. Then the DOM tells the truth, and they need no marks. */
  #home: Node | undefined;
  #relays: Relays | undefined;
  #isWriting = false;
  #comments = 0;
  /** While a script works on the rendered nodes: the records that have to wait. */
  #waiting: MutationRecord[] | undefined;
  /** What has been read of the host since the last pause. */
  readonly #read = new Set<string>();

  /** Frameworks put comments around the rows of a list, so these are the first to tell that it is being cleared. */
  readonly #removeComment: (this: Comment) => void;

  /** Frameworks fill a slot through the parent of a child that is there. */
  readonly #insertInHome: Node['insertBefore'];

  constructor(host: Host) {
    const noteChange = (parent: Node | null): unknown =>
      parent &&
      parent === this.#home &&
      parent !== host &&
      !this.#waiting &&
      this.#watch.noteChange(parent, this.#children.size) &&
      host.update();
    this.#removeComment = function () {
      noteChange(this.parentNode);
      Comment.prototype.remove.call(this);
    };
    let insertions = 0;
    this.#insertInHome = function <Child extends Node>(this: Node, node: Child, before: Node | null): Child {
      if (++insertions % SAMPLE === 0) noteChange(this);
      return Object.getPrototypeOf(this).insertBefore.call(this, node, before);
    };
    this.host = host;
    this.#start(host.hasAttribute(RENDERED));
  }

  children(name?: string): ChildNode[] {
    this.settle();
    return this.#children.nodes(name);
  }

  isFilled(name: string): boolean {
    this.settle();
    let entry = this.#children.first;
    while (entry && !(entry.slot === name && isContent(entry.node))) entry = entry.next;
    return Boolean(entry);
  }

  served(): ChildNode[] {
    this.settle();
    return this.#rendered;
  }

  around(render: () => void): void {
    this.#catchUp();
    this.#holders = new Map();
    this.#watch.stop();
    this.#write(() => {
      this.#relays?.clear();
      try {
        render();
        this.#arrange();
      } finally {
        this.#watch.watch(this.host, this.#holders);
      }
    });
    this.#rendered = [...this.host.childNodes];
  }

  setSlot(name: string, holder: Element, isEmpty?: boolean): void {
    // A framework's comments may wait in an empty slot, which is still `:empty`. What it puts beside them need not move.
    if (isEmpty && this.#children.nodes(name).some((node) => node instanceof Text && node.data)) return;
    this.#holders.set(name, holder);
  }

  entryOf(node: Node): Entry | undefined {
    this.#catchUp();
    return this.#waiting ? undefined : this.#children.get(node);
  }

  firstBut(nodes: Node[]): Node | undefined {
    this.settle();
    let entry = this.#children.first;
    while (entry && nodes.includes(entry.node)) entry = entry.next;
    return entry?.node;
  }

  isRendered(nodes: (Node | null | undefined)[]): boolean {
    return nodes.some((node) => this.#rendered.includes(node as ChildNode));
  }

  holds(holder: Element): boolean {
    return !this.#waiting && [...this.#holders.values()].includes(holder);
  }

  insert(node: Node, before: Node | null | undefined): void {
    if (this.#isIntrusion(node, before)) {
      place(before?.parentNode ?? this.host, node, before ?? null);
      return;
    }
    if (before && !this.#children.get(before)) throw notAChild(this.host);
    for (const child of (node.nodeType === 11 ? [...node.childNodes] : [node]) as ChildNode[]) {
      if (child === before || isRelay(child)) continue;
      const [slot, next] = [slotOf(child), this.#children.get(before)];
      const holder = this.#holderOf(slot);
      let neighbour = next;
      while (neighbour && (neighbour.node === child || neighbour.node.parentNode !== holder))
        neighbour = neighbour.next;
      this.#write(() => {
        this.#leave(child);
        this.#enter(child, holder, next);
        try {
          place(holder, child, neighbour?.node ?? null);
        } finally {
          // The DOM refuses some nodes, such as the host's own ancestors.
          if (child.parentNode !== holder) this.#children.delete(child);
        }
        this.#relays?.follow(child);
      });
    }
    this.host.update();
  }

  remove(node: Node): void {
    if (this.#isIntrusion(node)) {
      detach(node);
      return;
    }
    if (!this.#children.get(node)) throw notAChild(this.host);
    this.#write(() => {
      this.#leave(node);
      detach(node);
    });
    this.host.update();
  }

  /** Morphing libraries read an element's `attributes`, and then go in by its `firstChild`. */
  noteRead(member: string): void {
    if (!this.#read.size) queueMicrotask(() => this.#endTurn());
    this.#read.add(member);
    if (member !== 'firstChild' || !this.#read.has('attributes')) return;
    this.#catchUp();
    this.#standBack();
  }

  /** The given children in HTML that was read from the host, and is now written back with more around it. */
  unwrap(nodes: ChildNode[]): ChildNode[] {
    const start = Math.max(0, readServed(nodes).rendered.length - this.#rendered.length);
    return [...nodes.slice(0, start), ...readServed(nodes.slice(start)).given];
  }

  #start(isServed: boolean): void {
    const nodes = [...this.host.childNodes];
    const { rendered, holders, given } = isServed ? readServed(nodes) : { rendered: [], holders: [], given: nodes };
    this.#rendered = rendered;
    this.#holders = new Map(holders.map((holder) => [holder.getAttribute(SLOT), holder]));
    this.#children = new ChildList();
    this.#watch.stop();
    for (const node of given) this.#enter(node, node.parentNode as Node);
    this.#watch.watch(this.host, this.#holders);
  }

  /** Our own changes are not news, not even to a child that asks about its siblings as it connects. */
  #write(change: () => void): void {
    const wasWriting = this.#isWriting;
    this.#isWriting = true;
    try {
      change();
    } finally {
      this.#isWriting = wasWriting;
      this.#watch.take();
    }
  }

  #isIntrusion(...nodes: (Node | null | undefined)[]): boolean {
    this.#catchUp();
    if (this.isRendered(nodes)) this.#standBack();
    return Boolean(this.#waiting);
  }

  #standBack(): void {
    if (this.#waiting || !this.host[VIEW]) return;
    this.#waiting = [];
    queueMicrotask(() => this.#endTurn());
  }

  #endTurn(): void {
    this.settle();
    this.#read.clear();
  }

  /** Catches up, also with a script that has worked on the rendered nodes. */
  settle(): void {
    this.#catchUp();
    const records = this.#waiting;
    if (!records || this.#isWriting) return;
    this.#waiting = undefined;
    if (!records.length) return;
    const { host } = this;
    const meaning = interpret(host, this.#rendered, this.#children.nodes(), this.#read.has('firstChild'));
    warn(host, 'A script has changed the nodes that a component rendered, and what it meant had to be guessed.');
    if (meaning.isRewritten) {
      host[VIEW] = undefined;
      this.#start(true);
    } else {
      this.#follow(records);
      this.#write(() => {
        for (const node of meaning.dropped) if (this.#children.delete(node)) detach(node);
        if (!meaning.isReversed) return;
        for (const node of this.#rendered) place(host, node, null);
        for (const node of this.#children.nodes()) {
          this.#children.delete(node);
          this.#children.add(node, slotOf(node), this.#children.first);
        }
      });
    }
    host.update();
  }

  #catchUp(): void {
    if (this.#isWriting) return;
    this.#rename(this.#childObserver.takeRecords());
    const [records, home, { unwatched }] = [this.#watch.take(), this.#home, this.#watch];
    if (!records.length && !unwatched) return;
    const isMany = records.length > MANY + this.#children.size / 4 && home !== this.host && !this.#waiting;
    const reread = unwatched ?? (isMany && records.every(({ target }) => target === home) ? home : undefined);
    const others = records.filter(({ target }) => target !== reread);
    if (reread) {
      this.#watch.resume();
      this.#children = new ChildList();
      for (let node = reread.childNodes[0] ?? null; node; node = realNextSibling(node)) this.#enter(node, reread);
    }
    if (others.some((record) => this.#touchesRendered(record))) this.#standBack();
    if (this.#waiting) this.#waiting = this.#waiting.concat(others);
    else this.#follow(others);
    this.host.update();
  }

  #touchesRendered({ target, attributeName, removedNodes }: MutationRecord): boolean {
    return target === this.host ? this.isRendered([...removedNodes]) : attributeName !== null;
  }

  #follow(records: MutationRecord[]): void {
    const children = this.#children;
    for (const { target, addedNodes, removedNodes, previousSibling, nextSibling } of records) {
      for (const node of removedNodes) children.delete(node);
      const after = children.get(previousSibling);
      const isInHost = target === this.host && nextSibling;
      // Before the host's first child, or before its last.
      const beside =
        isInHost && (!previousSibling ? children.first : nextSibling === this.#rendered.at(-1) && children.last);
      const next = after ? after.next : (children.get(nextSibling) ?? (beside || undefined));
      for (const node of addedNodes as NodeListOf<ChildNode>) {
        if (!isRelay(node) && !this.#rendered.includes(node) && !children.get(node)) this.#enter(node, target, next);
      }
    }
  }

  #rename(records: MutationRecord[]): void {
    for (const { target } of records) {
      const entry = this.#children.get(target);
      if (!entry) continue;
      entry.slot = slotOf(target);
      this.host.update();
    }
  }

  #enter(node: ChildNode, parent: Node, next?: Entry): void {
    if (!this.#children.size) this.#home = parent;
    else if (parent !== this.#home) this.#spread();
    this.#children.add(node, slotOf(node), next);
    if (node.nodeType !== 8) this.#childObserver.observe(node, OF_CHILD);
    else if (++this.#comments % SAMPLE === 0) Reflect.set(node, 'remove', this.#removeComment);
    if (!this.#home) markAsGiven(node, this, Boolean(this.#relays));
  }

  #leave(node: Node): void {
    const entry = this.#children.delete(node);
    if (entry) this.#relays?.leave(node, entry.next?.node);
  }

  /** From now on the children have more than one parent. */
  #spread(): void {
    if (this.#home) this.#mark();
    this.#home = undefined;
  }

  #mark(): void {
    for (const holder of this.#holders.values()) markAsSlot(holder, this);
    for (const node of this.#children.nodes()) markAsGiven(node, this, Boolean(this.#relays));
  }

  #holderOf(slot: string): Element {
    return this.#holders.get(slot) ?? this.#holders.get('') ?? this.host;
  }

  #arrange(): void {
    const last = new Map<Element, Node>();
    for (let entry = this.#children.first; entry; entry = entry.next) {
      const holder = this.#holderOf(entry.slot);
      const previous = last.get(holder);
      let next = previous ? realNextSibling(previous) : (holder.childNodes[0] ?? null);
      // A child that is about to leave for another slot is no reason to move those after it.
      while (next && next !== entry.node && this.#holderOf(slotOf(next)) !== holder) next = realNextSibling(next);
      if (next !== entry.node) place(holder, entry.node, next);
      last.set(holder, entry.node);
    }
    this.#home = last.size > 1 ? undefined : [...last.keys()][0];
    this.#relays = last.size > 1 && '__svelte' in window ? new Relays() : undefined;
    if (last.size > 1) this.#mark();
    else if (this.#home && this.#home !== this.host && !Object.hasOwn(this.#home, 'insertBefore'))
      this.#home.insertBefore = this.#insertInHome;
    // Solid leaves this on the custom elements that it makes.
    if (last.size && '_$owner' in this.host) warn(this.host, 'Solid cannot remove or move a child that is in a slot.');
    if (!this.#relays) return;
    warn(this.host, "Svelte's blocks cannot be relied on across several slots.");
    for (const node of this.#children.nodes()) this.#relays.follow(node);
  }
}

function notAChild({ localName }: Element): DOMException {
  return new DOMException(`The node is not one of the children given to <${localName}>.`, 'NotFoundError');
}
