import {
  anyone,
  conversation,
  entity,
  everyPage,
  field,
  frame,
  hasRole,
  home,
  onError,
  page,
  route,
} from 'skinsmith/app';
import { html } from 'skinsmith/components/server';
import { describe, expect, test } from 'vitest';
import { faultsOn, started, tablesOf, timeOut, typed } from './support.ts';

class SoldOut extends Error {}
class Teapot extends Error {}

const stay = entity('stay', { fields: { hotel: field.string({ required: true }), room: field.string() } });
const stayHome = home(stay);
const add = (ctx, hotel = 'Half') => ctx.store(stay).insert({ hotel });

const search = route(['/search/{term}', '/search'], {
  term: field.string(),
  page: field.integer({ min: 1, default: 1 }),
});
const target = route('/target', { term: field.string() });
const hotels = route('/hotels');
const rooms = route('/rooms');
const confirm = route('/confirm');
const booking = conversation('booking', { whenEnded: hotels, idleMinutes: 5 });
const draft = conversation('draft');

const buttons =
  (...names) =>
  (ctx) =>
    names.map((name) => ctx.button(name, name));
const formOf = (action, values) => async (ctx) => (await ctx.form(action, values?.(ctx))).render();
const word = { input: { word: field.string() } };
const entered = [];

const pages = [
  page(route('/parts', { quiet: field.boolean() })).view((ctx) => {
    ctx.messages.info('A message');
    return { title: 'A <title>', aside: 'At the side', content: 'In the middle', messages: !ctx.params.quiet };
  }),
  page(route('/moved')).view(() => Response.redirect('http://localhost/hotels', 301)),
  page(search).view((ctx) => `${JSON.stringify(ctx.params)} ${ctx.url(ctx.here({ page: 2 }))} ${ctx.url(target)}`),
  page(route(['/lobby-of/{id}', '/lobby'], { id: field.integer() }), { menu: 'Stays' }).view(() => 'Stays'),
  page(target).view((ctx) => `Target ${ctx.params.term}`),
  page(route('/needs', { id: field.integer({ required: true }) })).view(() => 'Has it'),
  page(route('/forgives', { id: field.integer() }))
    .enter(() => hotels, { when: 'invalid' })
    .enter((ctx) => (ctx.params.id === 7 ? 'lucky' : undefined))
    .rule({ outcome: 'lucky', redirect: target.to({ term: 'lucky' }) })
    .view(() => 'Stayed'),
  page(route('/admin/secret')).view(() => 'Secret'),
  everyPage('/admin/*', { restrict: hasRole('admin') }),
  everyPage('*', {
    enter: (ctx) => void entered.push(ctx.visit.url.pathname),
    rules: [{ outcome: 'everywhere', redirect: hotels }],
  }),

  page(route('/rules', { term: field.string() }))
    .action('say', word, (ctx) => ctx.input.word ?? undefined)
    .action('bare', word, (ctx) => ctx.input.word ?? undefined)
    .action('always', {}, () => {})
    .action('computed', word, () => 'ignored')
    .action('direct', {}, () => target.to({ term: 'direct' }))
    .rule({ outcome: 'carry', redirect: hotels })
    .rule({
      action: 'say',
      outcome: 'carry',
      redirect: target,
      message: { text: 'Carried {n}', values: () => ({ n: 1 }) },
    })
    .rule({ action: 'say', outcome: 'render', render: target.to({ term: 'rendered' }) })
    .rule({ action: 'say', outcome: 'peek', render: route('/admin/secret') })
    .rule({
      action: 'say',
      if: (ctx) => ctx.input.word?.startsWith('to '),
      redirect: (ctx) => target.to({ term: ctx.input.word.slice(3) }),
    })
    .rule({ action: 'bare', redirect: target.to({ term: 'bare' }) })
    .rule({ action: 'always', always: true, redirect: target.to({ term: 'always' }) })
    .rule({
      action: 'computed',
      evaluate: (ctx) => ctx.input.word?.length,
      outcome: '3',
      redirect: target.to({ term: 'three' }),
    })
    .view(buttons('say', 'bare', 'always', 'computed', 'direct')),

  page(route('/fails'))
    .action('fail', word, async (ctx) => {
      await add(ctx);
      await ctx.mail({ to: 'a@example.com', subject: 'Never', text: '' });
      ctx.messages.success('It worked.');
      throw { sold: new SoldOut('Room 1'), tea: new Teapot() }[ctx.input.word] ?? new Error('a secret detail');
    })
    .action('many', {}, (ctx) => {
      for (let row = 1; row <= 200; row++) ctx.messages.warning('Row {row} is bad, for a long reason.', { row });
      return hotels;
    })
    .view(async (ctx) => [await formOf('fail')(ctx), ctx.button('many', 'Many')]),

  page(route('/rows'))
    .action(
      'save',
      {
        input: {
          name: field.string({ required: true }),
          phones: field.rows({ number: field.integer({ required: true }) }),
        },
      },
      (ctx) => ctx.messages.info(JSON.stringify(ctx.input)),
    )
    .action('note', word, (ctx) => ctx.messages.info('Noted {word}', ctx.input))
    .view(async (ctx) => {
      const form = await ctx.form('save', { phones: [{ number: 1 }] });
      return form.render([form.fields(), form.submit(), form.button('note', 'Note', { values: { word: 'a&b?' } })]);
    }),

  page(hotels, { restrict: anyone })
    .action('choose', { input: { hotel: field.string() } }, (ctx) => {
      ctx.conversation.begin(booking, ctx.input);
      return rooms;
    })
    .view(formOf('choose')),
  page(rooms, { restrict: anyone })
    .within(booking)
    .action('pick', { input: { room: field.string() } }, (ctx) => {
      ctx.conversation.begin(booking, ctx.input, { nested: true });
      return confirm;
    })
    .view(async (ctx) => [`Room ${ctx.state.room} in ${ctx.state.hotel}`, await formOf('pick')(ctx)]),
  page(confirm)
    .within(booking)
    .action('book', {}, (ctx) =>
      ctx
        .store(stay)
        .insert({ hotel: ctx.state.hotel, room: ctx.state.room })
        .then(() => 'booked'),
    )
    .action('back', {}, () => 'back')
    .rule({ outcome: 'booked', end: 'root', redirect: hotels })
    .rule({ outcome: 'back', end: true, redirect: rooms })
    .view(buttons('book', 'back')),

  page(route('/stays/{id}', { id: field.integer({ required: true }) }))
    .within(draft, { begin: true })
    .load((ctx) => stayHome.open(ctx, ctx.params.id))
    .action('stage', { input: stay.pick('room') }, (ctx) => ctx.data.stage(ctx.input))
    .action('refresh', {}, (ctx) => ctx.data.refresh())
    .action('write', {}, (ctx) => ctx.data.save().then(() => 'written'))
    .rule({ outcome: 'written', end: true, redirect: hotels })
    .view(
      async (ctx) =>
        html`Now ${ctx.data.instance.room} ${await formOf('stage')(ctx)}${buttons('refresh', 'write')(ctx)}`,
    ),
];

