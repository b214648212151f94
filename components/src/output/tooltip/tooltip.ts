import { activeElement, closest, contains, elementById, handleKeys, relate, targetOf } from '#cdk';
import { TooltipBase } from '#cdk/tooltip';
import { LazyBody } from '../../panels/switching/lazy-body.ts';
import { isVisible } from '../../shared/is-visible.ts';
import { Listeners } from '../../shared/listeners.ts';
import { hidePoint, placePoint } from '../../shared/point-anchor.ts';
import { Popup } from '../../shared/popup.ts';
import { focusableOf } from '../../shared/tab-stops.ts';
import { hasToggled } from '../../shared/toggled.ts';
import { tabThrough } from './tab-through.ts';
import { texts } from './texts.ts';

/** About the size of a pointer's arrow, which the hint must not cover. */
const POINTER_SIZE = 16;

const namesIn = (events: string | undefined): string[] => events?.match(/[^\s,]+/g) ?? [];

export default class Tooltip extends TooltipBase {
  protected readonly t = texts(this);
  protected readonly body: LazyBody = new LazyBody(this, 'content');
  readonly #popup = new Popup();
  readonly #listeners = new Listeners();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #described: Element | undefined;
  #pointer: { x: number; y: number } | undefined;
  #isHeldByFocus = false;
  #isGivingFocusBack = false;

  /** Shows it at once. */
  show(): void {
    this.#setOpen(true);
  }

  /** Hides it at once. If the focus is in it, it goes back to the target. */
  hide(): void {
    this.#isGivingFocusBack = true;
    if (contains(this.ref('tip'), activeElement())) this.#control?.focus();
    this.#isGivingFocusBack = false;
    this.#setOpen(false);
  }

