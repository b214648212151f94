import type { Component } from '#cdk';
import { hasToggled } from '../../shared/toggled.ts';
import type { LazyBody } from './lazy-body.ts';
import { mayLeave, type SwitchType } from './switcher.ts';

type Host = HTMLElement & Pick<Component, 'update'> & { open: boolean; disabled: boolean; body: LazyBody };

export interface SectionRules {
  /** How it comes to be open or closed. */
  route(open: boolean): { type: SwitchType; url: string; queue?: string | undefined };
  /** The sections that close when it opens. */
  rivals?(): (HTMLElement & { open: boolean })[];
}

/** Opens and closes a collapsible panel, or a section of an accordion. */
export class Section {
  readonly #host: Host;
  readonly #rules: SectionRules;

  constructor(host: Host, rules: SectionRules) {
    this.#host = host;
    this.#rules = rules;
  }

  /** Where its header leads, if that is a link. */
  get link(): string | undefined {
    const { type, url } = this.#rules.route(!this.#host.open);
    return type === 'server' && !this.#host.disabled ? url : undefined;
  }

  /** Does what a click on the header would, if it is not so already. Gives whether it did. */
  request(open: boolean): boolean {
    if (open === this.#host.open || !this.#mayToggle()) return false;
    if (this.link !== undefined) location.assign(this.link);
    else {
      if (open) for (const rival of this.#openRivals) rival.open = false;
      this.#host.open = open;
    }
    return true;
  }

  /** A click on the header, which the browser acts on. */
  press(event: Event): void {
    if (!this.#mayToggle()) event.preventDefault();
  }

  rendered(changed: ReadonlyMap<string, unknown>): void {
    const { open, body } = this.#host;
    if (!changed.has('open')) return;
    const isChange = hasToggled(changed, open);
    const { type, url, queue } = this.#rules.route(true);
    if (!open) body.abort();
    else if (type === 'ajax' && (isChange || body.isEmpty)) void body.load(url, queue);
    // A name groups `<details>` only within one tree.
    if (open) for (const rival of this.#openRivals) rival.open = false;
    if (open && isChange) this.#host.dispatchEvent(new CustomEvent('enter'));
  }

  get #openRivals(): (HTMLElement & { open: boolean })[] {
    return (this.#rules.rivals?.() ?? []).filter((rival) => rival.open && rival !== this.#host);
  }

  #mayToggle(): boolean {
    return !this.#host.disabled && (this.#host.open ? [this.#host] : this.#openRivals).every(mayLeave);
  }
}
