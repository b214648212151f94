import { distance } from 'fastest-levenshtein';
import { type Diagnostic, InputError, type Location, Report, type Resource, Source } from '../../core/index.ts';
import { SETTINGS } from '../parameters/settings.ts';
import type { Entry } from '../parameters/skin-file.ts';
import { isBuiltInParameter } from '../standard/parameters.ts';
import { columnKey } from './column-key.ts';
import type { SkinSource } from './skin-source.ts';
import { isNameColumn, type Row, Table } from './table.ts';

/** A column or a row whose title or name starts so is for people. */
const COMMENT = '#';

/** The skins of a CSV file, one for each row. `keptAs` is what a package's sources keep the file as. */
export function tableSkins(resource: Resource, keptAs: Resource, report: Report): SkinSource[] {
  const source = Source.fromBytes(resource.file, resource.root.read(resource.name));
  const table = Table.from(source);
  if (!table) {
    const cure = 'Give it a header such as "name,seedColor", or move it out of this folder.';
    report.warn('This table has no column "name", so it gives no skins.', cure, source.locate(0));
    return [];
  }
  const keys = columnKeys(table);
  warnOfColumns(keys, table, report);
  const nameColumn = table.header.cells.findIndex(isNameColumn);
  const skins = table.rows.flatMap((row): SkinSource[] => {
    const { text = '', start = row.cells[0]?.start ?? 0 } = row.cells[nameColumn] ?? {};
    const skinName = text.trim().normalize('NFC');
    const faults = faultsOf(row, keys, table);
    const isBlank = row.cells.every(({ text }, column) => !text.trim() || keys[column]?.startsWith(COMMENT));
    // An open quote takes in the rows below, so it is a fault in a comment too.
    if (!row.hasBrokenQuotes && (isBlank || skinName.startsWith(COMMENT))) return [];
    report.add(...faults);
    if (!skinName) {
      report.error('This row has no name.', 'Give its skin a name, or empty the row.', table.locate(start));
      return [];
    }
    const read: SkinSource['read'] = (path) => {
      if (faults.length) throw new InputError(faults);
      path.used.set(resource.file, keptAs);
      return { name: skinName, source: table, entries: entriesOf(row, keys, table), kind: 'row' };
    };
    return [{ ...resource, kind: 'row', skinName, at: { source: table, offset: start }, read }];
  });
  if (!table.rows.some(({ cells }) => cells.some(({ text }) => text.trim()))) {
    report.warn('This table has no rows, so it gives no skins.', 'Add a row for each skin.', source.locate(0));
  }
  return skins;
}

/** By column; empty for one with no title. Throws InputError. */
export function columnKeys(table: Table): string[] {
  const { cells, hasBrokenQuotes } = table.header;
  if (hasBrokenQuotes) throw new InputError([brokenQuotes(table.header, table)]);
  const keys = cells.map(({ text }) => (text.trim().startsWith(COMMENT) ? COMMENT : columnKey(text)));
  const report = new Report();
  for (const [column, key] of keys.entries()) {
    if (!key || key === COMMENT || keys.findIndex((other) => other.toLowerCase() === key.toLowerCase()) === column)
      continue;
    report.error(`There are two columns for ${key}.`, 'Remove one of them.', table.locate(cells[column]?.start ?? 0));
  }
  report.throwIfFailed();
  return keys;
}

/** A slip in one of these titles would leave every row grey, with nothing to show why. */
function warnOfColumns(keys: string[], table: Table, report: Report): void {
  const at = (column: number): Location => table.locate(table.header.cells[column]?.start ?? 0);
  const missing = ['seedColor', 'baseSkin', 'colorScheme'].filter((key) => !keys.includes(key));
  const own = [...keys.entries()].filter(([, key]) => key && key !== 'name' && key !== COMMENT && !isKnown(key));
  const slips = own.flatMap(([column, key]) => {
    const meant = missing.find((known) => distance(known.toLowerCase(), key.toLowerCase()) <= 2);
    return meant ? { column, key, meant } : [];
  });
  for (const { column, key, meant } of slips) {
    report.warn(`Nothing reads "${key}", which looks misspelt.`, `Did you mean "${meant}"?`, at(column));
  }
  const [[column] = []] = own;
  if (column === undefined || slips.length || keys.some(isKnown)) return;
  const cure = 'Call the column of the brand colour "seedColor", or add a column "baseSkin".';
  report.warn('No column is a seed, a base or a standard parameter, so these skins all look alike.', cure, at(column));
}

const isKnown = (key: string): boolean => SETTINGS.has(key) || isBuiltInParameter(key.replace(/^(?:light|dark)\./, ''));

function faultsOf(row: Row, keys: string[], table: Table): Diagnostic[] {
  if (row.hasBrokenQuotes) return [brokenQuotes(row, table)];
  const stray = row.cells.find(({ text }, column) => text.trim() && !keys[column]);
  if (!stray) return [];
  const delimiter = table.delimiter === '\t' ? 'a tab' : `"${table.delimiter}"`;
  const cure = `Give the column a title (one that starts with # is for notes), or put quotes around a value with ${delimiter} in it.`;
  return [{ severity: 'error', message: 'This cell is under no title.', cure, location: table.locate(stray.start) }];
}

function brokenQuotes({ cells }: Row, table: Table): Diagnostic {
  const isWhole = (start: number, end: number): boolean => /^"(?:[^"]|"")*"$/.test(table.text.slice(start, end));
  const cell = cells.find(({ start, end }) => table.text[start] === '"' && !isWhole(start, end)) ?? cells[0];
  return {
    severity: 'error',
    message: 'The quotes of this cell do not end where the cell does.',
    cure: 'Put the whole cell in quotes, and double each quote inside it: """Open Sans"", Arial".',
    location: table.locate(cell?.start ?? 0),
  };
}

function entriesOf({ cells }: Row, keys: string[], source: Table): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const [column, { text, start, end }] of cells.entries()) {
    const [key = '', value] = [keys[column], text.replaceAll('\n', ' ').trim()];
    if (!value || key === 'name' || key === COMMENT) continue;
    // A fault in a key is the header's, and so is told once for all rows.
    const keyAt = { source, offset: source.header.cells[column]?.start ?? 0 };
    const offset = start + Number(source.text[start] === '"') + text.length - text.trimStart().length;
    entries.set(key, { key, value, keyAt, valueAt: { source, offset }, end });
  }
  return entries;
}
