import type { Component } from '../component.ts';
import { text } from '../escape.ts';
import { toAttribute } from '../properties.ts';
import { RENDERED, SLOTS, type SlotKeeper } from '../protocol.ts';

/** What each slot holds: markup, and components that are not rendered yet. */
export type SlotPieces = Map<string, (string | Component)[]>;

/** What is the same for every component of one call. */
interface Page {
  prefix: string;
  base: string;
}

/** What a template is called with on the server. */
export interface ServerContext extends Page {
  host: Component;
  /** The slots that have not been written yet. */
  slots: SlotPieces;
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
  written: string;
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
  written = '',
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

export function renderElement(host: Component, { prefix, base }: Page): string {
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
  const content = template({ prefix, base, host, slots: new Map(slots) });

  const attributes = new Map(host.getAttributeNames().map((attribute) => [attribute, host.getAttribute(attribute)]));
  for (const [key, property] of Object.entries(properties)) {
    if (!property.attribute) continue;
    const value = toAttribute(property, Reflect.get(host, key));
    const isWanted = property.reflect || given[key] !== undefined || value !== toAttribute(property, property.initial);
    if (value !== undefined && isWanted) attributes.set(property.attribute, value);
  }
  const own = [...attributes].map(([attribute, value]) => ` ${attribute}="${text(value)}"`);
  return `<${tag}${own.join('')}${written}>${content}</${tag}>`;
}
