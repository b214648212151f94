import { getQueue, type Outcome, type QueueRequest } from '../queue/index.ts';
import { tell } from '../queue/tell.ts';
import { noteShown, pushEntry } from './history.ts';
import { readRegion } from './rows.ts';
import { isOurs, REGIONS_HEADER, useReply } from './use-reply.ts';

export { splitNames } from './rows.ts';

const UNPROCESSABLE = 422;

export interface Action extends Omit<QueueRequest, 'onReply'> {
  /** The ids of the elements to update from the reply. */
  regions?: string[];
  /** Leaves out the regions that every reply updates. */
  limitRegions?: boolean;
  /** The queue's name. */
  queue?: string;
  /** The form that is being submitted. If the server accepts it, its fields take the values of the reply. */
  form?: HTMLFormElement;
  /** Which fields take the reply's values, whatever they show now. Default: those with news from the server. */
  values?: 'none' | 'all';
  /** Puts the reply's URL in the address bar, in place of the current one. */
  updateUrl?: boolean;
  /** With `push`, that URL gets a history entry of its own, and Back restores the regions. */
  history?: 'replace' | 'push';
  /** The id of the element that gets the focus after an accepted reply. */
  focus?: string;
}

/** How many requests each element is waiting for. */
const waits = new WeakMap<Element, number>();

/** Marks elements as busy until `work` ends. */
export async function whileBusy<T>(elements: Element[], work: Promise<T>): Promise<T> {
  const mark = (step: number): void => {
    for (const element of elements) {
      waits.set(element, (waits.get(element) ?? 0) + step);
      element.ariaBusy = waits.get(element) ? 'true' : null;
    }
  };
  mark(1);
  return work.finally(() => mark(-1));
}

/** Queues a request for HTML, as every sender does: with the page's token, and watching for an expired session. */
export async function requestHtml(request: QueueRequest, regions: string[], queue?: string): Promise<Outcome> {
  const isWrite = !/^(?:get|head)$/i.test(request.method ?? 'get');
  const isHome = new URL(request.url, document.baseURI).origin === location.origin;
  const token = isWrite && isHome && document.querySelector<HTMLMetaElement>('meta[name=csrf-token]')?.content;
  const given = new Set(Object.keys(request.headers ?? {}).map((name) => name.toLowerCase()));
  const outcome = await getQueue(queue).send({
    acceptStatuses: [UNPROCESSABLE],
    ...request,
    headers: {
      accept: 'text/html',
      [REGIONS_HEADER]: regions.map(encodeURIComponent).join(' '),
      ...(token && !given.has('x-csrf-token') && { 'x-csrf-token': token }),
      ...request.headers,
    },
  });
  const url = outcome.type === 'failed' ? outcome.failure.reply?.headers.get('rich-expired') : undefined;
  if (typeof url === 'string') tell('session-expired', request, { url });
  return outcome;
}

/** Queues a request, and updates regions of the page from its HTML reply. Never rejects. */
export async function sendAction(action: Action): Promise<Outcome> {
  const {
    regions: asked = [],
    limitRegions,
    queue,
    form,
    values,
    updateUrl,
    history: entry,
    focus,
    ...request
  } = action;
  const edited = new Set<EventTarget>();
  const noteEdit = (event: Event): void => {
    for (const target of event.composedPath()) edited.add(target);
  };
  const busy = request.background ? [] : asked.flatMap((name) => document.getElementById(readRegion(name).id) ?? []);
  const unasked = limitRegions ? [] : Array.from(document.querySelectorAll('[data-rich-always][id]'), ({ id }) => id);
  for (const type of ['input', 'change']) document.addEventListener(type, noteEdit, true);
  const onReply: QueueRequest['onReply'] = (reply) => {
    const isAccepted = reply.status < 400;
    const submitted = isAccepted ? form : undefined;
    const isShown = useReply(reply, { request, asked, unasked, focus, edited, submitted, values });
    const isPage = reply.redirected || /^get$/i.test(request.method ?? 'get');
    if (!updateUrl || !isShown || !isAccepted || !isPage || !isOurs(reply)) return;
    if (entry === 'push')
      return pushEntry(
        reply.url,
        asked.map((name) => readRegion(name).id),
        restoreRegions,
      );
    history.replaceState(history.state, '', reply.url);
    noteShown();
  };
  const outcome = await whileBusy(
    busy,
    requestHtml({ ...request, onReply }, [...new Set([...asked, ...unasked])], queue),
  );
  for (const type of ['input', 'change']) document.removeEventListener(type, noteEdit, true);
  return outcome;
}

/** Shows the history entry that the browser has come to. */
export async function restoreRegions(regions: string[]): Promise<void> {
  // The browser may have stored a partial reply under this URL.
  const headers = { 'cache-control': 'no-cache' };
  const { type } = await sendAction({
    url: location.href,
    headers,
    regions,
    values: 'all',
    requestDelay: 0,
    similarityKey: history,
  });
  if (type === 'failed') location.reload();
}
