import { RENDERED, SLOT, slotsOf } from '../protocol.ts';

/** The children that a node was given, as opposed to those that it rendered for itself. */
export function givenChildren(node: Node): ChildNode[] {
  const children = [...node.childNodes];
  return (
    slotsOf(node)?.children() ??
    ((node as Element).hasAttribute?.(RENDERED)
      ? findSlots(children).flatMap((slot) => [...slot.childNodes])
      : children)
  );
}

/** The slot elements in a component's rendered nodes, without those of the components inside it. */
export function findSlots(nodes: ChildNode[]): Element[] {
  return nodes.flatMap((node) =>
    (node as Element).hasAttribute?.(SLOT) ? [node as Element] : findSlots(givenChildren(node)),
  );
}
