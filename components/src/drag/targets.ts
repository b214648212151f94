/** What is dragged. */
export interface Dragged extends HTMLElement {
  type: string;
  value: string;
  label: string | undefined;
}

/** How a target stands to the drag that is under way. */
export type TargetState = 'idle' | 'accepting' | 'over' | 'rejecting';

export interface Target {
  element: HTMLElement & { label: string | undefined };
  accepts(source: Dragged): boolean;
  show(state: TargetState): void;
  /** Gives false if the page refused it. */
  receive(source: Dragged): boolean;
}

/** The drop targets in the document. Sources find them here, so that neither loads the other's code. */
export const targets = new Map<Element, Target>();

/** The targets that the user can reach and that take a source, in the document's order. */
export function targetsFor(source: Dragged): Target[] {
  const modal = source.closest(':modal');
  const isReachable = ({ element }: Target): boolean =>
    element.checkVisibility({ visibilityProperty: true }) &&
    !element.closest('[inert]') &&
    (!modal || modal.contains(element));
  return [...targets.values()]
    .filter((target) => target.accepts(source) && isReachable(target))
    .sort((a, b) => (a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
}

/** The innermost target around an element that takes a source. */
export function targetAround(element: Element | null, source: Dragged): Target | undefined {
  if (!element) return undefined;
  const target = targets.get(element);
  return target?.accepts(source) ? target : targetAround(element.parentElement, source);
}
