import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { join } from 'node:path';
import { sql, startApp, Visitor } from '../../dist/app.js';
import { formatCount, median, peer } from '../measure.mjs';
import { config } from '../peers/app-kit.mjs';

const ROWS = 1_000_000;
const CLIENTS = 8;
const SECONDS = 1.2;
const APP_SECRET = 'a secret that only this benchmark uses';

/** One user owns every row. Gives their cookies and token, and how many statements each page takes. */
async function prepare(file) {
  let statements = 0;
  const app = await startApp(config, { databaseUrl: `sqlite:${file}`, onQuery: () => statements++ }, { APP_SECRET });
  const ctx = app.system();
  const { id } = await ctx.accounts.create({ username: 'bench', email: 'bench@example.com' });
  // Filling goes much faster with the indexes made afterwards.
  const indexes = await ctx.db
    .selectFrom('sqlite_master')
    .select(['name', 'sql'])
    .where('name', 'like', 'product_%')
    .execute();
  for (const { name } of indexes) await ctx.db.schema.dropIndex(name).execute();
  await sql`with recursive n(i) as (select 1 union all select i + 1 from n where i < ${ROWS})
    insert into product (owner_id, name, price, released)
    select ${id}, printf('Item %06d', i * 7919 % 1000000), printf('%d.50', i % 900), date('2020-01-01', '+' || (i % 2000) || ' days') from n`.execute(
    ctx.db,
  );
  for (const index of indexes) await sql.raw(index.sql).execute(ctx.db);
  await ctx.identity.loginAs(id);
  const visitor = new Visitor('http://localhost', app.fetch);
  visitor.cookies.set('app_session', ctx.visit.cookie('session'));
  const counts = new Set();
  for (const query of ['name=Item+000001', 'name=Item+0001', 'page=9']) {
    statements = 0;
    await visitor.open(`/product?${query}`);
    counts.add(statements);
  }
  assert.equal(counts.size, 1, 'The number of statements depends on the rows');
  await app.close();
  const cookie = Array.from(visitor.cookies, (pair) => pair.join('=')).join('; ');
  return { cookie, token: /name="csrf-token" content="([^"]+)"/.exec(visitor.page.html)[1], statements };
}

async function serve(name, file, cookie) {
  const child = spawn(process.execPath, [peer(name), file], {
    env: { ...process.env, APP_SECRET },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const port = Number.parseInt((await once(child.stdout, 'data'))[0], 10);
  const agent = new Agent({ keepAlive: true });
  async function send(path, body) {
    const headers = { cookie, 'content-type': 'application/x-www-form-urlencoded' };
    const sent = request({ host: '127.0.0.1', port, path, agent, headers, method: body ? 'POST' : 'GET' }).end(body);
    const [reply] = await once(sent, 'response');
    const text = Buffer.concat(await reply.toArray());
    assert.deepEqual(
      [reply.statusCode, reply.headers.location],
      body ? [303, '/product'] : [200, undefined],
      `${name} ${path}`,
    );
    return text;
  }
  return { send, stop: () => child.kill() };
}

async function rateOf(work) {
  const start = performance.now();
  let done = 0;
  const client = async () => {
    for (; performance.now() < start + SECONDS * 1000; done++) await work();
  };
  await Promise.all(Array.from({ length: CLIENTS }, client));
  return (done * 1000) / (performance.now() - start);
}

export default async function app(dir, { runs }) {
  const file = join(dir, 'shop.sqlite');
  const { cookie, token, statements } = await prepare(file);
  const servers = [await serve('app-kit', file, cookie), await serve('app-by-hand', file, cookie)];
  let count = 0;
  let saved = 0;
  const search = (number) => `/product?name=item+${`${number % 10_000}`.padStart(4, '0')}&sort=name&page=2`;
  const works = {
    [`A list page of a million rows, in ${statements} statements`]: ({ send }) => send('/product'),
    'The same, searched and sorted by an index': ({ send }) => send(search(count++)),
    'A save among a million rows': ({ send }) => {
      const id = ++saved;
      const values = {
        _csrf: token,
        _form: 'save',
        _version: `1:${id}`,
        name: `Saved ${id}`,
        price: '9.90',
        released: '2026-01-31',
      };
      return send(`/product/${id}`, `${new URLSearchParams(values)}`);
    },
  };
  try {
    const cellsOf = async ({ send }) => /<tbody.*<\/tbody>/s.exec(await send(search(5)))[0].replace(/<[^>]*>|\s/g, '');
    assert.equal(await cellsOf(servers[0]), await cellsOf(servers[1]), 'The pages differ');
    const results = [];
    for (const [work, send] of Object.entries(works)) {
      const rates = [[], []];
      // The first round only warms up.
      for (let run = 0; run <= runs * 3; run++)
        for (const side of [0, 1]) rates[side].push(await rateOf(() => send(servers[side])));
      const [ours, theirs] = rates.map((all) => median(all.slice(1)));
      results.push({
        work,
        ours: `${formatCount(ours)} a second`,
        beside: `By hand on Hono and Kysely: ${formatCount(theirs)}`,
        result: `${(ours / theirs).toFixed(2)} of it`,
        goal: '0.5',
        met: ours >= theirs / 2,
      });
    }
    return results;
  } finally {
    for (const { stop } of servers) stop();
  }
}
