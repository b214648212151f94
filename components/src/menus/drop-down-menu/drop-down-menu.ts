import { activeElement, closest, contains, handleKeys, parentOf, queryAll } from '#cdk';
import { DropDownMenuBase } from '#cdk/drop-down-menu';
import { isVisible } from '../../shared/is-visible.ts';
import { Listeners } from '../../shared/listeners.ts';
import { Popup } from '../../shared/popup.ts';
import { hasToggled } from '../../shared/toggled.ts';
import { type Entry, MenuList } from '../menu-list.ts';

/** RichFaces writes `mouseover`. */
const HOVER = /^(?:hover|(?:mouse|pointer)(?:over|enter))$/;

export default class DropDownMenu extends DropDownMenuBase {
  readonly #popup = new Popup();
  readonly #list = new MenuList(() => this.ref('list'));
  readonly #listeners = new Listeners();
  #entry: Entry | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isHeldByPointer = false;

  /** Opens the menu, with the focus on its first item. */
  show(): void {
    this.#openAt('first');
  }

  /** Closes the menu. If the focus is in it, it goes back to the button. */
  hide(): void {
    if (contains(this.ref('popup'), activeElement())) this.focus();
    this.open = false;
  }

  /** Chooses the item with that value as a click would, without opening. Gives whether there is a usable one. */
  activateItem(value: string): boolean {
    return !this.disabled && this.#list.activate(value);
  }

  /** Focuses the button. */
  override focus(options?: FocusOptions): void {
    this.ref('button')?.focus(options);
  }

  #openAt(entry: Entry): void {
    clearTimeout(this.#timer);
    this.#isHeldByPointer = false;
    this.#entry = entry;
    this.open = true;
    this.update();
  }

  protected override connected(): void {
    // The button of the server's HTML opens the menu before the script arrives.
    if ([...(this.shadowRoot ?? this).children].some((part) => part.matches(':popover-open'))) this.open = true;
    this.listen(this, 'focusout', ({ relatedTarget }: FocusEvent) => {
      if (relatedTarget && !contains(this, relatedTarget)) this.open = false;
    });
  }

  protected override willRender(): void {
    if (this.disabled) this.open = false;
  }

  protected override rendered(changed: ReadonlyMap<string, unknown>): void {
    this.#listenForShowEvent();
    this.#isHeldByPointer &&= this.open;
    if (this.open) {
      this.#popup.show(this.ref('popup'), this.ref('button'), { side: this.side, align: this.alignment });
      if (this.#entry) this.#list.enter(this.#entry);
      else this.#list.keepFocus();
    } else this.#popup.hide();
    this.#entry = undefined;
    if (hasToggled(changed, this.open)) this.emit('toggle', { open: this.open });
  }

  protected override disconnected(): void {
    clearTimeout(this.#timer);
    this.#popup.hide();
    this.open = false;
  }

  #listenForShowEvent(): void {
    const options = { signal: this.#listeners.renew(this.signal) };
    const open = (event: Event): void => {
      event.preventDefault();
      // A browser closes a menu that opens while a button is down, once that comes up.
      if ((event as MouseEvent).buttons)
        this.listen(window, 'pointerup', () => setTimeout(() => this.#openAt('list')), { once: true });
      else this.#openAt('list');
    };
    if (HOVER.test(this.showEvent)) {
      this.listen(this, 'pointerenter', this.#hover, options);
      this.listen(this, 'pointerleave', this.#hover, options);
    } else if (this.showEvent !== 'click') this.listen(this.ref('button') ?? this, this.showEvent, open, options);
  }

  /** A finger has no hover, and its tap is a click. */
  #hover({ type, pointerType, currentTarget }: PointerEvent): void {
    if (pointerType === 'touch' || currentTarget !== this) return;
    clearTimeout(this.#timer);
    const open = (): void => {
      this.open = this.#isHeldByPointer = true;
    };
    if (type === 'pointerenter' && !this.open) this.#timer = setTimeout(open, this.showDelay);
    if (type === 'pointerleave' && this.#isHeldByPointer) this.#timer = setTimeout(() => this.hide(), this.hideDelay);
  }

  /** Opens the next or the previous of the menus in its toolbar, or of its siblings. */
  #openNeighbour(step: number): boolean {
    const bar = closest(this, '[role="toolbar"]');
    const all = bar
      ? queryAll(bar, this.localName)
      : queryAll(parentOf(this), this.localName).filter((one) => parentOf(one) === parentOf(this));
    const menus = all.filter(
      (one): one is DropDownMenu => one instanceof DropDownMenu && !one.disabled && isVisible(one),
    );
    const next = menus.at((menus.indexOf(this) + step) % menus.length);
    if (!next || next === this) return false;
    this.hide();
    next.focus();
    next.show();
    return true;
  }

  protected press(event: MouseEvent): void {
    event.preventDefault();
    if (this.open && !this.#isHeldByPointer) this.hide();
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
    handleKeys(event, {
      Tab: leave,
      'Shift+Tab': hide,
      ArrowForward: () => this.#openNeighbour(1),
      ArrowBack: () => this.#openNeighbour(-1),
    });
  }
}
