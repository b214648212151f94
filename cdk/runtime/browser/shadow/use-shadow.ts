import { Component } from '../../component.ts';
import { SLOTS } from '../../protocol.ts';
import { uninstallSlots } from '../light/install-slots.ts';
import { closest, parentOf } from '../shown-tree.ts';
import { connectForms } from './forms.ts';
import { endRender, GUARDS, startRender } from './guard.ts';
import { linkIds } from './links.ts';
import { isComponentRoot, roots } from './roots.ts';
import { ShadowSlots } from './shadow-slots.ts';
import { dress, undress } from './styles/mirror.ts';

type Class = typeof Component<unknown>;
type Listen = (target: EventTarget, type: string, listener: (event: Event) => void, options?: object) => void;

const keepers = new WeakMap<Component, ShadowSlots>();
/** A copy of the base class's own members, which those below build on. */
const base = Object.create(null, Object.getOwnPropertyDescriptors(Component.prototype)) as Component & {
  listen: Listen;
};

function keeperOf(this: Component): ShadowSlots {
  return keepers.get(this) ?? (keepers.set(this, new ShadowSlots(this)).get(this) as ShadowSlots);
}

const rootOf = (host: Component): ShadowRoot | undefined =>
  Reflect.get(host, SLOTS) === keeperOf ? keeperOf.call(host).root : undefined;
const specOf = (host: Component): Class['spec'] => (host.constructor as Class).spec;

/** What every component does differently where it, or one around it, may have a shadow root. */
const MEMBERS: ThisType<Component> & Partial<Component> & Record<string, unknown> = {
  /** At the host, events from inside have the host as their target, or never arrive. */
  listen(target: EventTarget, type: string, listener: (event: Event) => void, options?: object) {
    const root = target === this && rootOf(this);
    if (root) base.listen.call(this, root, type, listener, options);
    const outside = (event: Event): unknown =>
      (root && event.composedPath().includes(root)) || listener.call(this, event);
    base.listen.call(this, target, type, outside, options);
  },
  emit(name: string, detail: unknown) {
    const options = specOf(this).events[name];
    const composed = options?.bubbles && isComponentRoot(this.getRootNode());
    return this.dispatchEvent(new CustomEvent(name, { ...options, composed, detail }));
  },
  owner(name: string) {
    const tag = this.localName.slice(0, -specOf(this).name.length) + name;
    const found = closest(parentOf(this), tag);
    return found instanceof Component ? found : undefined;
  },
  prepareRender() {
    const root = rootOf(this);
    if (root && !roots.has(root)) {
      roots.add(root);
      connectForms(root);
    }
    if (root) dress(root);
    if (root || !(SLOTS in this)) startRender(this);
    return base.prepareRender.call(this);
  },
  finishRender(changed: ReadonlyMap<string, unknown>) {
    linkIds(this.shadowRoot ?? this);
    try {
      base.finishRender.call(this, changed);
    } finally {
      endRender(this);
    }
  },
  disconnectedCallback() {
    if (this.shadowRoot) {
      roots.delete(this.shadowRoot);
      undress(this.shadowRoot);
    }
    base.disconnectedCallback.call(this);
  },
};

/** Gives a component a shadow root if it has slots, and guards it either way. It must not be defined yet. */
export function useShadow(element: Class): void {
  const { prototype, spec } = element;
  const tag = `${spec.prefix}-${spec.name}`;
  Object.assign(Component.prototype, MEMBERS);
  if (globalThis.customElements?.get(tag) === element) {
    if (SLOTS in prototype)
      console.warn(`<${tag}> is already defined, in the light DOM. Import "./shadow" before any other entry.`);
    return;
  }
  if (SLOTS in prototype) {
    uninstallSlots(element);
    Object.assign(prototype, { [SLOTS]: keeperOf });
  }
  Object.defineProperties(prototype, GUARDS);
}
