/** Whether the page has the keyboard but no element does, as when the focused one has been removed. */
export const isFocusLost = (): boolean => document.activeElement === document.body && document.hasFocus();
