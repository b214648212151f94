import { RENDERED, SLOT, slotsOf } from '../protocol.ts';

/** A node that a template made, with what the template last said about it. */
export interface Part extends EventListenerObject {
  node: ChildNode;
  /** Which place in the template it came from. Server HTML does not say, so an adopted part has none. */
  key?: string;
  attributes: Map<string, string>;
  children: Part[];
  listeners: [type: string, listener: (event: Event) => void][];
  /** The properties last given to a nested component. */
  properties?: Record<string, unknown>;
}

export function createPart(node: ChildNode, attributes = new Map<string, string>(), children: Part[] = []): Part {
  return {
    node,
    attributes,
    children,
    listeners: [],
    handleEvent(event) {
      for (const [type, listener] of this.listeners) if (type === event.type) listener(event);
    },
  };
}

export function attributesOf(node: Node): Map<string, string> {
  const element = node as Element;
  return new Map(element.getAttributeNames?.().map((name) => [name, element.getAttribute(name) as string]));
}

/** Not `node.slot`: on a form, that is its field of that name. */
export function slotNameOf(node: Node): string | null | undefined {
  return (node as Element).getAttribute?.('slot');
}

/** Takes a node of server HTML as if the template had made it here. */
export function adopt(node: ChildNode): Part {
  const attributes = attributesOf(node);
  // The user may have opened a <details> by now, and a nested component's attributes are its own.
  attributes.delete('open');
  if (attributes.has(RENDERED)) return createPart(node, undefined, givenChildren(node).map(adopt));
  return createPart(node, attributes, attributes.has(SLOT) ? [] : givenChildren(node).map(adopt));
}

/** The children that a node was given, as opposed to those that it rendered for itself. */
export function givenChildren(node: ChildNode): ChildNode[] {
  const kept = slotsOf(node)?.children();
  if (kept) return kept;
  if (!(node as Element).hasAttribute?.(RENDERED)) return [...node.childNodes];
  return findSlots([...node.childNodes]).flatMap((slot) => [...slot.childNodes]);
}

/** The slot elements in a component's rendered nodes, without those of the components inside it. */
export function findSlots(nodes: ChildNode[]): Element[] {
  return nodes.flatMap((node) =>
    (node as Element).hasAttribute?.(SLOT) ? [node as Element] : findSlots(givenChildren(node)),
  );
}
