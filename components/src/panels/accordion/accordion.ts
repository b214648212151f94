import { handleKeys, targetOf } from '#cdk';
import { AccordionBase } from '#cdk/accordion';
import { isVisible } from '../../shared/is-visible.ts';
import { rovingKeys } from '../../shared/roving.ts';
import AccordionItem from '../accordion-item/accordion-item.ts';
import { findTarget, isUsable, nameOf } from '../switching/targets.ts';

export default class Accordion extends AccordionBase {
  /** Opens the section with that value, or `@first`, `@previous`, `@next` or `@last`. Gives whether it did. */
  switchTo(target: string): boolean {
    const current = this.items.filter(({ open }) => open).at(-1);
    return findTarget(this.items, current, target, { nameOf, isUsable, cycles: this.cycle })?.show() ?? false;
  }

  /** Shows the first usable section. Gives whether it did. */
  first(): boolean {
    return this.switchTo('@first');
  }

  /** Shows the previous usable section. Gives whether it did. */
  previous(): boolean {
    return this.switchTo('@previous');
  }

  /** Shows the next usable section. Gives whether it did. */
  next(): boolean {
    return this.switchTo('@next');
  }

  /** Shows the last usable section. Gives whether it did. */
  last(): boolean {
    return this.switchTo('@last');
  }

  /** @internal */
  get items(): AccordionItem[] {
    return this.slotted().filter((child) => child instanceof AccordionItem);
  }

  protected override connected(): void {
    const announce = ({ target }: Event): void => {
      const item = this.items.find((one) => one === target);
      if (item) this.emit('item-toggle', { value: nameOf(item), open: item.open });
    };
    this.listen(this, 'toggle', announce, { capture: true });
  }

  protected override willRender(): void {
    // Browsers differ in which of several open sections they close.
    for (const item of this.multiple ? [] : this.items.filter(({ open }) => open).slice(1)) item.open = false;
    for (const item of this.items) item.update();
  }

  protected move(event: KeyboardEvent): void {
    const headers = this.items.flatMap((item) => (!item.disabled && item.header) || []);
    const current = headers.find((header) => header === targetOf(event));
    if (!current) return;
    handleKeys(
      event,
      rovingKeys(headers.filter(isVisible), current, (header) => header.focus()),
    );
  }
}
