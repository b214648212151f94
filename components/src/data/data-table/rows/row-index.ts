import { fold } from '../../../shared/fold.ts';
import type { Column, Order, Query, Range, Row, Sort } from '../model.ts';
import { createFormatter, type Formatter, sortValue } from './cell-values.ts';
import { ColumnSearch } from './column-search.ts';
import { compareRows, inTurn } from './compare-rows.ts';
import { type Compare, LazyOrder } from './lazy-order.ts';
import { MatchedRecords, type Section, sectionValue } from './records.ts';

/** So many cells take about a millisecond to read. */
const CELLS_AT_ONCE = 200;

type Test = (position: number) => boolean;

/** What narrows the rows beside the query. */
export interface Scope {
  rowKey: string;
  /** The columns in which `filter` looks. */
  searched: Column[];
  rowFilter: ((row: Row) => boolean) | undefined;
}

const wordsOf = (text: unknown): string[] => fold(String(text ?? '')).match(/\S+/g) ?? [];

function remember<Key, Value>(cache: Map<Key, Value>, key: Key, compute: () => Value): Value {
  if (!cache.has(key)) cache.set(key, compute());
  return cache.get(key) as Value;
}

/** The sorts of a query, the first one first. */
export function sortsOf({ sort, order, thenBy = [] }: Pick<Query, 'sort' | 'order' | 'thenBy'>): Sort[] {
  return sort ? [{ field: sort, order }, ...thenBy.filter(({ field }) => field !== sort)] : [];
}

/** Answers queries about one list of rows, and keeps what makes the next key press or click quick. */
export class RowIndex {
  readonly locale: string;
  readonly #rows: Row[];
  readonly #columns: Column[];
  readonly #formatters = new Map<Column, Formatter>();
  readonly #searches = new Map<Column, ColumnSearch>();
  readonly #comparers = new Map<Column, (order: Order) => Compare>();
  readonly #unshownColumns = new Map<string, Column>();

  constructor(rows: Row[], columns: Column[], locale: string) {
    this.#rows = rows;
    this.#columns = columns;
    this.locale = locale;
  }

  textOf(row: Row, column: Column): string {
    return this.#formatter(column)(row[column.field]);
  }

  /** The first column of a field. A field that none shows can be sorted and filtered too. */
  column(field: string): Column {
    const shown = this.#columns.find((column) => column.field === field);
    return shown ?? remember(this.#unshownColumns, field, () => ({ field, label: field }));
  }

  find(query: Query, scope: Scope): MatchedRecords {
    const found = this.#narrow(this.#testsFor(query, scope));
    const sorts = sortsOf(query);
    const compare = sorts.length ? inTurn(sorts.map((sort) => this.#compare(sort))) : undefined;
    const { groupBy: field } = query;
    const sections = field
      ? this.#gather(found, sorts.find((sort) => sort.field === field) ?? { field, order: 'ascending' })
      : undefined;
    const cuts = sections?.map(({ start }) => start);
    return new MatchedRecords(this.#rows, scope.rowKey, new LazyOrder(found, compare, cuts), found.length, sections);
  }

  /** Readies some more cells for a search, which would take longer than a key press may. Gives false when all are. */
  readAhead(): boolean {
    return this.#columns.some((column) => this.#search(column).readAhead(CELLS_AT_ONCE));
  }

  #narrow(tests: Test[]): Uint32Array {
    const found = new Uint32Array(this.#rows.length);
    let count = found.length;
    for (let position = 0; position < count; position++) found[position] = position;
    for (const test of tests) {
      let kept = 0;
      for (let at = 0; at < count; at++) if (test(found[at] as number)) found[kept++] = found[at] as number;
      count = kept;
    }
    return found.subarray(0, count);
  }

  #testsFor({ filter, filters, ranges = {} }: Query, { searched, rowFilter }: Scope): Test[] {
    return [
      ...(rowFilter ? [this.#onRow(rowFilter)] : []),
      ...Object.entries(ranges).map(([field, range]) => this.#rangeTest(this.column(field), range)),
      ...Object.entries(filters).flatMap(([field, text]) => this.#columnTests(this.column(field), text)),
      ...this.#wordTests(filter, searched),
    ];
  }

  #onRow(test: (row: Row) => boolean): Test {
    return (position) => test(this.#rows[position] as Row);
  }

  #rangeTest({ field, type }: Column, { min = -Infinity, max = Infinity }: Range): Test {
    return this.#onRow((row) => {
      const value = sortValue(row[field], type === 'date' ? type : 'number');
      return typeof value === 'number' && value >= min && value <= max;
    });
  }

  #columnTests(column: Column, text: string): Test[] {
    const { field, filter, filterOptions } = column;
    if (filter) return [this.#onRow((row) => filter(row, text))];
    if (filterOptions) return [this.#onRow((row) => String(row[field]) === String(text))];
    return this.#wordTests(text, [column]);
  }

  #wordTests(text: string, columns: Column[]): Test[] {
    return wordsOf(text).map((word) => {
      const searches = columns.map((column) => this.#search(column));
      const quickFirst = searches.sort((a, b) => Number(a.isFormatted) - Number(b.isFormatted));
      const finders = quickFirst.map((search) => search.finder(word));
      if (finders.length === 1) return finders[0] as Test;
      return (position) => {
        // It counts, since it runs for every row before the engine has optimised an iterator away.
        for (let at = 0; at < finders.length; at++) if ((finders[at] as Test)(position)) return true;
        return false;
      };
    });
  }

  /** Puts the positions with the same value together, in place. */
  #gather(found: Uint32Array, sort: Sort): Section[] {
    const groups = new Map<string, number[]>();
    for (const position of found) {
      remember(groups, sectionValue(this.#rows[position] as Row, sort.field), () => []).push(position);
    }
    const compare = this.#compare(sort);
    let end = 0;
    return [...groups]
      .sort(([, [a = 0]], [, [b = 0]]) => compare(a, b))
      .map(([value, positions]) => {
        found.set(positions, end);
        end += positions.length;
        return { value, start: end - positions.length, count: positions.length };
      });
  }

  #compare({ field, order }: Sort): Compare {
    const column = this.column(field);
    return remember(this.#comparers, column, () => compareRows(this.#rows, column, this.locale))(order);
  }

  #formatter(column: Column): Formatter {
    return remember(this.#formatters, column, () => createFormatter(column, this.locale));
  }

  #search(column: Column): ColumnSearch {
    return remember(this.#searches, column, () => new ColumnSearch(this.#rows, column, this.#formatter(column)));
  }
}
