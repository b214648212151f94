const FOCUSABLE = 'a[href], button, input:not([type="hidden"]), select, textarea, summary, [tabindex]';

/** What takes the focus for an element: itself, or the control that a component renders. */
export const controlOf = (element: Element): Element =>
  element.matches(FOCUSABLE) ? element : (element.querySelector(FOCUSABLE) ?? element);

/** Adds an id to an element's `aria-describedby`, or takes it out, and keeps the others. */
export function setDescribedBy(element: Element, id: string, isWanted: boolean): void {
  const others = (element.getAttribute('aria-describedby') ?? '').split(/\s+/).filter((one) => one && one !== id);
  const ids = isWanted ? [...others, id] : others;
  if (ids.length) element.setAttribute('aria-describedby', ids.join(' '));
  else element.removeAttribute('aria-describedby');
}
