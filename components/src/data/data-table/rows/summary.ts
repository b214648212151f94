import type { Column, Row } from '../model.ts';
import { createFormatter, sortValue } from './cell-values.ts';

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

const FIGURES: Record<string, (numbers: number[]) => number> = {
  sum,
  average: (numbers) => sum(numbers) / numbers.length,
  min: (numbers) => numbers.reduce((least, number) => Math.min(least, number)),
  max: (numbers) => numbers.reduce((most, number) => Math.max(most, number)),
};

/** The figure that a column's `summary` asks for, in the column's format. Empty cells do not count. */
export function summarise(rows: Row[], column: Column, locale: string): string {
  const { field, summary = '' } = column;
  const type = column.type === 'date' ? 'date' : 'number';
  if (summary === 'count') return rows.filter((row) => (row[field] ?? '') !== '').length.toLocaleString(locale);
  const figure = FIGURES[summary];
  if (!figure) {
    throw new TypeError(`The column "${field}" has the summary "${summary}". Use sum, average, min, max or count.`);
  }
  const numbers = rows.map((row) => sortValue(row[field], type)).filter((value) => typeof value === 'number');
  if (!numbers.length) return '';
  const value = figure(numbers);
  // The row's own value, since a day with no time is written otherwise than a moment.
  const own = type === 'date' ? rows.find((row) => sortValue(row[field], type) === value)?.[field] : undefined;
  return createFormatter({ ...column, type }, locale)(own ?? value);
}
