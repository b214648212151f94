import { handleKeys, type KeyActions } from '#cdk';
import { isFocusLost } from '../shared/is-focus-lost.ts';
import { isVisible } from '../shared/is-visible.ts';
import { rovingKeys } from '../shared/roving.ts';
import { TypeAhead } from '../shared/type-ahead.ts';

/** Where the focus starts in a menu that opens. */
export type Entry = 'first' | 'last' | 'list';

export const menuOf = (element: Element): Element | null => element.closest('[role="menu"]');

export const textOf = (item: Element): string => item.querySelector('.rich-menu-item-label')?.textContent?.trim() ?? '';

/** One serves every menu, since only one has the focus. */
const typeAhead = new TypeAhead();

/** Whether a space would be part of the label that is being typed, and so should not choose the item. */
export const isSpelling = (item: Element): boolean => typeAhead.isTyping && textOf(item).includes(' ');

/** The focus and the keys of one list of items: a drop-down menu's, or a submenu's. */
export class MenuList {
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
    typeAhead.reset();
    // By then the list has been cut to the room that it has. It may still be scrolled from the last time.
    requestAnimationFrame(() => (item ?? this.#items[0])?.scrollIntoView({ block: 'nearest' }));
  }

  /** Takes the focus if the item that had it has gone, so that the keys go on working. */
  keepFocus(): void {
    if (isFocusLost()) this.#find()?.focus({ preventScroll: true });
  }

  /** Handles a key pressed in this list, and not in a submenu. `own` are the owner's keys. */
  handle(event: KeyboardEvent, own: KeyActions): void {
    if (menuOf(event.target as Element) !== this.#find()) return;
    const items = this.#items;
    const current = items.find((item) => item === event.target);
    if (/^(?:Arrow|Home|End)/.test(event.key)) typeAhead.reset();
    const type = (): void => typeAhead.find(event.key, items, current, textOf)?.focus();
    handleKeys(event, {
      ...rovingKeys(items, current, (item) => item.focus()),
      Enter: () => current?.click(),
      Space: () => (current && isSpelling(current) ? type() : current?.click()),
      Character: type,
      ...own,
    });
  }
}
