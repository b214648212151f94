import { cssLength } from '../../css-length.ts';
import type { Arrangement, Column } from '../model.ts';

/** A column in its place. */
export interface Cell {
  /** The field, with a number after it where the field is shown again. */
  id: string;
  column: Column;
  line: number;
  /** Which of the grid's columns it starts in. */
  track: number;
  colspan: number;
  rowspan: number;
  isVisible: boolean;
  classes: string;
}

/** The heading of a column, or of a group of them. */
export interface Heading extends Pick<Cell, 'id' | 'track' | 'colspan' | 'rowspan'> {
  label: string;
  cell?: Cell;
}

export interface Layout {
  /** Hidden ones too. */
  all: Cell[];
  /** Those that show. */
  cells: Cell[];
  /** The same, by the line of a record. There is always one line. */
  lines: Cell[][];
  headings: Heading[][];
  /** Of each track. */
  widths: (string | undefined)[];
}

export const UNARRANGED: Arrangement = { columnOrder: [], widths: {}, visible: {} };

const span = (given: number | undefined): number => Math.max(1, Math.floor(given ?? 1)) || 1;
const own = <Value>(record: Record<string, Value>, id: string): Value | undefined =>
  Object.hasOwn(record, id) ? record[id] : undefined;
export const groupsOf = ({ column }: Cell): string[] => [column.group ?? []].flat();

/** Where the columns stand, once the user has moved, hidden and resized them. */
export function layOut(columns: Column[], { columnOrder, widths, visible }: Arrangement = UNARRANGED): Layout {
  const all = inOrder(cellsOf(columns, visible), columnOrder);
  const cells = all.filter((cell) => cell.isVisible);
  const lines = [...new Set(cells.map(({ line }) => line))].map((line) => cells.filter((cell) => cell.line === line));
  const tracks = place(lines);
  const widthAt = (_: unknown, track: number): string | undefined => {
    const here = cells.filter((cell) => cell.track === track && cell.colspan === 1);
    return cssLength(
      [...here.map(({ id }) => own(widths, id)), ...here.map(({ column }) => column.width)].find(Boolean),
    );
  };
  const [first = [], ...others] = lines;
  return {
    all,
    cells,
    lines: [first, ...others],
    headings: [first, ...others].flatMap(headingsOf),
    widths: Array.from({ length: tracks }, widthAt),
  };
}

function cellsOf(columns: Column[], visible: Arrangement['visible']): Cell[] {
  let line = 0;
  return columns.map((column, index) => {
    const before = columns.slice(0, index).filter(({ field }) => field === column.field).length;
    const id = before ? `${column.field}#${before + 1}` : column.field;
    if (column.breakBefore) line++;
    const isVisible = own(visible, id) ?? column.visible !== false;
    const [colspan, rowspan] = [span(column.colspan), span(column.rowspan)];
    return { id, column, line, track: 0, colspan, rowspan, isVisible, classes: classesOf(column) };
  });
}

function classesOf({ align, type, styleClass }: Column): string {
  const side = align ?? (type === 'number' ? 'end' : undefined);
  const isUnbroken = type === 'number' || type === 'date';
  return [side && `rich-table-align-${side}`, isUnbroken && 'rich-table-nowrap', styleClass].filter(Boolean).join(' ');
}

/** A column that the order does not name, such as one added since it was stored, keeps its place. */
function inOrder(cells: Cell[], order: string[]): Cell[] {
  const named = [...new Set(order)].flatMap((id) => cells.filter((cell) => cell.id === id));
  const queue = [...named];
  return cells.map((cell) => (named.includes(cell) ? (queue.shift() as Cell) : cell)).sort((a, b) => a.line - b.line);
}

/** Gives each cell its track as a browser would, and ends spans with the record. Gives how many tracks there are. */
function place(lines: Cell[][]): number {
  const freeFrom: number[] = [];
  for (const [line, cells] of lines.entries()) {
    let track = 0;
    for (const cell of cells) {
      while ((freeFrom[track] ?? 0) > line) track++;
      cell.track = track;
      // It may be its row's first child, and still have a neighbour.
      if (track && (line || cell.column.group)) cell.classes += ' rich-table-inner';
      cell.rowspan = Math.min(cell.rowspan, lines.length - line);
      for (const end = track + cell.colspan; track < end; track++) freeFrom[track] = line + cell.rowspan;
    }
  }
  return freeFrom.length;
}

/** The rows of headings for one line. Only the first line's columns have groups above them. */
function headingsOf(cells: Cell[], line: number): Heading[][] {
  const pathOf = (cell: Cell): string[] => (line ? [] : groupsOf(cell));
  const depth = Math.max(0, ...cells.map((cell) => pathOf(cell).length));
  return Array.from({ length: depth + 1 }, (_, level) => {
    const row: Heading[] = [];
    let open: { path: string; heading: Heading } | undefined;
    for (const cell of cells) {
      const { id, track, colspan, rowspan, column } = cell;
      const groups = pathOf(cell);
      const [label, path] = [groups[level], JSON.stringify(groups.slice(0, level + 1))];
      if (label === undefined) {
        open = undefined;
        const heading = { id, label: column.label, cell, track, colspan, rowspan: rowspan + depth - level };
        if (groups.length === level) row.push(heading);
      } else if (open?.path === path) open.heading.colspan += colspan;
      else {
        open = { path, heading: { id: `${path} ${id}`, label, track, colspan, rowspan: 1 } };
        row.push(open.heading);
      }
    }
    return row;
  });
}
