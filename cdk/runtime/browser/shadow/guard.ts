// Hydrating and morphing compare an element with markup that knows nothing of what the element has made of itself.
import { RENDERED, VIEW } from '../../protocol.ts';
import { detach } from '../dom.ts';
import type { Host } from '../render/types.ts';

/** For each component without a shadow root: whether its nodes came as server HTML, and whether a script has gone in. */
const states = new WeakMap<Host, { observer: MutationObserver; isServed: boolean; isEntered?: boolean }>();
const watched = new WeakSet<Host>();
let rendering: Host | undefined;

/** Brackets a render: what the component does to itself needs no guard. */
export function startRender(host: Host): void {
  rendering = host;
  if (host.shadowRoot || states.has(host)) return;
  // The next render puts back the nodes that were taken out.
  const observer = new MutationObserver(
    (records) => records.some(({ removedNodes }) => removedNodes[0]) && host.update(),
  );
  observer.observe(host, { childList: true });
  states.set(host, { observer, isServed: host.hasAttribute(RENDERED) });
}

export function endRender(host: Host): void {
  rendering = undefined;
  states.get(host)?.observer.takeRecords();
}

/** Until the next pause, notes what a morph does to the element. */
function watch(host: Host): void {
  if (watched.has(host) || rendering === host || !host[VIEW]) return;
  watched.add(host);
  const [state, mark, before] = [states.get(host), host.getAttribute(RENDERED), [...host.childNodes]];
  const { refs } = host;
  const records: MutationRecord[] = [];
  const observer = new MutationObserver((more) => records.push(...more));
  observer.observe(host, { attributes: true, childList: true, characterData: true, subtree: Boolean(state) });
  if (state) state.isEntered = false;
  queueMicrotask(() => {
    records.push(...observer.takeRecords());
    observer.disconnect();
    watched.delete(host);
    if (!records.length) return;
    const isRewritten = state?.isEntered && records.some(({ target, type }) => target !== host || type === 'childList');
    // With new refs, it has rendered meanwhile, and the changes may be its own.
    if (isRewritten && refs === host.refs && (state.isServed || host.hasAttribute(RENDERED))) {
      // The element now holds other server HTML, to be adopted. A morph that saw no children has added it.
      if (!state.isServed) before.forEach(detach);
      state.isServed = host.hasAttribute(RENDERED);
      host[VIEW] = undefined;
    } else if (mark && !host.hasAttribute(RENDERED)) host.setAttribute(RENDERED, mark);
    host.update();
  });
}

export const GUARDS: PropertyDescriptorMap & ThisType<Host> = {
  // Morphing libraries read this first.
  attributes: {
    configurable: true,
    get() {
      watch(this);
      return Reflect.get(Element.prototype, 'attributes', this);
    },
  },
  // React and morphing libraries go in by this, and must not meet nodes that their own markup lacks.
  firstChild: {
    configurable: true,
    get() {
      const state = rendering === this ? undefined : states.get(this);
      if (state) state.isEntered = true;
      return state && !state.isServed ? null : Reflect.get(Node.prototype, 'firstChild', this);
    },
  },
};
