import { queryAll } from '#cdk';
import { type Field, faultOf } from '../../output/validity/fields.ts';
import { type Action, sendAction, whileBusy } from '../regions/send-action.ts';
import { describeRequest } from './describe-request.ts';
import { headerOf, nameOf } from './execute.ts';

/** The request that has the server check one field and store nothing; none while the browser's own rules fail. */
export function validationOf(field: Field, action: string | undefined): Action | undefined {
  const { form } = field;
  if (!form || !nameOf(field) || faultOf(field) || field.matches('[type=file]')) return undefined;
  const { url } = describeRequest({ form }, action, 'post');
  // The whole form, for rules across fields.
  const texts = [...new FormData(form)].filter((entry): entry is [string, string] => typeof entry[1] === 'string');
  return {
    url,
    method: 'POST',
    body: new URLSearchParams(texts),
    headers: { 'rich-validate': headerOf([field]) },
    similarityKey: field,
    background: true,
    limitRegions: true,
    values: 'none',
  };
}

/** Sends it, with the field and its messages marked as busy. Its answer is dropped if the field has changed since. */
export async function sendValidation(field: Field, request: Action): Promise<void> {
  const isItsMessage = (element: Element): boolean =>
    [nameOf(field), field.id].includes(element.getAttribute('for') || '\0');
  const messages = queryAll(field.form as Element, '[for][data-cdk]').filter(isItsMessage);
  const outdated = new AbortController();
  // Not the event that asked for it, which may still be on its way.
  setTimeout(() => field.addEventListener('input', () => outdated.abort(), { signal: outdated.signal }));
  await whileBusy([field, ...messages], sendAction({ ...request, signal: outdated.signal }));
  outdated.abort();
}
