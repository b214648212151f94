import type { Component } from '#cdk';
import type { AccordionProps } from '#cdk/accordion';
import { AccordionItemBase } from '#cdk/accordion-item';
import { hasToggled } from '../../shared/toggled.ts';
import { adoptDetails, followDetails } from '../disclosure.ts';
import { LazyBody } from '../switching/lazy-body.ts';
import { Section } from '../switching/section.ts';
import { routeOf } from '../switching/switcher.ts';
import { nameOf } from '../switching/targets.ts';
import { texts } from './texts.ts';

type Owner = Component & Required<AccordionProps> & { items: AccordionItem[] };

export default class AccordionItem extends AccordionItemBase {
  /** @internal */
  readonly body: LazyBody = new LazyBody(this);
  protected readonly t = texts(this);
  protected readonly section: Section = new Section(this, {
    route: (open) => ({
      ...routeOf(this, this.#accordion, { value: nameOf(this), open }),
      queue: this.#accordion?.queue,
    }),
    rivals: () => (this.#accordion?.multiple ? [] : (this.#accordion?.items ?? [])),
  });

  /** Opens it as a click would. Gives whether it did. */
  show(): boolean {
    return this.section.request(true);
  }

  /** Closes it as a click would. Gives whether it did. */
  hide(): boolean {
    return this.section.request(false);
  }

  /** @internal */
  get header(): HTMLElement | undefined {
    return this.ref('header');
  }

  get #accordion(): Owner | undefined {
    return this.owner('accordion');
  }

  /** Of the `<details>` that share a name, the browser keeps one open. */
  protected get group(): string | undefined {
    return this.#accordion?.multiple ? undefined : this.#accordion?.uid;
  }

  protected get level(): number {
    return this.#accordion?.level ?? 3;
  }

  protected get headerClasses(): string {
    const state = this.open ? 'rich-panelbar-header-act rf-ac-itm-hdr-act' : 'rf-ac-itm-hdr-inact';
    return `rich-panelbar-header rich-frame-header rf-ac-itm-hdr ${state}${this.disabled ? ' rf-ac-itm-hdr-dis' : ''}`;
  }

  protected get labelClasses(): string {
    return `rf-ac-itm-lbl rf-ac-itm-lbl-${this.open && !this.disabled ? 'act' : 'inact'}`;
  }

  protected override connected(): void {
    adoptDetails(this);
  }

  protected override rendered(changed: ReadonlyMap<string, unknown>): void {
    this.section.rendered(changed);
    if (hasToggled(changed, this.open)) this.emit('toggle', { open: this.open });
  }

  protected follow(event: Event): void {
    followDetails(this, event);
  }

  protected press(event: Event): void {
    this.section.press(event);
  }

  protected retry(): void {
    this.body.retry();
  }
}
