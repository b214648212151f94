// The list page and the save of bench/cases/app.mjs, written directly on Hono and Kysely: the same session, CSRF
// check, owner and version conditions and stock components, and nothing that these two pages do not need.
import { createHmac } from 'node:crypto';
import { serve } from '@hono/node-server';
import Database from 'better-sqlite3';
import { Hono } from 'hono';
import { getCookie, setCookie } from 'hono/cookie';
import { Kysely, SqliteDialect, sql } from 'kysely';
import {
  createAjax,
  createDataTable,
  createMessages,
  createPopupPanel,
  createStatus,
  html,
  toHtml,
} from '../../components/dist/server.js';

const database = new Database(process.argv[2]);
for (const pragma of ['journal_mode = WAL', 'synchronous = FULL', 'foreign_keys = ON']) database.pragma(pragma);
const db = new Kysely({ dialect: new SqliteDialect({ database }) });

const money = new Intl.NumberFormat('en', { minimumFractionDigits: 2 });
const day = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeZone: 'UTC' });
const tokenOf = (c) =>
  createHmac('sha256', process.env.APP_SECRET)
    .update(`csrf ${getCookie(c, 'app_browser')}`)
    .digest('base64url');
const COLUMNS = [
  { field: 'name', label: 'Name', sortable: true, rowHeader: true, href: '/product/{id}' },
  { field: 'price', label: 'Price', sortable: true, align: 'end' },
  { field: 'released', label: 'Released', sortable: true },
];

const app = new Hono();

app.use(async (c, next) => {
  const user = await db
    .selectFrom('app_session')
    .innerJoin('app_user', 'app_user.id', 'userId')
    .select(['app_user.id', 'name'])
    .where('token', '=', getCookie(c, 'app_session') ?? '')
    .where('expiresAt', '>', new Date().toISOString())
    .executeTakeFirst();
  if (!user) return c.redirect('/login', 303);
  c.set('user', user);
  await next();
});

app.get('/product', async (c) => {
  const { id, name: userName } = c.get('user');
  const name = (c.req.query('name') ?? '').toLowerCase();
  const page = Number(c.req.query('page') ?? 1);
  let found = db.selectFrom('product').where('owner_id', '=', id);
  if (name) found = found.where(sql`lower(name)`, '>=', name).where(sql`lower(name)`, '<', `${name}\u{10ffff}`);
  const { total } = await found.select(sql`count(*)`.as('total')).executeTakeFirst();
  const sorted =
    c.req.query('sort') === 'name' ? found.orderBy(sql`lower(name)`).orderBy('id') : found.orderBy('id', 'desc');
  const records = await sorted
    .selectAll()
    .limit(20)
    .offset((page - 1) * 20)
    .execute();
  const rows = records.map(({ id, name, price, released }) => ({
    id,
    name,
    price: money.format(price),
    released: day.format(Date.parse(released)),
  }));
  const href = `/product?name=${encodeURIComponent(name)}&sort={sort}&order={order}&page={page}`;
  const table = createDataTable({
    label: 'Products',
    hideHeader: true,
    columns: COLUMNS,
    rows,
    total,
    page,
    pageSize: 20,
    href,
    locale: 'en',
  });
  const search = html`<form role="search"><label>Name <input name="name" value="${name}"></label><button>Search</button></form>`;
  return c.html(
    toHtml(html`<!doctype html><html lang="en"><head><title>Products</title><link rel="stylesheet" href="/app.css"></head><body>
      <header><a href="/">Shop</a><a href="/product">Products</a>${userName}
      <form method="post" action="/logout"><input type="hidden" name="_csrf" value="${tokenOf(c)}"><button>Log out</button></form></header>
      <main><h1>Products</h1>${createStatus()}<a href="/product/new">New</a>${createMessages({ items: [] })}
      ${createAjax({ regions: 'results' }, { default: [search, table] })}</main>
      ${createPopupPanel({ label: 'Your session has ended' }, { default: 'Log in again.' })}</body></html>`),
  );
});

app.post('/product/:id', async (c) => {
  const { _csrf, _version, name, price, released } = Object.fromEntries(new URLSearchParams(await c.req.text()));
  if (_csrf !== tokenOf(c)) return c.text('Refused', 403);
  if (!name || name.length > 255 || !/^\d{1,16}\.\d\d$/.test(price) || Number.isNaN(Date.parse(released)))
    return c.text('Invalid', 422);
  const version = Number.parseInt(_version, 10);
  const { numUpdatedRows } = await db
    .updateTable('product')
    .set({ name, price, released, version: version + 1 })
    .where((eb) => eb.and({ id: Number(c.req.param('id')), owner_id: c.get('user').id, version }))
    .executeTakeFirst();
  if (!numUpdatedRows) return c.text('Conflict', 409);
  setCookie(c, 'message', `Saved ${name}`, { httpOnly: true });
  return c.redirect('/product', 303);
});

serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => console.log(port));
