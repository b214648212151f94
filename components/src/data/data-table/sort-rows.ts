import { sortValue } from './cell-values.ts';
import type { Column, Query, Row } from './model.ts';

/** The positions of the rows in a column's order. Empty cells come last either way, and equal rows keep their order. */
export function sortRows(rows: Row[], { field, type }: Column, order: Query['order'], locale: string): number[] {
  const values = rows.map((row) => sortValue(row[field], type));
  const { compare } = new Intl.Collator(locale, { numeric: true });
  const sign = order === 'ascending' ? 1 : -1;
  const isNumber = (position: number): boolean => typeof values[position] === 'number';
  const isText = (position: number): boolean => typeof values[position] === 'string';

  const positions = [...values.keys()];
  const numbers = positions.filter(isNumber).sort((a, b) => sign * ((values[a] as number) - (values[b] as number)));
  const texts = positions.filter(isText).sort((a, b) => sign * compare(values[a] as string, values[b] as string));
  const empty = positions.filter((position) => values[position] === undefined);
  return sign > 0 ? numbers.concat(texts, empty) : texts.concat(numbers, empty);
}
