import type { Untyped } from '../forms/field-types.ts';
import type { AnyEntity, AnyRow, Id } from './entity.ts';
import { fromColumn } from './storage.ts';

export function readRow({ columns }: AnyEntity, stored: Untyped): AnyRow {
  const row: Untyped = { id: 0, version: 0, owner: null };
  for (const [name, { column, field }] of columns) row[name] = fromColumn(field, stored[column]);
  row.version ??= 0;
  return row as AnyRow;
}

/** PostgreSQL fails, where SQLite finds nothing, on a key of the wrong type. */
export function isIdOf({ key }: AnyEntity, id: unknown): id is Id {
  if (key.type === 'integer') return Number.isSafeInteger(id);
  return (
    typeof id === 'string' &&
    (key.from === 'uuid' ? /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(id) : !id.includes('\0'))
  );
}
