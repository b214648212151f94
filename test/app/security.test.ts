import {
  anyone,
  crud,
  entity,
  field,
  hasRole,
  NotAuthorised,
  page,
  registration,
  restricted,
  route,
} from 'skinsmith/app';
import { html } from 'skinsmith/components/server';
import { describe, expect, test } from 'vitest';
import { account, expire, faultsOn, PASSWORD, signIn, started, tablesOf, typed } from './support.ts';

const audit = [];
const note = entity('note', {
  fields: { title: field.string() },
  guests: ({ can }) => can('read', { title: 'Public' }),
});
const payroll = restricted(hasRole('accountant'), { total: async () => 7 });

const app = await started({
  entities: [note],
  migrations: tablesOf(note),
  roles: { boss: ['personnel'], personnel: [] },
  permissions: ({ can, identity }) => identity.hasRole('personnel') && can(['read', 'delete'], 'accounts'),
  authenticators: {
    badge: {
      authenticate: (_, { username, password }) =>
        username === 'badge' ? { status: 'success', userId: password } : { status: 'failure' },
    },
  },
  texts: {
    en: { greeting: 'Hello, {count, plural, one {# visitor} other {# visitors}}' },
    it: { greeting: 'Ciao', 'note.title': 'Titolo' },
  },
  limits: { form: 5000, upload: 20_000 },
  events: Object.fromEntries(
    ['signedIn', 'signInFailed', 'signedOut', 'refused', 'userCreated'].map((name) => [
      name,
      (_, about) => audit.push(`${name} ${about.username ?? about}`),
    ]),
  ),
  pages: [
    crud(note),
    page(route('/open'), { restrict: anyone }).view(
      async (ctx) => `${ctx.t('greeting', { count: 2 })} ${await ctx.store(note).count()}`,
    ),
    page(route('/office'), { restrict: hasRole('manager', 'Head Office') }).view(() => 'Inside'),
    registration({
      fields: { username: field.string({ required: true, min: 5, max: 20 }), company: field.string() },
      reserved: ['admin'],
      captcha: true,
      run: (ctx, user, { company }) =>
        ctx.mail({ to: user.email, subject: `Welcome\r\nBcc: x ${company}`, html: html`<p>Hello, ${user.name}</p>` }),
    }),
  ],
});
const { accounts, grants } = app.system();

