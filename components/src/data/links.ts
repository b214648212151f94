/** Whether a click asks the browser to open a link in another tab or window, which leaves this page as it is. */
export function opensElsewhere(event: MouseEvent): boolean {
  const isModified = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  return isModified && event.currentTarget instanceof HTMLAnchorElement;
}
