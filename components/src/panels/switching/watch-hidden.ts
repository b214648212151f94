/** Calls `changed` whenever an element gains or loses `hidden`, until `signal` aborts. */
export function watchHidden(element: Element, changed: () => void, signal: AbortSignal): void {
  const observer = new MutationObserver(changed);
  observer.observe(element, { attributeFilter: ['hidden'] });
  signal.addEventListener('abort', () => observer.disconnect());
}
