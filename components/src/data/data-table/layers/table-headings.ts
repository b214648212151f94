import { fillInUrl } from '../../../shared/fill-in-url.ts';
import { opensElsewhere } from '../../links.ts';
import type { Cell } from '../columns/layout.ts';
import type { CellContent, Column, Order, Row, Sort } from '../model.ts';
import type { Records } from '../rows/records.ts';
import { sortsOf } from '../rows/row-index.ts';
import { summarise } from '../rows/summary.ts';
import { TableRecords } from './table-records.ts';

export const hasFooter = ({ column }: Cell): boolean => column.footer !== undefined || column.summary !== undefined;

/** Above and below the columns: sorting, filters and footers. */
export class TableHeadings extends TableRecords {
  readonly #footers = new WeakMap<Records, Map<Column, CellContent>>();

  /** Shows the rows in their own order. */
  clearSorting(): void {
    Object.assign(this, this.fromSorts([]), { page: 1 });
  }

  /** Drops `filter`, `filters` and `ranges`. */
  clearFilters(): void {
    Object.assign(this, { filter: '', filters: {}, ranges: {}, page: 1 });
  }

  protected orderOf({ field }: Column): Order | undefined {
    return sortsOf(this).find((sort) => sort.field === field)?.order;
  }

  /** From 1, where there are several sorts. */
  protected priorityOf({ field }: Column): number {
    const sorts = sortsOf(this);
    return sorts.length > 1 ? sorts.findIndex((sort) => sort.field === field) + 1 : 0;
  }

  /** ARIA wants `aria-sort` on one heading only, so the others say it in words. */
  protected sortDescription(column: Column): string | undefined {
    const [priority, order] = [this.priorityOf(column), this.orderOf(column)];
    return order && priority ? this.t('priorityLabel', { priority, order: this.t(`${order}Label`) }) : undefined;
  }

  protected sortClass(column: Column): string {
    const order = this.orderOf(column);
    return order ? `rich-sort-${order === 'ascending' ? 'asc' : 'desc'}` : '';
  }

  protected sortLink(column: Column): string {
    return this.linkTo(this.#nextSorts(column));
  }

  protected linkTo(sorts: Sort[]): string {
    return fillInUrl(this.linkFor(this.fromSorts(sorts)), { page: 1 });
  }

  protected sortBy(event: MouseEvent, column: Column): void {
    if (!opensElsewhere(event)) this.chooseSorts(event, this.#nextSorts(column));
  }

  protected chooseSorts(event: Event, sorts: Sort[]): void {
    const next = this.fromSorts(sorts);
    const { sort = '', order, thenBy } = next;
    const detail = { sort, order, ...(this.sortMode === 'multiple' && { thenBy }) };
    if (!this.settle(event, this.emit('sort-change', detail))) return;
    Object.assign(this, next, { page: 1 });
    this.commitState();
  }

  /** The sorts with one column's set, or taken away. */
  protected sortsWith({ field }: Column, order: Order | undefined): Sort[] {
    const sorts = this.sortMode === 'multiple' ? sortsOf(this) : [];
    const at = sorts.findIndex((sort) => sort.field === field);
    return sorts.toSpliced(at < 0 ? sorts.length : at, 1, ...(order ? [{ field, order }] : []));
  }

  #nextSorts(column: Column): Sort[] {
    const order = this.orderOf(column);
    if (order === 'descending' && this.sortMode === 'multiple') return this.sortsWith(column, undefined);
    return this.sortsWith(column, order === 'ascending' ? 'descending' : 'ascending');
  }

  protected get hasFilters(): boolean {
    return this.layout.cells.some(
      ({ column }) => column.filterable || column.filterOptions || this.hasSlot(`filter/${column.field}`),
    );
  }

  protected get headLines(): number {
    return this.layout.headings.length + (this.hasFilters ? this.layout.lines.length : 0);
  }

  protected filterOf({ field }: Column): string {
    return String(this.filters?.[field] ?? '');
  }

  protected choicesOf({ filterOptions = [] }: Column): { value: string; label: string }[] {
    return filterOptions.map((option) =>
      typeof option === 'object'
        ? { value: String(option.value), label: option.label }
        : { value: String(option), label: String(option) },
    );
  }

  protected filterBy(event: Event, column: Column): void {
    const control = event.target as HTMLInputElement;
    const text = control.type === 'checkbox' && !control.checked ? '' : String(control.value ?? '');
    if (text === this.filterOf(column)) return;
    this.filters = { ...this.filters, [column.field]: text };
    this.page = 1;
    this.emit('filter-change', { filters: this.query.filters });
    this.commitState();
  }

  protected get hasFooters(): boolean {
    return this.layout.cells.some((cell) => hasFooter(cell) || this.hasSlot(`footer/${cell.column.field}`));
  }

  protected footerOf(column: Column): CellContent {
    const { records } = this;
    const known = this.#footers.get(records) ?? new Map<Column, CellContent>();
    this.#footers.set(records, known);
    const rows = (): Row[] => records.all().map(({ row }) => row);
    if (!known.has(column)) known.set(column, this.footerFor(column, rows));
    return known.get(column);
  }

  protected footerFor(column: Column, rows: () => Row[]): CellContent {
    const { footer, summary } = column;
    if (typeof footer === 'function') return footer(rows());
    return summary ? [footer, summarise(rows(), column, this.index.locale)].filter(Boolean).join(' ') : footer;
  }
}