describe('logging in', () => {
  test('is asked for by every page without a rule, and leads back there', async () => {
    audit.length = 0;
    await account(app, 'first');
    const visitor = app.visitor();
    for (const path of ['/', '/note', '/note/1', '/note.csv', '/users', '/account'])
      expect((await visitor.open(path)).url).toMatch(/^\/login/);
    await visitor.open('/note?title=a');
    const refused = await signIn(visitor, 'first', { password: 'wrong password' });
    expect([refused.status, typed(refused, 'username'), typed(refused, 'password')]).toEqual([422, 'first', '']);
    expect((await signIn(visitor, 'FIRST')).url).toBe('/note?title=a');
    expect((await visitor.submit('logout')).url).toBe('/login');
    expect(audit.splice(0)).toEqual(['userCreated first', 'signInFailed first', 'signedIn first', 'signedOut first']);
    expect((await accounts.find({ username: 'first' })).lastSignIn).toMatch(/^20/);
  });

  test('says the same of an unknown and a disabled account, whose sessions end', async () => {
    const { id } = await account(app, 'disabled');
    const visitor = app.visitor();
    await signIn(visitor, 'disabled');
    await accounts.disable(id);
    expect((await visitor.open('/note')).url).toMatch(/^\/login/);
    expect((await signIn(visitor, 'disabled')).text).toBe((await signIn(visitor, 'unknown')).text);
  });

  test('gives a new session, stores no password, and logging out ends the session on the server', async () => {
    const { id } = await account(app, 'fresh');
    const [visitor, copy] = [app.visitor(), app.visitor()];
    visitor.cookies.set('app_session', 'planted');
    await signIn(visitor, 'fresh');
    copy.cookies.set('app_session', visitor.cookies.get('app_session'));
    expect([visitor.cookies.get('app_session') === 'planted', (await copy.open('/note')).url]).toEqual([
      false,
      '/note',
    ]);
    await visitor.submit('logout');
    expect((await copy.open('/note')).url).toMatch(/^\/login/);
    const { password } = await app
      .system()
      .db.selectFrom('app_account')
      .select('password')
      .where('userId', '=', id)
      .executeTakeFirst();
    expect(password).toMatch(/^[\da-f]{32}:[\da-f]{128}$/);
  });

  test.each([
    '//example.com',
    '/\\example.com',
    'https://example.com',
    '/\t/example.com',
    '/.//example.com',
    'javascript:alert(1)',
  ])('does not lead to %j', async (next) => {
    const user = await app.user(`next${audit.length}`);
    await user.open(`/login?${new URLSearchParams({ next })}`);
    expect((await user.submit('login', { username: 'badge', password: user.user.id })).url).toBe('/');
  });

  test('is throttled, even with the right password', async () => {
    const visitor = app.visitor();
    const { db } = app.system();
    await db.deleteFrom('app_throttle').execute();
    await signIn(visitor, 'first', { password: 'wrong' });
    // Nine more, without the time that each takes.
    await db.updateTable('app_throttle').set({ count: 10 }).execute();
    expect((await signIn(visitor, 'first')).status).toBe(429);
    await db.updateTable('app_throttle').set({ expires: Date.now() }).execute();
    expect((await signIn(visitor, 'first')).url).toBe('/');
  });

  test('"remember me" outlasts the session, rotates, and ends with a logout, a new password or a stale copy', async () => {
    const person = await account(app, 'remembered');
    const comeBack = async (cookie) => {
      const visitor = app.visitor();
      visitor.cookies.set('app_remember', cookie);
      await visitor.open('/note');
      return visitor;
    };
    const remembered = async () => {
      const visitor = app.visitor();
      await signIn(visitor, 'badge', { password: person.id, remember: true });
      return visitor.cookies.get('app_remember');
    };
    const isIn = async (cookie) => (await comeBack(cookie)).page.url === '/note';
    const { db } = app.system();

    const first = await remembered();
    expect(JSON.stringify(await db.selectFrom('app_remember').selectAll().execute())).not.toContain(
      first.split('.')[1],
    );
    const second = (await comeBack(first)).cookies.get('app_remember');
    expect([second === first, await isIn(first)]).toEqual([false, true]);
    await db.updateTable('app_remember').set({ rotated: 0 }).execute();
    expect([await isIn(first), await isIn(second)]).toEqual([false, false]);

    const leaving = await comeBack(await remembered());
    const last = leaving.cookies.get('app_remember');
    await leaving.submit('logout');
    const before = await remembered();
    expect(await isIn(last)).toBe(false);
    await accounts.changePassword(person.id, 'another password');
    expect(await isIn(before)).toBe(false);
  });

  test('an Ajax request after the session has ended gets 401', async () => {
    const user = await app.user('ajax');
    await expire(app, user.user);
    const { status, headers } = await user.open('/note', { headers: { 'rich-regions': 'results' } });
    expect([status, headers.get('rich-expired')]).toEqual([401, '/login?next=%2Fnote']);
  });
});

