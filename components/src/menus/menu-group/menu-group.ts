import { contains, handleKeys } from '#cdk';
import { MenuGroupBase } from '#cdk/menu-group';
import { isVisible } from '../../shared/is-visible.ts';
import { Popup } from '../../shared/popup.ts';
import { MenuList } from '../menu-list.ts';
import { rfPrefixOf } from '../root-menu.ts';

const OPEN_DELAY_MS = 150;
/** Long enough for the pointer to cut across other items on its way into the submenu. */
const CLOSE_DELAY_MS = 300;

export default class MenuGroup extends MenuGroupBase {
  protected state = this.reactive({ isOpen: false, hasFocus: false });
  readonly #popup = new Popup();
  readonly #list = new MenuList(() => this.ref('list'));
  #isEntering = false;
  #opening: ReturnType<typeof setTimeout> | undefined;
  #closing: ReturnType<typeof setTimeout> | undefined;

  protected get rf(): string {
    return rfPrefixOf(this);
  }

  protected get isLit(): boolean {
    return this.state.hasFocus && !this.disabled;
  }

  protected override connected(): void {
    this.listen(this, 'focusin', () => {
      clearTimeout(this.#closing);
      this.state.hasFocus = true;
    });
    this.listen(this, 'focusout', ({ relatedTarget }: FocusEvent) => {
      if (contains(this, relatedTarget)) return;
      clearTimeout(this.#opening);
      this.state.hasFocus = false;
      this.#closing = setTimeout(() => this.#close(), CLOSE_DELAY_MS);
    });
  }

  protected override willRender(): void {
    if (this.disabled || (this.state.isOpen && !isVisible(this))) this.state.isOpen = false;
  }

  protected override rendered(): void {
    if (this.state.isOpen) {
      this.#popup.show(this.ref('popup'), this.ref('row'), { side: 'end', gap: 0 });
      if (this.#isEntering) this.#list.enter('first');
      else this.#list.keepFocus();
    } else this.#popup.hide();
    this.#isEntering = false;
  }

  protected override disconnected(): void {
    this.#popup.hide();
    this.#close();
  }

  #open(isEntering: boolean): void {
    this.#isEntering = isEntering;
    this.state.isOpen = true;
    this.update();
  }

  #close(): void {
    clearTimeout(this.#opening);
    this.state.isOpen = false;
  }

  protected point(): void {
    this.ref('row')?.focus({ preventScroll: true });
  }

  protected openSoon(): void {
    clearTimeout(this.#opening);
    this.#opening = setTimeout(() => this.state.hasFocus && this.#open(false), OPEN_DELAY_MS);
  }

  /** A click that a key made has no count. */
  protected press({ detail }: MouseEvent): void {
    this.#open(detail === 0);
  }

  protected openByKey(event: KeyboardEvent): void {
    handleKeys(event, { ArrowForward: () => this.#open(true) });
  }

  protected follow({ newState }: ToggleEvent): void {
    if (newState === 'closed') this.#close();
  }

  protected move(event: KeyboardEvent): void {
    const back = (): void => {
      this.point();
      this.#close();
    };
    this.#list.handle(event, { Escape: back, ArrowBack: back });
  }
}
