import { query, queryAll } from '#cdk';
import { isVisible } from './is-visible.ts';

const FOCUSABLE = 'a[href], button, input:not([type="hidden"]), select, textarea, summary, [tabindex]';

/** What takes the focus for an element: itself, or the control that a component renders. */
export const focusableOf = (element: Element): HTMLElement =>
  (element.matches(FOCUSABLE) ? element : (query(element, FOCUSABLE) ?? element)) as HTMLElement;

/** Where the Tab key stops inside an element, in the order shown. */
export const tabStopsIn = (element: Element | undefined): HTMLElement[] =>
  queryAll(element, FOCUSABLE).filter((one) => one.tabIndex >= 0 && !one.matches(':disabled') && isVisible(one));
