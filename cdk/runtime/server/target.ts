// What compiled templates call on the server. browser/target.ts has the counterparts.
import type { Component } from '../component.ts';
import { text } from '../escape.ts';
import { DEFAULT_SLOT, SLOT } from '../protocol.ts';
import {
  instantiate,
  isFilled,
  renderElement,
  type ServerComponent,
  type ServerContext,
  type SlotPieces,
  writePieces,
} from './render.ts';

export function slotAttribute(_context: ServerContext, name: string): string {
  return ` ${SLOT}="${text(name)}"`;
}

export function slotContent(context: ServerContext, name: string): string {
  if (context.links !== undefined)
    return name === DEFAULT_SLOT ? '<slot></slot>' : `<slot name="${text(name)}"></slot>`;
  const pieces = context.slots.get(String(name)) ?? [];
  context.slots.delete(String(name));
  return writePieces(pieces, context);
}

/** Children whose slot is not shown travel hidden, since the browser may show it later. */
export function unshownSlots(context: ServerContext): string {
  context.hasRoot = context.links !== undefined;
  if (context.hasRoot) return `<cdk-slot hidden></cdk-slot>${context.links}`;
  const names = [...context.slots.keys()].filter((name) => isFilled(context.slots.get(name)));
  const kept = names.map((name) => `<cdk-slot${slotAttribute(context, name)}>${slotContent(context, name)}</cdk-slot>`);
  return `<cdk-slot hidden>${kept.join('')}</cdk-slot>`;
}

/** `children` hands each child to `add`, with the slot that it is for. */
export function component(
  nested: ServerComponent,
  properties: Record<string, unknown>,
  attributes: string,
  children: (add: (slot: string, piece: string | Component) => string) => string,
): Component {
  const slots: SlotPieces = new Map();
  children((slot, piece) => {
    const name = String(slot || DEFAULT_SLOT);
    if (!slots.get(name)?.push(piece)) slots.set(name, [piece]);
    return '';
  });
  return instantiate(nested, properties, slots, attributes);
}

export function write(context: ServerContext, nested: Component): string {
  return renderElement(Object.assign(nested, { parentElement: context.host }), context);
}
