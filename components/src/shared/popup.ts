import { autoUpdate, computePosition, flip, offset, type Placement, shift, size } from '@floating-ui/dom';

export interface PopupOptions {
  /** The side of the anchor, where there is room. `start` and `end` follow the writing direction. Default `bottom`. */
  side?: 'top' | 'bottom' | 'start' | 'end';
  /** The edges that line up. Default `start`. */
  align?: 'start' | 'center' | 'end';
  /** Pixels between the two. Default 2. */
  gap?: number;
}

const VIEWPORT_MARGIN = 4;

/**
 * Keeps an element with the `popover` attribute beside its anchor and inside the viewport.
 * Call `show` or `hide` from `rendered`, as often as you like, and `hide` from `disconnected`.
 *
 * The element gets `data-side`, and `--rich-popup-anchor-width`, `--rich-popup-room-width` and `--rich-popup-room-height`.
 */
export class Popup {
  #shown: { element: HTMLElement; stop: () => void } | undefined;

  show(element: HTMLElement | undefined, anchor: Element | undefined, options: PopupOptions = {}): void {
    if (this.#shown?.element === element) this.#shown?.stop();
    else this.hide();
    if (!element?.isConnected || !anchor) return;
    Object.assign(element.style, {
      position: 'fixed',
      margin: '0',
      right: 'auto',
      bottom: 'auto',
      positionArea: 'none',
    });
    if (!element.matches(':popover-open')) element.showPopover();
    this.#shown = { element, stop: autoUpdate(anchor, element, () => place(element, anchor, options)) };
  }

  hide(): void {
    const shown = this.#shown;
    this.#shown = undefined;
    shown?.stop();
    if (shown?.element.matches(':popover-open')) shown.element.hidePopover();
  }
}

async function place(element: HTMLElement, anchor: Element, options: PopupOptions): Promise<void> {
  const { side = 'bottom', align = 'start', gap = 2 } = options;
  const isReversed = getComputedStyle(anchor).direction === 'rtl';
  const isBeside = side === 'start' || side === 'end';
  const physical = isBeside ? ((side === 'start') === isReversed ? 'right' : 'left') : side;
  const padding = VIEWPORT_MARGIN;
  const { style } = element;
  const { x, y, placement } = await computePosition(anchor, element, {
    strategy: 'fixed',
    placement: (align === 'center' ? physical : `${physical}-${align}`) as Placement,
    middleware: [
      offset(gap),
      flip({ padding, crossAxis: false, fallbackAxisSideDirection: isBeside ? 'end' : 'none' }),
      shift({ padding }),
      size({
        padding,
        apply({ availableWidth, availableHeight, rects }) {
          style.setProperty('--rich-popup-anchor-width', `${rects.reference.width}px`);
          style.setProperty('--rich-popup-room-width', `${Math.max(0, availableWidth)}px`);
          style.setProperty('--rich-popup-room-height', `${Math.max(0, availableHeight)}px`);
        },
      }),
    ],
  });
  Object.assign(style, { left: `${Math.round(x)}px`, top: `${Math.round(y)}px` });
  element.dataset.side = placement.split('-')[0];
}
