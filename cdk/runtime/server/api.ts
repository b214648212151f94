// What the functions of a library's server.js call.
import type { Component } from '../component.ts';
import { declarations, raw, text } from '../escape.ts';
import { DEFAULT_SLOT } from '../protocol.ts';
import { ServerElement } from './element.ts';
import { isTemplate } from './html-tag.ts';
import type { ChildOptions, PageOptions, RenderOptions, SlotContent } from './public.ts';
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
  if ('formAssociated' in component.element) properties.value ??= properties.defaultValue;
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
  return write(create(component, properties, slots, options), options);
}

export function toHtml(content: SlotContent, options: PageOptions = {}): string {
  return piecesOf(content, DEFAULT_SLOT)
    .map((piece) => (typeof piece === 'string' ? piece : write(piece, options)))
    .join('');
}

function write(host: Component, { prefix = ownPrefix(host), base = '/', lang, shadow, styles }: PageOptions): string {
  if (!/^[a-z][a-z\d-]*$/.test(prefix)) throw new TypeError(`"${prefix}" is not a tag prefix. Use one like "acme".`);
  if (lang) {
    const page = new ServerElement();
    page.setAttribute('lang', lang);
    Reflect.set(host, 'parentElement', page);
  }
  const folder = base.replace(/\/?$/, '/');
  const links = shadow
    ? (styles ?? [`${folder}styles.css`]).map((href) => `<link rel="stylesheet" href="${text(href)}">`)
    : undefined;
  return renderElement(host, { prefix, base: folder, links: links?.join('') });
}

const ownPrefix = (host: Component): string => (host.constructor as typeof Component).spec.prefix;

function piecesOf(content: unknown, slot: string): (string | Component)[] {
  // A component in markup may be at any depth, so it must not name the slot.
  if (Array.isArray(content))
    return content.flatMap((piece) => piecesOf(piece, isTemplate(content) ? DEFAULT_SLOT : slot));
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
