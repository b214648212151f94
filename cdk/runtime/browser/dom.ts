// DOM calls that neither a component's own methods nor a form's fields can get in the way of.

/** Puts a node in place. Where the browser can, a node that moves keeps its focus, its animations and its popovers. */
export function place(parent: Node, node: Node, before: Node | null): void {
  const { prototype } = parent.nodeType === 11 ? DocumentFragment : Element;
  const { moveBefore, insertBefore } = prototype as Node & { moveBefore?: Node['insertBefore'] };
  // Moving makes the browser work out styles, and only an element has anything to keep.
  const canMove =
    node.nodeType === 1 && node.isConnected && parent.isConnected && parent.ownerDocument === node.ownerDocument;
  ((canMove && moveBefore) || insertBefore).call(parent, node, before);
}

/** Not `node.remove()`: on a form, that is its button of that name. */
export function detach(node: Node): void {
  if (node.parentNode) Node.prototype.removeChild.call(node.parentNode, node);
}

/** Not `node.slot`: on a form, that is its field of that name. */
export function slotNameOf(node: Node): string | null | undefined {
  return (node as Element).getAttribute?.('slot');
}

let readNextSibling: (() => ChildNode | null) | undefined;

export function realNextSibling(node: Node): ChildNode | null {
  readNextSibling ??= Object.getOwnPropertyDescriptor(Node.prototype, 'nextSibling')?.get;
  return readNextSibling?.call(node) ?? null;
}

/** Whether a node is more than white space or a comment. */
export function isContent(node: Node): boolean {
  return node.nodeType === 1 || (node.nodeType === 3 && Boolean(node.nodeValue?.trim()));
}
