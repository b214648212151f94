import { closest, contains, parentOf } from '#cdk';

/** What is dragged. */
export interface Dragged {
  /** The component that it comes from. */
  source: HTMLElement;
  /** What shows it: the source, or a part of it. */
  element: HTMLElement;
  type: string;
  value: string;
  label: string;
  params?: Record<string, unknown>;
}

/** How a target stands to the drag that is under way. */
export type TargetState = 'idle' | 'accepting' | 'over' | 'rejecting';

export interface Target {
  element: HTMLElement;
  label(): string | undefined;
  accepts(dragged: Dragged): boolean;
  show(state: TargetState): void;
  /** Gives false if the page refused it. */
  receive(dragged: Dragged): boolean;
  /** The drag has come here, or has gone. A pointer reaches targets that reject it too. */
  visit?(dragged: Dragged, isHere: boolean): void;
  /** The drag was let go here, and is over. */
  end?(dragged: Dragged, isTaken: boolean): void;
  /** What the indicator says here, as a pattern. */
  messageFor?(dragged: Dragged): string | undefined;
}

/** The drop targets in the document. Sources find them here, so that neither loads the other's code. */
export const targets = new Map<Element, Target>();

/** Whether a list of types, between spaces or commas, has one. An empty list has them all. */
export function isAmong(type: string, accept: string): boolean {
  const types = accept.split(/[\s,]+/).filter(Boolean);
  return !types.length || types.includes(type);
}

/** What a target's events tell of a drag. */
export function detailOf({ element: _, params, ...told }: Dragged): Omit<Dragged, 'element'> {
  return { ...told, ...(params && { params }) };
}

const pathTo = (element: Element | null): Element[] => (element ? [...pathTo(parentOf(element)), element] : []);

/** As they are shown, whatever shadow roots they are in. */
function inPageOrder(one: Element[], other: Element[]): number {
  const fork = one.findIndex((element, depth) => element !== other[depth]);
  const [mine, theirs] = [one[fork], other[fork]];
  if (!mine || !theirs) return one.length - other.length;
  return mine.compareDocumentPosition(theirs) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

/** The targets that the user can reach and that take what is dragged, in the page's order. */
export function targetsFor(dragged: Dragged): Target[] {
  const modal = closest(dragged.source, ':modal');
  const isReachable = ({ element }: Target): boolean =>
    element.checkVisibility({ visibilityProperty: true }) &&
    !closest(element, '[inert]') &&
    (!modal || contains(modal, element));
  return [...targets.values()]
    .filter((target) => target.accepts(dragged) && isReachable(target))
    .map((target) => ({ target, path: pathTo(target.element) }))
    .sort((a, b) => inPageOrder(a.path, b.path))
    .map(({ target }) => target);
}

/** The innermost target around an element that takes what is dragged; else the innermost that it does not come from. */
export function targetAround(element: Element | null, dragged: Dragged): Target | undefined {
  const around = pathTo(element).flatMap((at) => targets.get(at) ?? []);
  return (
    around.findLast((target) => target.accepts(dragged)) ??
    around.findLast((target) => target.element !== dragged.element)
  );
}
