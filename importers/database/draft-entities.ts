import type { Report } from '../../core/index.ts';
import { camelCase, type EntityDraft, type FieldDraft, KIT_FIELDS, snakeCase } from '../../generators/index.ts';
import { fieldOfColumn, keyTypeOf } from './field-of-column.ts';
import type { Column, Reader, Reference, Table } from './tables.ts';

export interface Drafted extends EntityDraft {
  table: Table;
  key: { column: string; type: 'integer' | 'string' };
}

const VERSION = /^((obj|lock|row)_?)?version$/i;
const same = (a: string | undefined, b: string | undefined): boolean => a?.toLowerCase() === b?.toLowerCase();

/** An identifier that `taken` does not have yet. */
function freeName(words: string, fallback: string, taken: (name: string) => boolean): string {
  const base = camelCase(words).replace(/^(?=\d|$)/, fallback);
  let name = base;
  for (let number = 2; taken(name); number++) name = `${base}${number}`;
  return name;
}

function fieldName({ fields }: EntityDraft, words: string): string {
  const isKits = KIT_FIELDS.includes(camelCase(words)) || camelCase(words) in Object.prototype;
  return freeName(isKits ? `${words}_value` : words, 'field', (name) => fields.some((one) => one.name === name));
}

export async function draftEntities(reader: Reader, tables: Table[], report: Report): Promise<Drafted[]> {
  const drafts: Drafted[] = [];
  const keyOf = ({ columns, key }: Table): Column | undefined =>
    key.length === 1 ? columns.find(({ name }) => name === key[0]) : undefined;
  for (const table of tables) {
    const column = keyOf(table);
    const type = column && keyTypeOf(column);
    if (!type) continue;
    const name = freeName(table.name, 'table', (one) => drafts.some((draft) => same(draft.name, one)));
    drafts.push({ name, table, key: { column: column.name, type }, fields: [], options: {} });
  }
  const targetOf = ({ table, columns, targets }: Reference): Drafted | undefined =>
    columns.length === 1
      ? drafts.find((one) => same(one.table.name, table) && (!targets.length || same(targets[0], one.key.column)))
      : undefined;

  for (const draft of drafts) await addColumns(reader, draft, targetOf, report);
  for (const table of tables.filter((one) => !drafts.some((draft) => draft.table === one))) {
    const [from, to] = table.columns.map(({ name }) => table.references.find(({ columns }) => same(columns[0], name)));
    const [owner, target] = [from && targetOf(from), to && targetOf(to)];
    if (table.columns.length === 2 && owner && target) {
      const through = { table: table.name, from: table.columns[0]?.name, to: table.columns[1]?.name };
      const name = fieldName(owner, target.name.replace(/([^aeiou])y$/, '$1ie').replace(/s?$/, 's'));
      owner.fields.push({ name, type: 'many', target: target.name, options: { through } });
    } else {
      const reason = table.isView
        ? 'is a view'
        : table.key.length > 1
          ? 'has a key of several columns'
          : 'has no number or text as its key';
      report.warn(`${table.name} ${reason}, so it has no entity.`, 'Read and write it with ctx.db.');
    }
  }
  markCircles(drafts);
  return drafts;
}

async function addColumns(
  reader: Reader,
  draft: Drafted,
  targetOf: (reference: Reference) => Drafted | undefined,
  report: Report,
): Promise<void> {
  const { table, key } = draft;
  const version = table.columns.find(
    (one) => VERSION.test(one.name) && keyTypeOf(one) === 'integer' && one.name !== key.column,
  );
  let from: 'uuid' | 'field' | undefined;
  for (const column of table.columns) {
    const isKey = column.name === key.column;
    const reference = table.references.find((one) => same(one.columns[0], column.name) && targetOf(one));
    if (isKey && !reference && column.type === 'uuid') from = 'uuid';
    if (column === version || (isKey && !reference && (column.isGenerated || from))) continue;
    if (isKey) from = 'field';
    const typed: Omit<FieldDraft, 'name'> | undefined = reference
      ? {
          type: 'reference',
          target: targetOf(reference)?.name ?? '',
          options: { required: column.isRequired || undefined, onDelete: reference.onDelete },
        }
      : await fieldOfColumn(reader, table, column);
    if (!typed) {
      const blocks = column.isRequired && column.initial === undefined && !column.isGenerated;
      const cure = blocks
        ? 'New rows need a value there: give the column a default.'
        : 'Its values stay as they are; ctx.db reaches them.';
      report.warn(`${table.name}.${column.name} has the type ${column.type || '(none)'}, so it has no field.`, cure);
      continue;
    }
    const name = fieldName(draft, reference ? column.name.replace(/(?<=.)(_id|_ID|Id|ID)$/, '') : column.name);
    const isUnique = isKey || table.unique.some((names) => names.length === 1 && names[0] === column.name);
    const isUsual = column.name === snakeCase(name) + (reference ? '_id' : '');
    const options = {
      ...typed.options,
      ...(isKey && { required: true }),
      ...(isUnique && { unique: true }),
      ...(!isUsual && { column: column.name }),
    };
    draft.fields.push({ ...typed, name, options });
  }
  const isUsualKey = key.column === 'id' && key.type === 'integer' && !from;
  draft.options = {
    table: table.name,
    key: isUsualKey ? undefined : { ...key, from },
    owner: false,
    version: version?.name ?? false,
  };
  draft.comment = ['Its rows have no owner, so only administrators see them until `access` says otherwise.'];
}

function markCircles(drafts: Drafted[]): void {
  const targetsOf = (name: string): string[] =>
    drafts.find((one) => one.name === name)?.fields.flatMap(({ target }) => target ?? []) ?? [];
  for (const { name, fields } of drafts) {
    for (const field of fields) {
      const reached = new Set(field.target ? [field.target] : []);
      for (const one of reached) for (const next of targetsOf(one)) reached.add(next);
      field.isCircular = reached.has(name);
    }
  }
}
