import { handleKeys, targetOf } from '#cdk';
import { PanelMenuBase } from '#cdk/panel-menu';
import { nameOf } from '../../panels/switching/targets.ts';
import { isVisible } from '../../shared/is-visible.ts';
import { rovingKeys } from '../../shared/roving.ts';
import { type Entry, entriesIn, holdersOf, isDisabled, isEntry, menuAround } from './entries.ts';

export default class PanelMenu extends PanelMenuBase {
  /** The active item whose groups have been opened. The user may close them again. */
  #revealed: Entry | undefined;
  #isAllExpanded = false;

  /** Opens every usable group, even with `expandSingle`. */
  expandAll(): void {
    this.#isAllExpanded = true;
    for (const group of this.#groups) if (!isDisabled(group)) group.open = true;
  }

  /** Closes every group. */
  collapseAll(): void {
    for (const group of this.#groups) group.open = false;
  }

  /** Chooses the item with that value as a click would, or opens such a group. Gives whether there is a usable one. */
  selectItem(value: string): boolean {
    const usable = entriesIn(this).filter((entry) => nameOf(entry) === value && !isDisabled(entry));
    const entry = usable.find(({ entries }) => !entries) ?? usable[0];
    if (entry?.entries) reveal(entry);
    else entry?.row?.click();
    return entry !== undefined;
  }

  /** @internal */
  get entries(): Entry[] {
    return this.slotted<Element>().filter(isEntry);
  }

  /** @internal Whether a group that opens closes those beside it. `expandAll` suspends that until the next click. */
  get keepsOneOpen(): boolean {
    return this.expandSingle && !this.#isAllExpanded;
  }

  get #groups(): Entry[] {
    return entriesIn(this).filter(({ entries }) => entries);
  }

  protected override connected(): void {
    const resume = (): void => {
      this.#isAllExpanded = false;
    };
    this.listen(this, 'click', resume, { capture: true });
  }

  protected override willRender(changed: ReadonlyMap<string, unknown>): void {
    const all = entriesIn(this);
    const active = all.find((entry) => !entry.entries && nameOf(entry) === this.activeItem);
    if (active && active !== this.#revealed) reveal(active);
    if (changed.size || active !== this.#revealed) for (const entry of all) entry.update();
    this.#revealed = active;
  }

  protected move(event: KeyboardEvent): void {
    const groupsOf = (entry: Entry): Entry[] =>
      holdersOf(entry).filter((holder) => isEntry(holder)) as Element[] as Entry[];
    const shown = entriesIn(this).filter(
      (entry) => entry.row && !isDisabled(entry) && groupsOf(entry).every(({ open }) => open) && isVisible(entry.row),
    );
    const current = shown.find(({ row }) => row === targetOf(event));
    if (!current) return;
    const go = (entry: Entry | undefined): void => entry?.row?.focus();
    const press = (): void => current.row?.click();
    handleKeys(event, {
      ...rovingKeys(shown, current, go),
      ArrowForward: () =>
        current.entries && (current.open ? go(current.entries.find((one) => shown.includes(one))) : press()),
      ArrowBack: () => (current.open ? press() : go(groupsOf(current)[0])),
      Space: () => current.row?.localName === 'a' && press(),
    });
  }
}

/** Opens the groups around an entry, and the entry if it is one. */
function reveal(entry: Entry): void {
  const path: Element[] = [entry, ...holdersOf(entry)];
  const closesOthers = menuAround(entry)?.keepsOneOpen;
  for (const group of holdersOf(entry).flatMap(({ entries }) => entries)) {
    if (!group.entries) continue;
    if (path.includes(group)) group.open = true;
    else if (closesOthers && holdersOf(group)[0]?.entries.some((one) => one.entries && path.includes(one)))
      group.open = false;
  }
}
