import { handleKeys, queryAll } from '#cdk';
import { MenuItemBase } from '#cdk/menu-item';
import { isSpelling, labelOf, menuOf } from '../menu-list.ts';
import { rfPrefixOf, rootMenuOf } from '../root-menu.ts';

export default class MenuItem extends MenuItemBase {
  protected state = this.reactive({ hasFocus: false });

  /** Chooses it as a click would, whether its menu is open or not. Gives false if it is disabled. */
  activate(): boolean {
    if (!this.disabled) this.ref('row')?.click();
    return !this.disabled;
  }

  protected get rf(): string {
    return rfPrefixOf(this);
  }

  protected get isCheckable(): boolean {
    return this.type !== 'action';
  }

  protected get itemRole(): string {
    return this.isCheckable ? `menuitem${this.type}` : 'menuitem';
  }

  protected get isLit(): boolean {
    return this.state.hasFocus && !this.disabled;
  }

  protected override rendered(changed: ReadonlyMap<string, unknown>): void {
    if (this.type !== 'radio' || !this.checked || !changed.has('checked')) return;
    const menu = menuOf(this);
    for (const other of queryAll<MenuItem>(menu, this.localName)) {
      if (other !== this && other.type === 'radio' && other.name === this.name && menuOf(other) === menu)
        other.checked = false;
    }
  }

  protected light(_event: Event, hasFocus: boolean): void {
    this.state.hasFocus = hasFocus;
  }

  protected point(): void {
    this.ref('row')?.focus({ preventScroll: true });
  }

  protected choose(event: MouseEvent): void {
    if (this.disabled) {
      event.stopPropagation();
      return;
    }
    // Closed first, so that a dialog which a listener opens gives the focus back to the menu's button.
    if (!this.keepOpen) rootMenuOf(this)?.hide();
    if (!this.#select()) event.preventDefault();
  }

  protected checkInPlace(event: KeyboardEvent): void {
    if (this.isCheckable && !this.disabled && !isSpelling(this))
      handleKeys(event, { Space: () => void this.#select() });
  }

  #select(): boolean {
    const checked = this.type === 'radio' || (this.type === 'checkbox' && !this.checked);
    const isWanted = this.emit('item-select', {
      value: this.value ?? labelOf(this),
      checked,
      ...rootMenuOf(this)?.about,
    });
    if (isWanted) this.checked = checked;
    return isWanted;
  }
}
