/** Whether an element takes up room, and so can be focused. */
export const isVisible = (element: Element): boolean => element.getClientRects().length > 0;
