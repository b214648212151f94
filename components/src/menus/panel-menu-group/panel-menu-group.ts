import { PanelMenuGroupBase } from '#cdk/panel-menu-group';
import { adoptDetails, followDetails } from '../../panels/disclosure.ts';
import { nameOf } from '../../panels/switching/targets.ts';
import { hasToggled } from '../../shared/toggled.ts';
import {
  type Entry,
  entriesIn,
  holdersOf,
  type Icon,
  iconOf,
  isDisabled,
  isEntry,
  isTop,
  menuAround,
} from '../panel-menu/entries.ts';

export default class PanelMenuGroup extends PanelMenuGroupBase {
  /** @internal */
  get entries(): Entry[] {
    return this.slotted<Element>().filter(isEntry);
  }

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
    return this.isTop ? 'rich-pmenu-top-group-self' : 'rich-pmenu-group-self';
  }

  /** The same in RichFaces 4. */
  protected get rf(): string {
    return this.isTop ? 'rf-pm-top-gr' : 'rf-pm-gr';
  }

  protected get icons(): Record<'start' | 'end', Icon | undefined> {
    const kinds = [...(this.isOff ? ['disabledGroup'] : []), ...(this.open ? ['openGroup'] : []), 'group'];
    return {
      start: iconOf(this, 'start', kinds),
      end: iconOf(this, 'end', kinds, this.open ? 'chevron-up' : 'chevron-down'),
    };
  }

  protected get holdsActive(): boolean {
    const active = menuAround(this)?.activeItem;
    return entriesIn(this).some((entry) => !entry.entries && nameOf(entry) === active);
  }

  protected get classes(): string {
    const own = this.isTop ? 'rich-pmenu-top-group' : 'rich-pmenu-group';
    const off = this.isOff ? `rich-pmenu-disabled-element ${this.rf}-hdr-dis` : '';
    return `${own} rich-pmenu-row ${this.rf}-hdr rf-pm-hdr-${this.open ? 'exp' : 'colps'} ${off}`;
  }

  protected override connected(): void {
    adoptDetails(this);
  }

  protected override willRender(changed: ReadonlyMap<string, unknown>): void {
    if (['disabled', 'startIcons', 'endIcons'].some((name) => changed.has(name)))
      for (const entry of entriesIn(this)) entry.update();
    if (!this.open || !changed.has('open') || !menuAround(this)?.keepsOneOpen) return;
    for (const other of holdersOf(this)[0]?.entries ?? []) if (other.entries && other !== this) other.open = false;
  }

  protected override rendered(changed: ReadonlyMap<string, unknown>): void {
    if (hasToggled(changed, this.open)) this.emit('toggle', { open: this.open });
  }

  protected follow(event: Event): void {
    followDetails(this, event);
  }

  /** Not left to the browser, which would tell of it only in a later task. */
  protected press(event: Event): void {
    event.preventDefault();
    if (!this.isOff) this.open = !this.open;
  }
}
