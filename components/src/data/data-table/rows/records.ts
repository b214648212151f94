import { keyOf } from '../../rows.ts';
import type { KeyedRow, Row } from '../model.ts';
import type { LazyOrder } from './lazy-order.ts';

/** Rows that stand together because they have the same value. */
export interface Section {
  value: string;
  start: number;
  count: number;
}

/** The rows that match, in order, wherever they come from. A rank counts from the first row of the first page. */
export interface Records {
  readonly count: number;
  readonly sections: Section[] | undefined;
  /** Nothing if the row has yet to be loaded. */
  at(rank: number): KeyedRow | undefined;
  /** The rows between two ranks that are at hand, in no certain order. */
  among(start: number, end: number): KeyedRow[];
  /** All that are at hand, in no certain order. */
  all(): KeyedRow[];
  /** Says that every row between two ranks is about to be asked for. */
  expect?(start: number, end: number): void;
  /** Of those that are at hand. */
  ranksOf(keys: ReadonlySet<string>): number[];
}

export const sectionValue = (row: Row, field: string): string => String(row[field] ?? '');

/** Beyond so many rows, one whole sort is quicker than finding each. */
const FEW = 16;

/** Rows that the table itself has filtered, and sorts. */
export class MatchedRecords implements Records {
  readonly count: number;
  readonly sections: Section[] | undefined;
  readonly order: LazyOrder;
  readonly #rows: Row[];
  readonly #rowKey: string;

  constructor(rows: Row[], rowKey: string, order: LazyOrder, count: number, sections?: Section[]) {
    this.#rows = rows;
    this.#rowKey = rowKey;
    this.order = order;
    this.count = count;
    this.sections = sections;
  }

  at(rank: number): KeyedRow {
    return this.#keyed(this.order.at(rank));
  }

  among(start: number, end: number): KeyedRow[] {
    return Array.from(this.order.among(start, end), (position) => this.#keyed(position));
  }

  all(): KeyedRow[] {
    return this.among(0, this.count);
  }

  expect(start: number, end: number): void {
    this.order.sort(start, end);
  }

  ranksOf(keys: ReadonlySet<string>): number[] {
    if (!keys.size) return [];
    const isMeant = (position: number): boolean => keys.has(keyOf(this.#rows[position] as Row, this.#rowKey, position));
    if (keys.size > FEW) this.expect(0, this.count);
    const all = this.order.among(0, this.count);
    if (keys.size > FEW) return [...all.keys()].filter((rank) => isMeant(all[rank] as number));
    return Array.from(all.filter(isMeant), (position) => this.order.rankOf(position));
  }

  #keyed(position: number): KeyedRow {
    const row = this.#rows[position] as Row;
    return { key: keyOf(row, this.#rowKey, position), row };
  }
}

/** Rows that someone else has sorted and filtered, of which some runs are at hand, each by its first rank. */
export class GivenRecords implements Records {
  readonly count: number;
  readonly sections: Section[] | undefined;
  readonly #rows = new Map<number, KeyedRow>();

  constructor(runs: Iterable<[number, Row[]]>, count: number, rowKey: string, groupBy?: string) {
    this.count = count;
    for (const [start, rows] of runs) {
      for (const [at, row] of rows.entries()) this.#rows.set(start + at, { key: keyOf(row, rowKey, start + at), row });
    }
    this.sections = groupBy ? this.#sectionsBy(groupBy) : undefined;
  }

  at(rank: number): KeyedRow | undefined {
    return this.#rows.get(rank);
  }

  among(start: number, end: number): KeyedRow[] {
    return [...this.#rows].filter(([rank]) => rank >= start && rank < end).map(([, keyed]) => keyed);
  }

  all(): KeyedRow[] {
    return [...this.#rows.values()];
  }

  ranksOf(keys: ReadonlySet<string>): number[] {
    return [...this.#rows].filter(([, { key }]) => keys.has(key)).map(([rank]) => rank);
  }

  #sectionsBy(field: string): Section[] {
    const sections: Section[] = [];
    for (const [rank, { row }] of this.#rows) {
      const [last, value] = [sections.at(-1), sectionValue(row, field)];
      if (last?.value === value) last.count++;
      else sections.push({ value, start: rank, count: 1 });
    }
    return sections;
  }
}
