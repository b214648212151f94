import { sanitizeHtml } from 'skinsmith/components/sanitize';
import { html, type SlotContent, unsafeHtml } from 'skinsmith/components/server';
import { type AnyEntity, type FieldName, fieldOf, type IdOf, type Row } from '../data/entity.ts';
import type { Untyped } from '../forms/field-types.ts';
import type { Context } from '../server/context.ts';
import { formatValue } from './format.ts';

/**
 * A record's value as the derived screens show it: dates and numbers in the user's language, formatted text sanitised
 * once more, a colour with its swatch, a file as a link.
 *
 * @example
 * ```ts
 * import { type Context, entity, field, type Row, showValue } from 'skinsmith/app';
 *
 * const note = entity('note', { fields: { body: field.richText() } });
 * const body = (ctx: Context, row: Row<typeof note>) => showValue(ctx, note, row, 'body');
 * ```
 */
export function showValue<E extends AnyEntity>(ctx: Context, entity: E, row: Row<E>, name: FieldName<E>): SlotContent {
  const [field, value] = [fieldOf(entity, name), (row as Untyped)[name]];
  if (value === null || value === undefined) return '';
  if (field.type === 'richText') return html`<div class="app-prose">${unsafeHtml(sanitizeHtml(String(value)))}</div>`;
  const text = formatValue(ctx, name, field, value);
  switch (field.type) {
    case 'file':
      return html`<a href="${ctx.files.href(entity, row.id as IdOf<E>, name)}" download>${text}</a>`;
    case 'color':
      return html`<svg class="app-swatch" viewBox="0 0 2 2" aria-hidden="true"><circle cx="1" cy="1" r="1" fill="${text}"/></svg> ${text}`;
    case 'text':
      return html`<span class="app-lines">${text}</span>`;
    default:
      return text;
  }
}
