import { createMessage, html, type SlotContent } from 'skinsmith/components/server';
import type { Message } from '../navigation/messages.ts';
import type { Context } from '../server/context.ts';

export interface ButtonOptions<Values = Record<string, unknown>> {
  /** Input for the action, such as the id of a row. */
  values?: Values;
  look?: 'primary' | 'quiet' | 'danger';
  /** Whether the browser checks the form first. Default: only for the form's own action. */
  validate?: boolean;
}

export const controlId = (form: string, name = ''): string =>
  (name ? `${form}-${name}` : `${form}-form`).replace(/[^\w-]/g, '-');

export const hidden = (name: string, value: string | number): SlotContent =>
  html`<input type="hidden" name="${name}" value="${value}">`;

/** What every form that posts must hold. */
export const guardFields = ({ visit }: Context): SlotContent => hidden('_csrf', visit.csrfToken);

export function button(ctx: Context, action: string, label: string, options: ButtonOptions<object>): SlotContent {
  const { values = {}, look = 'quiet', validate = false } = options;
  const pairs = Object.entries(values).flatMap(([name, value]) =>
    [value ?? []].flat().map((one) => [name, String(one)]),
  );
  const value = pairs.length ? `${action}?${new URLSearchParams(pairs)}` : action;
  return html`<button class="app-${look}" name="_action" value="${value}"${validate ? null : html` formnovalidate`}>${ctx.t(label)}</button>`;
}

export function fieldMessage(form: string, name: string, message: Message | undefined): SlotContent {
  const shown = message ? { text: message.text, severity: message.severity } : {};
  return createMessage({ for: name, ...shown }, {}, { attributes: { id: `${controlId(form, name)}-message` } });
}
