import { contains, handleKeys } from '#cdk';
import { announce, prepareAnnouncements } from '../../../shared/announce.ts';
import { passedBy } from '../../../shared/passed-by.ts';
import { dragFrom } from '../../../shared/pointer-drag.ts';
import type { Cell } from '../columns/layout.ts';
import { TableHeadings } from './table-headings.ts';

const LEAST_PIXELS = 48;
const STEP_PIXELS = 16;

/** Resizing, moving and hiding columns, by pointer and by key. */
export class TableArranging extends TableHeadings {
  /** Where a dragged column would land. */
  protected drop = this.reactive({ moved: '', id: '', side: '' });

  protected pressHeadingKey(event: KeyboardEvent, cell: Cell): void {
    if (!this.extended || passedBy(event).some((element) => element.matches('input, textarea, select'))) return;
    handleKeys(event, {
      'Shift+ArrowForward': () => this.widen(cell, 1),
      'Shift+ArrowBack': () => this.widen(cell, -1),
      'Alt+ArrowForward': () => this.shift(cell, 1),
      'Alt+ArrowBack': () => this.shift(cell, -1),
    });
  }

  protected prepare(): void {
    if (this.extended) prepareAnnouncements(this);
  }

  protected widen(cell: Cell, steps: number): void {
    if (cell.colspan > 1) return;
    const count = this.#resizer(cell)(steps * STEP_PIXELS);
    announce(this.t('widthLabel', { label: cell.column.label, count }));
    this.commitState();
  }

  protected startResize(press: PointerEvent, cell: Cell): void {
    press.stopPropagation();
    const start = () => {
      const [before, resize] = [this.arrangement, this.#resizer(cell)];
      const direction = getComputedStyle(this).direction === 'rtl' ? -1 : 1;
      return {
        scrolls: false,
        signal: this.signal,
        move: ({ x }: { x: number }) => resize((x - press.clientX) * direction),
        end: (isDropped: boolean) => (isDropped ? this.commitState() : this.arrange(before)),
      };
    };
    dragFrom(press, start, 1);
  }

  /** Gives the function that makes a column so many pixels wider than it is now, and gives the new width. */
  #resizer(cell: Cell): (by: number) => number {
    // The columns before it must hold still, or its edge would not follow the pointer.
    const held = this.layout.cells.filter(({ track, colspan }) => colspan === 1 && track <= cell.track);
    const widths = Object.fromEntries(held.map((one) => [one.id, Math.round(this.#boxOf(one)?.width ?? LEAST_PIXELS)]));
    return (by) => {
      const width = Math.max(LEAST_PIXELS, Math.round((widths[cell.id] ?? 0) + by));
      if (width === this.arrangement.widths[cell.id]) return width;
      const inTrack = held.filter(({ track }) => track === cell.track).map(({ id }) => [id, width]);
      this.arrange({ widths: { ...this.arrangement.widths, ...widths, ...Object.fromEntries(inTrack) } });
      return width;
    };
  }

  protected headingOf({ id }: Cell): HTMLElement | undefined {
    const headings = this.ref<HTMLTableElement>('grid')?.tHead?.querySelectorAll<HTMLElement>('[data-column]') ?? [];
    return [...headings].find(({ dataset }) => dataset.column === id);
  }

  #boxOf(cell: Cell): DOMRect | undefined {
    return this.headingOf(cell)?.getBoundingClientRect();
  }

  /** The column that shows before or after this one, on its line. */
  protected neighbourOf({ id, line }: Cell, step: number): Cell | undefined {
    const cells = this.layout.cells.filter((cell) => cell.line === line);
    return cells[cells.findIndex((cell) => cell.id === id) + step];
  }

  protected shift(cell: Cell, step: number): void {
    const neighbour = this.neighbourOf(cell, step);
    if (neighbour) this.#move(cell, neighbour.id);
  }

  /** A finger scrolls, and moves columns through their menu. */
  protected startMove(press: PointerEvent, cell: Cell): void {
    if (!this.extended || press.pointerType === 'touch') return;
    dragFrom(press, () => ({
      signal: this.signal,
      move: ({ under }) => {
        const others = this.layout.cells.filter(({ id, line }) => line === cell.line && id !== cell.id);
        const over = others.find((other) => contains(this.headingOf(other), under));
        const side = over && over.track > cell.track ? 'after' : 'before';
        Object.assign(this.drop, { moved: cell.id, id: over?.id ?? '', side });
      },
      end: (isDropped) => {
        if (isDropped && this.drop.id) this.#move(cell, this.drop.id);
        Object.assign(this.drop, { moved: '', id: '' });
      },
    }));
  }

  protected dropClass({ id }: Cell): string {
    return id === this.drop.id ? `rich-table-drop-${this.drop.side}` : id === this.drop.moved ? 'rich-table-moved' : '';
  }

  /** Puts a column where another is. */
  #move({ id, column }: Cell, to: string): void {
    const ids = this.layout.all.map((cell) => cell.id);
    const columnOrder = ids.filter((other) => other !== id).toSpliced(ids.indexOf(to), 0, id);
    const shown = columnOrder.filter((one) => this.layout.cells.some((cell) => cell.id === one));
    this.arrange({ columnOrder });
    this.prepare();
    announce(this.t('movedLabel', { label: column.label, position: shown.indexOf(id) + 1, count: shown.length }));
    this.commitState();
  }

  protected setVisible({ id }: Cell, isVisible: boolean): void {
    this.arrange({ visible: { ...this.arrangement.visible, [id]: isVisible } });
    this.commitState();
  }
}
