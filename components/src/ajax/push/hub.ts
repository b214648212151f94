import type { PushMessage } from './connection.ts';

export interface PushHubOptions {
  /** Whether this request may hear a topic; `subtopic` is undefined when it asks for them all. */
  authorize(request: Request, topic: string, subtopic: string | undefined): boolean | Promise<boolean>;
  /** How many messages are kept for pages that reconnect. Default: 1000. */
  keep?: number;
}

export interface PushHub {
  /** Sends JSON to the subscribers of `topic`, or of `topic/subtopic`. */
  publish(address: string, data?: unknown): void;
  /** Answers the request of a page's `rich-push` elements. */
  fetch(request: Request): Promise<Response>;
}

const HEARTBEAT_MS = 25_000;

function split(address: string): Omit<PushMessage, 'data'> {
  const [topic = '', ...rest] = address.split('/');
  return rest.length ? { topic, subtopic: rest.join('/') } : { topic };
}

/** The server's side of `rich-push`, for one process. */
export function createPushHub({ authorize, keep = 1000 }: PushHubOptions): PushHub {
  type Sent = { id: number; addresses: string[]; text: string };
  const kept: Sent[] = [];
  const listeners = new Set<(message: Sent) => void>();
  // From the clock, so that ids still rise after a restart.
  let lastId = Date.now() * 1000;

  function stream(wanted: string[], after: number): ReadableStream<Uint8Array> {
    let stop = (): void => {};
    return new ReadableStream({
      start(controller) {
        const write = (text: string): void => controller.enqueue(new TextEncoder().encode(text));
        const send = ({ addresses, text }: Sent): void => {
          if (addresses.some((address) => wanted.includes(address))) write(text);
        };
        for (const message of kept) if (message.id > after) send(message);
        write(`event: position\nid: ${lastId}\ndata:\n\n`);
        const heartbeat = setInterval(() => write(':\n\n'), HEARTBEAT_MS);
        listeners.add(send);
        stop = () => {
          clearInterval(heartbeat);
          listeners.delete(send);
        };
      },
      cancel: () => stop(),
    });
  }

  return {
    publish(address, data) {
      const [id, parts] = [++lastId, split(address)];
      const message = {
        id,
        addresses: [address, parts.topic],
        text: `id: ${id}\ndata: ${JSON.stringify({ ...parts, data })}\n\n`,
      };
      if (kept.push(message) > keep) kept.shift();
      for (const send of listeners) send(message);
    },
    async fetch(request) {
      const { searchParams } = new URL(request.url);
      const wanted = searchParams.getAll('topic');
      for (const { topic, subtopic } of wanted.map(split)) {
        if (!(await authorize(request, topic, subtopic))) return new Response(null, { status: 403 });
      }
      const after = Number(request.headers.get('last-event-id') ?? searchParams.get('after') ?? lastId);
      const headers = { 'content-type': 'text/event-stream', 'cache-control': 'no-store' };
      return new Response(stream(wanted, after), { headers });
    },
  };
}