  /** Looked up each time, since the element that `for` names may come late or be replaced. */
  get #target(): Element | undefined {
    return this.for ? (elementById(this, this.for) ?? undefined) : this.slotted()[0];
  }

  get #control(): HTMLElement | undefined {
    return this.#target && focusableOf(this.#target);
  }

  /** A target that only wraps its control has no box of its own. */
  get #anchor(): Element {
    const target = this.#target ?? this;
    return isVisible(target) ? target : focusableOf(target);
  }

  get #isEnabled(): boolean {
    return !this.disabled && (Boolean(this.label || this.href) || this.hasSlot('content'));
  }

  protected override willRender(changed: ReadonlyMap<string, unknown>): void {
    if (!this.#isEnabled) this.open = false;
    if (!this.isConnected || !(changed.has('open') || changed.has('href'))) return;
    if (this.open && this.href) void this.body.load(this.href, this.queue, true);
    else this.body.abort();
  }

  protected override rendered(changed: ReadonlyMap<string, unknown>): void {
    this.#listenAfresh();
    // A target that is a component renders its control a moment after this.
    queueMicrotask(() => this.isConnected && this.#describe(this.#control));
    if (this.open) this.#place();
    else {
      this.#popup.hide();
      hidePoint(this.ref('point'));
    }
    if (hasToggled(changed, this.open)) this.emit('toggle', { open: this.open });
  }

  protected override disconnected(): void {
    this.#describe(undefined);
    this.#popup.hide();
    this.body.abort();
    this.#setOpen(false);
  }

  #place(): void {
    const [tip, at] = [this.ref('tip'), this.#pointer];
    const anchor = (at && placePoint(this.ref('point'), at.x, at.y, POINTER_SIZE)) ?? this.#anchor;
    const across = this.crossOffset * (this.matches(':dir(rtl)') ? -1 : 1);
    const shift = this.side === 'start' || this.side === 'end' ? `0 ${this.crossOffset}px` : `${across}px`;
    if (tip) tip.style.translate = this.crossOffset ? shift : '';
    this.#popup.show(tip, anchor, { side: this.side, align: 'center', gap: this.offset });
  }

  /** On the document only where it must be, since a page may hold hundreds of tooltips. */
  #listenAfresh(): void {
    const options = { signal: this.#listeners.renew(this.signal), capture: true };
    const scope = this.for ? this.getRootNode() : this;
    if (!this.showEvent) this.listen(scope, 'pointerover', this.#enter, options);
    if (!this.showEvent && !this.hideEvent) this.listen(scope, 'pointerout', this.#leave, options);
    for (const type of new Set([...namesIn(this.showEvent), ...namesIn(this.hideEvent)]))
      this.listen(scope, type, this.#obey, options);
    if (this.followMouse) this.listen(scope, 'pointermove', this.#follow, options);
    this.listen(scope, 'focusin', this.#focus, options);
    this.listen(scope, 'focusout', this.#blur, options);
    this.listen(this.open ? document : scope, 'pointerdown', this.#press, options);
    if (!this.open) return;
    this.listen(document, 'keydown', this.#key, options);
    // The pointer never leaves a target that is removed from under it.
    this.listen(document, 'pointerover', () => isVisible(this.#anchor) || this.#setOpen(false), options);
  }

  #describe(control: Element | undefined): void {
    const tip = this.ref('tip');
    for (const one of new Set([this.#described, control])) {
      if (!one || !tip) continue;
      const isOurs = one === control && this.#isEnabled;
      relate(one, 'aria-describedby', tip, isOurs && !this.interactive);
      relate(one, 'aria-details', tip, isOurs && this.interactive);
      if (this.interactive && one.matches('button, a[href], [role="button"]'))
        Object.assign(one, { ariaHasPopup: isOurs ? 'dialog' : null, ariaExpanded: isOurs ? String(this.open) : null });
    }
    this.#described = control;
  }

  /** Whether a node is in the hint, or in the target but not in a menu or dialog that the target has opened. */
  #covers(node: EventTarget | null): boolean {
    if (!(node instanceof Element)) return false;
    // Seen from outside a shadow root, the hint is this element.
    if (node === this ? Boolean(this.shadowRoot) : contains(this.ref('tip'), node)) return true;
    const target = this.#target ?? this.ref('wrapper');
    return contains(target, node) && !contains(target, closest(node, '[popover], dialog'));
  }

  #setOpen(open: boolean, delay = 0): void {
    clearTimeout(this.#timer);
    if (!open) this.#isHeldByFocus = false;
    if (delay > 0) this.#timer = setTimeout(() => this.#setOpen(open), delay);
    else this.open = open;
  }

  #enter(event: PointerEvent): void {
    if (!this.#covers(targetOf(event)) || this.#covers(event.relatedTarget)) return;
    this.#setOpen(true, event.pointerType === 'touch' ? 0 : this.showDelay);
  }

  /** A finger leaves as soon as it lifts, so a touch elsewhere closes the hint instead. */
  #leave(event: PointerEvent): void {
    if (event.pointerType === 'touch' || this.#isHeldByFocus) return;
    if (this.#covers(targetOf(event)) && !this.#covers(event.relatedTarget)) this.#setOpen(false, this.hideDelay);
  }

  /** An event of the page's choice. One that shows it also hides it again, if it is a click or is named for both. */
  #obey(event: Event): void {
    const [target, { type }] = [targetOf(event), event];
    const isCrossing = /^(?:mouse|pointer)(?:over|out|enter|leave)$/.test(type);
    if (
      !this.#covers(target) ||
      (isCrossing ? this.#covers((event as MouseEvent).relatedTarget) : contains(this.ref('tip'), target))
    )
      return;
    const shows = namesIn(this.showEvent).includes(type);
    const hides = this.hideEvent ? namesIn(this.hideEvent).includes(type) : type.endsWith('click');
    const open = shows && !(hides && this.open);
    this.#setOpen(open, isCrossing ? (open ? this.showDelay : this.hideDelay) : 0);
  }

  #follow(event: PointerEvent): void {
    if (!this.#covers(targetOf(event))) return;
    this.#pointer = { x: event.clientX, y: event.clientY };
    if (this.open) this.#place();
  }

  #press(event: PointerEvent): void {
    const target = targetOf(event);
    const isTargetSafe = event.pointerType === 'touch' || this.showEvent || this.hideEvent || this.interactive;
    if (!(isTargetSafe ? this.#covers(target) : contains(this.ref('tip'), target))) this.#setOpen(false);
  }

  #focus(event: FocusEvent): void {
    const target = targetOf(event);
    if (!this.#covers(target) || this.#isGivingFocusBack) return;
    const isInside = contains(this.ref('tip'), target);
    if (!isInside) this.#describe(target);
    if (!isInside && (this.showEvent || !target.matches(':focus-visible'))) return;
    this.#pointer = undefined;
    this.#setOpen(true);
    this.#isHeldByFocus = true;
  }

  #blur(event: FocusEvent): void {
    const staysIn = this.interactive && this.#covers(event.relatedTarget);
    if (this.#covers(targetOf(event)) && !staysIn) this.#setOpen(false);
  }

  #key(event: KeyboardEvent): void {
    handleKeys(event, { Escape: () => this.hide() });
    const [control, tip] = [this.#control, this.ref('tip')];
    if (!this.interactive || !control || !tip) return;
    tabThrough(event, control, tip, () => {
      this.hide();
      this.#popup.hide();
    });
  }
}
