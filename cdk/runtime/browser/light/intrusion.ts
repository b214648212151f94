// Scripts that know nothing of slots take a component's rendered nodes for its children. They are left to work on the
// real DOM, and what they meant is read from it afterwards.
import { SLOT } from '../../protocol.ts';
import { isContent } from '../dom.ts';

export type Meaning =
  /** The element's real children are what it now has: plain ones, or other server HTML. */
  { isRewritten: true } | { isRewritten?: false; dropped: ChildNode[]; isReversed: boolean };

/** `rendered` is what the last render left in the host. `wasEntered` says that a script went in by `firstChild`. */
export function interpret(host: Element, rendered: ChildNode[], given: ChildNode[], wasEntered: boolean): Meaning {
  const elements = rendered.filter((node) => node instanceof Element);
  const end = elements.pop() as Element;
  const isGone = (node: Node): boolean => node.parentNode !== host;
  // Morphing to server HTML takes the name off the end; morphing to plain markup, or clearing, takes the end away.
  const isEmptied = rendered.every((node) => isGone(node) || (elements.length > 0 && !isContent(node)));
  if (isGone(end) ? wasEntered || isEmptied : !end.hasAttribute(SLOT)) return { isRewritten: true };
  const content = given.filter(isContent);
  return {
    dropped: [
      ...(rendered.slice(0, -1).some(isGone) ? content.slice(0, 1) : []),
      ...(isGone(end) ? content.slice(-1) : []),
    ],
    isReversed: elements.length > 0 && !elements.some(isGone) && host.firstElementChild === end,
  };
}
