import { activeElement, contains, handleKeys, query } from '#cdk';
import { PopupPanelBase } from '#cdk/popup-panel';
import { isFocusLost } from '../../shared/is-focus-lost.ts';
import { hasToggled } from '../../shared/toggled.ts';
import { applyPosition, applySize, GEOMETRY, resizeByKey } from './geometry.ts';
import { moveByKey, moveByPointer, pin } from './move.ts';
import { texts } from './texts.ts';

/** What the browser closes on Escape. The `:is` lets a browser pass over a selector that it does not know. */
const OPEN_INSIDE = ':is(:popover-open:not([popover="manual"]), select:open)';

export default class PopupPanel extends PopupPanelBase {
  protected readonly t = texts(this);
  /** What `moveTo` and `resize` have asked for: the user may have changed it while the properties stayed the same. */
  readonly #asked = new Set<string>();
  #shownAs: 'modal' | 'modeless' | undefined;
  #isInBrowser = false;
  #wasPressedOutside = false;
  #returnValue = '';
  #opener: HTMLElement | null = null;

  /** Opens it. */
  show(): void {
    this.open = true;
  }

  /** Closes it. The `toggle` event passes `returnValue` on. */
  hide(returnValue = ''): void {
    this.#returnValue = returnValue;
    this.open = false;
  }

  /** Puts its top left corner at a point of the window, in pixels, or as near as keeps it all in sight. */
  moveTo(left: number, top: number): void {
    Object.assign(this, { left: String(left), top: String(top) });
    this.#asked.add('left');
    this.update();
  }

  /** Gives it a size in pixels, within its least and greatest. */
  resize(width: number, height: number): void {
    Object.assign(this, { width: String(width), height: String(height) });
    this.#asked.add('width');
    this.update();
  }

  /** Only the server writes `open`: in the browser the dialog's own methods must. */
  protected get isServedOpen(): boolean {
    return this.open && !this.#isInBrowser;
  }

  get #dialog(): HTMLDialogElement {
    return this.ref('dialog') as HTMLDialogElement;
  }

  protected override connected(): void {
    this.#isInBrowser = true;
    this.listen(this, 'command', ({ command, target }: Event & { command?: string }) => {
      if (target !== this) return;
      if (command === '--show' || (command === '--toggle' && !this.open)) this.show();
      else if (command === '--hide' || command === '--toggle') this.hide();
    });
    this.listen(document, 'keydown', (event: KeyboardEvent) => {
      if (event.key !== 'Escape' || this.#shownAs !== 'modal' || !isFocusLost()) return;
      // Of several modal dialogs, only the topmost can take the focus.
      this.#dialog.focus();
      if (!isFocusLost()) this.escape(event);
    });
  }

  protected override rendered(changed: ReadonlyMap<string, unknown>): void {
    const wanted = this.open ? (this.modal ? 'modal' : 'modeless') : undefined;
    const news = GEOMETRY.filter((name) => this.#asked.delete(name) || changed.has(name));
    const isMoved = news.some((name) => name === 'left' || name === 'top');
    const isResized = news.some((name) => name !== 'left' && name !== 'top');
    if (isResized) applySize(this.#dialog, this);
    if (wanted !== this.#shownAs || (!wanted && this.#dialog.open)) this.#present(wanted);
    else if (wanted && isMoved) applyPosition(this.#dialog, this);
    else if (wanted && isResized && this.#dialog.style.top + this.#dialog.style.left) pin(this.#dialog);
    for (const trigger of this.slotted('trigger').filter((one) => one.matches('button, [role="button"]')))
      Object.assign(trigger, { ariaHasPopup: 'dialog', ariaExpanded: this.modal ? null : String(this.open) });
    if (hasToggled(changed, this.open)) this.emit('toggle', { open: this.open, returnValue: this.#returnValue });
  }

  /** A dialog that leaves the document leaves the top layer, and must enter it again. */
  protected override disconnected(): void {
    this.#shownAs = undefined;
  }

  #present(as: 'modal' | 'modeless' | undefined): void {
    const dialog = this.#dialog;
    // The browser gives the focus back from a modal dialog, but not from one that is a popover.
    const owesFocus = this.#shownAs === 'modeless' && (contains(dialog, activeElement()) || isFocusLost());
    this.#shownAs = as;
    dialog.close();
    dialog.popover = null;
    if (owesFocus) this.#opener?.focus();
    if (!as) return;
    this.#opener = activeElement();
    dialog.returnValue = this.#returnValue = '';
    if (as === 'modal') dialog.showModal();
    else {
      dialog.show();
      // Into the top layer, where no ancestor clips or covers it.
      dialog.popover = 'manual';
      dialog.showPopover();
    }
    applyPosition(dialog, this);
  }

  protected trigger(): void {
    this.open = !this.open;
  }

  protected requestClose(): void {
    if (this.closable && this.emit('close-request')) this.hide();
  }

  /** The browser closed the dialog, as a dialog form does. */
  protected follow({ target }: Event): void {
    if (target === this.#dialog && this.#shownAs && !this.#dialog.open) this.hide(this.#dialog.returnValue);
  }

  protected cancel(event: Event): void {
    // A file input's cancel event bubbles.
    if (event.target !== this.#dialog) return;
    event.preventDefault();
    this.requestClose();
  }

  /** Ours to handle, since a browser ignores the refusal of a second Escape, and leaves a modeless dialog open. */
  protected escape(event: KeyboardEvent): void {
    if (query(this.#dialog, OPEN_INSIDE)) return;
    handleKeys(event, { Escape: () => this.requestClose() });
  }

  protected press(event: PointerEvent): void {
    this.#wasPressedOutside = this.#isOnBackdrop(event);
    if (this.resizable && event.target === this.#dialog && !this.#wasPressedOutside) pin(this.#dialog);
  }

  protected dismiss(event: MouseEvent): void {
    if (this.lightDismiss && this.#wasPressedOutside && this.#isOnBackdrop(event)) this.requestClose();
  }

  #isOnBackdrop({ target, clientX: x, clientY: y }: MouseEvent): boolean {
    const { left, right, top, bottom } = this.#dialog.getBoundingClientRect();
    return target === this.#dialog && (x < left || x > right || y < top || y > bottom);
  }

  protected drag(event: PointerEvent): void {
    if (this.movable) moveByPointer(this.#dialog, event);
  }

  protected stretch(event: KeyboardEvent): void {
    resizeByKey(this.#dialog, event, () => applySize(this.#dialog, this));
  }

  protected nudge(event: KeyboardEvent): void {
    moveByKey(this.#dialog, event);
  }
}
