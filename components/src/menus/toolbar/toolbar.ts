import { closest, handleKeys, parentOf, queryAll, targetOf } from '#cdk';
import { ToolbarBase } from '#cdk/toolbar';
import { isVisible } from '../../shared/is-visible.ts';
import { rovingKeys } from '../../shared/roving.ts';
import { separatorKind, setSeparatorImage } from '../item-separator.ts';

const BUTTONS = 'button, a[href], input:is([type="button"], [type="submit"], [type="reset"], [type="checkbox"])';
const OWN = '.rich-toolbar-item, .rich-ddmenu-label, .rich-tglctrl';
const HOLDERS =
  '.rich-toolbar, .rich-toolbar-group, .rich-tool-tip-target, .rich-mpnl-trigger, .rich-hot-key, .rich-tglctrl-wrapper, label';

/** Not the buttons inside other components, which manage their own focus. */
const isControl = (button: Element): boolean =>
  button.matches(OWN) || Boolean(closest(parentOf(button), ':not(slot)')?.matches(HOLDERS));

export default class Toolbar extends ToolbarBase {
  #stop: HTMLElement | undefined;
  #mutations: MutationObserver | undefined;
  #observers: { disconnect(): void }[] = [];

  get #controls(): HTMLElement[] {
    const bar = this.ref('bar');
    return queryAll(bar, BUTTONS).filter(
      (control) =>
        isControl(control) &&
        closest(control, '[role="toolbar"], [popover], dialog') === bar &&
        !control.matches(':disabled'),
    );
  }

  protected get separator(): string | undefined {
    return separatorKind(this.itemSeparator);
  }

  protected override connected(): void {
    const mutations = new MutationObserver(() => this.#keepOneStop());
    this.#mutations = mutations;
    // A bar that comes into view, or narrows, may show other controls than before.
    const sizes = new ResizeObserver(() => this.#keepOneStop());
    sizes.observe(this);
    this.#observers = [mutations, sizes];
  }

  protected override rendered(): void {
    setSeparatorImage(this.ref('bar'), this.itemSeparator);
    this.#keepOneStop();
  }

  protected override disconnected(): void {
    for (const observer of this.#observers) observer.disconnect();
  }

  /** The Tab key stops at the control that last had the focus, or else at the first. */
  #keepOneStop(): void {
    // A region update takes the tabindex off the page's own buttons. An observer does not see into shadow roots.
    for (const root of [this, ...queryAll(this, '*').flatMap((one) => one.shadowRoot ?? [])])
      this.#mutations?.observe(root, {
        subtree: true,
        childList: true,
        attributeFilter: ['disabled', 'hidden', 'href', 'tabindex'],
      });
    const controls = this.#controls;
    const visible = controls.filter(isVisible);
    const stop = visible.find((control) => control === this.#stop) ?? visible[0] ?? controls[0];
    for (const control of controls) {
      const index = control === stop ? '0' : '-1';
      if (control.getAttribute('tabindex') !== index) control.setAttribute('tabindex', index);
    }
  }

  protected follow(event: FocusEvent): void {
    this.#stop = this.#controls.find((control) => control === targetOf(event)) ?? this.#stop;
    this.#keepOneStop();
  }

  protected move(event: KeyboardEvent): void {
    if (targetOf(event) !== this.#stop) return;
    const controls = this.#controls.filter(isVisible);
    handleKeys(
      event,
      rovingKeys(controls, this.#stop, (control) => control.focus(), { orientation: 'horizontal' }),
    );
  }
}
