import morphdomModule from 'morphdom';

// Its types describe a CommonJS module, but the bundler takes its ES module.
const morphdom = morphdomModule as unknown as typeof morphdomModule.default;

export type Child = Node | string | false | null | undefined | Child[];
type Handler = (event: Event) => void;
type Attributes = Record<string, string | number | boolean | Handler | undefined>;

const handlers = new WeakMap<Node, Record<string, Handler>>();

// On the document, so that an element which is kept through a patch takes the handlers of its new version.
for (const type of ['click', 'input', 'keydown', 'focusout', 'mousedown']) {
  document.addEventListener(type, (event) => {
    for (const node of event.composedPath()) handlers.get(node as Node)?.[`on${type}`]?.(event);
  });
}

/** An element. `tag` may end in classes, as in `button.primary`. */
export function h(tag: string, attributes: Attributes = {}, ...children: Child[]): HTMLElement {
  const [name = '', ...classes] = tag.split('.');
  const element = document.createElement(name);
  const listeners: Record<string, Handler> = {};
  if (classes.length) element.className = classes.join(' ');
  for (const [key, value] of Object.entries(attributes)) {
    if (typeof value === 'function') listeners[key] = value;
    else if (value !== undefined && (value !== false || key.startsWith('aria-')))
      element.setAttribute(key, String(value));
  }
  handlers.set(element, listeners);
  element.append(...nodesOf(children));
  return element;
}

function nodesOf(child: Child): (Node | string)[] {
  return Array.isArray(child) ? child.flatMap(nodesOf) : child ? [child] : [];
}

/** Gives an element these children, and keeps focus, the caret and an open picker. */
export function patch(target: HTMLElement, ...children: Child[]): void {
  morphdom(target, h(target.localName, {}, children), {
    childrenOnly: true,
    onBeforeElUpdated(from, to) {
      handlers.set(from, handlers.get(to) ?? {});
      return true;
    },
  });
}

export const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

export const inputValue = (event: Event): string => (event.target as HTMLInputElement).value;

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
