import { fillInUrl } from '../../../shared/fill-in-url.ts';
import { withKeys } from '../../../shared/selection.ts';
import { VirtualRows } from '../../../shared/virtual-rows.ts';
import type { Cell } from '../columns/layout.ts';
import type { CellContent, Column, KeyedRow, Row } from '../model.ts';
import { type Entry, Outline } from '../rows/outline.ts';
import { TableSubTables } from './table-sub-tables.ts';

/** What is in the document: the entries of this page, or with `height` those near the view. */
export class TableBody extends TableSubTables {
  protected outline!: Outline;
  protected entries: Entry[] = [];
  protected readonly virtual = new VirtualRows(() => this.updateView());
  #viewShown: string | undefined;

  protected override willRender(changed: ReadonlyMap<string, unknown>): void {
    super.willRender(changed);
    if (this.isStale) {
      this.outline = this.#outlineOfPage();
      const view = JSON.stringify([this.query, this.page]);
      if (this.#viewShown && view !== this.#viewShown) this.virtual.reveal(0);
      this.#viewShown = view;
    }
    this.aimView?.(changed);
    const { outline } = this;
    this.entries = this.isVirtual
      ? this.virtual.arrange(outline.count).map((index) => outline.at(index) as Entry)
      : outline.slice(0, outline.count);
    this.wantRows(this.entries.filter(({ kind }) => kind === 'pending').map(({ rank }) => rank));
    this.loadSubTables(this.entries);
  }

  /** Runs once the outline is known, and may reveal an entry. */
  protected aimView?(changed: ReadonlyMap<string, unknown>): void;

  protected override rendered(): void {
    super.rendered();
    this.virtual.attach(this.isVirtual ? this.ref('viewport') : undefined, this.ref('body'));
  }

  protected override disconnected(): void {
    super.disconnected();
    this.virtual.detach();
  }

  #outlineOfPage(): Outline {
    return new Outline({
      records: this.records,
      ...this.shownRanks,
      lines: this.layout.lines.length,
      collapsedGroups: new Set(this.collapsedGroups.map(String)),
      opened: this.opened,
      subTableOf: (key, row) => this.subTableOf(key, row),
    });
  }

  /** What a screen reader is told where not every row is in the document. The empty text is a row too. */
  protected get rowCount(): number | undefined {
    const footLines = this.hasFooters ? this.layout.lines.length : 0;
    return this.isVirtual ? this.headLines + Math.max(1, this.outline.lines) + footLines : undefined;
  }

  protected rowIndex(part: 'head' | 'body' | 'foot', line: number): number | undefined {
    if (!this.isVirtual) return undefined;
    return line + 1 + (part === 'head' ? 0 : this.headLines) + (part === 'foot' ? Math.max(1, this.outline.lines) : 0);
  }

  protected linesOf({ kind }: Entry): Cell[][] {
    return (kind === 'child' ? this.subLayout : this.layout).lines;
  }

  protected cellClasses({ kind }: Entry): string {
    if (kind === 'child') return 'rich-subtable-cell rf-cst-c';
    return this.rf('rf-dt-c', 'rf-edt-c rf-edt-c-cnt rich-extdt-cell rich-sdt-column-cell');
  }

  protected ownClassesOf({ kind, row, rank }: Entry): string {
    const cycle = kind === 'record' ? (this.rowClasses?.split(',') ?? []) : [];
    return [cycle[rank % cycle.length]?.trim(), kind !== 'pending' && this.rowClass?.(row)].filter(Boolean).join(' ');
  }

  protected contentOf(row: Row, column: Column): CellContent {
    return this.renderCell?.(row, column) ?? this.index.textOf(row, column);
  }

  protected linkOf(row: Row, column: Column): string | undefined {
    return column.href && this.contentOf(row, column) !== '' ? fillInUrl(column.href, row) : undefined;
  }

  protected rowName({ key, row }: KeyedRow): string {
    const columns = this.layout.cells.map(({ column }) => column);
    for (const column of [...columns.filter(({ rowHeader }) => rowHeader), ...columns]) {
      const text = this.index.textOf(row, column);
      if (text) return text;
    }
    return key;
  }

  protected groupName({ row }: Entry): string {
    const column = this.index.column(this.groupBy ?? '');
    return this.t('sectionLabel', {
      label: column.label,
      value: this.index.textOf(row, column) || this.t('blankLabel'),
    });
  }

  protected isGroupOpen({ key }: Entry): boolean {
    return !this.collapsedGroups.some((value) => String(value) === key);
  }

  protected toggleGroup(_event: Event, entry: Entry): void {
    this.collapsedGroups = withKeys(this.collapsedGroups, [entry.key], this.isGroupOpen(entry));
    this.commitState();
  }
}
