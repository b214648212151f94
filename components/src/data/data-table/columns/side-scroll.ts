/** Frozen columns that take more of the view than this would hide the rest, as on a phone, so they scroll too. */
const MOST_FROZEN = 0.6;

/** What scrolling sideways needs: the offsets of frozen cells, and a cue on each side where there is more. */
export class SideScroll {
  #watched: { table: HTMLTableElement; stop: () => void } | undefined;

  /** After each render. The table is the child of what scrolls, whose parent gets the cues. */
  attach(table: HTMLTableElement | undefined): void {
    if (this.#watched?.table !== table) this.detach();
    const viewport = table?.parentElement;
    if (!table || !viewport) return;
    if (table.querySelector(':scope > thead [data-frozen]')) freeze(table, viewport);
    if (this.#watched) return;
    const cue = (): void => showCues(viewport);
    const resizes = new ResizeObserver(() => {
      freeze(table, viewport);
      cue();
    });
    resizes.observe(table);
    resizes.observe(viewport);
    viewport.addEventListener('scroll', cue, { passive: true });
    const stop = (): void => {
      resizes.disconnect();
      viewport.removeEventListener('scroll', cue);
    };
    this.#watched = { table, stop };
  }

  detach(): void {
    this.#watched?.stop();
    this.#watched = undefined;
  }
}

function showCues({ parentElement: frame, scrollLeft, scrollWidth, clientWidth, offsetWidth }: HTMLElement): void {
  frame?.toggleAttribute('data-more-before', Math.abs(scrollLeft) > 1);
  frame?.toggleAttribute('data-more-after', scrollWidth - clientWidth - Math.abs(scrollLeft) > 1);
  frame?.style.setProperty('--rich-table-scrollbar', `${offsetWidth - clientWidth}px`);
}

/** A frozen cell has its track in `data-frozen`. */
function freeze(table: HTMLTableElement, viewport: HTMLElement): void {
  const cells = [...table.querySelectorAll<HTMLTableCellElement>(':scope > * > tr > [data-frozen]')];
  const widths: number[] = [];
  const headings = cells.filter((cell) => cell.parentElement?.parentElement === table.tHead);
  for (const heading of headings.sort((a, b) => b.colSpan - a.colSpan)) {
    const width = heading.getBoundingClientRect().width / heading.colSpan;
    for (let at = 0; at < heading.colSpan; at++) widths[Number(heading.dataset.frozen) + at] = width;
  }
  const offsetOf = (track: number): number => widths.slice(0, track).reduce((sum, width) => sum + width, 0);
  const isFrozen = offsetOf(widths.length) <= viewport.clientWidth * MOST_FROZEN;
  for (const { style, dataset } of cells) {
    style.insetInlineStart = isFrozen ? `${offsetOf(Number(dataset.frozen))}px` : 'auto';
  }
  viewport.parentElement?.style.setProperty('--rich-table-frozen', `${isFrozen ? offsetOf(widths.length) : 0}px`);
}
