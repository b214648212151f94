// What the functions of a library's server.js call.
import type { Component } from '../component.ts';
import { declarations, raw } from '../escape.ts';
import { DEFAULT_SLOT } from '../protocol.ts';
import type { ChildOptions, RenderOptions, SlotContent } from './public.ts';
import { instantiate, isUnrendered, renderElement, type ServerComponent } from './render.ts';

type Properties = Record<string, unknown>;
type Slots = Record<string, SlotContent>;

export function create(
  component: ServerComponent,
  { style, ...properties }: Properties = {},
  slots: Slots = {},
  { attributes }: ChildOptions = {},
): Component {
  const pieces = Object.entries(slots).map(([name, content]) => [name, piecesOf(content, name)] as const);
  const host = instantiate(component, properties, new Map(pieces));
  for (const [name, value] of Object.entries({ style, ...attributes })) setAttribute(host, name, value);
  return host;
}

export function render(
  component: ServerComponent,
  properties?: Properties,
  slots?: Slots,
  options: RenderOptions = {},
): string {
  const { prefix = component.element.spec.prefix, base = '/' } = options;
  if (!/^[a-z][a-z\d-]*$/.test(prefix)) throw new TypeError(`"${prefix}" is not a tag prefix. Use one like "acme".`);
  return renderElement(create(component, properties, slots, options), { prefix, base: base.replace(/\/?$/, '/') });
}

function piecesOf(content: unknown, slot: string): (string | Component)[] {
  if (Array.isArray(content)) return content.flatMap((piece) => piecesOf(piece, slot));
  if (!isUnrendered(content)) return [raw(content)];
  if (slot !== DEFAULT_SLOT) content.setAttribute('slot', slot);
  return [content];
}

function setAttribute(host: Component, name: string, value: unknown): void {
  if (/^unsafe-/i.test(name)) throw new TypeError(`"${name}" holds markup. Pass its property, with unsafeHtml().`);
  const isFlag = typeof value === 'boolean' && !name.startsWith('aria-');
  if (value === undefined || value === null || (isFlag && !value)) return;
  if (name.toLowerCase() !== 'style' || declarations(value)) host.setAttribute(name, isFlag ? '' : String(value));
}
