import { contains } from '#cdk';

/** For `mousedown` on a part that belongs to a field: the caret stays where it is. */
export function keepFocus(event: Event): void {
  event.preventDefault();
}

/** Whether a `focusout` takes the focus out of a component, rather than to another part of it. */
export function leaves(host: Element, event: FocusEvent): boolean {
  return !contains(host, event.relatedTarget as Node | null);
}
