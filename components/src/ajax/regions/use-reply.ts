import type { QueueRequest, Reply } from '../queue/index.ts';
import { tell } from '../queue/tell.ts';
import { focusOn } from './keep-focus.ts';
import { applyRegions, parseReply, sharedRegions, type UpdateOptions } from './update-regions.ts';

/** In a request, the regions that the page will update. In a reply, more regions to update. */
export const REGIONS_HEADER = 'rich-regions';

export interface ReplyUse extends UpdateOptions {
  request: Omit<QueueRequest, 'onReply'>;
  asked: string[];
  /** Regions that go along with any update, and do not decide whether there is one. */
  unasked: string[];
  focus?: string | undefined;
}

export const isOurs = ({ url }: Reply): boolean => new URL(url).origin === location.origin;

// Text or JSON may hold what a user wrote, unescaped.
export const isHtml = ({ headers }: Reply): boolean =>
  /^(?:text\/html|application\/xhtml\+xml)\b/i.test(headers.get('content-type') ?? '');

export const notHtml = ({ url }: Reply): Error =>
  new Error(`${url} did not answer with HTML. Send the content type text/html, or the status 204.`);

/** Gives whether any region was updated. */
export function useReply(reply: Reply, { request, asked, unasked, focus, ...options }: ReplyUse): boolean {
  const names = [
    ...asked,
    ...(reply.headers.get(REGIONS_HEADER) ?? '')
      .split(/[\s,]+/)
      .filter(Boolean)
      .map(decodeURIComponent),
  ];
  const content = reply.status !== 204 && isHtml(reply) ? parseReply(reply.text) : undefined;
  reply.data = dataOf(reply, content);
  if (names.length && reply.status !== 204 && !content) throw notHtml(reply);
  if (content && names.length && !sharedRegions(content, names).length) {
    if (!reply.redirected || !isOurs(reply)) {
      throw new Error(`The page and the reply from ${reply.url} share none of the ids ${names.join(', ')}.`);
    }
    // The server has sent the user to another page, such as one to sign in.
    location.assign(reply.url);
    return false;
  }
  const regions = [...names, ...unasked];
  if (content && regions.length && !tell('before-update', request, { reply, regions }, true)) return false;
  const isShown = content !== undefined && applyRegions(content, regions, options).length > 0;
  const target = reply.headers.get('rich-focus') ?? (reply.status < 400 ? focus : undefined);
  // After the components have rendered.
  if (target) setTimeout(() => focusOn(target));
  return isShown && names.length > 0;
}

function dataOf({ text, headers }: Reply, content: DocumentFragment | undefined): unknown {
  if (content) return JSON.parse(content.querySelector('script[data-rich-data]')?.textContent || 'null') ?? undefined;
  try {
    return /\bjson\b/i.test(headers.get('content-type') ?? '') ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}
