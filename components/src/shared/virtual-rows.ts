import { RowHeights } from './row-heights.ts';

/** Firefox lays out nothing taller than 17 million pixels. A longer list scrolls more than a pixel for a pixel. */
const TALLEST = 15e6;
/** What is taken to be in view before anything is measured, and on a server. */
const FIRST_VIEW = 600;
const OUT_OF_SIGHT = { position: 'absolute', top: '0', opacity: '0', pointerEvents: 'none' };
const IN_SIGHT = { position: '', top: '', opacity: '', pointerEvents: '' };

const indexOf = (row: Element): number => Number((row as HTMLElement).dataset.index);

/**
 * Keeps only the rows near the view in the document. Rows may differ in height, and have no margins.
 *
 * In `willRender`, `arrange` says which rows to render. In `rendered`, call `attach`; in `disconnected`, `detach`.
 * The viewport scrolls. Somewhere in it stand an empty spacer, the body and another spacer; what is above or below
 * them is taken to be sticky. Each child of the body has `data-index`, and several may have the same.
 */
export class VirtualRows {
  readonly #update: () => void;
  readonly #heights = new RowHeights();
  readonly #outOfSight = new WeakSet<Element>();
  #parts: { viewport: HTMLElement; body: HTMLElement; stop: () => void } | undefined;
  #count = 0;
  #start = 0;
  #end = 0;
  /** The first of the rows that were last measured. */
  #measuredFrom = 0;
  /** The offset in the list of the top of the view, and the height of the view. */
  #top = 0;
  #view = FIRST_VIEW;
  /** The scroll position that `#top` was last agreed with. */
  #scrollTop = 0;
  #revealing: number | undefined;
  #focused: number | undefined;

  /** `update` asks the component for a render. */
  constructor(update: () => void) {
    this.#update = update;
  }

