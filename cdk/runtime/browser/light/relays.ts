// Svelte goes through a block's nodes with the DOM's own `nextSibling`, which no element can answer for. It reads the
// next node, and then removes or moves the one in hand. So each child is followed by a comment, and as the child leaves,
// its comment goes to stand before the child that was given next: the walk goes on from there.
import { detach, place, realNextSibling } from '../dom.ts';

const all = new WeakSet<Node>();

export const isRelay = (node: Node): boolean => all.has(node);

export class Relays {
  readonly #byChild = new Map<Node, Comment>();
  readonly #laid: Comment[] = [];

  follow(child: ChildNode): void {
    const relay = new Comment();
    all.add(relay);
    this.#laid.push(relay);
    this.#byChild.set(child, relay);
    if (child.parentNode) place(child.parentNode, relay, realNextSibling(child));
  }

  leave(child: Node, next: Node | undefined): void {
    const relay = this.#byChild.get(child);
    if (relay && next?.parentNode) place(next.parentNode, relay, next);
    else if (relay) detach(relay);
  }

  clear(): void {
    this.#laid.splice(0).forEach(detach);
    this.#byChild.clear();
  }
}
