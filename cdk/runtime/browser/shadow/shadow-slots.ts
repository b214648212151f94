import { DEFAULT_SLOT, type SlotKeeper } from '../../protocol.ts';
import { detach, isContent, place, slotNameOf } from '../dom.ts';
import { isEnd, readServed, slotOf } from '../light/served.ts';
import type { Host } from '../render/types.ts';

const nameOf = (node: Node): string => slotNameOf(node) || DEFAULT_SLOT;

/** Shows an element's children through native slots. They stay where their owner put them. */
export class ShadowSlots implements SlotKeeper {
  readonly #host: Host;
  readonly #observer = new MutationObserver(() => this.#noteChange());
  #holders = new Set<Element>();
  #isTidy = false;

  constructor(host: Host) {
    this.#host = host;
    this.#observer.observe(host, { childList: true });
  }

  /** Made late, so that the parser can still attach the server's. */
  get root(): ShadowRoot {
    return this.#host.shadowRoot ?? this.#host.attachShadow({ mode: 'open' });
  }

  children(name?: string): ChildNode[] {
    this.settle();
    const all = [...this.#host.childNodes];
    if (!name) return all;
    // The server gives text to a named slot in a wrapper.
    return all
      .filter((node) => nameOf(node) === name)
      .flatMap((node) => (node.nodeName === 'CDK-SLOT' && slotNameOf(node) ? [...node.childNodes] : node));
  }

  isFilled(name: string): boolean {
    this.settle();
    for (const node of this.#host.childNodes) if (nameOf(node) === name && isContent(node)) return true;
    return false;
  }

  served(): ChildNode[] {
    return [...this.root.childNodes].filter((node) => !(node instanceof HTMLLinkElement));
  }

  settle(): void {
    if (this.#observer.takeRecords().length) this.#noteChange();
    if (this.#isTidy) return;
    this.#isTidy = true;
    this.#unwrap();
    for (const node of this.#host.childNodes) {
      this.#observer.observe(node, { attributeFilter: ['slot'], characterData: true });
    }
  }

  around(render: () => void): void {
    const before = this.#holders;
    this.#holders = new Set();
    render();
    for (const holder of before) if (!this.#holders.has(holder)) slotsIn(holder).forEach(detach);
  }

  setSlot(name: string, holder: Element, isEmpty?: boolean): void {
    if (!name || isEmpty) return;
    this.#holders.add(holder);
    // To the DOM, slot="default" is a name like any other.
    const isNamed = name !== DEFAULT_SLOT || [...this.#host.children].some((child) => slotNameOf(child) === name);
    const names = [...(name === DEFAULT_SLOT ? [''] : []), ...(isNamed ? [name] : [])];
    const slots = slotsIn(holder);
    for (const [index, wanted] of names.entries()) {
      const slot = slots[index] ?? holder.appendChild(document.createElement('slot'));
      if (slot.name !== wanted) slot.name = wanted;
    }
    slots.slice(names.length).forEach(detach);
  }

  #noteChange(): void {
    this.#isTidy = false;
    this.#host.update();
  }

  /** Takes the children out of server HTML that has no shadow root: it is for the light DOM, or came by `innerHTML`. */
  #unwrap(): void {
    const host = this.#host;
    const nodes = [...host.childNodes];
    nodes.filter((node) => (node as Element).matches?.('template[shadowrootmode]')).forEach(detach);
    const { rendered, given } = nodes.some(isEnd) ? readServed(nodes) : { rendered: [], given: [] };
    for (const node of given) {
      const wrapper = slotOf(node) === nameOf(node) ? undefined : host.appendChild(document.createElement('cdk-slot'));
      wrapper?.setAttribute('slot', slotOf(node));
      place(wrapper ?? host, node, null);
    }
    rendered.forEach(detach);
  }
}

function slotsIn(holder: Element): HTMLSlotElement[] {
  return [...holder.children].filter((child) => child instanceof HTMLSlotElement);
}