describe('registration and recovery', () => {
  const sumOn = ({ text }) =>
    /What is (\d+) plus (\d+)/
      .exec(text)
      .slice(1)
      .reduce((sum, term) => sum + Number(term), 0);
  const person = {
    username: 'newcomer',
    name: 'New <b>',
    email: 'New@example.com',
    password: PASSWORD,
    repeat: PASSWORD,
  };

  test('refuses each fault beside its field, with a new sum each time; then signs in and mails', async () => {
    const visitor = app.visitor();
    const first = await visitor.open('/register');
    const bad = { ...person, username: 'Admin', email: 'first@example.com', repeat: 'different', captcha: 999 };
    expect(Object.keys(faultsOn(await visitor.submit('register', bad)))).toEqual([
      'username',
      'email',
      'repeat',
      'captcha',
    ]);
    expect(
      faultsOn(
        await visitor.submit('register', {
          ...person,
          username: 'First',
          password: 'short',
          captcha: sumOn(visitor.page),
        }),
      ),
    ).toEqual({
      username: 'This is already in use.',
      password: 'Use at least 8 characters.',
    });
    expect(first.html).toMatch(/name="username" required autocomplete="username" minlength="5"/);
    const home = await visitor.submit('register', {
      ...person,
      company: 'Ltd',
      roles: 'admin',
      captcha: sumOn(visitor.page),
    });
    expect([home.url, (await visitor.open('/users')).status]).toEqual(['/', 403]);
    expect((await app.outbox())[0]).toMatchObject({
      to: ['new@example.com'],
      subject: 'Welcome Bcc: x Ltd',
      html: '<p>Hello, New &lt;b&gt;</p>',
      text: 'Hello, New <b>',
    });
  });

  test('never tells whether an account exists, and a link works once, whatever the Host header said', async () => {
    const visitor = app.visitor({ host: 'elsewhere.example' });
    const ask = async (who) => (await visitor.submit('send', { who }, { from: await visitor.open('/recover') })).text;
    expect(await ask('nobody')).toBe(await ask('new@example.com'));
    expect((await app.outbox())[0].text).toBe('Your username is newcomer.');
    await ask('newcomer');
    const [, link] = /^http:\/\/127\.0\.0\.1:\d+(\/recover\/\S+)$/m.exec((await app.outbox())[0].text);
    const form = await visitor.open(link);
    const change = (password) => visitor.submit('save', { password, repeat: password }, { from: form });
    expect((await change('a new password')).text).toContain('The password was changed.');
    expect((await change('a third password')).text).toContain('has been used');
    expect((await signIn(visitor, 'newcomer', { password: 'a new password' })).url).toBe('/');
  });

  test('changing your own password needs the present one', async () => {
    const visitor = app.visitor();
    await signIn(visitor, 'fresh');
    await visitor.open('/account');
    const values = { password: 'the next password', repeat: 'the next password' };
    expect(faultsOn(await visitor.submit('password', { ...values, current: 'a guess' }))).toHaveProperty('current');
    expect(await visitor.submit('password', { ...values, current: PASSWORD })).toMatchObject({
      url: '/account',
      status: 200,
    });
  });

  test('mail goes to one bare address each, and only development shows the outbox', async () => {
    await expect(app.system().mail({ to: 'a@example.com\r\nBcc: b@example.com', subject: '' })).rejects.toThrow(
      'is not one mail address',
    );
    for (const path of ['/_app/outbox', '/_app/state']) expect((await app.visitor().open(path)).status).toBe(404);
  });
});

describe('roles and the identity store', () => {
  test('Delete user is neither shown nor accepted without the permission; an implied role or a grant gives it', async () => {
    const [plain, boss, reader] = [
      await app.user('plain'),
      await app.user('boss', { roles: ['boss'] }),
      await app.user('reader'),
    ];
    const [a, b] = [(await app.user('leaver1')).user, (await app.user('leaver2')).user];
    await grants.give({ user: reader.user.id }, 'read', 'accounts');
    expect((await reader.open(`/users/${a.id}`)).text).not.toContain('Delete user');
    const post = async (visitor, id) => {
      const token = /name="csrf-token" content="([^"]+)"/.exec((await visitor.open('/')).html)[1];
      return (
        await visitor.open(`/users/${id}/delete`, {
          method: 'POST',
          body: new URLSearchParams({ _csrf: token, _action: 'delete' }),
        })
      ).status;
    };
    expect([await post(plain, a.id), await post(reader, a.id), audit.at(-1)]).toEqual([
      403,
      403,
      'refused delete accounts',
    ]);
    await grants.give({ user: plain.user.id }, 'delete', 'accounts', a.id);
    expect([await post(plain, b.id), await post(plain, a.id), (await plain.open('/users')).status]).toEqual([
      403, 200, 403,
    ]);
    expect((await boss.open(`/users/${b.id}`)).text).toContain('Delete user');
    await post(boss, b.id);
    expect((await accounts.list({ search: 'LEAV' })).total).toBe(0);
    expect(await accounts.roles(boss.user.id)).toEqual({
      granted: [{ role: 'boss' }],
      implied: [{ role: 'personnel' }],
    });
  });

  test('an administrator makes groups and grants roles on the screens, and cannot lock themselves out', async () => {
    const [admin, worker] = [await app.user('chief', { roles: ['admin'] }), await app.user('worker')];
    await admin.open('/users/groups');
    await admin.submit('add', { name: 'Head Office', type: 'office' });
    await admin.open(`/users/${worker.user.id}`);
    expect((await admin.submit('grant', { role: 'boss', group: 'Head Office' })).text).toMatch(
      /boss in Head Office.*personnel in Head Office/s,
    );
    expect([(await worker.open('/office')).status, (await worker.open('/users')).status]).toEqual([403, 403]);
    await accounts.grantRole(worker.user.id, 'manager', 'Head Office');
    expect((await worker.open('/office')).text).toBe('Inside');
    const { identity } = await app.as(worker.user.id);
    expect([identity.inGroup('Head Office'), identity.hasRole('manager')]).toEqual([true, false]);
    expect(() => identity.checkGroup('Branch')).toThrow(NotAuthorised);
    await accounts.deleteGroup('Head Office');
    expect((await worker.open('/office')).status).toBe(403);
    await admin.open(`/users/${admin.user.id}`);
    expect((await admin.submit('revoke?role=admin')).text).toContain('You cannot lock yourself out.');
  });

  test('its operations need permissions, and so does a restricted service', async () => {
    const { user } = await app.user('curious');
    const ctx = await app.as(user.id);
    const attempts = [
      ctx.accounts.list(),
      ctx.accounts.find({ username: 'first' }),
      ctx.accounts.grantRole(user.id, 'admin'),
      ctx.accounts.changePassword(user.id, PASSWORD),
      ctx.accounts.create({ username: 'puppet', email: 'puppet@example.com' }),
      ctx.grants.give({ user: user.id }, 'manage', 'accounts'),
      payroll.total(ctx),
    ];
    expect((await Promise.allSettled(attempts)).map(({ reason }) => reason?.name)).toEqual(
      attempts.map(() => 'NotAuthorised'),
    );
    await accounts.grantRole(user.id, 'accountant');
    expect(await payroll.total(await app.as(user.id))).toBe(7);
  });
});