const app = await started({
  entities: [stay],
  migrations: tablesOf(stay),
  pages,
  layout: (ctx, parts) => frame.layout(ctx, { footer: 'Open daily', ...parts }),
  errors: [
    onError(SoldOut, { redirect: hotels, message: (error) => `${error.message} has gone.` }),
    onError(Teapot, { status: 418 }),
  ],
});

let count = 0;
async function newUser() {
  const visitor = await app.user(`user${++count}`);
  const stays = (await app.as(visitor.user.id)).store(stay);
  return Object.assign(visitor, {
    stays,
    booked: async () => (await stays.list()).map(({ hotel, room }) => `${hotel} ${room}`),
  });
}

describe('page parameters', async () => {
  const user = await newUser();

  test('are read from the path and the query, and written into links', async () => {
    expect((await user.open('/search/a%2Fb%20c')).text).toBe(
      '{"term":"a/b c","page":1} /search/a%2Fb%20c?page=2 /target?term=a%2Fb+c',
    );
    expect((await user.open('/search?page=3')).text).toBe('{"term":null,"page":3} /search?page=2 /target');
    expect([search.href({ term: '..' }), search.href({ page: 1 })]).toEqual(['/search?term=..', '/search']);
  });

  test('that are missing or wrong are refused by name, unless a page action takes the case', async () => {
    expect(await user.open('/needs')).toMatchObject({
      status: 400,
      text: expect.stringContaining('id: Enter a value.'),
    });
    const urls = [];
    for (const id of ['x', '7', '8']) urls.push((await user.open(`/forgives?id=${id}`)).url);
    expect(urls).toEqual(['/hotels', '/target?term=lucky', '/forgives?id=8']);
  });

  test('a wildcard adds its restriction and its page action', async () => {
    expect((await user.open('/admin/secret')).status).toBe(403);
    await user.open('/target');
    expect(entered.at(-1)).toBe('/target');
  });

  test('a path that cannot work is refused where it is declared', () => {
    expect(() => route('/orders/{id}')).toThrow('Declare it');
    expect(() => route('orders/:id')).toThrow('is no path');
  });
});

