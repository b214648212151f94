import { handleKeys, type KeyActions } from '#cdk';
import { passedBy } from '../../../shared/passed-by.ts';
import type { Entry } from '../rows/outline.ts';
import { TableSelection } from './table-selection.ts';

/** How far PageUp and PageDown go in a table with no `height`. */
const PAGE_LENGTH = 10;
/** For a cell's place: the row as a whole. */
const WHOLE_ROW = -1;

/** The active row, and the keys that move it. Rows and cells both take the focus, as in ARIA's tree grid. */
export class TableKeys extends TableSelection {
  /** The one entry that Tab reaches. */
  protected tabStop: Entry | undefined;
  #active: Entry | undefined;
  /** What to do with the active row once it is there, which for one that has yet to load is later. */
  #arrival: ((key: string) => void) | undefined;
  #sought: string | undefined;
  #wanted: { index: number; cell?: number } | undefined;
  #hadFocus = false;

  /** Scrolls a row of this page into view. */
  scrollToRow(key: string | number): void {
    this.#sought = String(key);
    this.update();
  }

  protected override aimView(changed: ReadonlyMap<string, unknown>): void {
    const now = this.#active && this.outline.at(this.#active.index);
    if (this.#active?.kind === 'pending' && now) this.#activate(now);
    const isSetByPage = changed.has('activeRow') && this.activeRow !== this.#activeKey;
    const key = this.#sought ?? (isSetByPage ? this.activeRow : undefined);
    const index = key === undefined ? undefined : this.indexOf(key);
    if (isSetByPage) this.#active = undefined;
    // The page must not jump to a table that merely starts with an active row.
    const isAsked = this.#sought !== undefined || Boolean(this.ref('body'));
    this.#sought = undefined;
    if (index === undefined) return;
    if (isAsked) this.#wanted ??= { index };
    this.virtual.reveal(index);
  }

  protected override willRender(changed: ReadonlyMap<string, unknown>): void {
    this.#hadFocus = this.isInDocument && Boolean(this.ref('body')?.matches(':focus-within'));
    super.willRender(changed);
    const { entries } = this;
    const isActive = (entry: Entry): boolean => (this.#active ? entry.id === this.#active.id : this.isActiveRow(entry));
    const inView = entries.find(({ index }) => !this.isVirtual || index >= this.virtual.firstInView);
    const inItsPlace = entries.find(({ index }) => this.#hadFocus && index === this.#active?.index);
    this.tabStop = this.extended ? (entries.find(isActive) ?? inItsPlace ?? inView) : undefined;
  }

  protected override rendered(): void {
    super.rendered();
    const wanted = this.#wanted;
    this.#wanted = undefined;
    if (wanted) this.#show(wanted.index, wanted.cell);
    else if (this.#hadFocus && this.tabStop && !this.matches(':focus-within')) {
      this.#rowsOf(this.tabStop.index)[0]?.focus({ preventScroll: true });
    }
  }

  /** With `cell`, gives the focus too. */
  #show(index: number, cell?: number): void {
    const rows = this.#rowsOf(index);
    const cells = rows.flatMap((row) => [...row.cells]);
    const element = cells[Math.min(cell ?? WHOLE_ROW, cells.length - 1)] ?? rows[0];
    if (element instanceof HTMLTableCellElement) element.tabIndex = -1;
    if (cell !== undefined) element?.focus({ preventScroll: true });
    element?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  #rowsOf(index: number): HTMLTableRowElement[] {
    const rows = this.ref<HTMLTableSectionElement>('body')?.rows ?? [];
    return [...rows].filter(({ dataset }) => dataset.index === String(index));
  }

  get #activeKey(): string | undefined {
    return this.#active?.kind === 'record' ? this.#active.key : undefined;
  }

  protected isActiveRow({ kind, key }: Entry): boolean {
    return kind === 'record' && key === this.activeRow;
  }

  protected tabIndexOf(entry: Entry): number | undefined {
    return this.extended ? (entry === this.tabStop ? 0 : -1) : undefined;
  }

  /** The entry that an event in the body happened in. */
  protected entryOf(event: Event): Entry | undefined {
    const index = (passedBy(event).at(-1) as HTMLElement | undefined)?.dataset.index;
    return this.entries.find((entry) => String(entry.index) === index);
  }

  protected noteFocus(event: FocusEvent): void {
    const entry = this.entryOf(event);
    if (!this.extended || !entry || entry.id === this.#active?.id) return;
    this.#arrival = undefined;
    this.#activate(entry);
    this.updateView();
  }

  #activate(entry: Entry): void {
    this.#active = entry;
    if (entry.kind === 'pending') return;
    const arrival = this.#arrival;
    this.#arrival = undefined;
    const isNews = this.activeRow !== this.#activeKey;
    this.activeRow = this.#activeKey;
    if (entry.kind !== 'record') return;
    arrival?.(entry.key);
    if (isNews) this.emit('active-change', { key: entry.key, row: entry.row });
  }

  protected pressKey(event: KeyboardEvent): void {
    const [path, entry] = [passedBy(event), this.entryOf(event)];
    if (!this.extended || !entry) return;
    const [focused] = path;
    // What is in a cell has keys of its own.
    if (path.length > 2 && !focused?.matches('.rich-table-select, .rich-table-toggler')) return;
    const cells = this.#rowsOf(entry.index).flatMap((row) => [...row.cells]);
    const cell = cells.indexOf(path.at(-2) as HTMLTableCellElement);
    const toCell = (place: number) => () => this.#show(entry.index, Math.max(WHOLE_ROW, place));
    // From the row, which is the stop. From a cell in a shadow root, Chromium would start the table over.
    const leave = (): false => {
      this.#rowsOf(entry.index)[0]?.focus({ preventScroll: true });
      return false;
    };
    handleKeys(event, {
      ...this.#rowKeys(entry, cell),
      Tab: leave,
      'Shift+Tab': leave,
      ArrowForward: toCell(cell + 1),
      ArrowBack: toCell(cell - 1),
      ...(cell !== WHOLE_ROW && { Home: toCell(0), End: toCell(cells.length - 1) }),
      'Control+a': () => this.selectionMode === 'multiple' && this.selectPage(true),
      'Meta+a': () => this.selectionMode === 'multiple' && this.selectPage(true),
      ...(path.length <= 2 && this.#actionKeys(entry, focused as HTMLElement)),
    });
  }

  /** Alone, a key selects where it goes; with Shift, up to there; with Control or Meta it only goes. */
  #rowKeys({ index, kind, key }: Entry, cell: number): KeyActions {
    const page = this.isVirtual ? this.virtual.pageLength : PAGE_LENGTH;
    const steps = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page, Home: -Infinity, End: Infinity };
    const go = (step: number, arrival?: (key: string) => void) => (): void => {
      const next = this.outline.at(Math.max(0, Math.min(index + step, this.outline.count - 1))) as Entry;
      if (kind === 'record') this.selection.anchor ??= key;
      this.#arrival = arrival;
      this.#activate(next);
      this.#wanted = { index: next.index, cell };
      this.virtual.reveal(next.index);
      this.updateView();
    };
    const actions = Object.entries(steps).flatMap(([name, step]) => [
      [name, go(step, (to) => this.selection.only(to))],
      [`Shift+${name}`, go(step, (to) => this.selection.extendTo(to))],
      [`Control+${name}`, go(step)],
      [`Meta+${name}`, go(step)],
    ]);
    return Object.fromEntries(actions);
  }

  #actionKeys({ kind, key }: Entry, focused: HTMLElement): KeyActions {
    const control = focused.querySelector<HTMLElement>('.rich-table-toggler, .rich-table-retry');
    const link = focused.querySelector<HTMLElement>('.rich-table-link');
    const select = (): void => (kind === 'record' && this.isSelectable ? this.selection.toggle(key) : control?.click());
    return {
      Enter: () => (control ?? link ?? focused).click(),
      Space: select,
      'Control+Space': select,
      'Shift+Space': () => kind === 'record' && this.selection.extendTo(key),
    };
  }
}
