import { DataTableBase } from '#cdk/data-table';
import { fillIn } from '../../shared/fill-in.ts';
import { localeOf } from '../../shared/locale-of.ts';
import { clampPage } from '../clamp-page.ts';
import { fillInUrl, opensElsewhere } from '../links.ts';
import type { CellContent, Column, KeyedRow, PageRequest, Query, Row } from './model.ts';
import { PageLoader } from './page-loader.ts';
import { RowIndex } from './row-index.ts';
import { isSelectingClick, RowSelection } from './row-selection.ts';

export default class DataTable extends DataTableBase {
  protected shown: KeyedRow[] = [];
  protected readonly selection = new RowSelection((selected) => {
    this.selected = selected;
    this.emit('row-select', { selected });
  });
  #matching = 0;
  #index = new RowIndex([], [], 'en');
  #isIndexStale = true;
  #isInDocument = false;
  #hasRendered = false;
  #filtersShown: string | undefined;
  /** How many rows come before a given page. */
  #givenOffset = 0;
  readonly #pages = new PageLoader({
    loaded: ({ rows, total }) => {
      Object.assign(this, { rows, total });
      this.#isIndexStale = true;
      this.update();
    },
    failed: (error) => {
      this.update();
      this.emit('load-error', { error });
    },
  });

  /** Asks the loader for this page again, or reads rows that were changed in place. */
  refresh(): void {
    this.#pages.reset();
    this.#isIndexStale = true;
    this.update();
  }

  protected override connected(): void {
    this.#isInDocument = true;
    this.listen(document, 'reset', this.#resetWithForm);
  }

  protected override disconnected(): void {
    this.#isInDocument = false;
    if (this.#pages.status === 'loading') this.#pages.reset();
  }

  protected override willRender(changed: ReadonlyMap<string, unknown>): void {
    const locale = localeOf(this, this.locale);
    const isStale = this.#isIndexStale || changed.has('rows') || changed.has('columns');
    if (isStale || locale !== this.#index.locale) this.#reindex(locale);
    const filters = JSON.stringify([this.filter, this.#query.filters]);
    const isRefiltered = this.#hasRendered && filters !== this.#filtersShown;
    if (isRefiltered && !changed.has('page') && this.#isSelfServing) this.page = 1;
    this.#filtersShown = filters;

    if (this.#isGivenPages) this.#showGivenPage(changed.has('loader'), isRefiltered);
    else this.#showMatches();
    this.selection.show(
      this.selectionMode,
      this.selected,
      this.shown.map(({ key }) => key),
    );
    this.#hasRendered = true;
  }

  #reindex(locale: string): void {
    const index = new RowIndex(this.rows, this.columns, locale);
    this.#index = index;
    this.#isIndexStale = false;
    const isSearched = (): boolean => index === this.#index && this.#isInDocument && !this.#isGivenPages;
    if (isSearched()) index.readAhead(isSearched);
  }

  #showMatches(): void {
    this.#pages.reset();
    const found = this.#index.find(this.#query);
    this.#matching = found.length;
    // Rows may yet arrive for the page that was asked for.
    if (this.rows.length) this.page = clampPage(this.page, this.pages);
    this.shown = this.#index.keyed(found.slice(this.#offset, this.#offset + (this.#pageSize || Infinity)), this.rowKey);
  }

  #showGivenPage(isNewLoader: boolean, isRefiltered: boolean): void {
    this.#matching = this.total ?? this.rows.length;
    const isTotalKnown = this.total !== undefined && this.#pages.status === 'idle' && !isRefiltered;
    this.page = clampPage(this.page, isTotalKnown ? this.pages : Infinity);
    // A page that came with its total, as from a server, need not be loaded. Nor does a framework's new closure ask again.
    if (!this.loader || (!this.#hasRendered && this.total !== undefined)) {
      if (isNewLoader) this.#pages.reset();
      if (this.total !== undefined) this.#pages.have(this.#request);
    } else if (this.#isInDocument) this.#pages.load(this.loader, this.#request, this.filterDelay);

    // The last page's rows stay while the next loads, but must not pass for a page that failed.
    if (!this.isLoading) this.#givenOffset = this.#offset;
    this.shown = this.hasFailed ? [] : this.#index.keyed([...this.rows.keys()], this.rowKey, this.#givenOffset);
  }

  get #query(): Query {
    const filters = Object.fromEntries(Object.entries(this.filters ?? {}).filter(([, text]) => text));
    return { sort: this.sort || undefined, order: this.order, filter: this.filter, filters };
  }

  get #request(): PageRequest {
    return { page: this.page, pageSize: this.#pageSize, ...this.#query };
  }

  get #pageSize(): number {
    return Math.max(0, Math.floor(this.pageSize)) || 0;
  }

  get #offset(): number {
    return (this.page - 1) * this.#pageSize;
  }

  /** Whether `rows` is one page, which someone else has sorted and filtered. */
  get #isGivenPages(): boolean {
    return Boolean(this.loader) || this.total !== undefined;
  }

  /** Whether it can get another page or order by itself, with no link followed. */
  get #isSelfServing(): boolean {
    return Boolean(this.loader) || this.total === undefined;
  }

  protected get pages(): number {
    return this.#pageSize ? Math.ceil(this.#matching / this.#pageSize) : 1;
  }

  protected get isLoading(): boolean {
    return this.#pages.status === 'loading';
  }

  protected get hasFailed(): boolean {
    return this.#pages.status === 'failed';
  }

  protected get isSelectable(): boolean {
    return this.selectionMode !== 'none';
  }

  protected get hasFilters(): boolean {
    return this.columns.some((column) => column.filterable);
  }

  protected get statusText(): string {
    if (this.isLoading) return this.loadingLabel;
    if (this.hasFailed) return '';
    if (!this.shown.length) return this.emptyLabel;
    const { format } = new Intl.NumberFormat(this.#index.locale);
    const [first, last, total] = [this.#offset + 1, this.#offset + this.shown.length, this.#matching].map(format);
    return fillIn(this.rangeLabel, { first, last, total });
  }

  protected named(pattern: string, label: string | undefined): string {
    return fillIn(pattern, { label });
  }

  protected classesOf({ align, type, styleClass }: Column): string {
    const side = align ?? (type === 'number' ? 'end' : undefined);
    const isUnbroken = type === 'number' || type === 'date';
    return [side && `rich-table-align-${side}`, isUnbroken && 'rich-table-nowrap', styleClass]
      .filter(Boolean)
      .join(' ');
  }

  protected contentOf(row: Row, column: Column): CellContent {
    return this.renderCell?.(row, column) ?? this.#index.textOf(row, column);
  }

  protected linkOf(row: Row, column: Column): string | undefined {
    return column.href && this.contentOf(row, column) !== '' ? fillInUrl(column.href, row) : undefined;
  }

  protected get pageLink(): string | undefined {
    const { sort, order, filter } = this;
    return this.href && fillInUrl(this.href, { sort, order, filter });
  }

  protected turnPage(event: CustomEvent<{ page: number }>): void {
    event.stopPropagation();
    const isAllowed = this.emit('page-change', event.detail);
    if (this.#settle(event, isAllowed)) this.page = event.detail.page;
  }

  protected orderOf({ field }: Column): Query['order'] | undefined {
    return field === this.sort ? this.order : undefined;
  }

  protected sortClass(column: Column): string {
    const order = this.orderOf(column);
    return order ? `rich-sort-${order === 'ascending' ? 'asc' : 'desc'}` : '';
  }

  protected sortLink(column: Column): string {
    return fillInUrl(this.href ?? '', { ...this.#nextSort(column), page: 1, filter: this.filter });
  }

  protected sortBy(event: MouseEvent, column: Column): void {
    if (opensElsewhere(event)) return;
    const next = this.#nextSort(column);
    if (this.#settle(event, this.emit('sort-change', next))) Object.assign(this, next, { page: 1 });
  }

  #nextSort(column: Column): { sort: string; order: Query['order'] } {
    return { sort: column.field, order: this.orderOf(column) === 'ascending' ? 'descending' : 'ascending' };
  }

  /** Lets a click follow its link, or else stops it. Gives whether the change is to be made here. */
  #settle(event: Event, isAllowed: boolean): boolean {
    if (isAllowed && this.href && !this.#isSelfServing) return false;
    event.preventDefault();
    return isAllowed;
  }

  protected filterOf({ field }: Column): string {
    return this.filters?.[field] ?? '';
  }

  protected filterBy(event: Event, { field }: Column): void {
    this.filters = { ...this.filters, [field]: (event.target as HTMLInputElement).value };
    this.page = 1;
    this.emit('filter-change', { filters: this.#query.filters });
  }

  protected retry(): void {
    this.ref('grid')?.focus();
    this.refresh();
  }

  protected isSelected({ key }: KeyedRow): boolean {
    return this.selection.has(key);
  }

  /** Radio buttons need a name to be a group. */
  protected get inputName(): string | undefined {
    return this.name ?? (this.selectionMode === 'single' ? `${this.uid}-row` : undefined);
  }

  protected rowName({ key, row }: KeyedRow): string {
    const columns = [...this.columns.filter((column) => column.rowHeader), ...this.columns];
    return columns.map((column) => this.#index.textOf(row, column)).find(Boolean) ?? key;
  }

  protected clickRow(event: MouseEvent, { key }: KeyedRow): void {
    if (!this.isSelectable || !isSelectingClick(event)) return;
    if (event.shiftKey) getSelection()?.removeAllRanges();
    this.selection.setRow(key, !this.selection.has(key), event.shiftKey);
  }

  /** Takes over a box that was ticked in server HTML before the script arrived. */
  protected takeTick(event: Event, { key }: KeyedRow): void {
    const { checked } = event.target as HTMLInputElement;
    if (checked !== this.selection.has(key)) this.selection.setRow(key, checked);
  }

  protected selectPage(event: Event): void {
    this.selection.setPage((event.target as HTMLInputElement).checked);
  }

  /** Goes back to the `selected` attribute, once the form has reset the boxes. */
  #resetWithForm(event: Event): void {
    if (!this.name || event.target !== this.closest('form')) return;
    setTimeout(() => event.defaultPrevented || this.setAttribute('selected', this.getAttribute('selected') ?? '[]'));
  }
}
