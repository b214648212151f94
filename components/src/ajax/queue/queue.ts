import { exchange, failed } from './exchange.ts';
import { tell } from './tell.ts';
import type { Failure, Outcome, QueueRequest, QueueSettings, QueueState } from './types.ts';

const DEFAULT_TIMEOUT = 30_000;

interface Entry {
  request: QueueRequest;
  /** When its request delay ends. */
  due: number;
  /** Aborted when it ends, in whatever way. */
  life: AbortController;
  isAnswered?: boolean;
  resolve(outcome: Outcome): void;
}

const areSimilar = (a: Entry, b?: Entry): boolean =>
  a.request.similarityKey !== undefined && a.request.similarityKey === b?.request.similarityKey;

const onlyReads = ({ request }: Entry): boolean => /^(?:get|head)$/i.test(request.method ?? 'get');

/**
 * Sends requests one at a time, in order, so that replies cannot overtake each other.
 *
 * Events bubble from a request's source: `request-enqueue`, `request-dequeue`, `request-start`, `request-error` and `request-end`.
 * The document hears `queue-change`, with the queue's state.
 */
export class Queue {
  readonly name: string;
  /** For requests that do not say otherwise. */
  settings: QueueSettings = {};

  /** The first one may be on its way. */
  readonly #entries: Entry[] = [];
  #active: Entry | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #lastFailed: { failure: Failure; background?: boolean } | undefined;

  constructor(name: string) {
    this.name = name;
  }

  get state(): QueueState {
    const busy = this.#entries.some(({ request }) => !request.background);
    return { name: this.name, busy, failure: this.#lastFailed?.failure };
  }

  /** Queues a request. Never rejects: the outcome says what became of it. */
  send(request: QueueRequest): Promise<Outcome> {
    if (request.signal?.aborted) return Promise.resolve({ type: 'cancelled' });
    return new Promise((resolve) => {
      const due = performance.now() + (request.requestDelay ?? this.settings.requestDelay ?? 0);
      const entry: Entry = { request, due, life: new AbortController(), resolve };
      const cancel = (): void => this.#drop(entry, 'cancelled');
      request.signal?.addEventListener('abort', cancel, { signal: entry.life.signal });
      // Only neighbours merge: a request in between may depend on the older one.
      const previous = this.#entries.at(-1);
      this.#entries.push(entry);
      if (!request.background) this.#lastFailed = undefined;
      this.#tell('request-enqueue', request, { size: this.#entries.length });
      if (previous && areSimilar(previous, entry)) {
        if (previous !== this.#active) this.#drop(previous, 'merged');
        else if (onlyReads(previous) && !this.#keepsStale(previous)) this.#drop(previous, 'stale');
      }
      this.#advance();
    });
  }

  /** For loaders: the reply as JSON. Rejects on a failure, and with an `AbortError` if the request was dropped. */
  async json<Value = unknown>(request: Omit<QueueRequest, 'onReply'>): Promise<Value> {
    let value: unknown;
    const outcome = await this.send({
      ...request,
      headers: { accept: 'application/json', ...request.headers },
      onReply({ text }) {
        value = JSON.parse(text);
      },
    });
    if (outcome.type === 'done') return value as Value;
    if (outcome.type === 'failed') throw new Error(outcome.failure.message, { cause: outcome.failure });
    throw new DOMException(`The request was ${outcome.type}.`, 'AbortError');
  }

  /** Cancels every request. The server may already have acted on the one that is on its way. */
  clear(): void {
    for (const entry of [...this.#entries].reverse()) this.#drop(entry, 'cancelled');
  }

  #advance(): void {
    clearTimeout(this.#timer);
    const [next, following] = this.#entries;
    if (next && !this.#active) {
      // With another behind it, nothing can replace it any more, so it need not wait.
      this.#timer = setTimeout(() => this.#run(next), following ? 0 : next.due - performance.now());
    }
    globalThis.document?.dispatchEvent(new CustomEvent('queue-change', { detail: this.state }));
  }

  async #run(entry: Entry): Promise<void> {
    const { request, life } = entry;
    this.#active = entry;
    this.#tell('request-dequeue', request);
    this.#tell('request-start', request);
    const outcome = await exchange(request, request.timeout ?? this.settings.timeout ?? DEFAULT_TIMEOUT, life.signal);
    if (life.signal.aborted) return;
    if (outcome.type !== 'done') return this.#end(entry, outcome);
    if (areSimilar(entry, this.#entries[1]) && !this.#keepsStale(entry)) return this.#end(entry, { type: 'stale' });
    // Using the reply may remove the sender, or queue more: too late for either to drop this request.
    entry.isAnswered = true;
    try {
      request.onReply?.(outcome.reply);
      this.#end(entry, outcome);
    } catch (error) {
      this.#end(entry, failed({ reason: 'reply', message: (error as Error).message, reply: outcome.reply }));
    }
  }

  #keepsStale({ request }: Entry): boolean {
    return request.keepStale ?? this.settings.keepStale ?? false;
  }

  #drop(entry: Entry, type: 'merged' | 'stale' | 'cancelled'): void {
    if (!entry.isAnswered) this.#end(entry, { type });
  }

  #end(entry: Entry, outcome: Outcome): void {
    const { request, life } = entry;
    if (life.signal.aborted) return;
    life.abort();
    this.#entries.splice(this.#entries.indexOf(entry), 1);
    if (entry === this.#active) this.#active = undefined;
    else this.#tell('request-dequeue', request);
    if (outcome.type === 'failed') {
      this.#lastFailed = { failure: outcome.failure, background: request.background };
      this.#tell('request-error', request, outcome.failure);
    } else if (outcome.type === 'done' && this.#lastFailed?.background) this.#lastFailed = undefined;
    this.#tell('request-end', request, { outcome });
    entry.resolve(outcome);
    this.#advance();
  }

  #tell(type: string, request: QueueRequest, more?: object): void {
    tell(type, request, { queue: this.name, ...more });
  }
}
