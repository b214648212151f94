import type { Component } from '#cdk';
import type { AccordionProps } from '#cdk/accordion';
import { AccordionItemBase } from '#cdk/accordion-item';
import { hasToggled } from '../../shared/toggled.ts';
import { followDetails } from '../disclosure.ts';

export default class AccordionItem extends AccordionItemBase {
  get #accordion(): (Component & AccordionProps) | undefined {
    return this.owner('accordion');
  }

  /** Of the `<details>` that share a name, the browser keeps one open. */
  protected get group(): string | undefined {
    return this.#accordion?.multiple ? undefined : this.#accordion?.uid;
  }

  protected get level(): number {
    return this.#accordion?.level ?? 3;
  }

  protected override connected(): void {
    followDetails(this, this.signal);
  }

  protected override rendered(changed: ReadonlyMap<string, unknown>): void {
    if (hasToggled(changed, this.open)) this.emit('toggle', { open: this.open });
  }
}
