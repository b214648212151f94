// What libraries built at different times, and the server and the browser, agree on. Never change these values.

/** On an element that holds rendered HTML. Its value is the tag under the library's own prefix. */
export const RENDERED = 'data-cdk';
/** On an element whose `uid` was made up, so that the browser goes on with the server's. */
export const UID = 'data-cdk-uid';
/** On the element that holds a slot's children. Its value is the slot's name. */
export const SLOT = 'data-cdk-slot';
export const DEFAULT_SLOT = 'default';
/** The method by which an element with slots gives its `SlotKeeper`. */
export const SLOTS: unique symbol = Symbol.for('skinsmith.slots');

/** Where a component keeps its view. With none, its next render adopts what is in the element. */
export const VIEW: unique symbol = Symbol();

/** Keeps track of the children that a component was given. */
export interface SlotKeeper {
  /** The children, in their order, wherever they are shown. With a name, those of that slot. */
  children(name?: string): ChildNode[];
  /** Whether a slot holds more than white space and comments. */
  isFilled(name: string): boolean;
  /** Takes in what scripts have done since the last render. */
  settle?(): void;
  /** Runs a render, then moves the children into the slots that it made. */
  around?(render: () => void): void;
  /** Gives the component a child, where the DOM's own methods would not. */
  insert?(node: Node, before: Node | null): void;
  /** Called by the template for each slot that it shows, or would show if it were not empty. */
  setSlot?(name: string, holder: Element, isEmpty?: boolean): void;
  /** The rendered nodes that are there before the first render. */
  served?(): ChildNode[];
  /** Where the template goes, if not into the element itself. */
  root?: ShadowRoot;
}

export function slotsOf(node: object): SlotKeeper | undefined {
  return (node as { [SLOTS]?(): SlotKeeper })[SLOTS]?.();
}
