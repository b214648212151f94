import { fold } from '../../shared/fold.ts';
import type { Formatter } from './cell-values.ts';
import type { Column, Row } from './model.ts';

/** Finds words in one column's cells, each of which it reads only once. */
export class ColumnSearch {
  readonly #rows: Row[];
  readonly #column: Column;
  readonly #format: Formatter;
  readonly #texts: (string | undefined)[];
  #readUpTo = 0;

  constructor(rows: Row[], column: Column, format: Formatter) {
    this.#rows = rows;
    this.#column = column;
    this.#format = format;
    this.#texts = new Array(rows.length);
  }

  has(position: number, foldedWord: string): boolean {
    return this.#textAt(position).includes(foldedWord);
  }

  /** Reads some more cells before they are needed. Gives false if there were none left. */
  readAhead(count: number): boolean {
    const end = Math.min(this.#readUpTo + count, this.#texts.length);
    if (this.#readUpTo === end) return false;
    while (this.#readUpTo < end) this.#textAt(this.#readUpTo++);
    return true;
  }

  #textAt(position: number): string {
    this.#texts[position] ??= fold(this.#searchable(this.#rows[position]?.[this.#column.field]));
    return this.#texts[position];
  }

  /** A cell is found by what it shows and by its plain value: 1240 finds "€1,240.50", and 2026-03 "Mar 2, 2026". */
  #searchable(value: unknown): string {
    const shown = this.#format(value);
    if (this.#column.type === 'number') return `${shown} ${value ?? ''}`;
    const isIsoDate = this.#column.type === 'date' && typeof value === 'string';
    return isIsoDate ? `${shown} ${value.slice(0, 'YYYY-MM-DD'.length)}` : shown;
  }
}
