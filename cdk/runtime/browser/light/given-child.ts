// Once a component's children are in more than one slot, the real siblings of a child are not those that it was given
// with. Frameworks find their place through them, so each child then answers for itself.
import { realNextSibling } from '../dom.ts';
import type { Entry } from './child-list.ts';
import { cure } from './misuse.ts';

/** What a child needs of the component's `Slots`. */
export interface Family {
  host: Element;
  /** Nothing if the node has left, or while the DOM is left to itself. */
  entryOf(node: Node): Entry | undefined;
  holds(holder: Element): boolean;
}

const families = new WeakMap<Node, Family>();
/** The slots whose children a script is going through, from `firstChild` on. */
const walked = new Set<Node | null>();
/** How often each node has been put beside a child, without a pause. */
const moves = new Map<Node | string, number>();
const ENDLESS = 10_000;

export function insertAll(host: Element, nodes: (Node | string)[], before?: Node): void {
  for (const node of nodes) host.insertBefore(node instanceof Node ? node : new Text(node), before ?? null);
}

/** A loop over the real siblings may never meet the node that it stops at. */
function refuseEndless(host: Element, node: Node | string): void {
  if (!moves.size) queueMicrotask(() => moves.clear());
  const count = (moves.get(node) ?? 0) + 1;
  moves.set(node, count);
  if (count > ENDLESS && node instanceof Node) throw new Error(`A script moves a child without end. ${cure(host)}`);
}

function method(name: 'before' | 'after' | 'replaceWith' | 'remove'): PropertyDescriptor {
  return {
    configurable: true,
    value(this: ChildNode, ...given: (Node | string)[]) {
      const family = families.get(this) as Family;
      const entry = family.entryOf(this);
      if (!entry) return Object.getPrototypeOf(this)[name].apply(this, given);
      const nodes = name === 'remove' ? [] : given;
      let next = name === 'before' ? entry : entry.next;
      while (next && nodes.includes(next.node)) next = next.next;
      refuseEndless(family.host, nodes[0] ?? '');
      if (name[0] === 'r') family.host.removeChild(this);
      insertAll(family.host, nodes, next?.node);
    },
  };
}

const MEMBERS = Object.entries<PropertyDescriptor>({
  before: method('before'),
  after: method('after'),
  replaceWith: method('replaceWith'),
  nextSibling: {
    configurable: true,
    get(this: ChildNode) {
      const entry = walked.has(this.parentNode) ? undefined : families.get(this)?.entryOf(this);
      if (entry) return entry.next?.node ?? null;
      const next = realNextSibling(this);
      if (!next) walked.delete(this.parentNode);
      return next;
    },
  },
});
const REMOVE = method('remove');

export function markAsGiven(node: ChildNode, family: Family, isRelayed: boolean): void {
  // A form refuses the name of one of its fields, such as `before`.
  if (!families.has(node)) for (const [name, member] of MEMBERS) Reflect.defineProperty(node, name, member);
  if (isRelayed) Reflect.defineProperty(node, 'remove', REMOVE);
  families.set(node, family);
}

/**
 * A script that walks the page must not be led from one slot into another. It enters a slot by `firstChild`, which a
 * framework never does, and gets the real siblings until it reaches the last one or gives way.
 */
export function markAsSlot(holder: Element, family: Family): void {
  // Vue and others insert through `child.parentNode`, before a sibling that may be in another slot.
  holder.insertBefore = <Child extends Node>(node: Child, before: Node | null): Child =>
    family.holds(holder)
      ? family.host.insertBefore(node, before)
      : (Node.prototype.insertBefore.call(holder, node, before) as Child);
  Object.defineProperty(holder, 'firstChild', {
    configurable: true,
    get() {
      walked.add(holder);
      queueMicrotask(() => walked.delete(holder));
      return holder.childNodes[0] ?? null;
    },
  });
}
