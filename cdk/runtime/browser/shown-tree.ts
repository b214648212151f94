// The page as it is shown: through components' shadow roots and slots. In the light DOM these are the DOM's own calls.
import { slotsOf } from '../protocol.ts';

/** What a node is shown in: its slot, its parent, or the host of its shadow root. */
export function parentOf(node: Node): Element | null {
  return (node as Element).assignedSlot ?? node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host ?? null;
}

/** `element.closest(selector)`, through slots and out of shadow roots. */
export function closest<Found extends Element = HTMLElement>(
  element: Element | null | undefined,
  selector: string,
): Found | null {
  let found = element ?? null;
  while (found && !found.matches(selector)) found = parentOf(found);
  return found as Found | null;
}

/** `outer.contains(inner)`, through slots and shadow roots. */
export function contains(outer: Node | null | undefined, inner: EventTarget | null | undefined): boolean {
  let node = inner instanceof Node ? inner : null;
  while (node && node !== outer) node = parentOf(node);
  return Boolean(node) || (outer instanceof Document && inner instanceof Node && inner.isConnected);
}

/** The nodes that an element shows. Only a component's shadow root is entered: another's is its own business. */
function shownIn(node: Node): Iterable<Node> {
  if (node instanceof HTMLSlotElement && node.assignedNodes().length) return node.assignedNodes();
  return (((node as Element).shadowRoot && slotsOf(node) && (node as Element).shadowRoot) || node).childNodes;
}

/** `root.querySelectorAll(selector)` in the order shown. A combinator does not reach across a component's edge. */
export function queryAll<Found extends Element = HTMLElement>(
  root: Node | null | undefined,
  selector: string,
): Found[] {
  const found: Found[] = [];
  const visit = (parent: Node): void => {
    for (const node of shownIn(parent)) {
      if (!(node instanceof Element)) continue;
      if (node.matches(selector)) found.push(node as Found);
      visit(node);
    }
  };
  if (root) visit(root);
  return found;
}

/** The first of `queryAll`. */
export function query<Found extends Element = HTMLElement>(
  root: Node | null | undefined,
  selector: string,
): Found | null {
  for (const node of root ? shownIn(root) : []) {
    const found = node instanceof Element && (node.matches(selector) ? node : query(node, selector));
    if (found) return found as Found;
  }
  return null;
}

/** `node.textContent`, with the text in its slots. */
export function textOf(node: Node | null | undefined): string {
  if (node instanceof Text) return node.data;
  return node ? Array.from(shownIn(node), textOf).join('') : '';
}

/** The element that has the focus, inside whatever shadow roots. */
export function activeElement(): HTMLElement | null {
  let active = document.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active as HTMLElement | null;
}

/** `event.target`, where a shadow root would put its host instead. Call it while the event is being dispatched. */
export function targetOf<Target extends EventTarget = HTMLElement>(event: Event): Target {
  return (event.composedPath()[0] ?? event.target) as Target;
}

/** `getElementById` in the tree of `near`, then in those around it. */
export function elementById(near: Node, id: string): HTMLElement | null {
  const root = near.getRootNode() as ShadowRoot;
  return root.getElementById?.(id) ?? (root instanceof ShadowRoot ? elementById(root.host, id) : null);
}
