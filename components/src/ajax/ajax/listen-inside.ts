type Listener = (event: Event) => void;

/** For each event that does not bubble, the listeners that it has passed on its way in, innermost first. */
const passed = new WeakMap<Event, Listener[]>();

/** Hears the events of anything in `host` as if they all bubbled: after the target's own listeners, from the inside out. */
export function listenInside(host: Element, type: string, listener: Listener, signal: AbortSignal): void {
  const onWayIn = (event: Event): void => {
    if (event.bubbles || event.target === host) return;
    if (!passed.has(event)) event.target?.addEventListener(type, tellPassed, { once: true });
    passed.set(event, [listener, ...(passed.get(event) ?? [])]);
  };
  host.addEventListener(type, onWayIn, { signal, capture: true });
  host.addEventListener(type, listener, { signal });
}

function tellPassed(event: Event): void {
  const listeners = passed.get(event) ?? [];
  passed.delete(event);
  for (const listener of listeners) listener(event);
}
