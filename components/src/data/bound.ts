import { elementById } from '#cdk';

// How a scroller or a slider follows the element that its `for` names, whichever of them is defined or comes first.

type Follower = HTMLElement & { for: string | undefined; update(): void };

/** A table, a grid or a list, as a scroller sees it. */
export interface Paged extends HTMLElement {
  page: number;
  readonly pages: number;
  /** Where its pages are links. */
  readonly pageLink: string | undefined;
  /** Goes to a page as if the user had chosen it. `click` is stopped unless its link is to be followed. */
  turnTo(page: number, click?: Event): void;
}

/** Those that are in the document. */
export const followers = new Set<Follower>();

/** Called by a table, a grid or a list after a render. */
export function tellFollowers({ id }: HTMLElement): void {
  for (const follower of followers) if (id && follower.for === id) follower.update();
}

/** The element that `for` names, once it is defined and has the member that is wanted of it. */
export function boundTo<Target extends HTMLElement>(follower: Follower, member: keyof Target): Target | undefined {
  if (!follower.for || !follower.isConnected) return undefined;
  const found = elementById(follower, follower.for);
  return found && member in found ? (found as Target) : undefined;
}
