import { getQueue, type Outcome, type QueueRequest, type Reply } from '../queue/index.ts';
import { type UpdateOptions, updateRegions } from './update-regions.ts';

/** In a request, the regions that the page will update. In a reply, more regions to update. */
const REGIONS_HEADER = 'rich-regions';
const UNPROCESSABLE = 422;

export interface Action extends Omit<QueueRequest, 'onReply'> {
  /** The ids of the elements to update from the reply. */
  regions?: string[];
  /** The queue's name. */
  queue?: string;
  /** The form that is being submitted. If the server accepts it, its fields take the values of the reply. */
  form?: HTMLFormElement;
  /** Puts the reply's URL in the address bar, in place of the current one. */
  updateUrl?: boolean;
}

export const splitNames = (names = ''): string[] => names.split(/[\s,]+/).filter(Boolean);

/** How many requests each region is waiting for. */
const waits = new WeakMap<Element, number>();

function markBusy(regions: Element[], step: 1 | -1): void {
  for (const region of regions) {
    waits.set(region, (waits.get(region) ?? 0) + step);
    region.ariaBusy = waits.get(region) ? 'true' : null;
  }
}

/** Queues a request, and updates regions of the page from its HTML reply. Never rejects. */
export async function sendAction({ regions = [], queue, form, updateUrl, ...request }: Action): Promise<Outcome> {
  const edited = new Set<EventTarget>();
  const noteEdit = (event: Event): void => {
    for (const target of event.composedPath()) edited.add(target);
  };
  const busy = request.background ? [] : regions.flatMap((id) => document.getElementById(id) ?? []);
  for (const type of ['input', 'change']) document.addEventListener(type, noteEdit, true);
  markBusy(busy, 1);
  const outcome = await getQueue(queue).send({
    acceptStatuses: [UNPROCESSABLE],
    ...request,
    headers: { accept: 'text/html', [REGIONS_HEADER]: regions.map(encodeURIComponent).join(' '), ...request.headers },
    onReply(reply) {
      const isAccepted = reply.status < 400;
      const isShown = useReply(reply, regions, { edited, submitted: isAccepted ? form : undefined });
      const isPage = reply.redirected || /^get$/i.test(request.method ?? 'get');
      if (updateUrl && isShown && isAccepted && isPage && isOurs(reply))
        history.replaceState(history.state, '', reply.url);
    },
  });
  markBusy(busy, -1);
  for (const type of ['input', 'change']) document.removeEventListener(type, noteEdit, true);
  return outcome;
}

const isOurs = ({ url }: Reply): boolean => new URL(url).origin === location.origin;

/** Gives whether any region was updated. */
function useReply(reply: Reply, asked: string[], options: UpdateOptions): boolean {
  const ids = [...asked, ...splitNames(reply.headers.get(REGIONS_HEADER) ?? '').map(decodeURIComponent)];
  if (reply.status === 204 || !ids.length) return false;
  // Text or JSON may hold what a user wrote, unescaped.
  if (!/^(?:text\/html|application\/xhtml\+xml)\b/i.test(reply.headers.get('content-type') ?? '')) {
    throw new Error(`${reply.url} did not answer with HTML. Send the content type text/html, or the status 204.`);
  }
  if (updateRegions(reply.text, ids, options).length) return true;
  if (!reply.redirected || !isOurs(reply)) {
    throw new Error(`The page and the reply from ${reply.url} share none of the ids ${ids.join(', ')}.`);
  }
  // The server has sent the user to another page, such as one to sign in.
  location.assign(reply.url);
  return false;
}
