import type { Component } from '../component.ts';
import { text } from '../escape.ts';
import { toAttribute } from '../properties.ts';
import { DEFAULT_SLOT, RENDERED, SLOTS, type SlotKeeper } from '../protocol.ts';

/** What each slot holds: markup, and components that are not rendered yet. */
export type SlotPieces = Map<string, (string | Component)[]>;

/** What is the same for every component of one call. */
interface Page {
  prefix: string;
  base: string;
  /** Only for declarative shadow roots: what links their styles. */
  links: string | undefined;
}

/** What a template is called with on the server. */
export interface ServerContext extends Page {
  host: Component;
  /** The slots that have not been written yet. */
  slots: SlotPieces;
  /** Set by a template that has slots, when they are native. */
  hasRoot?: boolean;
}

export interface ServerComponent {
  element: typeof Component<unknown>;
  template(context: ServerContext): string;
}

interface Recipe {
  component: ServerComponent;
  given: Record<string, unknown>;
  slots: SlotPieces;
  /** The components in all of the slots. */
  children: Component[];
  /** Attributes that another component's template has already written. */
  written: string | undefined;
}

// A key and not a WeakMap, whose entries cost the garbage collector more than a small component takes to render.
const RECIPE = Symbol();
type Unrendered = Component & { [RECIPE]: Recipe };

export const isUnrendered = (value: unknown): value is Component =>
  Boolean((value as Unrendered | undefined)?.[RECIPE]);

const recipeOf = (host: Component): Recipe => (host as Unrendered)[RECIPE];

export const isFilled = (pieces: (string | Component)[] = []): boolean =>
  pieces.some((piece) => typeof piece !== 'string' || piece.replace(/<!--[\s\S]*?-->/g, '').trim());

export function instantiate(
  component: ServerComponent,
  given: Recipe['given'],
  slots: SlotPieces,
  written?: string,
): Component {
  const host = new component.element();
  for (const name in component.element.spec.properties) Reflect.set(host, name, given[name] ?? Reflect.get(host, name));
  const children: Component[] = [];
  for (const pieces of slots.values()) for (const piece of pieces) if (isUnrendered(piece)) children.push(piece);
  for (const child of children) Reflect.set(child, 'parentElement', host);
  const keeper: SlotKeeper = {
    children: (name) => (name ? (slots.get(name) ?? []).filter(isUnrendered) : children),
    isFilled: (name) => isFilled(slots.get(name)),
  };
  const members = host as unknown as Record<PropertyKey, unknown>;
  members[RECIPE] = { component, given, slots, children, written } satisfies Recipe;
  members[SLOTS] = () => keeper;
  return host;
}

export function renderElement(host: Component, page: Page): string {
  const { prefix, base, links } = page;
  const { component, given, slots, children, written } = recipeOf(host);
  const { element, template } = component;
  const { name, prefix: ownPrefix, properties } = element.spec;
  const tag = `${prefix}-${name}`;
  for (const one of [host, ...children])
    Reflect.set(one, 'localName', `${prefix}-${recipeOf(one).component.element.spec.name}`);
  host.setAttribute(RENDERED, `${ownPrefix}-${name}`);
  for (const [key, { required }] of Object.entries(properties)) {
    if (required && Reflect.get(host, key) === undefined) {
      throw new TypeError(`<${tag}> needs the property "${key}". Pass it to the render function.`);
    }
  }
  host.prepareRender();
  const context: ServerContext = { prefix, base, links, host, slots: new Map(slots), hasRoot: false };
  let content = template(context);
  if (context.hasRoot) content = `<template shadowrootmode="open">${content}</template>${lightChildren(host, page)}`;

  const attributes = new Map(host.getAttributeNames().map((attribute) => [attribute, host.getAttribute(attribute)]));
  for (const [key, property] of Object.entries(properties)) {
    if (!property.attribute) continue;
    const value = toAttribute(property, Reflect.get(host, key));
    const isWanted = property.reflect || given[key] !== undefined || value !== toAttribute(property, property.initial);
    if (value !== undefined && isWanted) attributes.set(property.attribute, value);
  }
  const own = [...attributes].map(([attribute, value]) => ` ${attribute}="${text(value)}"`);
  return `<${tag}${own.join('')}${written ?? ''}>${content}</${tag}>`;
}

export function writePieces(pieces: (string | Component)[], page: Page): string {
  return pieces.map((piece) => (typeof piece === 'string' ? piece : renderElement(piece, page))).join('');
}

/** The children of an element that has a shadow root, grouped by slot as the browser groups them. */
function lightChildren(host: Component, page: Page): string {
  const { slots, written } = recipeOf(host);
  const groups = [...slots].sort(([a], [b]) => a.localeCompare(b));
  return groups
    .map(([name, pieces]) => {
      // A template's elements name their own slot, and so do components. Text and markup from a caller cannot.
      const isNamed =
        name === DEFAULT_SLOT ||
        written !== undefined ||
        pieces.every((one) => isUnrendered(one) && one.hasAttribute('slot'));
      if (isNamed) return writePieces(pieces, page);
      return isFilled(pieces) ? `<cdk-slot slot="${text(name)}">${writePieces(pieces, page)}</cdk-slot>` : '';
    })
    .join('');
}
