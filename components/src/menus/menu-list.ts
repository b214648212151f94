import { closest, handleKeys, type KeyActions, query, queryAll, targetOf, textOf } from '#cdk';
import { isFocusLost } from '../shared/is-focus-lost.ts';
import { isVisible } from '../shared/is-visible.ts';
import { rovingKeys } from '../shared/roving.ts';
import { TypeAhead } from '../shared/type-ahead.ts';

/** Where the focus starts in a menu that opens. */
export type Entry = 'first' | 'last' | 'list';

export const menuOf = (element: Element): Element | null => closest(element, '[role="menu"]');

export const labelOf = (item: Element): string => textOf(query(item, '.rich-menu-item-label')).trim();

/** One serves every menu, since only one has the focus. */
const typeAhead = new TypeAhead();

/** Whether a space would be part of the label that is being typed, and so should not choose the item. */
export const isSpelling = (item: Element): boolean => typeAhead.isTyping && labelOf(item).includes(' ');

/** The focus and the keys of one list of items: a drop-down or context menu's, or a submenu's. */
export class MenuList {
  readonly #find: () => HTMLElement | undefined;

  constructor(find: () => HTMLElement | undefined) {
    this.#find = find;
  }

  get #items(): HTMLElement[] {
    const list = this.#find();
    const all = queryAll(list, '[role^="menuitem"]');
    return all.filter((item) => menuOf(item) === list && isVisible(item));
  }

  enter(entry: Entry): void {
    const item = entry === 'list' ? undefined : this.#items.at(entry === 'first' ? 0 : -1);
    (item ?? this.#find())?.focus({ preventScroll: true });
    typeAhead.reset();
    // By then the list has been cut to the room that it has. It may still be scrolled from the last time.
    requestAnimationFrame(() => (item ?? this.#items[0])?.scrollIntoView({ block: 'nearest' }));
  }

  /** Chooses the item with that value, here or in a submenu, as a click would. Gives whether there is a usable one. */
  activate(value: string): boolean {
    const items = queryAll<HTMLElement & { activate?(): boolean; value?: string }>(this.#find(), '*');
    return items.find((item) => item.activate && (item.value ?? labelOf(item)) === value)?.activate?.() ?? false;
  }

  /** Takes the focus if the item that had it has gone, so that the keys go on working. */
  keepFocus(): void {
    if (isFocusLost()) this.#find()?.focus({ preventScroll: true });
  }

  /** Handles a key pressed in this list, and not in a submenu. `own` are the owner's keys. */
  handle(event: KeyboardEvent, own: KeyActions): void {
    if (menuOf(targetOf(event)) !== this.#find()) return;
    const items = this.#items;
    const current = items.find((item) => item === targetOf(event));
    if (/^(?:Arrow|Home|End)/.test(event.key)) typeAhead.reset();
    const type = (): void => typeAhead.find(event.key, items, current, labelOf)?.focus();
    handleKeys(event, {
      ...rovingKeys(items, current, (item) => item.focus()),
      Enter: () => current?.click(),
      Space: () => (current && isSpelling(current) ? type() : current?.click()),
      Character: type,
      ...own,
    });
  }
}
