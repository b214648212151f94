import { registry } from './registry.ts';

type Follower = Element & { update?(): void };

const known = new WeakSet<Follower>();
const followers = new Set<WeakRef<Follower>>();
const forgotten = new FinalizationRegistry<WeakRef<Follower>>((follower) => followers.delete(follower));
let observer: MutationObserver | undefined;

function updateFollowers(): void {
  for (const follower of followers) follower.deref()?.update?.();
}

function follow(element: Follower): void {
  const follower = new WeakRef(element);
  known.add(element);
  followers.add(follower);
  forgotten.register(element, follower);
  registry.listeners.add(updateFollowers);
  observer ??= new MutationObserver(updateFollowers);
  for (const root of new Set([document, element.getRootNode()])) {
    observer.observe(root, { subtree: true, attributeFilter: ['lang'] });
  }
}

/** The nearest `lang`, or empty. A component that has asked renders again when a `lang` or the page's texts change. */
export function langOf(element: Element): string {
  if (element.isConnected && !known.has(element)) follow(element);
  // Not `closest`: the server's knows only tags, and the browser's stops at a shadow root.
  for (let at: Element | undefined = element; at; at = at.parentElement ?? (at.parentNode as ShadowRoot | null)?.host) {
    const lang = at.getAttribute('lang');
    if (lang !== null) return lang;
  }
  return '';
}
