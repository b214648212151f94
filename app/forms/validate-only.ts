import { toHtml } from 'skinsmith/components/server';
import type { PageContext } from '../navigation/page-context.ts';
import type { ActionOptions } from '../navigation/page-definition.ts';
import { bindInput } from './bind-input.ts';
import { controlId, fieldMessage } from './form-parts.ts';
import type { Posted } from './posted.ts';

/** Checks the form, stores nothing, and answers with the messages of the fields that the header names. */
export async function answerValidation(
  ctx: PageContext,
  action: ActionOptions,
  posted: Posted,
  header: string,
): Promise<Response> {
  const names = header.split(' ').flatMap((name) => [...new URLSearchParams(name).keys()]);
  const { faults } = await bindInput(ctx, action, posted);
  const found = names.map((name) => faults.find(({ field }) => field === name));
  const messages = names.map((name, index) => {
    const fault = found[index];
    return fieldMessage(posted.form, name, fault && { severity: 'error', text: ctx.t(fault.text, fault.values) });
  });
  return new Response(toHtml(messages), {
    status: found.some(Boolean) ? 422 : 200,
    headers: {
      'content-type': 'text/html; charset=utf-8',
      'rich-regions': names.map((name) => `${controlId(posted.form, name)}-message`).join(' '),
    },
  });
}
