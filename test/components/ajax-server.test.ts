import { once } from 'node:events';
import { serve } from '@hono/node-server';
import { afterAll, expect, test } from 'vitest';
import { createMediaOutput } from '../../components/src/ajax/media/index.ts';
import { createPushHub } from '../../components/src/ajax/push/hub.ts';
import { stockPages } from './support.ts';

const { page, show, record } = await stockPages({ skins: ['modernLight'] });

const hub = createPushHub({ authorize: (_, topic) => topic !== 'secret' });
const [streams, state] = [[], { price: 0, isDown: false }];
const server = serve({
  hostname: '127.0.0.1',
  port: 0,
  async fetch(request) {
    const { pathname, searchParams } = new URL(request.url);
    const headers = { 'access-control-allow-origin': '*', 'access-control-allow-headers': '*' };
    if (pathname !== '/push')
      return new Response(`<p id="price">${state.price}</p>`, { headers: { ...headers, 'content-type': 'text/html' } });
    if (state.isDown) return new Response(null, { status: 502, headers });
    const { body, status } = await hub.fetch(request);
    streams.push(searchParams.getAll('topic').join());
    return new Response(body, { status, headers: { ...headers, 'content-type': 'text/event-stream' } });
  },
});
await once(server, 'listening');
const url = `http://127.0.0.1:${server.address().port}`;
afterAll(() => {
  server.closeAllConnections();
  server.close();
});

/** All the details of these events so far. */
async function collect(type) {
  const [heard, all] = [await record(type), []];
  return async () => {
    all.push(...(await heard()).map(([, detail]) => detail));
    return all;
  };
}

test('subscribers share a connection, refresh regions, and get what they missed while it was down', async () => {
  await show(`<rich-push url="${url}/push" topic="prices" subtopic="tea" regions="price" action="${url}/page"></rich-push>
    <rich-push url="${url}/push" topic="news"></rich-push><p id="price">0</p>`);
  const [messages, errors] = [await collect('dataavailable'), await collect('push-error')];
  await expect.poll(() => streams).toEqual(['news,prices/tea']);
  state.price = 5;
  hub.publish('prices/coffee', 9);
  hub.publish('prices/tea', { price: 5 });
  await expect.poll(() => page.textContent('#price')).toBe('5');

  state.isDown = true;
  server.closeAllConnections();
  hub.publish('news/local', 'missed');
  await expect.poll(async () => (await errors()).length).toBeGreaterThan(1);
  state.isDown = false;
  await expect.poll(messages).toEqual([
    { topic: 'prices', subtopic: 'tea', data: { price: 5 } },
    { topic: 'news', subtopic: 'local', data: 'missed' },
  ]);
  expect(await errors()).not.toContainEqual({ willRetry: false });
  page.problems.splice(0);
});

test('a refused subscription is told, and not tried again', async () => {
  await show(`<rich-push url="${url}/push" topic="secret" disabled></rich-push>`);
  const errors = await collect('push-error');
  await page.$eval('rich-push', (push) => push.removeAttribute('disabled'));
  await expect.poll(errors).toEqual([{ willRetry: false }]);
  page.problems.splice(0);
});

test('generated content is served under its own URL, with its type and caching, and under no other', async () => {
  const source = {
    type: 'image/svg+xml',
    maxAge: 60,
    create: ({ size }) => (size ? `<svg width="${size}"/>` : undefined),
  };
  const [chart, other] = ['/chart', '/other'].map((path) => createMediaOutput(path, 'sixteen characters', source));
  const get = (output, path) => output.fetch(new Request(`http://localhost${path}`));
  const path = await chart.url({ size: 5 });
  const response = await get(chart, path);
  expect([
    await response.text(),
    ...['content-type', 'cache-control'].map((name) => response.headers.get(name)),
  ]).toEqual(['<svg width="5"/>', 'image/svg+xml', 'private, max-age=60']);
  const refused = [
    get(chart, path.replace('%3A5', '%3A6')),
    get(chart, '/chart'),
    get(other, path),
    get(chart, await chart.url({})),
  ];
  expect((await Promise.all(refused)).map(({ status }) => status)).toEqual([404, 404, 404, 404]);
});
