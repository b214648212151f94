import { fold } from '../../shared/fold.ts';
import { createFormatter, type Formatter } from './cell-values.ts';
import { ColumnSearch } from './column-search.ts';
import type { Column, KeyedRow, Query, Row } from './model.ts';
import { sortRows } from './sort-rows.ts';

/** So many cells take about a millisecond to read. */
const CELLS_AT_ONCE = 200;

const wordsOf = (text: unknown): string[] => fold(String(text ?? '')).match(/\S+/g) ?? [];

function remember<Key, Value>(cache: Map<Key, Value>, key: Key, compute: () => Value): Value {
  if (!cache.has(key)) cache.set(key, compute());
  return cache.get(key) as Value;
}

/** Answers queries about one list of rows, and keeps what makes the next key press or click quick. */
export class RowIndex {
  readonly locale: string;
  readonly #rows: Row[];
  readonly #columns: Column[];
  readonly #formatters = new Map<Column, Formatter>();
  readonly #searches = new Map<Column, ColumnSearch>();
  readonly #orders = new Map<string, number[]>();
  readonly #unshownColumns = new Map<string, Column>();

  constructor(rows: Row[], columns: Column[], locale: string) {
    this.#rows = rows;
    this.#columns = columns;
    this.locale = locale;
  }

  textOf(row: Row, column: Column): string {
    return this.#formatter(column)(row[column.field]);
  }

  /** The positions of the rows that match, in order. */
  find({ sort, order, filter, filters }: Query): number[] {
    let found = sort
      ? remember(this.#orders, `${order} ${sort}`, () => sortRows(this.#rows, this.#column(sort), order, this.locale))
      : this.#rows.map((_, position) => position);
    const narrow = (text: string, columns: Column[]): void => {
      for (const word of wordsOf(text)) {
        const searches = columns.map((column) => this.#search(column));
        found = found.filter((position) => searches.some((search) => search.has(position, word)));
      }
    };
    for (const [field, text] of Object.entries(filters)) narrow(text, [this.#column(field)]);
    narrow(filter, this.#columns);
    return found;
  }

  /** Formatting every date and number takes longer than a key press may, so it is done while the browser is idle. */
  readAhead(isWanted: () => boolean): void {
    if (this.#rows.length <= CELLS_AT_ONCE) return;
    globalThis.requestIdleCallback?.((deadline) => {
      while (isWanted() && this.#columns.some((column) => this.#search(column).readAhead(CELLS_AT_ONCE))) {
        if (deadline.timeRemaining() < 1) return this.readAhead(isWanted);
      }
    });
  }

  /** `offset` is how many rows come before these, on other pages. */
  keyed(positions: number[], rowKey: string, offset = 0): KeyedRow[] {
    return positions.map((position) => {
      const row = this.#rows[position] as Row;
      return { key: String(row[rowKey] ?? offset + position), row };
    });
  }

  #column(field: string): Column {
    const shown = this.#columns.find((column) => column.field === field);
    return shown ?? remember(this.#unshownColumns, field, () => ({ field, label: field }));
  }

  #formatter(column: Column): Formatter {
    return remember(this.#formatters, column, () => createFormatter(column, this.locale));
  }

  #search(column: Column): ColumnSearch {
    return remember(this.#searches, column, () => new ColumnSearch(this.#rows, column, this.#formatter(column)));
  }
}
