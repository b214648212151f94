import type { ComponentSpec } from '../properties.ts';
import { RENDERED, slotsOf } from '../protocol.ts';
import { collect } from './render/items.ts';
import { servedPart } from './render/part.ts';
import { reconcile } from './render/reconcile.ts';
import type { Context, Host, Part, Template } from './render/types.ts';

/** Gives what renders a template into an element. HTML that is already rendered there is adopted. */
export function createView(host: Host, spec: ComponentSpec, template: Template): Context {
  const slots = slotsOf(host);
  const root = slots?.root ?? host;
  const context = { host, prefix: host.localName.slice(0, -spec.name.length) } as Context;
  const scrolled = new Set<Element>();
  const served = slots?.served?.() ?? (host.hasAttribute(RENDERED) ? host.childNodes : []);
  let parts: Part[] = Array.from(served, (node) => servedPart(node, context));
  // With a shadow root the element is left as its framework made it, unless its styles need this to know it.
  if (root === host || context.prefix !== `${spec.prefix}-`) host.setAttribute(RENDERED, `${spec.prefix}-${spec.name}`);
  root.addEventListener('scroll', ({ target }) => scrolled.add(target as Element), true);

  context.render = () => {
    const items = collect(() => template(context));
    host.refs = {};
    const render = (): void => {
      parts = reconcile(root, parts, items, context);
    };
    // Nodes that move lose their scroll position, and in some browsers the focus.
    const active = (): Element | null => slots?.root?.activeElement ?? (host.getRootNode() as Document).activeElement;
    const focused = active() as HTMLElement | null;
    const offsets = [...scrolled].map((element) => [element, element.scrollLeft, element.scrollTop] as const);
    if (slots?.around) slots.around(render);
    else render();
    if (focused !== active() && !host.matches(':focus-within')) focused?.focus({ preventScroll: true });
    for (const [element, left, top] of offsets) {
      if (!element.isConnected) scrolled.delete(element);
      else if (!element.scrollLeft && !element.scrollTop) element.scroll({ left, top, behavior: 'instant' });
    }
  };
  return context;
}
