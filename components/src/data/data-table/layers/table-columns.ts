import { DataTableBase } from '#cdk/data-table';
import { cssLength } from '../../css-length.ts';
import { type Cell, type Layout, layOut, UNARRANGED } from '../columns/layout.ts';
import { SideScroll } from '../columns/side-scroll.ts';
import { readState } from '../columns/table-state.ts';
import type { Arrangement, Query, Sort, TableState } from '../model.ts';
import { sortsOf } from '../rows/row-index.ts';
import { texts } from '../texts.ts';

/** What a column with no width gets at least, where the cells do not decide. */
const LEAST_WIDTH = '9em';

const isFilled = (value: object | undefined): boolean => Object.keys(value ?? {}).length > 0;

/** The table's first layer: where its columns stand, and the state that the user can store. */
export class TableColumns extends DataTableBase {
  protected readonly t = texts(this);
  protected layout: Layout = layOut([]);
  protected arrangement: Arrangement = UNARRANGED;
  protected isInDocument = false;
  /** False in a render that only follows a scroll, which must not read every row again. */
  protected isStale = true;
  #ownState: TableState | undefined;
  readonly #sideScroll = new SideScroll();

  override update(): void {
    this.isStale = true;
    super.update();
  }

  protected updateView(): void {
    super.update();
  }

  protected override connected(): void {
    this.isInDocument = true;
  }

  protected override disconnected(): void {
    this.isInDocument = false;
    this.#sideScroll.detach();
  }

  protected override willRender(_changed: ReadonlyMap<string, unknown>): void {
    if (!this.isStale) return;
    if (this.tableState !== this.#ownState) this.#restore();
    if (this.isInDocument) this.#noteState();
    this.layout = layOut(this.columns, this.arrangement);
  }

  protected override rendered(): void {
    this.#sideScroll.attach(this.ref<HTMLTableElement>('grid'));
  }

  #restore(): void {
    const stored = this.tableState ? readState(this.tableState, this.label) : {};
    const { columnOrder = [], widths = {}, visible = {}, sorts, ...others } = stored;
    this.#ownState = this.tableState;
    this.arrangement = { columnOrder, widths, visible };
    Object.assign(this, others, sorts && this.fromSorts(sorts));
  }

  #noteState(): TableState {
    const { groupBy = '', collapsedGroups } = this;
    const { filters } = this.query;
    const sorts = sortsOf(this);
    const state: TableState = { formatVersion: 1, ...this.arrangement, sorts, filters, groupBy, collapsedGroups };
    if (JSON.stringify(state) !== JSON.stringify(this.#ownState)) this.#ownState = state;
    this.tableState = this.#ownState;
    return this.#ownState ?? state;
  }

  /** After the user has changed a part of the state. */
  protected commitState(): void {
    this.emit('state-change', this.#noteState());
  }

  protected arrange(change: Partial<Arrangement>): void {
    this.arrangement = { ...this.arrangement, ...change };
    this.update();
  }

  protected fromSorts([first, ...thenBy]: Sort[]): Pick<Query, 'sort' | 'order'> & { thenBy: Sort[] } {
    return { sort: first?.field, order: first?.order ?? 'ascending', thenBy };
  }

  protected get query(): Query {
    const { sort, order, thenBy } = this.fromSorts(sortsOf(this));
    return {
      sort,
      order: sort ? order : this.order,
      ...(isFilled(thenBy) && { thenBy }),
      ...(this.groupBy && !this.loadsInRuns && { groupBy: this.groupBy }),
      filter: this.filter,
      filters: Object.fromEntries(Object.entries(this.filters ?? {}).filter(([, text]) => text)),
      ...(isFilled(this.ranges) && { ranges: this.ranges }),
    };
  }

  protected get cssHeight(): string | undefined {
    return cssLength(this.height);
  }

  protected get isVirtual(): boolean {
    return this.cssHeight !== undefined;
  }

  protected get loadsInRuns(): boolean {
    return this.isVirtual && this.clientRows >= 1 && Boolean(this.loader);
  }

  /** Whether the columns have their widths whatever is in them, so that they hold still as rows come and go. */
  protected get isFixed(): boolean {
    return this.isVirtual || this.extended;
  }

  protected get isSelectable(): boolean {
    return this.selectionMode !== 'none';
  }

  protected get hasTogglers(): boolean {
    return this.collapsible && Boolean(this.subRows || this.subLoader);
  }

  /** The table's own columns, before those that it was given. */
  protected get leading(): ('select' | 'toggle')[] {
    return [...(this.isSelectable ? ['select' as const] : []), ...(this.hasTogglers ? ['toggle' as const] : [])];
  }

  protected get trackCount(): number {
    return this.leading.length + this.layout.widths.length;
  }

  protected get leastWidth(): string {
    const widths = this.layout.widths.map((width) => (/^[\d.]+[a-z]+$/i.test(width ?? '') ? width : LEAST_WIDTH));
    return `calc(${[`${this.leading.length * 2.5}em`, ...widths].join(' + ')})`;
  }

  protected frozenTrack({ track, colspan }: Pick<Cell, 'track' | 'colspan'>): number | undefined {
    return track + colspan <= this.frozenColumns ? this.leading.length + track : undefined;
  }

  protected frozenLeading(track: number): number | undefined {
    return this.frozenColumns > 0 ? track : undefined;
  }

  /** No attribute for a span of one. */
  protected spanOf(count: number): number | undefined {
    return count > 1 ? count : undefined;
  }

  /** RichFaces 4 has one set of classes for its plain table, and one for its extended table. */
  protected rf(plain: string, extended: string): string {
    return this.extended ? extended : plain;
  }
}