  /** The first row that is wholly in view. */
  get firstInView(): number {
    return Math.min(this.#count - 1, this.#top ? this.#range(0)[0] + 1 : 0);
  }

  /** How many rows PageUp and PageDown move by. */
  get pageLength(): number {
    const [first, last] = this.#range(0);
    return Math.max(1, last - first - 2);
  }

  /**
   * The indexes to render, out of `count`, in order. The `active` row and the one with the focus are always among
   * them, out of sight if need be, so that the focus and `aria-activedescendant` outlast a scroll.
   */
  arrange(count: number, active?: number): number[] {
    this.#takeScroll();
    if (count !== this.#count) this.#holdingStill(() => this.#heights.forget());
    this.#count = count;
    this.#aim();
    [this.#start, this.#end] = this.#range(this.#view / 2);
    const near = Array.from({ length: this.#end - this.#start }, (_, index) => this.#start + index);
    const kept = [active, this.#focused].filter((index) => index !== undefined && index >= 0 && index < count);
    return [...new Set([...near, ...(kept as number[])])].sort((a, b) => a - b);
  }

  /** Scrolls a row into view, no further than it must, with the next render. It does not ask for one. */
  reveal(index: number): void {
    this.#revealing = index;
  }

  /** Measures the rows and sizes the spacers. Without a viewport or a body it detaches. */
  attach(viewport: HTMLElement | undefined, body: HTMLElement | undefined): void {
    if (this.#parts?.viewport !== viewport || this.#parts?.body !== body) this.detach();
    if (!viewport?.isConnected || !body?.isConnected) return;
    if (!this.#parts) {
      this.#parts = { viewport, body, stop: this.#watch(viewport, body) };
      // Server HTML may have been scrolled before the script came.
      this.#takeScroll();
    }
    this.#layOut(viewport, body);
  }

  detach(): void {
    this.#parts?.stop();
    this.#parts = undefined;
    this.#focused = undefined;
    this.#scrollTop = 0;
  }

  get #total(): number {
    return this.#heights.offsetOf(this.#count);
  }

  /** How many pixels of the list one pixel of scrolling passes. */
  get #scale(): number {
    return Math.max(1, (this.#total - this.#view) / (TALLEST - this.#view));
  }

  #range(margin: number): [start: number, end: number] {
    const at = (offset: number): number => this.#heights.indexAt(offset, this.#count);
    return this.#count ? [at(this.#top - margin), at(this.#top + this.#view + margin) + 1] : [0, 0];
  }

  /** Changes the heights, with the first row in view that the reader has seen staying where it is. */
  #holdingStill(change: () => void): void {
    const [first, end] = this.#range(0);
    const anchor = this.#top && this.#measuredFrom < end ? Math.max(first, this.#measuredFrom) : first;
    const into = this.#top - this.#heights.offsetOf(anchor);
    change();
    this.#top = this.#heights.offsetOf(anchor) + into;
  }

  /** Moves the view to the row that is to be revealed, and keeps it within the list. */
  #aim(): void {
    if (this.#revealing !== undefined) {
      const [top, bottom] = [this.#heights.offsetOf(this.#revealing), this.#heights.offsetOf(this.#revealing + 1)];
      this.#top = Math.min(top, Math.max(this.#top, bottom - this.#view));
    }
    this.#top = Math.max(0, Math.min(this.#top, this.#total - this.#view));
  }

  #watch(viewport: HTMLElement, body: HTMLElement): () => void {
    const watching = new AbortController();
    const { signal } = watching;
    viewport.style.overflowAnchor = 'none';
    viewport.addEventListener('scroll', () => this.#follow(), { signal, passive: true });
    body.addEventListener('focusin', (event) => this.#noteFocus(event, body), { signal });
    let frame = 0;
    // A frame later, since laying out may resize what is observed.
    const resizes = new ResizeObserver(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => {
        this.#takeScroll();
        this.#layOut(viewport, body);
      });
    });
    resizes.observe(viewport);
    resizes.observe(body);
    return () => {
      watching.abort();
      resizes.disconnect();
      cancelAnimationFrame(frame);
    };
  }

  #noteFocus(event: Event, body: HTMLElement): void {
    const row = event.composedPath().find((node) => (node as Node).parentNode === body) as Element | undefined;
    this.#focused = row && indexOf(row);
    if (!row || !this.#outOfSight.has(row)) return;
    this.reveal(indexOf(row));
    this.#update();
  }

  /** Gives whether the viewport has scrolled since it was last looked at. */
  #takeScroll(): boolean {
    const viewport = this.#parts?.viewport;
    if (!viewport?.clientHeight || viewport.scrollTop === this.#scrollTop) return false;
    this.#scrollTop = viewport.scrollTop;
    this.#top = this.#scrollTop * this.#scale;
    return true;
  }

  #follow(): void {
    if (this.#takeScroll() && (this.#scale > 1 || !this.#covers(this.#view / 4))) this.#update();
  }

  #covers(margin: number): boolean {
    const [start, end] = this.#range(margin);
    return start >= this.#start && end <= this.#end;
  }

  #layOut(viewport: HTMLElement, body: HTMLElement): void {
    const rows = this.#hideKeptRows(body);
    this.#space(body);
    if (!viewport.clientHeight) {
      this.#scrollTop = 0;
      return;
    }
    const frame = viewport.getBoundingClientRect();
    // An animation may have scaled it.
    const zoom = Math.abs(frame.height - viewport.offsetHeight) > 1 ? frame.height / viewport.offsetHeight : 1;
    const above = this.#measure(viewport, body, rows, zoom, frame.top);
    this.#space(body);
    // The browser too may have moved it, if it laid out the new rows between the old spacers.
    const wanted = this.#top / this.#scale;
    if (Math.abs(wanted - viewport.scrollTop) >= 1) viewport.scrollTo({ top: wanted, behavior: 'instant' });
    this.#scrollTop = viewport.scrollTop;

    // The browser scrolls on another thread. Should it outrun the script, the rows stick and leave no blank.
    const spare = this.#view - body.offsetHeight;
    const below = viewport.clientHeight - above - this.#view;
    const [top, bottom] = spare < 0 ? [`${above + spare}px`, `${below + spare}px`] : ['', ''];
    Object.assign(body.style, { position: 'sticky', top, bottom });
    if (this.#covers(0)) this.#revealing = undefined;
    else this.#update();
  }

  /** Gives the other rows. */
  #hideKeptRows(body: HTMLElement): HTMLElement[] {
    return ([...body.children] as HTMLElement[]).filter((row) => {
      const isKept = indexOf(row) < this.#start || indexOf(row) >= this.#end;
      if (isKept !== this.#outOfSight.has(row)) Object.assign(row.style, isKept ? OUT_OF_SIGHT : IN_SIGHT);
      this.#outOfSight[isKept ? 'add' : 'delete'](row);
      return !isKept && 'index' in row.dataset;
    });
  }

  /** Learns the heights of the rows and the view. Gives the height of what is above the list. */
  #measure(viewport: HTMLElement, body: HTMLElement, rows: HTMLElement[], zoom: number, frameTop: number): number {
    const measured = new Map<number, number>();
    for (const row of rows) {
      const { height } = row.getBoundingClientRect();
      if (height) measured.set(indexOf(row), (measured.get(indexOf(row)) ?? 0) + height / zoom);
    }
    const edge = (spacer: Element | null, side: 'top' | 'bottom'): number =>
      ((spacer ?? body).getBoundingClientRect()[side] - frameTop) / zoom - viewport.clientTop + viewport.scrollTop;
    const above = Math.round(edge(body.previousElementSibling, 'top'));
    const isScrollable = viewport.scrollHeight > viewport.clientHeight;
    const below = isScrollable ? Math.round(viewport.scrollHeight - edge(body.nextElementSibling, 'bottom')) : 0;

    const isAtEnd = this.#top > 0 && this.#top >= this.#total - this.#view - 1;
    this.#holdingStill(() => this.#heights.note(measured));
    this.#measuredFrom = this.#start;
    this.#view = Math.max(1, viewport.clientHeight - above - below);
    if (isAtEnd) this.#top = this.#total;
    this.#aim();
    return above;
  }

  #space(body: HTMLElement): void {
    const [start, end] = [this.#heights.offsetOf(this.#start), this.#heights.offsetOf(this.#end)];
    const before = Math.max(0, start - this.#top + this.#top / this.#scale);
    const after = Math.max(0, Math.min(this.#total, TALLEST) - before - (end - start));
    const size = (spacer: Element | null, height: number): void => {
      // A table's spacer is a section with one row.
      const box = (spacer?.firstElementChild ?? spacer) as HTMLElement | null;
      if (box) box.style.height = `${height}px`;
    };
    size(body.previousElementSibling, before);
    size(body.nextElementSibling, after);
  }
}
