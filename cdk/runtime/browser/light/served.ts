import { DEFAULT_SLOT, SLOT } from '../../protocol.ts';
import { slotNameOf } from '../dom.ts';
import { findSlots } from '../given-children.ts';

/** The slots of children in server HTML, where text can fill a named slot. */
const servedIn = new WeakMap<Node, string | null>();

export const slotOf = (node: Node): string => slotNameOf(node) || servedIn.get(node) || DEFAULT_SLOT;

/** Whether a node is the hidden end of what a component with slots renders. */
export const isEnd = (node: Node): boolean => Boolean((node as Element).matches?.('cdk-slot[hidden]'));

/** Tells apart, in a component's HTML, what it rendered, the holders of its slots, and the children that it was given. */
export function readServed(nodes: ChildNode[]): { rendered: ChildNode[]; holders: Element[]; given: ChildNode[] } {
  const rendered = nodes.slice(0, nodes.findLastIndex(isEnd) + 1);
  const holders = findSlots(rendered);
  const shown = holders.flatMap((holder) => {
    for (const node of holder.childNodes) if (!slotNameOf(node)) servedIn.set(node, holder.getAttribute(SLOT));
    return [...holder.childNodes];
  });
  // Grouped by slot: the only order that this HTML can tell.
  shown.sort((a, b) => slotOf(a).localeCompare(slotOf(b)));
  return { rendered, holders, given: [...shown, ...nodes.slice(rendered.length)] };
}
