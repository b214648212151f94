// A compiled template gives a list of items. Each element among them names a shape, which is cloned once, and has a
// value for each of the shape's holes, which is written whenever it differs from the last.

import type { VIEW } from '../../protocol.ts';

/** The component, as far as rendering knows it. */
export interface Host extends HTMLElement {
  refs: Record<string, Element>;
  [VIEW]?: Context;
  update(): void;
}

/** What a template is called with in the browser. */
export interface Context {
  host: Host;
  /** The tag prefix that the page has chosen, with its hyphen. */
  prefix: string;
  /** Aborted when the component leaves the document. */
  signal: AbortSignal;
  render(): void;
}

/** Hands its items to `add` and `addText`. */
export type Template = (context: Context) => unknown;

/** Writes a value into a hole. `index` is the hole's place in the part. */
export type Write<Value = never> = (
  element: HTMLElement,
  value: Value,
  name: string,
  part: Part,
  index: number,
) => void;

/** A hole with no name is the element's content. */
export type Hole = [write: Write, name?: string];

/** A hole, with the way to its element: the place of each among its parent's elements. */
export type PlacedHole = [write: Write, name: string | undefined, path: number[]];

/** A node that is only ever cloned. One without `own` is not the template's to correct inside. */
export interface Model extends Element {
  /** The holes of the element itself. */
  own?: Hole[];
  /** Those and its descendants', in the order of an item's values. */
  holes?: PlacedHole[];
}

/** Makes an element with what is fixed in it. It keeps its model for each prefix. */
export interface Shape {
  (prefix: string): Model;
  models?: Record<string, Model>;
}

export type ElementItem = [shape: Shape, key: string, ...values: unknown[]];
/** Neighbouring text is one item, as it is one node in parsed HTML. */
export type Item = string | ElementItem;

/** A node that shows an item. */
export interface Part extends EventListenerObject {
  node: ChildNode;
  context: Context;
  /** For a text node. */
  text: string | undefined;
  shape: Shape | undefined;
  key: string;
  /** For each hole: itself, its element, its last value, and the parts in it. */
  holes: PlacedHole[];
  targets: HTMLElement[];
  values: unknown[];
  lists: Part[][];
  /** Whether the node came from server HTML, and its holes are yet to be written. */
  isServed: boolean;
}
