import { DEFAULT_SLOT, RENDERED, SLOT, slotsOf } from '../protocol.ts';
import { slotNameOf } from './dom.ts';
import { givenChildren } from './given-children.ts';

/**
 * The children that a component of any library was given, by the name of their slot. The component may be live,
 * or server HTML that has only been parsed. Gives `undefined` for any other element.
 */
export function childrenBySlot(element: Element): Map<string, ChildNode[]> | undefined {
  if (!element.hasAttribute(RENDERED) && !slotsOf(element)) return undefined;
  const slots = new Map<string, ChildNode[]>();
  // Parsing leaves a declarative shadow root as a <template>, unless it was asked not to.
  const declared = [...element.children].find((child) => child.matches('template[shadowrootmode]'));
  const isNative = !slotsOf(element) && (declared || element.shadowRoot);
  for (const node of isNative ? [...element.childNodes].filter((one) => one !== declared) : givenChildren(element)) {
    const name =
      slotNameOf(node) || (node.parentNode !== element && node.parentElement?.getAttribute(SLOT)) || DEFAULT_SLOT;
    if (!slots.get(name)?.push(node)) slots.set(name, [node]);
  }
  return slots;
}
