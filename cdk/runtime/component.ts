import type { Context, Template } from './browser/render/types.ts';
import { createView } from './browser/view.ts';
import { type ComponentSpec, coerce, fromAttribute, type PropertySpec, toAttribute } from './properties.ts';
import { DEFAULT_SLOT, RENDERED, slotsOf, UID, VIEW } from './protocol.ts';
import { ServerElement } from './server/element.ts';

/** Set by the build. */
declare const SERVER: boolean;
/** Set by the build: whether any property of the library is reflected. */
declare const REFLECTS: boolean;

// Without a DOM a component is a plain object, so that a server can render it and a framework's server can import it.
const Platform = (SERVER ? ServerElement : (globalThis.HTMLElement ?? Object)) as unknown as typeof HTMLElement;

type EmitArguments<Detail> = undefined extends Detail ? [detail?: Detail] : [detail: Detail];

/**
 * The base of every component. `Events` maps each event's name to its detail.
 *
 * In the browser: `connected`, then `willRender`, the template and `rendered` once for each batch of changes,
 * then `disconnected`. On the server only the field initialisers, `willRender` and the template run, with no DOM.
 */
export class Component<Events = unknown> extends Platform {
  /** @internal */
  declare static spec: ComponentSpec;
  /** @internal */
  declare static template: Template;
  /** @internal */
  declare static observedAttributes: string[];