describe('requests', async () => {
  const user = await app.user('sender');
  const saved = async () => (await app.as(user.user.id)).store(note).count({ title: 'Forged' });

  test.each([
    ['no token', { _csrf: null }, {}],
    ['a wrong token', { _csrf: 'x'.repeat(43) }, {}],
    ['another origin', {}, { origin: 'http://other.example' }],
    ['a sibling site', {}, { 'sec-fetch-site': 'same-site' }],
  ])('with %s are refused', async (_, values, headers) => {
    await user.open('/note/new');
    const { status, html } = await user.submit('save', { title: 'Forged', ...values }, { headers });
    expect([status, html.includes('Forged'), await saved()]).toEqual([403, false, 0]);
  });

  test('from our own page with an old token do nothing, and keep what was typed', async () => {
    await user.open('/note/new');
    const shown = await user.submit(
      'save',
      { title: 'Forged', _csrf: 'old' },
      { headers: { 'sec-fetch-site': 'same-origin' } },
    );
    expect([shown.status, typed(shown, 'title'), await saved()]).toEqual([403, 'Forged', 0]);
  });

  test('by GET run no action', async () => {
    await user.open('/note/new?_action=save&title=Forged');
    expect(await saved()).toBe(0);
  });

  test('that are too large or of another type are refused', async () => {
    const from = await user.open('/note/new');
    const file = (size) => new File(['x'.repeat(size)], 'a.txt');
    const statuses = [
      (await user.submit('save', { title: 'x'.repeat(6000) }, { from })).status,
      (await user.submit('save', { title: 'x'.repeat(6000), file: file(1) }, { from })).status,
      (await user.submit('save', { file: file(21_000) }, { from })).status,
      (await user.open('/note/new', { method: 'POST', body: '{}', headers: { 'content-type': 'application/json' } }))
        .status,
      (
        await user.open('/note/new', {
          method: 'POST',
          body: 'x',
          headers: { 'content-type': 'multipart/form-data; boundary=b' },
        })
      ).status,
    ];
    expect(statuses).toEqual([413, 413, 413, 415, 400]);
  });

  test('get a strict policy, no inline script, and files from the served folders only', async () => {
    const { headers, html } = await user.open('/note/new');
    expect(headers.get('content-security-policy')).toMatch(
      /default-src 'self'; script-src 'self';.*frame-ancestors 'none'/,
    );
    expect(html).not.toMatch(/<script(?![^>]* src=)|\son[a-z]+="/);
    const [assets] = /\/_app\/assets\/[\w-]+/.exec(html);
    const statusOf = async (path) => (await user.request(assets + path)).status;
    expect([
      await statusOf('/components/panel.js'),
      await statusOf('/components/..%2f..%2fpackage.json'),
      await statusOf('/..%2findex.js'),
    ]).toEqual([200, 404, 404]);
  });

  test("a guest sees what the entity's rule for guests allows", async () => {
    await (await app.as(user.user.id)).store(note).insert({ title: 'Public' });
    await (await app.as(user.user.id)).store(note).insert({ title: 'Private' });
    expect((await app.visitor().open('/open')).text).toBe('Hello, 2 visitors 1');
  });

  test("take the browser's language, and then the user's choice with their skin", async () => {
    const visitor = await app.user('italian');
    visitor.headers['accept-language'] = 'de, it-CH;q=0.8, en;q=0.5';
    expect((await visitor.open('/note/new')).text).toMatch(/Titolo.*Salva/s);
    const { html, url } = await visitor.submit('apply', { language: 'en', skin: 'modernDark' });
    expect([url, html]).toEqual([
      '/note/new',
      expect.stringMatching(/<html lang="en" dir="ltr" data-skin="modernDark">/),
    ]);
  });
});

describe('behind https, with tenants', async () => {
  const shared = { tenant: true, access: ({ can }) => can('manage') };
  const room = entity('room', {
    ...shared,
    fields: { name: field.string({ unique: true }), plan: field.file({ accept: ['.png'] }) },
  });
  const desk = entity('desk', { ...shared, fields: { room: field.reference(room) } });
  const tenants = await started(
    {
      entities: [desk],
      migrations: tablesOf(room, desk),
      pages: [crud(room), crud(desk)],
      tenants: {
        byHost: (host) => /^(north|south)\./.exec(host)?.[1],
        skin: (tenant) => (tenant === 'north' ? 'blueSky' : 'ruby'),
      },
    },
    { url: 'https://example.com' },
  );
  const at = (tenant) => ({ tenant, host: `${tenant}.example.com` });
  const [north, south] = [
    await tenants.user('nora', at('north')),
    await tenants.user('sam', { ...at('south'), roles: ['admin'] }),
  ];
  await north.open('/room/new');
  await north.submit('save', { name: 'Attic', plan: new File(['png'], 'plan.png') });

  test('cookies are secure, for this host only, and out of reach of scripts', async () => {
    const { headers } = await tenants.visitor().open('/login');
    expect(headers.getSetCookie()).toEqual([
      expect.stringMatching(/^__Host-app_browser=[\w-]+; Path=\/; HttpOnly; Secure; SameSite=Lax$/),
    ]);
  });

  test('the host or else the user picks the skin', async () => {
    const roaming = await tenants.user('ray', { tenant: 'south' });
    const skinOf = async (visitor) => /data-skin="(\w+)"/.exec((await visitor.open('/')).html)[1];
    expect([
      await skinOf(tenants.visitor(at('north'))),
      await skinOf(roaming),
      await skinOf(tenants.visitor()),
    ]).toEqual(['blueSky', 'ruby', 'modernLight']);
  });

  test("not even an administrator reaches another tenant's lists, records, relations, downloads or users", async () => {
    const paths = ['/room/1', '/_app/files/room/1/plan', `/users/${north.user.id}`];
    expect([(await north.open(paths[0])).status, (await north.open(paths[1])).html]).toEqual([200, 'png']);
    for (const path of paths) expect((await south.open(path)).status).toBe(404);
    for (const path of ['/room', '/room.csv', '/users', '/desk/new'])
      expect((await south.open(path)).html).not.toMatch(/Attic|nora/);
    expect(faultsOn(await south.submit('save', { room: 1 }))).toHaveProperty('room');
    await south.open('/room/new');
    expect((await south.submit('save', { name: 'Attic', tenant: 'north' })).url).toBe('/room');
    expect(await tenants.system({ tenant: 'north' }).store(room).count()).toBe(1);
  });

  test("a session counts on its own tenant's host only, and a user of no tenant has none's records", async () => {
    const stray = await tenants.user('stray');
    expect((await stray.open('/room')).status).toBe(403);
    for (const { cookies } of [south, stray]) {
      const visitor = tenants.visitor(at('north'));
      visitor.cookies.set('__Host-app_session', cookies.get('__Host-app_session'));
      expect((await visitor.open('/room')).url).toMatch(/^\/login/);
    }
  });
});

test('nothing went wrong on the way', () => expect(app.errors).toEqual([]));
