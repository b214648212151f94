import { PanelMenuItemBase } from '#cdk/panel-menu-item';
import { nameOf } from '../../panels/switching/targets.ts';
import { type Icon, iconOf, isDisabled, isTop, menuAround } from '../panel-menu/entries.ts';

export default class PanelMenuItem extends PanelMenuItemBase {
  /** @internal */
  get row(): HTMLElement | undefined {
    return this.ref('row');
  }

  /** Focuses its row. */
  override focus(options?: FocusOptions): void {
    this.row?.focus(options);
  }

  protected get isTop(): boolean {
    return isTop(this);
  }

  protected get isOff(): boolean {
    return isDisabled(this);
  }

  /** The start of its parts' class names in RichFaces 3. */
  protected get rich(): string {
    return this.isTop ? 'rich-pmenu-top-item' : 'rich-pmenu-item';
  }

  /** The same in RichFaces 4. */
  protected get rf(): string {
    return this.isTop ? 'rf-pm-top-itm' : 'rf-pm-itm';
  }

  protected get icons(): Record<'start' | 'end', Icon | undefined> {
    const kinds = [...(this.isOff ? ['disabledItem'] : this.isActive ? ['activeItem'] : []), 'item'];
    return { start: iconOf(this, 'start', kinds), end: iconOf(this, 'end', kinds) };
  }

  protected get isActive(): boolean {
    return menuAround(this)?.activeItem === nameOf(this);
  }

  protected get classes(): string {
    const { rich, rf } = this;
    const state = this.isOff
      ? `rich-pmenu-disabled-element ${rf}-dis`
      : this.isActive
        ? `rich-pmenu-selected-element ${rf}-sel`
        : '';
    return `${rich} rich-pmenu-row ${rf} ${state} ${this.styleClass ?? ''}`;
  }

  protected override willRender(changed: ReadonlyMap<string, unknown>): void {
    if (changed.has('value') || changed.has('label')) menuAround(this)?.update();
  }

  protected choose(event: MouseEvent): void {
    const [menu, value] = [menuAround(this), nameOf(this)];
    // A link that opens elsewhere leaves this page's place as it is.
    const staysHere = !this.href || !(event.ctrlKey || event.metaKey || event.shiftKey || this.target === '_blank');
    if (!this.emit('item-select', { value })) event.preventDefault();
    else if (menu && this.selectable && staysHere) menu.activeItem = value;
  }
}
