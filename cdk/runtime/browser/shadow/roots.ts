import { slotsOf } from '../../protocol.ts';

/** The shadow roots of this library's components that are in a document. */
export const roots = new Set<ShadowRoot>();

/** Whether a tree is the shadow root of a component, of whatever library. */
export function isComponentRoot(tree: Node): tree is ShadowRoot {
  return tree instanceof ShadowRoot && Boolean(slotsOf(tree.host));
}

/** The tree that a node would be in, if every component were in the light DOM. */
export function pageOf(node: Node): Document | ShadowRoot {
  const tree = node.getRootNode();
  return isComponentRoot(tree) ? pageOf(tree.host) : (tree as Document);
}
