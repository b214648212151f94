import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { startApp, Visitor } from 'skinsmith/app';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { order } from '../../app/checkout.ts';
import { subscribe } from '../../app/events.ts';
import config from '../../app/orders/src/app.ts';
import { account, signIn } from '../../app/support.ts';
import { workspace } from '../../support/workspace.ts';
import { startPostgres } from './postgres.ts';
import { serving } from './serving.ts';

const dir = fileURLToPath(new URL('../../app/orders', import.meta.url));
const postgres = await startPostgres();
afterAll(() => postgres.stop());

/** One address that takes turns among the processes that are alive. */
async function balance(processes) {
  let turn = 0;
  const server = createServer((incoming, outgoing) => {
    const alive = processes.filter(({ child }) => !child.killed);
    const { method, headers, url } = incoming;
    const passed = request(alive[turn++ % alive.length].url + url, { method, headers, agent: false }, (reply) =>
      reply.pipe(outgoing.writeHead(reply.statusCode, reply.headers)),
    );
    incoming.pipe(passed).on('error', () => outgoing.destroy());
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

test.each([
  ['SQLite', () => `sqlite:${join(workspace(), 'orders.sqlite')}`],
  ['PostgreSQL', () => postgres.create('orders')],
])(
  'two processes on %s share sessions, throttles, push and a flow, and a kill loses no confirmed save',
  async (_, create) => {
    const databaseUrl = await create();
    // Both migrate the empty database at once.
    const processes = await Promise.all([1, 2].map(() => serving(dir, 'start', { DATABASE_URL: databaseUrl })));
    const [doomed, survivor] = processes;
    const app = await startApp(config, { databaseUrl }, {});
    onTestFinished(() => app.close());
    await account(app, 'buyer');
    const buyer = new Visitor(await balance(processes));
    await signIn(buyer, 'buyer');
    const directly = ({ url }) => {
      const visitor = new Visitor(url);
      for (const [name, value] of buyer.cookies) visitor.cookies.set(name, value);
      return visitor;
    };

    const guessers = processes.map(({ url }) => new Visitor(url));
    const statuses = [];
    for (let guess = 0; guess < 12; guess++) statuses.push((await signIn(guessers[guess % 2], 'nobody')).status);
    expect(statuses).toEqual([...Array(10).fill(422), 429, 429]);

    const streams = await Promise.all(processes.map((one) => subscribe(directly(one), 'topic=news')));
    const writer = directly(doomed);
    const from = await writer.open('/start');
    await writer.submit('announce', { words: 'To all' }, { from });
    await expect.poll(() => streams.map(({ events }) => events)).toEqual([['To all'], ['To all']]);

    await buyer.open('/checkout');
    await buyer.submit('next', { total: 500 });
    const confirmed = [];
    let next = 1000;
    async function keepSaving() {
      for (;;) {
        const total = next++;
        const reply = await writer.submit('add', { total }, { from }).catch(() => undefined);
        if (!reply) return;
        expect(reply.text).toBe('saved');
        if (confirmed.push(total) === 40) doomed.child.kill('SIGKILL');
      }
    }
    await Promise.all([1, 2, 3, 4].map(keepSaving));

    await buyer.submit('verify', { pin: '1234' });
    expect((await buyer.submit('order', { street: 'High Street' })).text).toContain('On its way to High Street.');
    const totals = (await app.system().store(order).list()).map(({ total }) => total);
    expect(totals).toEqual(expect.arrayContaining([500, ...confirmed]));
    expect(await app.system().tasks.list()).toMatchObject([{ title: 'Check an order of 500' }]);

    // With a push stream still open.
    survivor.child.kill('SIGTERM');
    expect(await survivor.ended).toMatchObject({ status: 0, stderr: '' });
  },
);
