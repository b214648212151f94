import { fault, Source } from '../core/index.ts';
import { columnKeys, Table } from '../skins/index.ts';
import { editableText, offsetsIn } from './editable-text.ts';
import type { Edit } from './protocol.ts';

/** What Windows-1252 spells as ISO-8859-1 does. */
const SINGLE_BYTES = /^[ -~\t\u00a0-\u00ff]*$/;

function findRow(file: string, bytes: Uint8Array, name: string): { table: Table; keys: string[]; index: number } {
  const table = Table.from(Source.fromBytes(file, bytes));
  const keys = table ? columnKeys(table).map((key) => key.toLowerCase()) : [];
  const column = keys.indexOf('name');
  const index = table?.rows.findIndex(({ cells }) => cells[column]?.text.trim().normalize('NFC') === name) ?? -1;
  if (table && index >= 0) return { table, keys, index };
  throw fault(`${file} no longer has a row for ${name}.`, 'Put the row back, and try again.');
}

/** The filled cells of a skin's row, by their keys in lower case. */
export function rowValues(file: string, bytes: Uint8Array, name: string): Map<string, string> {
  const { table, keys, index } = findRow(file, bytes, name);
  const cells = table.rows[index]?.cells.map(({ text }) => text.replaceAll('\n', ' ').trim()) ?? [];
  return new Map(cells.flatMap((text, column) => (text ? [[keys[column] ?? '', text]] : [])));
}

/** A table with new values in one row. Every other byte stays as it is, but that a new key gets a column at the end. */
export function editRow(
  file: string,
  bytes: Uint8Array,
  name: string,
  edits: readonly Pick<Edit, 'key' | 'value'>[],
): Buffer {
  const { keys, index } = findRow(file, bytes, name);
  const { text, isUnicode, encode } = editableText(file, bytes, 'is UTF-8');
  // The same rows and cells, with offsets into the text that is edited.
  const table = Table.from(new Source(file, text)) as Table;
  const { header, rows, delimiter } = table;
  const spell = (value: string): string => {
    if (!isUnicode && !SINGLE_BYTES.test(value))
      throw fault(`The encoding of ${file} cannot hold "${value}".`, 'Save the table as UTF-8, and try again.');
    return /[",;\t\r\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value;
  };

  const width = [header, ...rows].reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const titles = new Map<number, string>();
  const values = new Map<number, string>();
  for (const { key, value } of edits) {
    const known = keys.indexOf(key.toLowerCase());
    if (known < 0 && !value?.trim()) continue;
    const column = known < 0 ? width + titles.size : known;
    if (known < 0) titles.set(column, spell(key));
    values.set(column, spell(value?.trim() ?? ''));
  }

  const inText = offsetsIn(text, table);
  const pieces: string[] = [];
  let done = 0;
  const replace = (start: number, end: number, by: string): void => {
    pieces.push(text.slice(done, inText(start)), by);
    done = inText(end);
  };
  for (const row of [header, ...rows]) {
    const changes = row === header ? titles : row === rows[index] ? values : new Map<number, string>();
    for (const [column, { start, end }] of row.cells.entries()) {
      if (changes.has(column)) replace(start, end, changes.get(column) ?? '');
    }
    const isEmptyLine = row.cells.length === 1 && !row.cells[0]?.text;
    const wanted = Math.max(
      titles.size && !isEmptyLine ? width + titles.size : 0,
      ...[...changes.keys()].map((column) => column + 1),
    );
    const added = Array.from({ length: Math.max(wanted - row.cells.length, 0) }, (_, step) => row.cells.length + step);
    const end = row.cells.at(-1)?.end ?? 0;
    if (added.length) replace(end, end, added.map((column) => delimiter + (changes.get(column) ?? '')).join(''));
  }
  return encode(pieces.join('') + text.slice(done));
}
