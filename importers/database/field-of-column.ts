import type { FieldDraft } from '../../generators/index.ts';
import type { Column, Reader, Table } from './tables.ts';

type Typed = Omit<FieldDraft, 'name'>;

const INTEGER = /^(unsigned )?(tiny|small|medium|big)? ?(int|integer|int[248]|serial)\b(?!\[)/;
const TEXT = /^(n|var|nvar|native |varying )?(char|character|text|clob|string|citext)\b/;
const LONGEST_LINE = 255;

/** The type of a primary key, if a route and a select can hold it. */
export function keyTypeOf({ type }: Column): 'integer' | 'string' | undefined {
  if (INTEGER.test(type)) return 'integer';
  return TEXT.test(type) || type === 'uuid' ? 'string' : undefined;
}

/** Nothing for a type that no field has. */
export async function fieldOfColumn(reader: Reader, table: Table, column: Column): Promise<Typed | undefined> {
  const typed = await typeOf(reader, table, column);
  if (!typed) return undefined;
  const initial = literalOf(column.initial, typed.type);
  // What the database computes, such as the time of inserting, is left to it.
  const isComputed = column.isGenerated || (initial === undefined && !/^(null\b|$)/i.test(column.initial ?? ''));
  const own = isComputed
    ? { editable: false, column: column.name }
    : {
        required: (column.isRequired && typed.type !== 'boolean' && initial !== '') || undefined,
        default: initial || undefined,
      };
  return { ...typed, options: { ...own, ...(initial === 0 && { default: 0 }), ...typed.options } };
}

async function typeOf(reader: Reader, table: Table, column: Column): Promise<Typed | undefined> {
  const { type, name } = column;
  const [size, fraction] =
    /\((\d+)(?:, ?(\d+))?\)/
      .exec(type)
      ?.slice(1)
      .map((one) => (one ? Number(one) : undefined)) ?? [];
  const plain = (kind: string, options = {}): Typed => ({ type: kind, options });
  if (type.endsWith('[]')) return undefined;
  if (column.values) return { ...plain('enum'), values: column.values };
  if (/^(bool|boolean|bit|tinyint\(1\))$/.test(type)) return plain('boolean');
  if (INTEGER.test(type)) {
    const most = { smallint: 32_767, integer: reader.isPostgres ? 2_147_483_647 : undefined }[type];
    return plain('integer', most ? { min: -most - 1, max: most } : {});
  }
  if (/^(numeric|decimal|number)\b/.test(type)) {
    return plain(
      'decimal',
      size ? { precision: size, scale: Math.min(fraction ?? 0, 20) } : { precision: 38, scale: 6 },
    );
  }
  if (/^(real|float|double)/.test(type)) return plain('number');
  if (type === 'date') return plain('date');
  if (/^(datetime|timestamp)/.test(type)) return plain('datetime');
  if (!TEXT.test(type)) return undefined;
  const values = allowedValues(table, name);
  if (values) return { ...plain('enum'), values };
  const hasLines = (size ?? 0) > LONGEST_LINE || (await reader.hasLines(table.name, name));
  return plain(hasLines ? 'text' : 'string', { max: size ?? (hasLines ? undefined : 10_000) });
}

/** From `check (size in ('s', 'm'))`, which PostgreSQL gives back as `size = ANY (ARRAY[...])`. */
function allowedValues({ checks }: Table, column: string): string[] | undefined {
  const name = column.replace(/[^\w ]/g, '\\$&');
  const start = `check\\s*\\(+\\s*["\`[]?${name}["\`\\]]?\\)?(?:::text)?\\s+(?:in\\s*\\(|= any \\(+array\\[)`;
  const item = `'(?:[^']|'')*'(?:::[\\w ]+)?`;
  const [, list] =
    new RegExp(`${start}\\s*(${item}(?:\\s*,\\s*${item})*)\\s*(?:\\](?:\\)::text\\[\\])?)?\\)\\s*\\)`, 'i').exec(
      checks,
    ) ?? [];
  return list
    ? Array.from(list.matchAll(/'((?:[^']|'')*)'/g), ([, value = '']) => value.replaceAll("''", "'"))
    : undefined;
}

function literalOf(sql: string | undefined, type: string): string | number | boolean | undefined {
  const [, text, word] = /^\(?(?:'((?:[^']|'')*)'|(-?\d[\d.]*|true|false))\)?(?:::[\w ".]+)?$/i.exec(sql ?? '') ?? [];
  const value = text?.replaceAll("''", "'") ?? word;
  if (value === undefined || type === 'datetime') return undefined;
  if (type === 'boolean') return /^(1|t|true)$/i.test(value);
  return type === 'integer' || type === 'number' ? Number(value) : value;
}
