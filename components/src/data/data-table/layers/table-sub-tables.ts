import { withKeys } from '../../../shared/selection.ts';
import { LazyChildren } from '../../lazy-children.ts';
import { keyOf } from '../../rows.ts';
import { type Layout, layOut } from '../columns/layout.ts';
import type { CellContent, Column, KeyedRow, Row } from '../model.ts';
import type { Block, Entry, Part } from '../rows/outline.ts';
import { hasFooter } from './table-headings.ts';
import { TableMenu } from './table-menu.ts';

/** Child rows under a record: given in one of its fields, or loaded when it opens. */
export class TableSubTables extends TableMenu {
  protected subLayout: Layout = this.layout;
  #expanded = new Set<string>();
  readonly #lazy = new LazyChildren<Row, Row>({
    loaded: () => this.update(),
    failed: (key, _row, error) => {
      this.update();
      this.emit('load-error', { error, key });
    },
    notAList: 'The subLoader of a data table gave no rows. Return a list.',
  });

  /** Opens the sub-table of every row that matches and is at hand, and every group. */
  expandAll(): void {
    const rows = this.currentRecords.all();
    this.expanded = rows.filter((keyed) => this.hasSubTable(keyed)).map(({ key }) => key);
    this.collapsedGroups = [];
  }

  /** Closes every sub-table and every group. */
  collapseAll(): void {
    this.expanded = [];
    this.collapsedGroups = this.currentRecords.sections?.map(({ value }) => value) ?? [];
  }

  override refresh(): void {
    this.#lazy.forget(() => true);
    super.refresh();
  }

  protected override disconnected(): void {
    super.disconnected();
    this.#lazy.forget((_, status) => status === 'loading');
  }

  protected override willRender(changed: ReadonlyMap<string, unknown>): void {
    super.willRender(changed);
    if (!this.isStale) return;
    this.subLayout = this.subColumns.length ? layOut(this.subColumns) : this.layout;
    this.#expanded = new Set(this.expanded.map(String));
  }

  /** The ranks of the records that show their sub-table. */
  protected get opened(): number[] {
    const { start, end } = this.shownRanks;
    if (!this.subRows && !this.subLoader) return [];
    if (this.collapsible) return this.records.ranksOf(this.#expanded);
    this.records.expect?.(start, end);
    return Array.from({ length: end - start }, (_, offset) => start + offset);
  }

  #childrenOf(key: string, row: Row): Row[] | undefined {
    const own: unknown = this.subRows ? row[this.subRows] : undefined;
    return Array.isArray(own) ? own : this.#lazy.of(key)?.children;
  }

  protected hasSubTable({ key, row }: KeyedRow): boolean {
    const own: unknown = this.subRows ? row[this.subRows] : undefined;
    return Array.isArray(own) ? own.length > 0 : Boolean(this.subLoader) || this.#lazy.of(key) !== undefined;
  }

  protected subTableOf(key: string, parent: Row): Block[] {
    if (!this.hasSubTable({ key, row: parent })) return [];
    const children = this.#childrenOf(key, parent);
    const { lines, headings, cells } = this.subLayout;
    const isOwnLayout = this.subLayout !== this.layout;
    const part = (kind: Part['kind'], isShown: boolean, height = 1): Block => ({
      count: Number(isShown),
      lines: height,
      at: () => ({ kind, id: `${kind} ${key}`, key, row: parent, rank: 0 }),
    });
    if (!children?.length) return [part('note', true)];
    const child = (rank: number): Part => {
      const row = children[rank] as Row;
      const path = `${key}/${keyOf(row, this.rowKey, rank)}`;
      return { kind: 'child', id: `child ${path}`, key: path, row, rank, parent };
    };
    return [
      part('subheader', this.hasSlot(`${key}:@header`)),
      part('subheadings', isOwnLayout, headings.length),
      { count: children.length, lines: lines.length, at: child },
      part('subfooters', isOwnLayout && cells.some(hasFooter), lines.length),
      part('subfooter', this.hasSlot(`${key}:@footer`)),
    ];
  }

  /** Only those in view load, so that opening all does not ask for thousands. */
  protected loadSubTables(entries: Entry[]): void {
    const { subLoader } = this;
    for (const { kind, key, row } of subLoader && this.isInDocument ? entries : []) {
      if (kind !== 'note' || this.#lazy.of(key)) continue;
      void this.#lazy.load(key, row, (signal) => subLoader?.({ key, row }, signal) ?? []);
    }
  }

  protected hasSubTableFailed({ key }: Entry): boolean {
    return this.#lazy.of(key)?.status === 'failed';
  }

  protected noteOf({ key, row }: Entry): string {
    return this.t(this.#childrenOf(key, row) ? 'emptyLabel' : 'loadingLabel');
  }

  protected retrySubTable(_event: Event, { key }: Entry): void {
    this.#lazy.forget((id) => id === key);
    this.update();
  }

  protected subFooterOf({ key, row }: Entry, column: Column): CellContent {
    return this.footerFor(column, () => this.#childrenOf(key, row) ?? []);
  }

  /** How many tracks the sub-table's columns leave over. */
  protected get spareTracks(): number {
    return Math.max(0, this.layout.widths.length - this.subLayout.widths.length);
  }

  protected isExpanded({ key }: KeyedRow): boolean {
    return this.#expanded.has(key);
  }

  protected toggleRow(_event: Event, { key, row }: Entry): void {
    const open = !this.#expanded.has(key);
    if (!this.emit('row-toggle', { key, row, open })) return;
    this.#lazy.forget((id, status) => id === key && status === 'failed');
    this.expanded = withKeys(this.expanded, [key], open);
  }
}
