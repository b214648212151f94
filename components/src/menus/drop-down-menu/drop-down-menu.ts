import { handleKeys } from '#cdk';
import { DropDownMenuBase } from '#cdk/drop-down-menu';
import { Popup } from '../../shared/popup.ts';
import { hasToggled } from '../../shared/toggled.ts';
import { type Entry, MenuList } from '../menu-list.ts';

export default class DropDownMenu extends DropDownMenuBase {
  readonly #popup = new Popup();
  readonly #list = new MenuList(() => this.ref('list'));
  #entry: Entry | undefined;

  /** Opens the menu, with the focus on its first item. */
  show(): void {
    this.#openAt('first');
  }

  /** Closes the menu. If the focus is in it, it goes back to the button. */
  hide(): void {
    if (this.ref('popup')?.matches(':focus-within')) this.focus();
    this.open = false;
  }

  /** Focuses the button. */
  override focus(options?: FocusOptions): void {
    this.ref('button')?.focus(options);
  }

  #openAt(entry: Entry): void {
    this.#entry = entry;
    this.open = true;
    this.update();
  }

  protected override connected(): void {
    // The button of the server's HTML opens the menu before the script arrives.
    if (this.querySelector(':scope > :popover-open')) this.open = true;
    this.listen(this, 'focusout', ({ relatedTarget }: FocusEvent) => {
      if (relatedTarget && !this.contains(relatedTarget as Node)) this.open = false;
    });
  }

  protected override willRender(): void {
    if (this.disabled) this.open = false;
  }

  protected override rendered(changed: ReadonlyMap<string, unknown>): void {
    if (this.open) {
      this.#popup.show(this.ref('popup'), this.ref('button'), { side: this.side, align: this.alignment });
      if (this.#entry) this.#list.enter(this.#entry);
      else this.#list.keepFocus();
    } else this.#popup.hide();
    this.#entry = undefined;
    if (hasToggled(changed, this.open)) this.emit('toggle', { open: this.open });
  }

  protected override disconnected(): void {
    this.#popup.hide();
    this.open = false;
  }

  protected press(event: MouseEvent): void {
    event.preventDefault();
    if (this.open) this.hide();
    else this.#openAt(event.detail ? 'list' : 'first');
  }

  protected openByKey(event: KeyboardEvent): void {
    handleKeys(event, { ArrowDown: () => this.#openAt('first'), ArrowUp: () => this.#openAt('last') });
  }

  /** The browser closes the menu on a click outside it, or when another opens. */
  protected follow({ newState }: ToggleEvent): void {
    if (newState === 'closed') this.open = false;
  }

  protected move(event: KeyboardEvent): void {
    const hide = (): void => this.hide();
    const leave = (): false => {
      this.hide();
      return false;
    };
    this.#list.handle(event, { Escape: hide });
    handleKeys(event, { Tab: leave, 'Shift+Tab': hide });
  }
}
