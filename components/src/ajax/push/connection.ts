export interface PushMessage {
  topic: string;
  subtopic?: string;
  data: unknown;
}

export interface Subscriber {
  /** `topic`, or `topic/subtopic`. */
  address: string;
  onMessage(message: PushMessage): void;
  onError(willRetry: boolean): void;
}

const RETRY_MS = { first: 1000, longest: 30_000 };

/** One stream of server-sent events for all the subscribers of a URL. */
class Connection {
  readonly #url: string;
  readonly #subscribers = new Set<Subscriber>();
  #source: EventSource | undefined;
  #lastId = '';
  #wait = RETRY_MS.first;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** The addresses that the open stream was asked for. */
  #asked = '';

  constructor(url: string) {
    this.#url = url;
  }

  add(subscriber: Subscriber, signal: AbortSignal): void {
    this.#subscribers.add(subscriber);
    signal.addEventListener('abort', () => {
      this.#subscribers.delete(subscriber);
      this.#connectIn(0);
    });
    this.#connectIn(0);
  }

  #connectIn(wait: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#connect(), wait);
  }

  #connect(): void {
    const addresses = [...new Set(Array.from(this.#subscribers, ({ address }) => address))].sort();
    if (this.#source && this.#asked === String(addresses)) return;
    this.#source?.close();
    this.#source = undefined;
    this.#asked = String(addresses);
    if (!addresses.length) return;
    const url = new URL(this.#url);
    for (const address of addresses) url.searchParams.append('topic', address);
    // The browser names the last id itself when it reconnects, but not for a new stream.
    if (this.#lastId) url.searchParams.set('after', this.#lastId);
    const source = new EventSource(url);
    const noteId = ({ lastEventId }: MessageEvent): void => {
      this.#lastId = lastEventId || this.#lastId;
      this.#wait = RETRY_MS.first;
    };
    source.addEventListener('position', noteId);
    source.addEventListener('message', (event) => {
      noteId(event);
      this.#deliver(JSON.parse(event.data) as PushMessage);
    });
    source.addEventListener('error', () => this.#fail(source, url));
    this.#source = source;
  }

  #deliver(message: PushMessage): void {
    const addresses = [message.topic, `${message.topic}/${message.subtopic}`];
    for (const subscriber of this.#subscribers)
      if (addresses.includes(subscriber.address)) subscriber.onMessage(message);
  }

  /** The browser gives up for good on any error status, such as a proxy's during a restart, and does not tell which. */
  async #fail(source: EventSource, url: URL): Promise<void> {
    const isClosed = source.readyState === EventSource.CLOSED;
    const willRetry = !isClosed || !(await isRefused(url));
    if (source !== this.#source) return;
    for (const subscriber of this.#subscribers) subscriber.onError(willRetry);
    if (!isClosed) return;
    this.#source = undefined;
    if (willRetry) this.#connectIn(this.#wait);
    this.#wait = Math.min(this.#wait * 2, RETRY_MS.longest);
  }
}

async function isRefused(url: URL): Promise<boolean> {
  const response = await fetch(url, { headers: { accept: 'text/event-stream' } }).catch(() => undefined);
  await response?.body?.cancel();
  return [400, 401, 403, 404].includes(response?.status ?? 0);
}

// Every library bundles its own copy of this code, and all must share the connections.
const CONNECTIONS: unique symbol = Symbol.for('skinsmith.push.1');

export function subscribe(url: string, subscriber: Subscriber, signal: AbortSignal): void {
  const page = globalThis as { [CONNECTIONS]?: Map<string, Connection> };
  page[CONNECTIONS] ??= new Map();
  const { href } = new URL(url, document.baseURI);
  const connection = page[CONNECTIONS].get(href) ?? new Connection(href);
  page[CONNECTIONS].set(href, connection);
  connection.add(subscriber, signal);
}
