import { VIEW } from '../protocol.ts';
import type { Host } from './render/types.ts';

/** For each element whose `attributes` have been read since the last pause, what hears of changes inside it. */
const watches = new Map<Host, MutationObserver>();

const real = (host: Host, name: string): unknown => Reflect.get(Element.prototype, name, host);

/**
 * For a component without slots. A morphing library reads its `attributes`, goes in by `firstChild`, and rewrites what
 * it rendered. The next render must then adopt what is there, and not build on the last.
 */
export function watchMorphs({ prototype }: { prototype: object }): void {
  Object.defineProperties(prototype, {
    attributes: {
      configurable: true,
      get(this: Host) {
        if (!watches.has(this)) watch(this);
        return real(this, 'attributes');
      },
    },
    firstChild: {
      configurable: true,
      get(this: Host) {
        watches.get(this)?.observe(this, { subtree: true, childList: true, characterData: true, attributes: true });
        return real(this, 'firstChild');
      },
    },
  });
}

function watch(host: Host): void {
  const { refs } = host;
  let isChanged = false;
  const observer = new MutationObserver(() => {
    isChanged = true;
  });
  watches.set(host, observer);
  queueMicrotask(() => {
    // With new refs, it has rendered meanwhile, and the changes may be its own.
    if ((isChanged || observer.takeRecords()[0]) && refs === host.refs) {
      host[VIEW] = undefined;
      host.update();
    }
    observer.disconnect();
    watches.delete(host);
  });
}
