import Papa from 'papaparse';
import { type Location, Source } from '../../core/index.ts';

export interface Cell {
  /** Without its quotes. */
  text: string;
  /** Where it lies in the file, quotes included. */
  start: number;
  end: number;
}

export interface Row {
  /** As a spreadsheet counts it, from 1. */
  number: number;
  cells: Cell[];
  hasBrokenQuotes: boolean;
}

const DELIMITERS = [',', ';', '\t'];
/** How far down the header may stand, under a title and notes. */
const HEADER_ROWS = 50;

export const isNameColumn = ({ text }: Cell): boolean => text.trim().toLowerCase() === 'name';

/** A CSV file with a header that has the column `name`. Its places name their row and column. */
export class Table extends Source {
  readonly delimiter: string;
  readonly header: Row;
  /** Those under the header. */
  readonly rows: Row[];

  private constructor({ file, text }: Source, delimiter: string, headerRow: number) {
    super(file, text);
    const rows = readRows(text, delimiter);
    this.delimiter = delimiter;
    this.header = rows[headerRow - 1] as Row;
    this.rows = rows.slice(headerRow);
  }

  /** The delimiter is the one that gives such a header; `undefined` when none does. */
  static from(source: Source): Table | undefined {
    const headers = DELIMITERS.flatMap((delimiter) =>
      readRows(source.text, delimiter, HEADER_ROWS)
        .filter(({ cells }) => cells.some(isNameColumn))
        .map(({ number, cells }) => ({ delimiter, number, isAlone: cells.filter(({ text }) => text).length < 2 })),
    ).sort((a, b) => Number(a.isAlone) - Number(b.isAlone) || a.number - b.number);
    return headers[0] && new Table(source, headers[0].delimiter, headers[0].number);
  }

  override locate(offset: number): Location {
    const { number, cells } = this.#rowAt(offset);
    const column = Math.max(
      cells.findLastIndex(({ start }) => start <= offset),
      0,
    );
    const title = this.header.cells[column]?.text.trim().replace(/\s+/g, ' ');
    return { ...super.locate(offset), cell: `row ${number}, column ${lettersOf(column)}${title ? ` (${title})` : ''}` };
  }

  #rowAt(offset: number): Row {
    let [low, high] = [-1, this.rows.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.rows[middle]?.cells[0]?.start ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return this.rows[low] ?? this.header;
  }
}

const lettersOf = (column: number): string =>
  (column >= 26 ? lettersOf(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));

function readRows(text: string, delimiter: string, most = Number.POSITIVE_INFINITY): Row[] {
  const rows: Row[] = [];
  let start = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data, errors, meta }, parser) {
      const cells = data.map((value): Cell => {
        const quotes = text[start] === '"' ? value.split('"').length + 1 : 0;
        const cell = { text: value, start, end: start + value.length + quotes };
        start = text.indexOf(delimiter, cell.end) + 1;
        return cell;
      });
      start = meta.cursor;
      rows.push({ number: rows.length + 1, cells, hasBrokenQuotes: errors.length > 0 });
      if (rows.length >= most) parser.abort();
    },
  });
  return rows;
}
