import type { AnyEntity, AnyRow } from '../data/entity.ts';
import type { Context } from '../server/context.ts';
import { relatedTitles } from './derived.ts';
import { formatValue, labelOf } from './format.ts';

/**
 * One line of CSV. Text that a spreadsheet would run as a formula gets an apostrophe in front.
 *
 * @example
 * ```ts
 * import { csvLine } from 'skinsmith/app';
 *
 * csvLine(['Tea, green', '=1+1', -2]); // '"Tea, green",\'=1+1,-2\r\n'
 * ```
 */
export function csvLine(values: readonly (string | number | boolean | null | undefined)[]): string {
  const cells = values.map((value) => {
    const text = String(value ?? '');
    const inert = /^(\s*[=+\-@＝＋－＠]|[\t\r])/.test(text) && !/^-\d+(\.\d+)?$/.test(text) ? `'${text}` : text;
    return /[",;\r\n\t]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
  });
  return `${cells.join(',')}\r\n`;
}

/** Numbers and dates are written exactly, as they are stored. */
export async function* csvOf(
  ctx: Context,
  entity: AnyEntity,
  names: readonly string[],
  batches: AsyncIterable<readonly AnyRow[]>,
): AsyncGenerator<string> {
  const fields = Object.entries(entity.fields).filter(([name]) => names.includes(name));
  // The mark tells Excel that this is UTF-8.
  yield `\uFEFF${csvLine([ctx.t('app.crud.id'), ...fields.map(([name, field]) => labelOf(ctx, name, field))])}`;
  for await (const rows of batches) {
    const titles = await relatedTitles(ctx, entity, rows, names);
    const cellsOf = (row: AnyRow): string[] =>
      fields.map(([name, field]) => {
        const isWords = field.type === 'file' || field.type === 'richText';
        return (
          titles.get(name)?.get(row.id) ?? (isWords ? formatValue(ctx, name, field, row[name]) : `${row[name] ?? ''}`)
        );
      });
    yield rows.map((row) => csvLine([row.id, ...cellsOf(row)])).join('');
  }
}
