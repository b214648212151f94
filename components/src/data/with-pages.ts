import type { ComponentClass } from '#cdk';
import { tellFollowers } from './bound.ts';
import { clampPage } from './clamp-page.ts';
import { keyOf, type Row, replaceRows } from './rows.ts';

/** The properties of the library's `records` group. */
export interface RecordProperties {
  rows: Row[];
  rowKey: string;
  total: number | undefined;
  first: number;
  page: number;
  pageSize: number;
  href: string | undefined;
}

export interface WithPages {
  /** How many pages there are. */
  readonly pages: number;
  /** Where its pages are links. */
  readonly pageLink: string | undefined;
  /** Goes to a page as if the user had chosen it. A scroller passes the `click`, which is stopped unless its link is to be followed. */
  turnTo(page: number, click?: Event): void;
  /** Replaces the rows that have the same keys, or only some `fields` of them. Gives the keys that it has. */
  updateRows(rows: Row[], fields?: string[]): string[];
}

/** A mixin does not see the events of the class that it extends. */
interface Turning {
  emit(name: 'page-change', detail: { page: number }): boolean;
}

const countOf = (given: number): number => Math.max(0, Math.floor(given)) || 0;

/** How many rows come before those of this page. */
export const offsetOf = ({ first, page, pageSize }: RecordProperties): number =>
  countOf(first) + (page - 1) * countOf(pageSize);

/** The rows of this page. Plain text stands for a row with that `label`. */
export function rowsOfPage(host: RecordProperties): { key: string; row: Row }[] {
  const { rows, total, pageSize, rowKey } = host;
  const offset = offsetOf(host);
  return (total === undefined ? rows.slice(offset, offset + (countOf(pageSize) || Infinity)) : rows).map(
    (given, at) => {
      const row = typeof given === 'object' && given !== null ? given : { label: given };
      return { key: keyOf(row, rowKey, offset + at), row };
    },
  );
}

/** The paging that a grid and a list share. */
export function withPages<Base extends ComponentClass<RecordProperties>>(base: Base): Base & ComponentClass<WithPages> {
  return class extends base {
    get pages(): number {
      const count = countOf((this.total ?? this.rows.length) - countOf(this.first));
      return countOf(this.pageSize) ? Math.ceil(count / countOf(this.pageSize)) : 1;
    }

    get pageLink(): string | undefined {
      return this.href;
    }

    turnTo(page: number, click?: Event): void {
      const isAllowed = (this as unknown as Turning).emit('page-change', { page });
      // Only the server has the rows of another page.
      if (isAllowed && click && this.href && this.total !== undefined) return;
      click?.preventDefault();
      if (isAllowed) this.page = page;
    }

    updateRows(updates: Row[], fields?: string[]): string[] {
      const { rows, keys } = replaceRows(this.rows, updates, this.rowKey, fields);
      this.rows = rows;
      return keys;
    }

    protected override willRender(): void {
      // Rows may yet arrive for the page that was asked for.
      this.page = clampPage(this.page, this.rows.length || this.total !== undefined ? this.pages : Infinity);
    }

    protected override rendered(): void {
      tellFollowers(this);
    }
  };
}
