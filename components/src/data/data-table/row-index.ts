import { createFormatter, sortValue } from './cell-values.ts';
import type { Column, KeyedRow, Query, Row } from './model.ts';

const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();
const wordsOf = (text: unknown): string[] =>
  fold(String(text ?? ''))
    .split(/\s+/)
    .filter(Boolean);

function remember<Value>(cache: Map<string, Value>, key: string, compute: () => Value): Value {
  if (!cache.has(key)) cache.set(key, compute());
  return cache.get(key) as Value;
}

/** Sorts and filters one list of rows. Each column is read once, so that the next key press or click is quick. */
export class RowIndex {
  readonly #rows: Row[];
  readonly #columns: Column[];
  readonly #locale: string;
  readonly #formatters = new Map<string, (value: unknown) => string>();
  readonly #texts = new Map<string, string[]>();
  readonly #orders = new Map<string, number[]>();

  constructor(rows: Row[], columns: Column[], locale: string) {
    this.#rows = rows;
    this.#columns = columns;
    this.#locale = locale;
  }

  textOf(row: Row, column: Column): string {
    return this.#formatter(column)(row[column.field]);
  }

  /** The positions of the rows that match, in order. */
  find({ sort, order, filter, filters }: Query): number[] {
    const conditions = [
      ...wordsOf(filter).map((word) => ({ word, columns: this.#columns })),
      ...Object.entries(filters).flatMap(([field, text]) =>
        wordsOf(text).map((word) => ({ word, columns: [this.#column(field)] })),
      ),
    ];
    let found = sort
      ? remember(this.#orders, `${order} ${sort}`, () => this.#sorted(sort, order))
      : [...this.#rows.keys()];
    for (const { word, columns } of conditions) {
      const texts = columns.map((column) => this.#searchTexts(column));
      found = found.filter((position) => texts.some((column) => column[position]?.includes(word)));
    }
    return found;
  }

  /** `offset` is how many rows come before these, on other pages. */
  keyed(positions: number[], rowKey: string, offset = 0): KeyedRow[] {
    return positions.map((position) => {
      const row = this.#rows[position] as Row;
      return { key: String(row[rowKey] ?? offset + position), row };
    });
  }

  #column(field: string): Column {
    return this.#columns.find((column) => column.field === field) ?? { field, label: field };
  }

  #formatter(column: Column): (value: unknown) => string {
    const key = JSON.stringify([column.type, column.format]);
    return remember(this.#formatters, key, () => createFormatter(column, this.#locale));
  }

  /** A cell is found by what it shows and by its value, so that 1240 finds "€1,240.50". */
  #searchTexts(column: Column): string[] {
    return remember(this.#texts, column.field, () => {
      const format = this.#formatter(column);
      const seen = new Map<string, string>();
      return this.#rows.map(({ [column.field]: value }) => {
        const given = value instanceof Date ? String(value.toJSON()) : String(value ?? '');
        return remember(seen, given, () => fold(column.type ? `${format(value)} ${given}` : given));
      });
    });
  }

  /** Empty cells come last in both directions, and equal rows keep their order. */
  #sorted(field: string, order: Query['order']): number[] {
    const { type } = this.#column(field);
    const values = this.#rows.map((row) => sortValue(row[field], type));
    const { compare } = new Intl.Collator(this.#locale, { numeric: true });
    const sign = order === 'ascending' ? 1 : -1;
    return [...values.keys()].sort((first, second) => {
      const a = values[first];
      const b = values[second];
      if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
      return sign * (typeof a === 'number' && typeof b === 'number' ? a - b : compare(String(a), String(b)));
    });
  }
}
