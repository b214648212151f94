import type { Failure, Outcome, QueueRequest } from '../queue/index.ts';

export const LEVELS = ['debug', 'info', 'warn', 'error'] as const;
export type Level = (typeof LEVELS)[number];

interface Detail extends Partial<Failure> {
  request: QueueRequest;
  queue: string;
  size: number;
  outcome: Outcome;
  id: string;
  url: string;
  topic: string;
  subtopic?: string;
  data: unknown;
  willRetry: boolean;
}

function lineOf({ method = 'GET', url }: QueueRequest): string {
  const { origin, href } = new URL(url, document.baseURI);
  return `${method} ${origin === location.origin ? href.slice(origin.length) : href}`;
}

/** What the log says of each event. It is for developers, so in English; and shows no body, which may hold a password. */
export const ENTRIES: Record<string, (detail: Detail) => [Level, string] | undefined> = {
  'request-enqueue': ({ request, queue, size }) => ['debug', `${lineOf(request)} joins the queue ${queue}, of ${size}`],
  'request-start': ({ request }) => ['info', `${lineOf(request)} is sent`],
  'request-error': ({ message = '' }) => ['error', message],
  'request-end': ({ request, outcome }) => {
    if (outcome.type === 'failed') return undefined;
    if (outcome.type !== 'done') return ['debug', `${lineOf(request)} is dropped: ${outcome.type}`];
    const { status, text } = outcome.reply;
    return [status < 400 ? 'info' : 'warn', `${lineOf(request)} is answered ${status}, with ${text.length} characters`];
  },
  'region-update': ({ id }) => ['info', `#${id} is updated`],
  'view-change': ({ url }) => ['info', `A view shows ${url}`],
  'session-expired': () => ['warn', 'The session has expired'],
  dataavailable: ({ topic, subtopic, data }) => [
    'info',
    `Pushed to ${subtopic ? `${topic}/${subtopic}` : topic}: ${JSON.stringify(data)}`,
  ],
  'push-error': ({ willRetry }) =>
    willRetry ? ['warn', 'The push connection is lost'] : ['error', 'The push subscription is refused'],
};