  /** @internal Gives a class the properties and attributes of its config. */
  static describe(target: typeof Component<unknown>, spec: ComponentSpec): void {
    target.spec = spec;
    target.observedAttributes = [];
    for (const [name, property] of Object.entries(spec.properties)) {
      if (property.attribute) target.observedAttributes.push(property.attribute);
      Object.defineProperty(target.prototype, name, {
        configurable: true,
        get(this: Component) {
          this.#values[name] ??= structuredClone(property.initial);
          return this.#values[name];
        },
        set(this: Component, given: unknown) {
          const previous = Reflect.get(this, name);
          this.#values[name] = coerce(property, given);
          if (Object.is(previous, Reflect.get(this, name))) return;
          if (!this.#changed.has(name)) this.#changed.set(name, previous);
          this.update();
        },
      });
    }
  }

  readonly #class = this.constructor as typeof Component;
  readonly #properties: [string, PropertySpec][] = Object.entries(this.#class.spec.properties);
  readonly #values: Record<string, unknown> = {};
  /** Attributes whose next change is not news: our own reflection, or one that an earlier property outranks. */
  readonly #ignored = new Set<string | undefined>();
  #changed = new Map<string, unknown>(this.#properties.map(([name]) => [name, undefined]));
  #connection: AbortController | undefined;
  #pending: Promise<void> | undefined;
  #uid: string | undefined;
  /** Whether `connected` has run, and `disconnected` has not. */
  #isStarted = false;
  /** @internal */
  refs: Record<string, Element> = {};
  /** @internal */
  declare [VIEW]?: Context;

  constructor() {
    super();
    // A property that was set before the element was defined hides our accessor.
    for (const [name, property] of this.#properties) {
      if (!Object.hasOwn(this, name)) continue;
      this.#values[name] = coerce(property, Reflect.get(this, name));
      Reflect.deleteProperty(this, name);
      if (this.hasAttribute(property.attribute ?? '')) this.#ignored.add(property.attribute);
    }
  }

  /** Runs after the element enters a document, just before its first render there. Start timers and `listen` here. */
  protected connected?(): void;

  /** Runs before each render, on the server too. `changed` has the previous values; at first, every property. */
  protected willRender?(changed: ReadonlyMap<string, unknown>): void;

  /** Runs after each render in the browser. Measure, focus and open dialogs here. */
  protected rendered?(changed: ReadonlyMap<string, unknown>): void;

  /** Runs when the element leaves the document. Its listeners are already gone. */
  protected disconnected?(): void;

  /** Settles when the DOM shows every change made so far. */
  get updateComplete(): Promise<void> {
    return this.#pending?.then(() => this.updateComplete) ?? Promise.resolve();
  }

  /** Unique to this element, and the same on the server and in the browser: a start for the ids inside it. */
  get uid(): string {
    this.#uid ??= this.getAttribute(UID) || this.id || `u${Math.random().toString(36).slice(2)}`;
    // A copy of the element's HTML needs it, unless the ids are in a shadow root.
    if (this.#uid !== this.id && !this.hasAttribute(UID) && !slotsOf(this)?.root) this.setAttribute(UID, this.#uid);
    return this.#uid;
  }

  /** Aborted when the element leaves the document. Pass it to `fetch` and the like. */
  protected get signal(): AbortSignal {
    return this.#connection?.signal ?? AbortSignal.abort();
  }

  /** Asks for a render. Setting a property does so too; call this after changing a list or an object in place. */
  update(): void {
    if (!SERVER && this.#connection) this.#pending ??= this.#render();
  }

  /** Internal state: setting one of its keys asks for a render. */
  protected reactive<State extends object>(state: State): State {
    return new Proxy(state, {
      set: (target, key, value) => {
        if (!Object.is(Reflect.get(target, key), value)) this.update();
        return Reflect.set(target, key, value);
      },
    });
  }

  /** Dispatches one of the config's events. Gives false if a listener cancelled it. */
  protected emit<Name extends keyof Events & string>(name: Name, ...[detail]: EmitArguments<Events[Name]>): boolean {
    return this.dispatchEvent(new CustomEvent(name, { ...this.#class.spec.events[name], detail }));
  }

  /** Listens until the element leaves the document. */
  protected listen<Heard extends Event = Event>(
    target: EventTarget,
    type: string,
    listener: (event: Heard) => void,
    options?: AddEventListenerOptions,
  ): void {
    target.addEventListener(type, listener.bind(this) as EventListener, { signal: this.signal, ...options });
  }

  /** The elements given to a slot, in order. On the server, those made by a `create...` function. */
  protected slotted<Child extends Element = HTMLElement>(name: string = DEFAULT_SLOT): Child[] {
    return (slotsOf(this)?.children(name) ?? []).filter((node): node is Child => node.nodeType === 1);
  }

  /** The element that `{{ref "name"}}` marked in the last render. */
  protected ref<Found extends Element = HTMLElement>(name: string): Found | undefined {
    return this.refs[name] as Found | undefined;
  }

  /** The nearest component of this library around this one, by its name without the prefix. */
  protected owner<Found extends HTMLElement = Component>(name: string): Found | undefined {
    const found = this.parentElement?.closest(this.localName.slice(0, -this.#class.spec.name.length) + name);
    return found instanceof Component ? (found as HTMLElement as Found) : undefined;
  }

  /** Whether a slot was given more than white space and comments. */
  protected hasSlot(name: string = DEFAULT_SLOT): boolean {
    return slotsOf(this)?.isFilled(name) ?? false;
  }

  /** @internal */
  connectedCallback(): void {
    this.#connection = new AbortController();
    this.update();
  }

  /** @internal With this, an element that `moveBefore` moves stays connected. */
  connectedMoveCallback(): void {
    this.update();
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#connection?.abort();
    this.#connection = undefined;
    if (this.#isStarted) this.disconnected?.();
    this.#isStarted = false;
  }

  /** @internal */
  attributeChangedCallback(attribute: string, _previous: string | null, value: string | null): void {
    if (this.#ignored.delete(attribute)) return;
    for (const [name, property] of this.#properties) {
      if (property.attribute === attribute) Reflect.set(this, name, fromAttribute(property, value));
    }
  }

  /** @internal Runs the hooks that come before the template, and starts the next batch of changes. */
  prepareRender(): ReadonlyMap<string, unknown> {
    const changed = this.#changed;
    try {
      if (!SERVER && !this.#isStarted) {
        this.#isStarted = true;
        this.connected?.();
      }
      this.willRender?.(changed);
    } finally {
      this.#changed = new Map();
      this.#pending = undefined;
    }
    return changed;
  }

  /** @internal */
  finishRender(changed: ReadonlyMap<string, unknown>): void {
    this.rendered?.(changed);
  }

  async #render(): Promise<void> {
    // Server HTML can be adopted only once the parser has delivered all of it.
    const isArriving = !this[VIEW] && document.readyState === 'loading' && this.hasAttribute(RENDERED);
    await (isArriving && new Promise((resolve) => document.addEventListener('readystatechange', resolve)));
    if (!this.#connection) {
      this.#pending = undefined;
      return;
    }
    slotsOf(this)?.settle?.();
    const changed = this.prepareRender();
    const { spec, template } = this.#class;
    this[VIEW] ??= createView(this, spec, template);
    if (REFLECTS) reflect(this, this.#properties, this.#ignored);
    this[VIEW].signal = this.signal;
    this[VIEW].render();
    this.finishRender(changed);
  }
}

function reflect(element: Element, properties: [string, PropertySpec][], ignored: Set<unknown>): void {
  for (const [name, property] of properties) {
    const { attribute } = property;
    if (!attribute || !property.reflect) continue;
    const value = toAttribute(property, Reflect.get(element, name));
    if (value === (element.getAttribute(attribute) ?? undefined)) continue;
    ignored.add(attribute);
    if (value === undefined) element.removeAttribute(attribute);
    else element.setAttribute(attribute, value);
  }
}

/** What a mixin takes: the class of any component that has `Members`. */
// biome-ignore lint/suspicious/noExplicitAny: TypeScript allows a mixin no other parameters
export type ComponentClass<Members = unknown> = new (...args: any[]) => Component & Members;
