import { handleKeys, type KeyActions } from '#cdk';
import { isVisible } from '../shared/is-visible.ts';
import { rovingKeys } from '../shared/roving.ts';
import { TypeAhead } from '../shared/type-ahead.ts';

/** Where the focus starts in a menu that opens. */
export type Entry = 'first' | 'last' | 'list';

export const menuOf = (element: Element): Element | null => element.closest('[role="menu"]');

export const textOf = (item: Element): string => item.querySelector('.rich-menu-item-label')?.textContent?.trim() ?? '';

/** The focus and the keys of one list of items: a drop-down menu's, or a submenu's. */
export class MenuList {
  readonly #typeAhead = new TypeAhead();
  readonly #find: () => HTMLElement | undefined;

  constructor(find: () => HTMLElement | undefined) {
    this.#find = find;
  }

  get #items(): HTMLElement[] {
    const list = this.#find();
    const all = [...(list?.querySelectorAll<HTMLElement>('[role^="menuitem"]') ?? [])];
    return all.filter((item) => menuOf(item) === list && isVisible(item));
  }

  enter(entry: Entry): void {
    const item = entry === 'list' ? undefined : this.#items.at(entry === 'first' ? 0 : -1);
    (item ?? this.#find())?.focus({ preventScroll: true });
    // By then the list has been cut to the room that it has.
    if (entry === 'last') requestAnimationFrame(() => item?.scrollIntoView({ block: 'nearest' }));
  }

  /** Handles a key pressed in this list, and not in a submenu. `own` are the owner's keys. */
  handle(event: KeyboardEvent, own: KeyActions): void {
    if (menuOf(event.target as Element) !== this.#find()) return;
    const items = this.#items;
    const current = items.find((item) => item === event.target);
    const type = (): void => this.#typeAhead.find(event.key, items, current, textOf)?.focus();
    handleKeys(event, {
      ...rovingKeys(items, current, (item) => item.focus()),
      Enter: () => current?.click(),
      Space: () => (this.#typeAhead.isTyping && current && textOf(current).includes(' ') ? type() : current?.click()),
      Character: type,
      ...own,
    });
  }
}
