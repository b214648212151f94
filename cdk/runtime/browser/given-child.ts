import { slotsOf } from '../protocol.ts';

const hosts = new WeakMap<Node, Element>();
/** The slots whose children a script is going through, from `firstChild` on. */
const walked = new Set<Node | null>();

/** The component that a node is given to, and all its children, unless the node has left it. */
function family(node: ChildNode): [host: Element, siblings: ChildNode[]] | [] {
  const host = hosts.get(node);
  const siblings = host && slotsOf(host)?.children();
  return host && siblings?.includes(node) ? [host, siblings] : [];
}

export function insertAll(host: Element, nodes: (Node | string)[], before?: Node): void {
  for (const node of nodes) host.insertBefore(node instanceof Node ? node : new Text(node), before ?? null);
}

function inserter(name: 'before' | 'after' | 'replaceWith'): PropertyDescriptor {
  return {
    configurable: true,
    value(this: ChildNode, ...nodes: (Node | string)[]) {
      const [host, siblings = []] = family(this);
      if (!host) return Object.getPrototypeOf(this)[name].apply(this, nodes);
      const following = siblings.slice(siblings.indexOf(this) + Number(name !== 'before'));
      if (name === 'replaceWith') host.removeChild(this);
      insertAll(
        host,
        nodes,
        following.find((node) => !nodes.includes(node)),
      );
    },
  };
}

const MEMBERS: Record<string, PropertyDescriptor> = {
  before: inserter('before'),
  after: inserter('after'),
  replaceWith: inserter('replaceWith'),
  nextSibling: {
    configurable: true,
    get(this: ChildNode) {
      const [, siblings] = walked.has(this.parentNode) ? [] : family(this);
      if (siblings) return siblings[siblings.indexOf(this) + 1] ?? null;
      const next = realNextSibling(this);
      if (!next) walked.delete(this.parentNode);
      return next;
    },
  },
};

export function realNextSibling(node: Node): ChildNode | null {
  return Reflect.get(Node.prototype, 'nextSibling', node);
}

/** Frameworks find their place through a child's siblings, which must be those it was given with, in whatever slot. */
export function markAsGiven(node: ChildNode, host: Element): void {
  // A form refuses the name of one of its fields, such as `before`.
  for (const [name, member] of Object.entries(MEMBERS)) Reflect.defineProperty(node, name, member);
  hosts.set(node, host);
}

/**
 * A script that walks the page must not be led from one slot into another. It enters a slot by `firstChild`, which a
 * framework never does, and gets the real siblings until it reaches the last one or gives way.
 */
export function markAsSlot(slot: Element, host: Element): void {
  // Vue and others insert through `child.parentNode`, before a sibling that may be in another slot.
  slot.insertBefore = (node, before) => host.insertBefore(node, before);
  Object.defineProperty(slot, 'firstChild', {
    configurable: true,
    get() {
      walked.add(slot);
      queueMicrotask(() => walked.delete(slot));
      return slot.childNodes[0] ?? null;
    },
  });
}
