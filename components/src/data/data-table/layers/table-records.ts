import { fillInUrl } from '../../../shared/fill-in-url.ts';
import { localeOf } from '../../../shared/locale-of.ts';
import { tellFollowers } from '../../bound.ts';
import { clampPage } from '../../clamp-page.ts';
import { replaceRows } from '../../rows.ts';
import { layOut } from '../columns/layout.ts';
import type { PageRequest, Query, Row } from '../model.ts';
import { filtersOf, PageLoader } from '../rows/page-loader.ts';
import { GivenRecords, type MatchedRecords, type Records } from '../rows/records.ts';
import { RowIndex } from '../rows/row-index.ts';
import { RunLoader } from '../rows/run-loader.ts';
import { whenIdle } from '../rows/when-idle.ts';
import { TableColumns } from './table-columns.ts';

/** With fewer rows, nothing is slow enough to be worth doing ahead. */
const MANY = 200;

/** Which rows match and which page shows, whether the rows are all given, given by page, or loaded. */
export class TableRecords extends TableColumns {
  protected index = new RowIndex([], [], 'en');
  protected records: Records = new GivenRecords([], 0, 'id');
  /** The ranks of the rows of this page. */
  protected shownRanks = { start: 0, end: 0 };
  #matched: { asked: string; records: MatchedRecords } | undefined;
  #isIndexStale = true;
  #hasRendered = false;
  #filtersShown: string | undefined;
  /** How many rows come before a given page. */
  #givenOffset = 0;
  readonly #failed = (error: unknown): void => {
    this.update();
    this.emit('load-error', { error });
  };
  readonly #pages = new PageLoader({
    loaded: ({ rows, total }) => {
      Object.assign(this, { rows, total });
      this.#isIndexStale = true;
      this.update();
    },
    failed: this.#failed,
  });
  readonly #runs = new RunLoader({
    loaded: (total) => {
      this.total = total;
      this.update();
    },
    failed: this.#failed,
  });

  /** Asks the loader again, or reads rows that were changed in place. */
  refresh(): void {
    this.#pages.reset();
    this.#runs.reset();
    this.#isIndexStale = true;
    this.update();
  }

  /** Replaces the rows that have the same keys, or only some `fields` of them. Gives the keys that it has. */
  updateRows(rows: Row[], fields?: string[]): string[] {
    const own = replaceRows(this.rows, rows, this.rowKey, fields);
    const keys = new Set(own.keys);
    this.rows = own.rows;
    for (const [start, run] of this.#runs.runs) {
      const replaced = replaceRows(run, rows, this.rowKey, fields);
      this.#runs.runs.set(start, replaced.rows);
      for (const key of replaced.keys) keys.add(key);
    }
    this.update();
    return [...keys];
  }

  /** Goes to a page as if the user had chosen it. A scroller passes the `click`, which is stopped unless its link is to be followed. */
  turnTo(page: number, click?: Event): void {
    const isAllowed = this.emit('page-change', { page });
    if (click ? this.settle(click, isAllowed) : isAllowed) this.page = page;
  }

  /** How many pages there were at the last render. */
  get pages(): number {
    return this.rowsToAPage ? Math.ceil(this.records.count / this.rowsToAPage) : 1;
  }

  protected override disconnected(): void {
    super.disconnected();
    if (this.#pages.status === 'loading') this.#pages.reset();
    this.#runs.stop();
  }

  protected override willRender(changed: ReadonlyMap<string, unknown>): void {
    super.willRender(changed);
    if (!this.isStale) return;
    const locale = localeOf(this, this.locale);
    if (this.#isIndexStale || changed.has('rows') || changed.has('columns') || locale !== this.index.locale) {
      this.index = new RowIndex(this.rows, this.columns, locale);
      this.#isIndexStale = false;
      this.#matched = undefined;
    }
    if (changed.has('rowFilter')) this.#matched = undefined;
    const filters = filtersOf(this.query);
    const isRefiltered = this.#hasRendered && filters !== this.#filtersShown;
    if (isRefiltered && !changed.has('page') && this.isSelfServing) this.page = 1;
    this.#filtersShown = filters;

    if (!this.loadsInRuns) this.#runs.reset();
    if (this.loadsInRuns) this.#showRuns();
    else if (this.loader || this.total !== undefined) this.#showGivenPage(changed.has('loader'), isRefiltered);
    else this.#showMatches();
    this.#hasRendered = true;
  }

  protected override rendered(): void {
    super.rendered();
    tellFollowers(this);
  }

  #showMatches(): void {
    this.#pages.reset();
    const { index } = this;
    const asked = JSON.stringify([this.query, this.rowKey, this.layout.cells.map(({ id }) => id).sort()]);
    if (this.#matched?.asked !== asked) {
      const matched = { asked, records: this.#find(index) };
      this.#matched = matched;
      const isCurrent = (): boolean => this.isInDocument && this.#matched === matched;
      if (isCurrent() && this.rows.length > MANY) {
        whenIdle(() => isCurrent() && (index.readAhead() || matched.records.order.sortAhead()));
      }
    }
    this.records = this.#matched.records;
    // Rows may yet arrive for the page that was asked for.
    if (this.rows.length) this.page = clampPage(this.page, this.pages);
    this.#showPage();
  }

  #find(index: RowIndex): MatchedRecords {
    const searched = layOut(this.columns, this.arrangement).cells.map(({ column }) => column);
    return index.find(this.query, { rowKey: this.rowKey, searched, rowFilter: this.rowFilter });
  }

  /** For a method, which may be called after new rows or filters are set but before they are rendered. */
  protected get currentRecords(): Records {
    const { rows, total } = this;
    if (!this.isStale || this.loader) return this.records;
    if (total !== undefined) return new GivenRecords([[this.#offset, rows]], total, this.rowKey, this.query.groupBy);
    return this.#find(new RowIndex(rows, this.columns, localeOf(this, this.locale)));
  }

  #showPage(): void {
    const end = Math.min(this.records.count, this.#offset + (this.rowsToAPage || Infinity));
    this.shownRanks = { start: Math.max(0, Math.min(this.#offset, end)), end: Math.max(0, end) };
  }

  #showGivenPage(isNewLoader: boolean, isRefiltered: boolean): void {
    this.#matched = undefined;
    const count = this.total ?? this.rows.length;
    const isTotalKnown = this.total !== undefined && this.#pages.status === 'idle' && !isRefiltered;
    this.page = clampPage(this.page, !isTotalKnown ? Infinity : this.rowsToAPage ? count / this.rowsToAPage : 1);
    // A page that came with its total, as from a server, need not be loaded. Nor does a framework's new closure ask again.
    if (!this.loader || (!this.#hasRendered && this.total !== undefined)) {
      if (isNewLoader) this.#pages.reset();
      if (this.total !== undefined) this.#pages.have(this.#request);
    } else if (this.isInDocument) this.#pages.load(this.loader, this.#request, this.filterDelay);

    // The last page's rows stay while the next loads, but must not pass for a page that failed.
    if (!this.isLoading) this.#givenOffset = this.#offset;
    const [start, rows] = [this.#givenOffset, this.hasFailed ? [] : this.rows];
    this.records = new GivenRecords([[start, rows]], count, this.rowKey, this.query.groupBy);
    this.shownRanks = { start, end: start + rows.length };
  }

  #showRuns(): void {
    this.#matched = undefined;
    const size = Math.floor(this.clientRows);
    const isServed = this.total !== undefined && (!this.#hasRendered || this.#pages.has(this.#request));
    this.#pages.reset();
    if (this.#runs.aim(this.query, size, this.filterDelay) && isServed) {
      const isWholeRun = this.#offset % size === 0 && this.rows.length >= size;
      if (isWholeRun) this.#runs.runs.set(this.#offset, this.rows.slice(0, size));
    }
    this.records = new GivenRecords(this.#runs.runs, this.total ?? 0, this.rowKey);
    this.page = clampPage(this.page, this.#runs.runs.size ? this.pages : Infinity);
    this.#showPage();
  }

  /** Says which rows are in view but not at hand. */
  protected wantRows(ranks: number[]): void {
    if (!this.loadsInRuns || !this.loader || !this.isInDocument) return;
    // Only an answer tells how many rows there are.
    this.#runs.want(this.loader, ranks.length || this.#runs.runs.size ? ranks : [this.#offset]);
  }

  get #request(): PageRequest {
    return { page: this.page, pageSize: this.rowsToAPage, ...this.query };
  }

  get #offset(): number {
    return (this.page - 1) * this.rowsToAPage;
  }

  protected get rowsToAPage(): number {
    return Math.max(0, Math.floor(this.pageSize)) || 0;
  }

  /** Whether it can get another page or order by itself, with no link followed. */
  protected get isSelfServing(): boolean {
    return Boolean(this.loader) || this.total === undefined;
  }

  protected get isLoading(): boolean {
    return this.#pages.status === 'loading' || (this.#runs.isLoading && !this.#runs.runs.size);
  }

  protected get hasFailed(): boolean {
    return this.#pages.status === 'failed' || this.#runs.hasFailed;
  }

  protected get statusText(): string {
    const { start, end } = this.shownRanks;
    if (this.isLoading) return this.t('loadingLabel');
    if (this.hasFailed) return '';
    if (start === end) return this.t('emptyLabel');
    const { format } = new Intl.NumberFormat(this.index.locale);
    const [first, last, total] = [start + 1, end, this.records.count].map(format);
    return this.t('rangeLabel', { first, last, total });
  }

  /** `href` with all but the page filled in. */
  protected linkFor({ sort, order, thenBy = [] }: Pick<Query, 'sort' | 'order' | 'thenBy'>): string {
    const further = thenBy.map(({ field, order }) => (order === 'descending' ? `-${field}` : field));
    return fillInUrl(this.href ?? '', { sort, order, thenBy: further.join(), filter: this.filter });
  }

  /** For a scroller. */
  get pageLink(): string | undefined {
    return this.href && this.linkFor(this.query);
  }

  protected turnPage(event: CustomEvent<{ page: number }>): void {
    event.stopPropagation();
    this.turnTo(event.detail.page, event);
  }

  /** Lets a click follow its link, or else stops it. Gives whether the change is to be made here. */
  protected settle(event: Event, isAllowed: boolean): boolean {
    if (isAllowed && this.href && !this.isSelfServing) return false;
    event.preventDefault();
    return isAllowed;
  }

  protected retry(): void {
    this.ref('grid')?.focus({ preventScroll: true });
    this.refresh();
  }
}
