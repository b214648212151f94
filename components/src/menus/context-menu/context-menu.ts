import { activeElement, closest, contains, elementById, handleKeys, parentOf, queryAll, targetOf } from '#cdk';
import { ContextMenuBase } from '#cdk/context-menu';
import { isFocusLost } from '../../shared/is-focus-lost.ts';
import { Listeners } from '../../shared/listeners.ts';
import { hidePoint, placePoint } from '../../shared/point-anchor.ts';
import { Popup } from '../../shared/popup.ts';
import { hasToggled } from '../../shared/toggled.ts';
import { type Entry, MenuList } from '../menu-list.ts';
import type { MenuContext } from '../root-menu.ts';
import { awaitLongPress } from './long-press.ts';
import { texts } from './texts.ts';

interface Point {
  x: number;
  y: number;
}

export default class ContextMenu extends ContextMenuBase {
  /** @internal */
  about: MenuContext = {};
  protected readonly t = texts(this);
  readonly #popup = new Popup();
  readonly #list = new MenuList(() => this.ref('list'));
  readonly #listeners = new Listeners();
  #at: Point | undefined;
  #entry: Entry | undefined;
  #opener: HTMLElement | null = null;

  /** Opens it at a pointer event, at a point of the window, or below an element. Default: below the focus. */
  show(at?: MouseEvent | Point | Element): void {
    const element = at instanceof Element ? at : at instanceof Event ? targetOf(at) : at ? undefined : activeElement();
    this.about = contextOf(element ?? null);
    this.#openAt(at instanceof Element || !at ? pointBelow(element ?? document.body) : at, 'first');
  }

  /** Closes it. If the focus is in it, it goes back to where it was. */
  hide(): void {
    if (this.open && (contains(this.ref('popup'), activeElement()) || isFocusLost()))
      this.#opener?.focus({ preventScroll: true });
    this.open = false;
  }

  /** Chooses the item with that value as a click would, without opening. Gives whether there is a usable one. */
  activateItem(value: string): boolean {
    return !this.disabled && this.#list.activate(value);
  }

  protected override willRender(): void {
    if (this.disabled) this.open = false;
  }

  protected override rendered(changed: ReadonlyMap<string, unknown>): void {
    this.#listenAfresh();
    const submenus = this.open && !this.#entry ? [] : queryAll(this.ref('list'), ':popover-open');
    for (const submenu of submenus.reverse()) submenu.hidePopover();
    if (this.open) {
      // Opened by its property.
      if (!this.#at) this.show();
      const { x = 0, y = 0 } = this.#at ?? {};
      this.#popup.show(this.ref('popup'), placePoint(this.ref('point'), x, y));
      if (this.#entry) this.#list.enter(this.#entry);
      else this.#list.keepFocus();
    } else {
      this.#popup.hide();
      hidePoint(this.ref('point'));
      this.#at = undefined;
    }
    this.#entry = undefined;
    if (hasToggled(changed, this.open)) this.emit('toggle', { open: this.open });
  }

  protected override disconnected(): void {
    this.#popup.hide();
    this.open = false;
  }

  /** On the root, since the elements that `for` names may come late or be replaced. */
  #listenAfresh(): void {
    const options = { signal: this.#listeners.renew(this.signal) };
    const root = this.getRootNode();
    if (this.showEvent !== 'none') {
      // An event that does not bubble passes the root only on its way in. Of nested targets, the inner must win.
      const onWayIn = (event: MouseEvent): void => {
        const area = this.#areaOf(targetOf(event));
        area?.addEventListener(event.type, (heard) => heard === event && this.#ask(event), { once: true, ...options });
      };
      this.listen(root, this.showEvent, onWayIn, { ...options, capture: true });
      this.listen(root, 'keydown', this.#openByKey, options);
    }
    if (this.showEvent === 'contextmenu') this.listen(root, 'pointerdown', this.#openByTouch, options);
    if (!this.open) return;
    const dismiss = (event: Event): void => {
      if (!contains(this.ref('popup'), targetOf(event))) this.hide();
    };
    for (const type of ['pointerdown', 'wheel', 'blur'])
      this.listen(window, type, dismiss, { ...options, capture: type !== 'blur', passive: true });
    // The Menu key asks for a menu again as it comes up.
    this.listen(this, 'contextmenu', (event) => event.preventDefault(), options);
  }

  /** The target, or the part of it that `selector` names, that an element is in. */
  #areaOf(element: Element): Element | undefined {
    if (this.disabled || contains(this, element)) return undefined;
    const ids = this.for?.match(/\S+/g);
    const around = this.parentElement?.localName === 'cdk-slot' ? parentOf(this.parentElement) : this.parentElement;
    const target = (ids?.map((id) => elementById(this, id)) ?? [around]).find((one) => contains(one, element));
    const area = this.selector ? closest(element, this.selector) : target;
    return area && contains(target, area) ? area : undefined;
  }

  #ask(event: MouseEvent): void {
    if (event.defaultPrevented) return;
    const element = targetOf(event);
    // An event that a key made has no place.
    const isPointed = Boolean(event.clientX || event.clientY);
    if (this.#offer(element, isPointed ? event : pointBelow(element), isPointed ? 'list' : 'first'))
      event.preventDefault();
  }

  #openByKey(event: KeyboardEvent): void {
    const open = (): boolean => {
      const focused = targetOf(event);
      const element = elementById(focused, focused.getAttribute('aria-activedescendant') ?? '') ?? focused;
      return this.#offer(element, pointBelow(element), 'first');
    };
    if (event.key === 'F10' || event.key === 'ContextMenu') handleKeys(event, { 'Shift+F10': open, ContextMenu: open });
  }

  #openByTouch(event: PointerEvent): void {
    const element = targetOf(event);
    if (event.pointerType !== 'touch' || !this.#areaOf(element)) return;
    // As an event, so that of nested targets the inner wins. Android has sent its own by then.
    const { clientX, clientY } = event;
    const init = { bubbles: true, cancelable: true, composed: true, clientX, clientY };
    awaitLongPress(event, () => this.open || !element.dispatchEvent(new MouseEvent('contextmenu', init)));
  }

  #offer(element: Element, at: Point, entry: Entry): boolean {
    const area = this.#areaOf(element);
    if (!area) return false;
    const about = contextOf(element);
    const row = closest(element, '[data-key]');
    if (!this.emit('before-show', { ...about, target: !this.selector && row && contains(area, row) ? row : area }))
      return false;
    this.about = about;
    this.#openAt(at, entry);
    return true;
  }

  #openAt({ x, y }: Point, entry: Entry): void {
    if (!contains(this, activeElement())) this.#opener = activeElement();
    this.#at = { x, y };
    this.#entry = entry;
    this.open = true;
    this.update();
  }

  protected move(event: KeyboardEvent): void {
    const hide = (): void => this.hide();
    this.#list.handle(event, { Escape: hide });
    handleKeys(event, { Tab: hide, 'Shift+Tab': hide });
  }
}

function contextOf(element: Element | null): MenuContext {
  const [key, field] = [closest(element, '[data-key]')?.dataset.key, closest(element, '[data-field]')?.dataset.field];
  return { ...(key !== undefined && { key }), ...(field !== undefined && { field }) };
}

/** Below an element's start, or inside it if it is tall. */
function pointBelow(element: Element): Point {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return { x: element.matches(':dir(rtl)') ? right : left, y: Math.max(0, Math.min(bottom, top + 48)) };
}
