import { VIEW } from '../../protocol.ts';
import { conform } from './adopt.ts';
import { replayEdit } from './edits.ts';
import type { Context, Item, Model, Part, Shape, Write } from './types.ts';

/** Set by the build: whether any template of the library can hold a form control. */
declare const HAS_CONTROLS: boolean;

const NONE: never[] = [];

/** Line ends as the HTML parser leaves them. */
export const asParsed = (text: string): string => (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text);

export function modelOf(shape: Shape, { prefix }: Context): Model {
  shape.models ??= {};
  shape.models[prefix] ??= shape(prefix);
  return shape.models[prefix];
}

/** The hole of `{{on}}`. The part is the listener, so that a new handler at each render costs no DOM call. */
export const on: Write<unknown> = (element, handler, type, part, index) => {
  if (typeof part.values[index] !== 'function') element.addEventListener(type, part);
  if (HAS_CONTROLS && part.isServed && handler) replayEdit(element, type);
};

function handleEvent(this: Part, event: Event): void {
  const { context } = this;
  for (const [index, [write, type]] of this.holes.entries()) {
    const handler = this.values[index];
    const isHeard = write === on && type === event.type && this.targets[index] === event.currentTarget;
    const isLive = !context.signal.aborted && context.host[VIEW] === context;
    if (isHeard && isLive && typeof handler === 'function') handler(event);
  }
}

function toPart(node: ChildNode, context: Context, text: string | undefined, isServed: boolean): Part {
  const [holes, targets, values, lists] = [NONE, NONE, NONE, NONE];
  return { node, context, text, shape: undefined, key: '', holes, targets, values, lists, isServed, handleEvent };
}

/** A node of server HTML, waiting for an item to claim it. */
export function servedPart(node: ChildNode, context: Context): Part {
  return toPart(node, context, node instanceof Text ? node.data : undefined, true);
}

export function createPart(item: Item, context: Context): Part {
  return typeof item === 'string'
    ? toPart(new Text(asParsed(item)), context, item, false)
    : toPart(document.importNode(modelOf(item[0], context), true), context, undefined, false);
}

function locate(root: Element, path: number[]): HTMLElement {
  let found = root;
  for (let skipped of path) {
    found = found.firstElementChild as Element;
    while (skipped--) found = found.nextElementSibling as Element;
  }
  return found as HTMLElement;
}

/** Writes what is new in an item. */
export function updatePart(part: Part, item: Item): void {
  const { node } = part;
  if (typeof item === 'string') {
    if (item !== part.text) node.nodeValue = asParsed(item);
    part.text = item;
    return;
  }
  if (!part.shape) {
    [part.shape, part.key] = item;
    const model = modelOf(item[0], part.context);
    if (part.isServed) conform(node as Element, model);
    part.holes = model.holes ?? NONE;
    part.targets = part.holes.map((hole) => locate(node as Element, hole[2]));
    // No value is this, so that every hole is written once.
    part.values = part.holes.map(() => NONE);
    part.lists = [];
  }
  const { holes, targets, values } = part;
  for (let index = 0; index < holes.length; index++) {
    const value = item[index + 2];
    if (value === values[index]) continue;
    const hole = holes[index] as [Write<unknown>, string, number[]];
    hole[0](targets[index] as HTMLElement, value, hole[1], part, index);
    values[index] = value;
  }
  part.isServed = false;
}
