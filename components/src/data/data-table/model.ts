import type { Html } from '#cdk';

// biome-ignore lint/suspicious/noExplicitAny: with `unknown`, a list of the caller's own interface would not fit
export type Row = Record<string, any>;

export type CellContent = string | number | Html | undefined;

export interface Column {
  /** The row's field that it shows. */
  field: string;
  label: string;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  sortable?: boolean;
  /** Gives it a filter field of its own. */
  filterable?: boolean;
  /** A date is a `Date`, an ISO 8601 string or milliseconds. */
  type?: 'text' | 'number' | 'date';
  format?: Intl.NumberFormatOptions | Intl.DateTimeFormatOptions;
  /** Makes each cell a link. `{name}` is that field of the row. */
  href?: string;
  align?: 'start' | 'center' | 'end';
  /** Its cells name their rows. */
  rowHeader?: boolean;
  styleClass?: string;
}

export interface Query {
  sort: string | undefined;
  order: 'ascending' | 'descending';
  filter: string;
  filters: Record<string, string>;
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
