import { createServer } from 'node:http';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { getQueue } from '../../components/src/ajax/queue/index.ts';

const seen = [];
const held = [];
const server = createServer((request, response) => {
  seen.push(`${request.method} ${request.url}`);
  if (request.url.startsWith('/held')) held.push(response);
  else if (request.url === '/cut') request.destroy();
  else response.writeHead(Number(request.url.slice(1)) || 200).end(request.url === '/json' ? '[1]' : request.url);
});
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
afterAll(() => server.close().closeAllConnections());

let queue = getQueue();
beforeEach(({ task }) => {
  queue = getQueue(task.name);
  seen.length = held.length = 0;
});
const at = (path) => `http://127.0.0.1:${server.address().port}${path}`;
const send = (path, more) => queue.send({ url: at(path), ...more });
const types = async (...sent) => (await Promise.all(sent)).map(({ type, failure }) => failure?.reason ?? type);
const arrival = () => expect.poll(() => held.length).toBe(1);

test('sends one request at a time, in order', async () => {
  const sent = [send('/held'), send('/b'), send('/c')];
  await arrival();
  expect(seen).toEqual(['GET /held']);
  expect(queue.state.busy).toBe(true);
  held[0].end();
  expect(await types(...sent)).toEqual(['done', 'done', 'done']);
  expect(seen).toEqual(['GET /held', 'GET /b', 'GET /c']);
  expect(queue.state.busy).toBe(false);
});

test('merges similar neighbours during the delay, and never across another request', async () => {
  queue.settings = { requestDelay: 60_000 };
  const similar = { similarityKey: 'k' };
  const first = send('/a', similar);
  await new Promise((resolve) => setTimeout(resolve, 30));
  const rest = [send('/b', similar), send('/other'), send('/c', { ...similar, requestDelay: 10 })];
  expect(await types(first, ...rest)).toEqual(['merged', 'done', 'done', 'done']);
  expect(seen).toEqual(['GET /b', 'GET /other', 'GET /c']);
});

test('abandons a stale read, but lets a stale write finish', async () => {
  const used = [];
  const similar = { similarityKey: 'k', onReply: ({ text }) => used.push(text) };
  const read = send('/held', similar);
  await arrival();
  expect(await types(read, send('/a', similar))).toEqual(['stale', 'done']);

  held.length = 0;
  const write = send('/held', { ...similar, method: 'POST' });
  await arrival();
  const newer = send('/b', { ...similar, method: 'POST' });
  await new Promise((resolve) => setTimeout(resolve, 30));
  expect(seen).not.toContain('POST /b');
  held[0].end('old');
  expect(await types(write, newer)).toEqual(['stale', 'done']);
  expect(used).toEqual(['/a', '/b']);
});

test('names each failure, and goes on', async () => {
  const unusable = () => JSON.parse('{');
  expect(
    await types(
      send('/held', { timeout: 30 }),
      send('/cut'),
      send('/500'),
      send('/a', { onReply: unusable }),
      send('/409', { acceptStatuses: [409] }),
    ),
  ).toEqual(['timeout', 'network', 'status', 'reply', 'done']);
  await send('/a', { background: true });
  expect(queue.state.failure.reason).toBe('reply');
  await send('/a');
  expect(queue.state.failure).toBeUndefined();
});

test('cancels by signal, or all at once', async () => {
  const controller = new AbortController();
  const sent = [send('/held'), send('/a', { signal: controller.signal }), send('/b')];
  await arrival();
  controller.abort();
  expect(await types(sent[1], send('/c', { signal: controller.signal }))).toEqual(['cancelled', 'cancelled']);
  queue.clear();
  expect(await types(...sent, send('/d'))).toEqual(['cancelled', 'cancelled', 'cancelled', 'done']);
  expect(seen).toEqual(['GET /held', 'GET /d']);
});

test('json suits a loader', async () => {
  const [dropped, kept] = [1, 2].map(() => queue.json({ url: at('/json'), similarityKey: 'k' }));
  await expect(dropped).rejects.toMatchObject({ name: 'AbortError' });
  expect(await kept).toEqual([1]);
  await expect(queue.json({ url: at('/404') })).rejects.toThrow('status 404');
});
