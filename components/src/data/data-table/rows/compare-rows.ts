import type { Column, Order, Row } from '../model.ts';
import { sortValue } from './cell-values.ts';
import type { Compare } from './lazy-order.ts';

/** Compares the positions of rows by a column. Empty cells come last either way, and numbers before text. */
export function compareRows(rows: Row[], column: Column, locale: string): (order: Order) => Compare {
  const { comparator, sortBy, field, type } = column;
  const signOf = (order: Order): number => (order === 'ascending' ? 1 : -1);
  if (comparator) return (order) => (a, b) => signOf(order) * comparator(rows[a] as Row, rows[b] as Row);

  // What `sortBy` gives need not be of the type that the column shows.
  const asGiven = (value: unknown): ReturnType<typeof sortValue> =>
    sortValue(value, value instanceof Date ? 'date' : undefined);
  const values = rows.map((row) =>
    sortBy ? asGiven(typeof sortBy === 'function' ? sortBy(row) : row[sortBy]) : sortValue(row[field], type),
  );
  const { compare } = new Intl.Collator(locale, { numeric: true });
  return (order) => {
    const sign = signOf(order);
    return (a, b) => {
      const one = values[a];
      const other = values[b];
      if (one === other) return 0;
      if (one === undefined || other === undefined) return one === undefined ? 1 : -1;
      if (typeof one === 'number') return typeof other === 'number' ? sign * (one - other) : -sign;
      return typeof other === 'number' ? sign : sign * compare(one, other);
    };
  };
}

/** By each in turn, and at last by position, so that equal rows keep their order. */
export function inTurn([first, ...others]: Compare[]): Compare {
  if (!first) return (a, b) => a - b;
  const rest = inTurn(others);
  return (a, b) => first(a, b) || rest(a, b);
}
