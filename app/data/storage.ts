// How a field's value is kept in a column.
import type { Field, FieldType } from '../forms/field-types.ts';
import { snakeCase } from '../names.ts';
import type { Engine } from './connect.ts';

export interface JoinTable {
  table: string;
  /** The column that holds the id of the entity that has the field. */
  from: string;
  to: string;
}

export function columnOf(name: string, { type, column }: { type: FieldType; column?: string | undefined }): string {
  return column ?? `${snakeCase(name)}${type === 'reference' ? '_id' : ''}`;
}

export function joinTableOf(table: string, name: string): JoinTable {
  return { table: `${table}_${snakeCase(name)}`, from: 'from_id', to: 'to_id' };
}

export const isCaseBlind = (type: FieldType): boolean => type === 'string' || type === 'email' || type === 'text';

export function toColumn({ type }: Pick<Field, 'type'>, value: unknown, engine: Engine): unknown {
  if (value === null || value === undefined) return null;
  if (type === 'boolean' && engine === 'sqlite') return Number(value);
  return type === 'file' ? JSON.stringify(value) : value;
}

/** Also reads what a table that we did not make may hold, such as a decimal that SQLite keeps as a number. */
export function fromColumn({ type, scale = 2 }: Field, stored: unknown): unknown {
  if (type === 'boolean') return Boolean(stored) && !/^(0|f|false)$/i.test(String(stored));
  if (stored === null || stored === undefined) return null;
  switch (type) {
    case 'decimal':
      return withScale(
        typeof stored === 'number' && /e/.test(`${stored}`) ? stored.toFixed(scale) : `${stored}`,
        scale,
      );
    case 'date':
      return String(stored).replace(/[ T]00:00:00.*$/, '');
    case 'datetime':
      return momentOf(stored);
    case 'file':
      return JSON.parse(String(stored));
    default:
      return stored;
  }
}

/** Pads the fraction with zeros. It never rounds. */
export function withScale(decimal: string, scale: number): string {
  const [whole, fraction = ''] = decimal.split('.');
  const digits = fraction.replace(/0+$/, '').padEnd(scale, '0');
  return digits ? `${whole}.${digits}` : `${whole}`;
}

/** A time without a zone is in UTC. What is no time at all is given as it is stored. */
export function momentOf(stored: unknown): string {
  const text = typeof stored === 'string' && stored.replace(' ', 'T').replace(/T[\d:.]+$/, '$&Z');
  const date = new Date(text || (stored as Date));
  return Number.isNaN(date.getTime()) ? String(stored) : date.toISOString();
}
