import { MINUTE } from '../names.ts';
import type { Application } from '../server/application.ts';

interface PushEvent {
  id: number;
  topic: string;
  subtopic: string;
  tenant: string;
  data: string;
}

interface Subscriber {
  wants(event: PushEvent): boolean;
  /** The id of the last event that it has been offered. */
  after: number;
  since: number;
  lastWrite: number;
  controller: ReadableStreamDefaultController<Uint8Array>;
}

const POLL_EVERY = 250;
const HEARTBEAT = 20_000;
/** A browser then connects again and misses nothing, and its permission is checked anew. */
const STREAM_LIFE = 5 * MINUTE;
const MOST_UNREAD = 2000;
const BATCH = 1000;

/** Passes what any process has published to this one's subscribers. It reads the table only while there are some. */
export class PushFeed {
  readonly #app: Application;
  readonly #subscribers = new Set<Subscriber>();
  #timer: NodeJS.Timeout | undefined;
  #isPolling = false;

  constructor(app: Application) {
    this.#app = app;
  }

  async open(wants: Subscriber['wants'], last: number | undefined): Promise<ReadableStream<Uint8Array>> {
    const newest = this.#app.database.kit.selectFrom('app_push').select('id').orderBy('id', 'desc').limit(1);
    const after = last ?? (await newest.executeTakeFirst())?.id ?? 0;
    let subscriber: Subscriber;
    return new ReadableStream({
      start: (controller) => {
        subscriber = { wants, after, controller, since: Date.now(), lastWrite: 0 };
        this.#subscribers.add(subscriber);
        this.#write(subscriber, `retry: 1000\nevent: position\nid: ${after}\ndata:\n\n`);
        this.#timer ??= setInterval(() => this.poll(), POLL_EVERY).unref();
        this.poll();
      },
      cancel: () => this.#forget(subscriber),
    });
  }

  poll(): void {
    if (this.#isPolling || !this.#subscribers.size) return;
    this.#isPolling = true;
    this.#app.detach(() =>
      this.#deliver().finally(() => {
        this.#isPolling = false;
      }),
    );
  }

  close(): void {
    for (const subscriber of this.#subscribers) this.#end(subscriber);
  }

  async #deliver(): Promise<void> {
    const subscribers = [...this.#subscribers];
    const after = subscribers.reduce((least, one) => Math.min(least, one.after), Number.MAX_SAFE_INTEGER);
    const query = this.#app.database.kit.selectFrom('app_push').selectAll().where('id', '>', after).orderBy('id');
    const events = await query.limit(BATCH).execute();
    for (const subscriber of subscribers.filter((one) => this.#subscribers.has(one))) {
      for (const event of events) {
        if (event.id <= subscriber.after) continue;
        subscriber.after = event.id;
        if (!subscriber.wants(event)) continue;
        const { id, topic, subtopic, data } = event;
        const payload = JSON.stringify({ topic, subtopic: subtopic || undefined, data: JSON.parse(data) });
        this.#write(subscriber, `id: ${id}\ndata: ${payload}\n\n`);
      }
      const isBehind = (subscriber.controller.desiredSize ?? 0) < -MOST_UNREAD;
      if (isBehind || Date.now() - subscriber.since > STREAM_LIFE) this.#end(subscriber);
      else if (Date.now() - subscriber.lastWrite > HEARTBEAT) this.#write(subscriber, ':\n\n');
    }
  }

  #write(subscriber: Subscriber, text: string): void {
    subscriber.controller.enqueue(Buffer.from(text));
    subscriber.lastWrite = Date.now();
  }

  #end(subscriber: Subscriber): void {
    subscriber.controller.close();
    this.#forget(subscriber);
  }

  #forget(subscriber: Subscriber): void {
    this.#subscribers.delete(subscriber);
    if (this.#subscribers.size) return;
    clearInterval(this.#timer);
    this.#timer = undefined;
  }
}
