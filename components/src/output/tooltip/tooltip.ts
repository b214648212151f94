import { handleKeys } from '#cdk';
import { TooltipBase } from '#cdk/tooltip';
import { isVisible } from '../../shared/is-visible.ts';
import { Popup } from '../../shared/popup.ts';
import { hasToggled } from '../../shared/toggled.ts';
import { controlOf, setDescribedBy } from './describe.ts';

export default class Tooltip extends TooltipBase {
  readonly #popup = new Popup();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #listeners: AbortController | undefined;
  #described: Element | undefined;
  #isHeldByFocus = false;

  /** Looked up each time, since the element that `for` names may come late or be replaced. */
  get #target(): Element | undefined {
    return this.for ? ((this.getRootNode() as Document).getElementById(this.for) ?? undefined) : this.slotted()[0];
  }

  /** A target that only wraps its control has no box of its own. */
  get #anchor(): Element {
    const target = this.#target ?? this;
    return isVisible(target) ? target : controlOf(target);
  }

  get #isEnabled(): boolean {
    return !this.disabled && (Boolean(this.label) || this.hasSlot('content'));
  }

  protected override willRender(): void {
    if (!this.#isEnabled) this.open = false;
  }

  protected override rendered(changed: ReadonlyMap<string, unknown>): void {
    this.#listenAfresh();
    // A target that is a component renders its control a moment after this.
    queueMicrotask(() => this.isConnected && this.#describe(this.#target && controlOf(this.#target)));
    if (!this.open) this.#popup.hide();
    else this.#popup.show(this.ref('tip'), this.#anchor, { side: this.side, align: 'center', gap: 6 });
    if (hasToggled(changed, this.open)) this.emit('toggle', { open: this.open });
  }

  protected override disconnected(): void {
    this.#listeners?.abort();
    this.#describe(undefined);
    this.#popup.hide();
    this.#setOpen(false);
  }

  /** On the document only where it must be, since a page may hold hundreds of tooltips. */
  #listenAfresh(): void {
    this.#listeners?.abort();
    this.#listeners = new AbortController();
    const options = { signal: this.#listeners.signal, capture: true };
    const scope = this.for ? this.getRootNode() : this;
    this.listen(scope, 'pointerover', this.#enter, options);
    this.listen(scope, 'pointerout', this.#leave, options);
    this.listen(scope, 'focusin', this.#focus, options);
    this.listen(scope, 'focusout', this.#blur, options);
    this.listen(this.open ? document : scope, 'pointerdown', this.#press, options);
    if (!this.open) return;
    this.listen(document, 'keydown', this.#escape, options);
    // The pointer never leaves a target that is removed from under it.
    this.listen(document, 'pointerover', () => isVisible(this.#anchor) || this.#setOpen(false), options);
  }

  #describe(control: Element | undefined): void {
    const id = `${this.uid}-tip`;
    if (this.#described && this.#described !== control) setDescribedBy(this.#described, id, false);
    if (control) setDescribedBy(control, id, this.#isEnabled);
    this.#described = control;
  }

  /** Whether a node is in the hint, or in the target but not in a menu or dialog that the target has opened. */
  #covers(node: EventTarget | null): boolean {
    if (!(node instanceof Element)) return false;
    if (this.ref('tip')?.contains(node)) return true;
    const target = this.#target ?? this.ref('wrapper');
    return Boolean(target?.contains(node) && !target.contains(node.closest('[popover], dialog')));
  }

  #setOpen(open: boolean, delay = 0): void {
    clearTimeout(this.#timer);
    if (!open) this.#isHeldByFocus = false;
    if (delay > 0) this.#timer = setTimeout(() => this.#setOpen(open), delay);
    else this.open = open;
  }

  #enter({ target, relatedTarget, pointerType }: PointerEvent): void {
    if (!this.#covers(target) || this.#covers(relatedTarget)) return;
    this.#setOpen(true, pointerType === 'touch' ? 0 : this.showDelay);
  }

  /** A finger leaves as soon as it lifts, so a touch elsewhere closes the hint instead. */
  #leave({ target, relatedTarget, pointerType }: PointerEvent): void {
    if (pointerType === 'touch' || this.#isHeldByFocus) return;
    if (this.#covers(target) && !this.#covers(relatedTarget)) this.#setOpen(false, this.hideDelay);
  }

  #press({ target, pointerType }: PointerEvent): void {
    const stays = pointerType === 'touch' ? this.#covers(target) : this.ref('tip')?.contains(target as Node);
    if (!stays) this.#setOpen(false);
  }

  #focus({ target }: FocusEvent): void {
    if (!this.#covers(target)) return;
    this.#describe(target as Element);
    if (!(target as Element).matches(':focus-visible')) return;
    this.#setOpen(true);
    this.#isHeldByFocus = true;
  }

  #blur({ target }: FocusEvent): void {
    if (this.#covers(target)) this.#setOpen(false);
  }

  #escape(event: KeyboardEvent): void {
    handleKeys(event, { Escape: () => this.#setOpen(false) });
  }
}
