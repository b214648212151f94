import { handleKeys } from '#cdk';
import { AccordionBase } from '#cdk/accordion';
import { isVisible } from '../../shared/is-visible.ts';
import { rovingKeys } from '../../shared/roving.ts';
import AccordionItem from '../accordion-item/accordion-item.ts';

export default class Accordion extends AccordionBase {
  get #items(): AccordionItem[] {
    return this.slotted().filter((child) => child instanceof AccordionItem);
  }

  protected override connected(): void {
    const announce = ({ target }: Event): void => {
      const item = this.#items.find((one) => one === target);
      if (item) this.emit('item-toggle', { value: item.value ?? item.label ?? '', open: item.open });
    };
    this.listen(this, 'toggle', announce, { capture: true });
  }

  protected override willRender(): void {
    for (const item of this.#items) item.update();
  }

  protected move(event: KeyboardEvent): void {
    const headers = this.#items.flatMap((item) => (!item.disabled && item.querySelector('summary')) || []);
    const current = headers.find((header) => header === event.target);
    if (!current) return;
    handleKeys(
      event,
      rovingKeys(headers.filter(isVisible), current, (header) => header.focus()),
    );
  }
}