describe('rules', async () => {
  const user = await newUser();
  const press = async (action, word = null) =>
    user.submit(action, { word }, { from: await user.open('/rules?term=tea') });

  test.each([
    ['say', 'carry', '/target?term=tea', 'Carried 1'],
    ['say', 'render', '/rules?term=tea', 'Target rendered'],
    ['say', 'peek', '/rules?term=tea', 'You are not allowed'],
    ['say', 'to there', '/target?term=there', 'Target there'],
    ['say', 'everywhere', '/hotels', 'Hotel'],
    ['say', 'unheard', '/rules?term=tea', 'say bare'],
    ['bare', 'any', '/target?term=bare', 'Target'],
    ['bare', null, '/rules?term=tea', 'say bare'],
    ['always', null, '/target?term=always', 'Target'],
    ['computed', 'abc', '/target?term=three', 'Target'],
    ['computed', 'ab', '/rules?term=tea', 'say bare'],
    ['direct', null, '/target?term=direct', 'Target'],
  ])('%s with %s leads to %s', async (action, word, url, text) => {
    expect(await press(action, word)).toMatchObject({ url, text: expect.stringContaining(text) });
  });

  test('an action that the page lacks is refused', async () => {
    await user.open('/rules');
    expect((await user.submit('say', { _action: 'constructor' })).status).toBe(400);
  });
});

describe('an action that throws', () => {
  test.each([
    ['other', 500, '/fails', 'Something went wrong on our side'],
    ['sold', 200, '/hotels', 'Room 1 has gone.'],
    ['tea', 418, '/fails', 'That did not work'],
  ])('%s leaves no rows, no mail and no word of success', async (word, status, url, text) => {
    const user = await newUser();
    await user.open('/fails');
    const shown = await user.submit('fail', { word });
    expect(shown).toMatchObject({ status, url, text: expect.stringContaining(text) });
    expect(shown.html).not.toMatch(/It worked|secret detail/);
    expect([await user.booked(), await app.outbox()]).toEqual([[], []]);
    if (word === 'other')
      expect([typed(shown, 'word'), app.errors.splice(0)]).toMatchObject(['other', [{ message: 'a secret detail' }]]);
  });
});

test('messages too many for a cookie survive a redirect, and show once', async () => {
  const user = await newUser();
  await user.open('/fails');
  expect((await user.submit('many')).text.match(/Row \d+ is bad/g)).toHaveLength(200);
  expect((await user.open('/hotels')).text).not.toContain('Row');
});

test("a view fills the layout's parts, or answers by itself", async () => {
  const user = await newUser();
  const { html, text } = await user.open('/parts');
  expect([text, html.includes('Open daily')]).toEqual([
    expect.stringMatching(/A <title>.*A message.*In the middle.*At the side/s),
    true,
  ]);
  expect((await user.open('/parts?quiet=true')).text).not.toContain('A message');
  const { status, headers } = await user.request('/moved');
  expect([status, headers.get('x-content-type-options')]).toEqual([301, 'nosniff']);
});

test('the menu marks a page at each of its addresses', async () => {
  const user = await newUser();
  const links = [];
  for (const path of ['/lobby', '/lobby-of/3', '/search'])
    links.push(/<a href="\/lobby"[^>]*>/.exec((await user.open(path)).html)[0]);
  expect(links).toEqual([
    '<a href="/lobby" aria-current="page">',
    '<a href="/lobby" aria-current="true">',
    '<a href="/lobby">',
  ]);
});

describe('forms', () => {
  test("another action runs while the form's own fields are invalid, and what was typed stays", async () => {
    const user = await newUser();
    await user.open('/rows');
    const shown = await user.submit('note?word=a%26b%3F', { name: '', 'phones.0.number': 'half' });
    expect([shown.status, faultsOn(shown), typed(shown, 'phones.0.number')]).toEqual([200, {}, 'half']);
    expect(shown.text).toContain('Noted a&b?');
  });

  test('rows are checked one by one', async () => {
    const user = await newUser();
    await user.open('/rows');
    const values = { name: 'N', 'phones.0.number': 5, 'phones.3.number': 'x' };
    expect(faultsOn(await user.submit('save', values))).toEqual({ 'phones.3.number': 'Enter a whole number.' });
    expect((await user.submit('save', { ...values, 'phones.3.number': 6 })).text).toContain(
      '"phones":[{"number":5},{"number":6}]',
    );
  });
});

