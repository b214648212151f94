export interface QueueSettings {
  /** Milliseconds for which a request waits, so that a similar one can replace it. Default 0. */
  requestDelay?: number;
  /** Milliseconds from sending to the reply's last byte; 0 for no limit. Default 30000. */
  timeout?: number;
  /** Uses a reply even when a similar request is next. Default false. */
  keepStale?: boolean;
}

export interface QueueRequest extends QueueSettings {
  url: string | URL;
  /** Default GET. */
  method?: string;
  headers?: Record<string, string>;
  body?: BodyInit;
  /** Requests with the same key are similar: a newer one replaces the one before it. With no key, none is. */
  similarityKey?: unknown;
  /** Statuses of 400 and above that are replies and not failures. */
  acceptStatuses?: number[];
  /** A background request does not make the queue busy. */
  background?: boolean;
  /** Where the request's events start. Default, and once it has left the page: the document. */
  source?: Node;
  signal?: AbortSignal;
  /** Uses a reply that is not stale, before the next request is sent. If it throws, the request has failed. */
  onReply?(reply: Reply): void;
}

export interface Reply {
  status: number;
  headers: Headers;
  /** After any redirects. */
  url: string;
  redirected: boolean;
  text: string;
  /** After `sendAction`: the JSON of the reply, or of a `script` with `data-rich-data` in it. */
  data?: unknown;
}

export interface Failure {
  /** `reply`: the server answered, but with something that could not be used. */
  reason: 'timeout' | 'network' | 'status' | 'reply';
  message: string;
  reply?: Reply;
}

/** How a request ended. A `merged` one was never sent; a `stale` one was, but a similar one came after it. */
export type Outcome =
  { type: 'done'; reply: Reply } | { type: 'failed'; failure: Failure } | { type: 'merged' | 'stale' | 'cancelled' };

export interface QueueState {
  name: string;
  /** Whether any request, other than a background one, is waiting or on its way. */
  busy: boolean;
  /** The last failure, until the user's next request or, after a background one, the next success. */
  failure?: Failure;
}
