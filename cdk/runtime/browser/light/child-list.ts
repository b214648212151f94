export interface Entry {
  node: ChildNode;
  /** The name of its slot. */
  slot: string;
  previous?: Entry;
  next?: Entry;
}

/** The children that a component was given, in their order. Adding, removing and finding one take the same time for any number. */
export class ChildList {
  readonly #entries = new Map<Node | null | undefined, Entry>();
  first: Entry | undefined;
  last: Entry | undefined;

  get size(): number {
    return this.#entries.size;
  }

  get(node: Node | null | undefined): Entry | undefined {
    return this.#entries.get(node);
  }

  /** Those of one slot, or all. */
  nodes(slot?: string): ChildNode[] {
    const nodes: ChildNode[] = [];
    for (let entry = this.first; entry; entry = entry.next) if (!slot || entry.slot === slot) nodes.push(entry.node);
    return nodes;
  }

  /** Adds a node that is not in the list, before `next` or at the end. */
  add(node: ChildNode, slot: string, next?: Entry): void {
    const previous = next ? next.previous : this.last;
    const entry = { node, slot, previous, next };
    this.#join(previous, entry);
    this.#join(entry, next);
    this.#entries.set(node, entry);
  }

  delete(node: Node): Entry | undefined {
    const entry = this.get(node);
    if (entry) this.#join(entry.previous, entry.next);
    this.#entries.delete(node);
    return entry;
  }

  #join(previous: Entry | undefined, next: Entry | undefined): void {
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;
  }
}
