import type { Component } from '../component.ts';
import type { ComponentSpec } from '../properties.ts';
import { RENDERED, slotsOf } from '../protocol.ts';
import { adopt } from './parts.ts';
import { type Binding, patch } from './patch.ts';

/** What a template is called with in the browser. */
export interface BrowserContext {
  host: Component;
  /** The tag prefix that the page has chosen. */
  prefix: string;
  bindings: Binding[];
  signal: AbortSignal;
}

export type Template = (context: BrowserContext) => string;

/** Gives the function that renders a template into an element. HTML that is already rendered there is adopted. */
export function createView(host: Component, spec: ComponentSpec, template: Template): (signal: AbortSignal) => void {
  const slots = slotsOf(host);
  const given = new Set(slots?.children());
  const prefix = host.localName.slice(0, -spec.name.length - 1);
  const parser = document.createElement('template');
  const scrolled = new Set<Element>();
  let parts = host.hasAttribute(RENDERED) ? [...host.childNodes].filter((node) => !given.has(node)).map(adopt) : [];
  host.setAttribute(RENDERED, `${spec.prefix}-${spec.name}`);

  return (signal) => {
    const bindings: Binding[] = [];
    parser.innerHTML = template({ host, prefix, bindings, signal });
    host.refs = {};
    const render = (): void => {
      parts = patch(host, parts, parser.content, bindings, true);
    };
    // Nodes that move lose their scroll position, and in some browsers the focus.
    const root = host.getRootNode() as Document;
    const focused = root.activeElement as HTMLElement | null;
    const offsets = [...scrolled].map((element) => [element, element.scrollLeft, element.scrollTop] as const);
    if (slots?.around) slots.around(render);
    else render();
    if (focused !== root.activeElement && !host.matches(':focus-within')) focused?.focus({ preventScroll: true });
    for (const [element, left, top] of offsets) {
      if (!element.isConnected) scrolled.delete(element);
      else if (!element.scrollLeft && !element.scrollTop) element.scroll({ left, top, behavior: 'instant' });
    }
    host.addEventListener('scroll', noteScroll, { capture: true, signal });
  };

  function noteScroll({ target }: Event): void {
    scrolled.add(target as Element);
  }
}