describe('conversations', () => {
  const choose = async (user, hotel) => user.submit('choose', { hotel }, { from: await user.open('/hotels') });

  test('keep tabs apart, let clones diverge, and book once', async () => {
    const user = await newUser();
    const [ritz, savoy] = [await choose(user, 'Ritz'), await choose(user, 'Savoy')];
    const suite = await user.submit('pick', { room: 'suite' }, { from: ritz });
    const attic = await user.submit('pick', { room: 'attic' }, { from: ritz });
    const cellar = await user.submit('pick', { room: 'cellar' }, { from: savoy });
    expect(await user.booked()).toEqual([]);
    await Promise.all([1, 2, 3].map(() => user.submit('book', {}, { from: suite })));
    expect(await user.submit('book', {}, { from: attic })).toMatchObject({
      url: '/hotels',
      text: expect.stringContaining('has ended'),
    });
    await user.submit('book', {}, { from: cellar });
    expect(await user.booked()).toEqual(['Ritz suite', 'Savoy cellar']);
  });

  test("ending a nested one goes back to the parent's state", async () => {
    const user = await newUser();
    const parent = await choose(user, 'Ritz');
    await user.submit('pick', { room: 'suite' });
    expect(await user.submit('back')).toMatchObject({
      url: parent.url,
      text: expect.stringContaining('Room undefined in Ritz'),
    });
  });

  test('belong to one browser and one user, and expire', async () => {
    const [user, other] = [await newUser(), await newUser()];
    const { url } = await choose(user, 'Ritz');
    expect((await other.open(url)).url).toBe('/hotels');
    other.cookies.set('app_browser', user.cookies.get('app_browser'));
    expect([(await other.open(url)).url, (await user.open(url)).url]).toEqual(['/hotels', url]);
    await app
      .system()
      .db.updateTable('app_conversation')
      .set({ expires: Date.now() - 1 })
      .execute();
    expect((await user.open(url)).url).toBe('/hotels');
  });

  test('keep a form that comes too late for its own record, and none of their state', async () => {
    const user = await newUser();
    const [one, other] = [await user.stays.insert({ hotel: 'Ritz' }), await user.stays.insert({ hotel: 'Savoy' })];
    await user.open(`/stays/${one.id}`);
    await user.submit('stage', { room: 'staged' });
    await timeOut(app, user.user);
    const left = app.system().db.selectFrom('app_conversation').select('state').where('user_id', '=', user.user.id);
    expect(await left.execute()).toEqual([{ state: '{}' }]);
    expect((await user.submit('stage', { room: 'late' })).text).toContain('has timed out');
    expect(typed(await user.open(`/stays/${other.id}`), 'room')).toBe('');
    const again = await user.open(`/stays/${one.id}`);
    expect([typed(again, 'room'), again.text]).toEqual([
      'late',
      expect.stringMatching(/had typed.*Now null|had typed.*Now +Room/s),
    ]);
  });

  test("a guest's goes on after they have signed in", async () => {
    const [guest, user] = [app.visitor(), await newUser()];
    await choose(guest, 'Ritz');
    const next = new URL((await guest.submit('pick', { room: 'suite' })).url, 'http://localhost').searchParams.get(
      'next',
    );
    guest.cookies.set('app_session', user.cookies.get('app_session'));
    await guest.open(next);
    await guest.submit('book');
    expect(await user.booked()).toEqual(['Ritz suite']);
  });

  test("hold a record's changes until they are confirmed, and notice another's change", async () => {
    const user = await newUser();
    const { id } = await user.stays.insert({ hotel: 'Ritz', room: 'old' });
    // A link from within another conversation begins one too.
    await user.open(`/stays/${id}?${(await choose(user, 'Savoy')).url.split('?')[1]}`);
    expect([(await user.submit('stage', { room: 'new' })).text, await user.booked()]).toEqual([
      expect.stringContaining('Now new'),
      ['Ritz old'],
    ]);
    await user.stays.update(id, { room: 'theirs' });
    expect(await user.submit('write')).toMatchObject({ status: 409, text: expect.stringContaining('Now new') });
    expect((await user.submit('refresh')).text).toContain('Now theirs');
    await user.submit('stage', { room: 'newer' });
    await user.submit('write');
    expect(await user.booked()).toEqual(['Ritz newer']);
  });
});

test('nothing went wrong on the way', () => expect(app.errors).toEqual([]));
