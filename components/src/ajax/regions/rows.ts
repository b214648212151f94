import type { ControlRules } from './controls.ts';
import { morphSlots } from './morph.ts';

/** `orders`, `orders@rows(3,7)` or `orders@rows(3,7):total,state`. */
const REGION = /^(.*)@rows\(([^)]*)\)(?::(.*))?$/;

export interface Region {
  id: string;
  /** Only these rows of a table, grid or list; and with `fields`, only those cells. */
  rows?: { keys: string[]; fields: string[] | undefined };
}

interface RowHolder extends Element {
  rowKey?: string;
  updateRows?(rows: unknown[], fields?: string[]): unknown;
}

/** Names with spaces or commas between them. Those of rows and cells have commas of their own. */
export const splitNames = (names = ''): string[] => names.match(/[^\s,]*@rows\([^)]*\)\S*|[^\s,]+/g) ?? [];

export function readRegion(name: string): Region {
  const [, id, keys = '', fields] = REGION.exec(name) ?? [];
  if (id === undefined) return { id: name };
  return { id, rows: { keys: splitNames(keys), fields: fields === undefined ? undefined : splitNames(fields) } };
}

/** Gives the named rows their data and slots from `model`, and leaves the others alone. */
export function updateRows(
  holder: RowHolder,
  model: Element,
  { keys, fields }: Required<Region>['rows'],
  rules: ControlRules,
): void {
  const json = model.getAttribute('rows');
  if (!holder.updateRows || json === null) {
    throw new Error(`@rows needs #${holder.id} to be a table, grid or list, with the attribute "rows" in the reply.`);
  }
  const isNamed = (row: Record<string, unknown>): boolean => keys.includes(String(row[holder.rowKey ?? 'id']));
  holder.updateRows((JSON.parse(json) as Record<string, unknown>[]).filter(isNamed), fields);
  morphSlots(holder, model, rules, (slot) =>
    keys.some((key) => (fields ? fields.some((field) => slot === `${key}:${field}`) : slot.startsWith(`${key}:`))),
  );
}
