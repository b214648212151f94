import { fillIn } from '../shared/fill-in.ts';

/** A URL from a pattern such as `?page={page}`. */
export function fillInUrl(pattern: string, values: Record<string, unknown>): string {
  const encoded = Object.entries(values).map(([name, value]) => [name, encodeURIComponent(String(value ?? ''))]);
  return fillIn(pattern, Object.fromEntries(encoded));
}

/** Whether a click asks the browser to open a link in another tab or window, which leaves this page as it is. */
export function opensElsewhere(event: MouseEvent): boolean {
  const isModified = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  return isModified && event.currentTarget instanceof HTMLAnchorElement;
}
