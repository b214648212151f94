/** Knows whether a row of tabs is wider than its bar, and how far it is scrolled. */
export class Overflow {
  isOver = false;
  isAtStart = true;
  isAtEnd = true;
  readonly #update: () => void;
  #list: HTMLElement | undefined;
  #stop: (() => void) | undefined;

  constructor(update: () => void) {
    this.#update = update;
  }

  /** Call it after each render, and with nothing on leaving the document. */
  attach(bar?: HTMLElement, list?: HTMLElement): void {
    this.#stop?.();
    this.#stop = undefined;
    this.#list = list;
    if (!bar || !list) return;
    const measure = (): void => this.#measure(bar, list);
    let frame = 0;
    // A frame later, since the buttons that come or go resize what is observed.
    const sizes = new ResizeObserver(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(measure);
    });
    for (const part of [bar, ...list.children]) sizes.observe(part);
    list.addEventListener('scroll', measure, { passive: true });
    this.#stop = () => {
      sizes.disconnect();
      cancelAnimationFrame(frame);
      list.removeEventListener('scroll', measure);
    };
    measure();
  }

  /** Scrolls by most of a view: forward with 1, back with -1. */
  scroll(direction: number): void {
    const list = this.#list;
    if (!list) return;
    const behavior = matchMedia('(prefers-reduced-motion: reduce)').matches ? 'instant' : 'smooth';
    list.scrollBy({ left: direction * (list.matches(':dir(rtl)') ? -0.7 : 0.7) * list.clientWidth, behavior });
  }

  /** Not scrollIntoView, which would move the page as well. */
  reveal(tab: Element | null | undefined): void {
    if (!this.#list || !tab) return;
    const [row, box] = [this.#list.getBoundingClientRect(), tab.getBoundingClientRect()];
    this.#list.scrollLeft += Math.min(0, box.left - row.left) || Math.max(0, box.right - row.right);
  }

  #measure(bar: HTMLElement, list: HTMLElement): void {
    const scrolled = Math.abs(list.scrollLeft);
    const now = {
      // Against the whole bar: the buttons must not be what keeps them there.
      isOver: list.scrollWidth > bar.clientWidth + 1,
      isAtStart: scrolled < 1,
      isAtEnd: scrolled + list.clientWidth > list.scrollWidth - 2,
    };
    if (now.isOver === this.isOver && now.isAtStart === this.isAtStart && now.isAtEnd === this.isAtEnd) return;
    Object.assign(this, now);
    this.#update();
  }
}
