import type { Content, Row } from '../rows.ts';

export type { Row };
export type CellContent = Content;
export type Order = 'ascending' | 'descending';

export interface Column {
  /** The row's field that it shows. */
  field: string;
  label: string;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  /** A heading above its own, or several from the top down. Neighbours with the same share it. */
  group?: string | string[];
  sortable?: boolean;
  /** What it is sorted by instead of its value: another field, or a function of the row. */
  sortBy?: string | ((row: Row) => unknown);
  /** Orders two rows, ascending. */
  comparator?: (one: Row, other: Row) => number;
  /** Gives it a filter field of its own. */
  filterable?: boolean;
  /** Gives it a select as its filter. A row matches if its value is the one chosen. */
  filterOptions?: (string | number | { value: string | number; label: string })[];
  /** Whether a row matches what is in this column's filter. */
  filter?: (row: Row, text: string) => boolean;
  /** A date is a `Date`, an ISO 8601 string or milliseconds. */
  type?: 'text' | 'number' | 'date';
  format?: Intl.NumberFormatOptions | Intl.DateTimeFormatOptions;
  /** Makes each cell a link. `{name}` is that field of the row. */
  href?: string;
  align?: 'start' | 'center' | 'end';
  /** Its cells name their rows. */
  rowHeader?: boolean;
  /** Pixels, or a CSS length. */
  width?: number | string;
  /** Default true. */
  visible?: boolean;
  /** Starts another line of each record. */
  breakBefore?: boolean;
  colspan?: number;
  /** Over the lines of one record. */
  rowspan?: number;
  /** Below the column: text, or a function of the rows that match. */
  footer?: string | ((rows: Row[]) => CellContent);
  /** Below the column: a figure for the rows that match. */
  summary?: 'sum' | 'average' | 'min' | 'max' | 'count';
  styleClass?: string;
  headerClass?: string;
  footerClass?: string;
}

export interface Sort {
  field: string;
  order: Order;
}

/** Both ends count. */
export interface Range {
  min?: number;
  max?: number;
}

/** The optional parts are there only when they are in use. */
export interface Query {
  sort: string | undefined;
  order: Order;
  /** Further sorts, for rows that are equal so far. */
  thenBy?: Sort[];
  /** Rows with the same value here are to stand together, before any sort. */
  groupBy?: string;
  filter: string;
  filters: Record<string, string>;
  ranges?: Record<string, Range>;
}

export interface PageRequest extends Query {
  /** From 1. */
  page: number;
  /** 0 asks for every row. */
  pageSize: number;
}

export interface LoadedPage {
  rows: Row[];
  /** How many rows match, on all pages. */
  total: number;
}

export interface KeyedRow {
  key: string;
  row: Row;
}

/** The detail of `row-click` and its kin. */
export interface RowEvent extends KeyedRow {
  /** The column, unless the row as a whole was meant. */
  field?: string;
  /** For a child row. */
  parent?: Row;
}

/** What the user has made of the columns, by field. */
export interface Arrangement {
  columnOrder: string[];
  /** In pixels. */
  widths: Record<string, number>;
  visible: Record<string, boolean>;
}

/** All that the user can arrange, as plain JSON to store. */
export interface TableState extends Partial<Arrangement> {
  formatVersion: 1;
  sorts?: Sort[];
  filters?: Record<string, string>;
  groupBy?: string;
  collapsedGroups?: string[];
}
