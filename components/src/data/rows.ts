import type { Html } from '#cdk';

// biome-ignore lint/suspicious/noExplicitAny: with `unknown`, a list of the caller's own interface would not fit
export type Row = Record<string, any>;

/** What a function of the page gives to show: text, `unsafeHtml(...)`, or `undefined` for the usual. */
export type Content = string | number | Html | undefined;

/** A row without its key field goes by its position. */
export const keyOf = (row: Row, rowKey: string, position: number): string => String(row[rowKey] ?? position);

/** The rows with some replaced by key, or with only some `fields` of those taken over. The given rows are not changed. */
export function replaceRows(
  rows: Row[],
  updates: Row[],
  rowKey: string,
  fields?: string[],
): { rows: Row[]; keys: string[] } {
  if (updates.some((row) => row?.[rowKey] === undefined)) {
    throw new TypeError(`updateRows was given a row without "${rowKey}", the field that row-key names.`);
  }
  const byKey = new Map(updates.map((row) => [String(row[rowKey]), row]));
  const keys: string[] = [];
  const replaced = rows.map((row) => {
    const update = byKey.get(String(row[rowKey]));
    if (!update) return row;
    keys.push(String(row[rowKey]));
    return fields ? { ...row, ...Object.fromEntries(fields.map((field) => [field, update[field]])) } : update;
  });
  return { rows: keys.length ? replaced : rows, keys };
}
