import { findFolded } from '../../../shared/find-folded.ts';
import { fold } from '../../../shared/fold.ts';
import type { Column, Row } from '../model.ts';
import type { Formatter } from './cell-values.ts';

const NUMBERS = [-1234567890.1234, 9876543210.9876, 0, 1e21, Infinity];
const HOUR = 3_600_000;
/** Every month, weekday and hour. */
const MOMENTS = Array.from({ length: 48 }, (_, index) => Date.UTC(2001, 0, 1) + index * (8 * 24 + 1) * HOUR);
/** With these options a format may write words that no few samples show. */
const WORDY = /"(?:notation|unit|timeZoneName|era|calendar)"|"name"|"timeStyle":"(?:long|full)"/;

const asText = (value: unknown): string => (typeof value === 'string' ? value : String(value ?? ''));

/** Finds words in one column's cells. Formatting a number or a date is slow, so it does so once, and only if it must. */
export class ColumnSearch {
  readonly isFormatted: boolean;
  readonly #rows: Row[];
  readonly #column: Column;
  readonly #format: Formatter;
  readonly #texts: (string | undefined)[];
  readonly #textsByValue = new Map<unknown, string>();
  #characters: string | undefined;
  #readUpTo = 0;

  constructor(rows: Row[], column: Column, format: Formatter) {
    this.#rows = rows;
    this.#column = column;
    this.#format = format;
    this.#texts = new Array(rows.length);
    this.isFormatted = column.type === 'number' || column.type === 'date';
  }

  /** Gives the test of whether the row at a position has a word. */
  finder(foldedWord: string): (position: number) => boolean {
    const [rows, texts, { field }] = [this.#rows, this.#texts, this.#column];
    const read = (position: number): boolean => this.#textAt(position).includes(foldedWord);
    if (!this.isFormatted) {
      return (position) => {
        const known = texts[position];
        if (known !== undefined) return known.includes(foldedWord);
        const at = findFolded(asText(rows[position]?.[field]), foldedWord);
        return at === undefined ? read(position) : at >= 0;
      };
    }
    if (this.#canWrite(foldedWord)) return read;
    // Only a value that is not of the column's type, and so is shown as it is, can have the word.
    return (position) => {
      if (texts[position] !== undefined) return read(position);
      const value = rows[position]?.[field];
      return typeof value !== 'number' && findFolded(asText(value), foldedWord) !== -1 && read(position);
    };
  }

  /** Reads some more cells before they are needed. Gives false if there were none left. */
  readAhead(count: number): boolean {
    const end = Math.min(this.#readUpTo + count, this.#texts.length);
    if (this.#readUpTo === end) return false;
    while (this.#readUpTo < end) this.#textAt(this.#readUpTo++);
    return true;
  }

  #canWrite(word: string): boolean {
    if (WORDY.test(JSON.stringify(this.#column.format ?? {}))) return true;
    const samples = this.#column.type === 'number' ? NUMBERS : MOMENTS;
    this.#characters ??= fold(`${samples.map((sample) => this.#searchable(sample)).join('')}-0123456789`);
    return [...word].every((character) => this.#characters?.includes(character) || /\p{N}/u.test(character));
  }

  #textAt(position: number): string {
    const known = this.#texts[position];
    if (known !== undefined) return known;
    const value = this.#rows[position]?.[this.#column.field];
    const text = this.#textsByValue.get(value) ?? fold(this.#searchable(value));
    if (this.isFormatted) this.#textsByValue.set(value, text);
    this.#texts[position] = text;
    return text;
  }

  /** A cell is found by what it shows and by its plain value: 1240 finds "€1,240.50", and 2026-03 "Mar 2, 2026". */
  #searchable(value: unknown): string {
    const shown = this.#format(value);
    if (this.#column.type === 'number') return `${shown} ${value ?? ''}`;
    const isIsoDate = this.#column.type === 'date' && typeof value === 'string';
    return isIsoDate ? `${shown} ${value.slice(0, 'YYYY-MM-DD'.length)}` : shown;
  }
}
