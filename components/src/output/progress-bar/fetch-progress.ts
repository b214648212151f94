import type { Outcome, Reply } from '../../ajax/queue/index.ts';
import { morphSlots } from '../../ajax/regions/morph.ts';
import { requestHtml } from '../../ajax/regions/send-action.ts';
import { parseReply } from '../../ajax/regions/update-regions.ts';
import { isHtml } from '../../ajax/regions/use-reply.ts';

const FIELDS = { value: 'number', min: 'number', max: 'number', valueText: 'string', label: 'string' };

/** Asks how far a task is, and gives the answer to its bar. */
export function fetchProgress(
  bar: HTMLElement,
  url: string,
  queue: string | undefined,
  signal: AbortSignal,
): Promise<Outcome> {
  const onReply = (reply: Reply): void => {
    if (reply.status !== 204) Object.assign(bar, isHtml(reply) ? fromHtml(bar, reply) : fromJson(reply));
  };
  const headers = { accept: 'application/json, text/html;q=0.9', 'cache-control': 'no-cache' };
  const request = { url, headers, signal, source: bar, background: true, requestDelay: 0, onReply };
  return requestHtml(request, bar.id ? [bar.id] : [], queue);
}

function fromJson({ text, url }: Reply): object {
  const answer: unknown = JSON.parse(text);
  const given: Record<string, unknown> = typeof answer === 'number' ? { value: answer } : { ...(answer as object) };
  const fields = Object.entries(FIELDS).filter(([name]) => name in given);
  if (!fields.length || fields.some(([name, type]) => given[name] !== null && typeof given[name] !== type))
    throw new Error(`${url} did not tell the progress. Answer with a number, or with JSON such as {"value": 40}.`);
  return Object.fromEntries(fields.map(([name]) => [name, given[name]]));
}

function fromHtml(bar: HTMLElement, { text, url }: Reply): object {
  const twin = parseReply(text).getElementById(bar.id);
  if (!twin) throw new Error(`The page and the reply from ${url} have no progress bar with the same id.`);
  morphSlots(bar, twin, {});
  const attributeOf = (name: string): string | null => twin.getAttribute(name.replace('Text', '-text'));
  return Object.fromEntries(Object.keys(FIELDS).map((name) => [name, attributeOf(name)]));
}
