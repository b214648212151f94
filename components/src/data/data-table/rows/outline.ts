import type { Row } from '../model.ts';
import type { Records, Section } from './records.ts';

type Kind =
  'record' | 'pending' | 'group' | 'child' | 'subheader' | 'subheadings' | 'subfooters' | 'subfooter' | 'note';

/** One thing in the table's body: a record with all its lines, a group's heading, or a part of a sub-table. */
export interface Entry {
  kind: Kind;
  /** Unique in the body. */
  id: string;
  index: number;
  /** How many lines come before it. */
  line: number;
  /** A record's key; `PARENT/CHILD` for a child row; the parent's for other parts of a sub-table; a group's value. */
  key: string;
  /** For a group, its first row. */
  row: Row;
  /** Of a record among the records, or of a child among its siblings. */
  rank: number;
  parent?: Row;
  /** How many rows a group has. */
  size?: number;
}

export type Part = Omit<Entry, 'index' | 'line'>;

/** Entries that follow each other and are alike. */
export interface Block {
  count: number;
  /** Of each entry. */
  lines: number;
  at(offset: number): Part;
}

export interface Plan {
  records: Records;
  /** The ranks of this page. */
  start: number;
  end: number;
  lines: number;
  collapsedGroups: ReadonlySet<string>;
  /** The ranks of the records that show a sub-table. */
  opened: number[];
  subTableOf(key: string, row: Row): Block[];
}

type Placed = Block & { index: number; line: number; firstRank?: number };

/** The body of one page as a list of entries, none of which is made before it is asked for. */
export class Outline {
  count = 0;
  lines = 0;
  readonly #plan: Plan;
  readonly #blocks: Placed[] = [];

  constructor(plan: Plan) {
    this.#plan = plan;
    const opened = plan.opened.toSorted((a, b) => b - a);
    const { sections } = plan.records;
    if (!sections) this.#addRecords(plan.start, plan.end, opened);
    for (const section of sections ?? []) {
      const [start, end] = [Math.max(plan.start, section.start), Math.min(plan.end, section.start + section.count)];
      if (start >= end) continue;
      this.#add({ count: 1, lines: 1, at: () => this.#group(section, start) });
      if (!plan.collapsedGroups.has(section.value)) this.#addRecords(start, end, opened);
    }
  }

  at(index: number): Entry | undefined {
    let [low, high] = [0, this.#blocks.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((this.#blocks[middle] as Placed).index <= index) low = middle;
      else high = middle - 1;
    }
    const block = this.#blocks[low];
    if (!block || index < 0 || index >= this.count) return undefined;
    const offset = index - block.index;
    return { ...block.at(offset), index, line: block.line + offset * block.lines };
  }

  slice(from: number, to: number): Entry[] {
    for (const { index, count, firstRank } of this.#blocks) {
      const [start, end] = [Math.max(from - index, 0), Math.min(to - index, count)];
      if (firstRank !== undefined && start < end) this.#plan.records.expect?.(firstRank + start, firstRank + end);
    }
    return Array.from({ length: to - from }, (_, offset) => this.at(from + offset) as Entry);
  }

  /** Nothing if the record is on another page, in a closed group, or not loaded. */
  indexOf(key: string): number | undefined {
    const [rank = -1] = this.#plan.records.ranksOf(new Set([key]));
    const block = this.#blocks.find(({ firstRank = Infinity, count }) => rank >= firstRank && rank < firstRank + count);
    return block && block.index + rank - (block.firstRank ?? 0);
  }

  #add(block: Block, firstRank?: number): void {
    if (block.count <= 0) return;
    this.#blocks.push({ ...block, index: this.count, line: this.lines, firstRank });
    this.count += block.count;
    this.lines += block.count * block.lines;
  }

  /** `opened` has the highest rank first, and loses those that are passed. */
  #addRecords(start: number, end: number, opened: number[]): void {
    const { records, lines, subTableOf } = this.#plan;
    const addRun = (from: number, to: number): void =>
      this.#add({ count: to - from, lines, at: (offset) => this.#record(from + offset) }, from);
    let next = start;
    while ((opened.at(-1) ?? end) < end) {
      const rank = opened.pop() as number;
      const parent = rank >= start && records.at(rank);
      if (!parent) continue;
      addRun(next, rank + 1);
      for (const block of subTableOf(parent.key, parent.row)) this.#add(block);
      next = rank + 1;
    }
    addRun(next, end);
  }

  #record(rank: number): Part {
    const keyed = this.#plan.records.at(rank);
    if (keyed) return { kind: 'record', id: `record ${keyed.key}`, rank, ...keyed };
    return { kind: 'pending', id: `pending ${rank}`, rank, key: '', row: {} };
  }

  #group({ value, start, count }: Section, rank: number): Part {
    const row = this.#plan.records.at(rank)?.row ?? {};
    return { kind: 'group', id: `group ${start} ${value}`, key: value, row, rank, size: count };
  }
}
