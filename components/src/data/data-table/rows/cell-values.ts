import type { Column } from '../model.ts';

const DATE_ONLY = /^\d{4}-\d\d-\d\d$/;

/** What a value is sorted by. `undefined` for an empty cell, or one that is not of its column's type. */
export function sortValue(value: unknown, type: Column['type']): string | number | undefined {
  if (value === undefined || value === null || value === '') return undefined;
  if (type !== 'number' && type !== 'date' && typeof value !== 'number') return String(value);
  const number = type === 'date' && typeof value === 'string' ? Date.parse(value) : Number(value);
  return Number.isNaN(number) ? undefined : number;
}

export type Formatter = (value: unknown) => string;

/** Gives the function that turns a column's values into text. */
export function createFormatter(column: Column, locale: string): Formatter {
  try {
    return formatterFor(column, locale);
  } catch (cause) {
    const fault = `The column "${column.field}" of a data table has a format that Intl refuses`;
    throw new TypeError(`${fault}: ${(cause as Error).message}`, { cause });
  }
}

function formatterFor({ type, format }: Column, locale: string): Formatter {
  const orAsGiven = (write: (number: number, value: unknown) => string) => (value: unknown) => {
    const number = sortValue(value, type);
    return typeof number === 'number' ? write(number, value) : String(value ?? '');
  };
  if (type === 'number') return orAsGiven(new Intl.NumberFormat(locale, format as Intl.NumberFormatOptions).format);
  if (type !== 'date') return (value) => String(value ?? '');

  const options = (format ?? { dateStyle: 'medium' }) as Intl.DateTimeFormatOptions;
  const moments = new Intl.DateTimeFormat(locale, options);
  // A day with no time is read as midnight UTC, and is the same day everywhere.
  const days = new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' });
  return orAsGiven((time, value) => (DATE_ONLY.test(String(value)) ? days : moments).format(time));
}
