import { handleKeys } from '#cdk';
import { ToolbarBase } from '#cdk/toolbar';
import { isVisible } from '../../shared/is-visible.ts';
import { rovingKeys } from '../../shared/roving.ts';

const BUTTONS = 'button, a[href], input:is([type="button"], [type="submit"], [type="reset"], [type="checkbox"])';
/** Not the buttons inside other components, which manage their own focus. */
const CONTROLS = `.rich-toolbar-item, .rich-ddmenu-label,
  :is(.rich-toolbar, .rich-toolbar-group, .rich-tool-tip-target, .rich-mpnl-trigger, label) > :is(${BUTTONS})`;

export default class Toolbar extends ToolbarBase {
  #stop: HTMLElement | undefined;
  #observers: { disconnect(): void }[] = [];

  get #controls(): HTMLElement[] {
    const bar = this.ref('bar');
    return [...this.querySelectorAll<HTMLElement>(CONTROLS)].filter(
      (control) => control.closest('[role="toolbar"], [popover], dialog') === bar && !control.matches(':disabled'),
    );
  }

  protected override connected(): void {
    const mutations = new MutationObserver(() => this.#keepOneStop());
    // A region update takes the tabindex off the page's own buttons.
    mutations.observe(this, {
      subtree: true,
      childList: true,
      attributeFilter: ['disabled', 'hidden', 'href', 'tabindex'],
    });
    // A bar that comes into view, or narrows, may show other controls than before.
    const sizes = new ResizeObserver(() => this.#keepOneStop());
    sizes.observe(this);
    this.#observers = [mutations, sizes];
  }

  protected override rendered(): void {
    this.#keepOneStop();
  }

  protected override disconnected(): void {
    for (const observer of this.#observers) observer.disconnect();
  }

  /** The Tab key stops at the control that last had the focus, or else at the first. */
  #keepOneStop(): void {
    const controls = this.#controls;
    const visible = controls.filter(isVisible);
    const stop = visible.find((control) => control === this.#stop) ?? visible[0] ?? controls[0];
    for (const control of controls) {
      const index = control === stop ? '0' : '-1';
      if (control.getAttribute('tabindex') !== index) control.setAttribute('tabindex', index);
    }
  }

  protected follow({ target }: FocusEvent): void {
    this.#stop = this.#controls.find((control) => control === target) ?? this.#stop;
    this.#keepOneStop();
  }

  protected move(event: KeyboardEvent): void {
    if (event.target !== this.#stop) return;
    const controls = this.#controls.filter(isVisible);
    handleKeys(
      event,
      rovingKeys(controls, this.#stop, (control) => control.focus(), { orientation: 'horizontal' }),
    );
  }
}
