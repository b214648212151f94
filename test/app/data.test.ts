import { join } from 'node:path';
import {
  Conflict,
  defineApp,
  entity,
  field,
  home,
  Invalid,
  NotAuthorised,
  NotFound,
  query,
  sql,
  startApp,
} from 'skinsmith/app';
import { afterEach, describe, expect, test } from 'vitest';
import { z } from 'zod';
import { workspace } from '../support/workspace.ts';
import { skins, started, tablesOf } from './support.ts';

const deleted = [];
const author = entity('author', {
  fields: {
    name: field.string({ required: true, pattern: /[A-Z].*/, check: (name) => name === 'Nobody' && 'Name someone.' }),
    email: field.email(),
    born: field.date({ past: true }),
    code: field.string({ schema: z.string().startsWith('x', 'Start with x.') }),
    fee: field.decimal({ precision: 30, scale: 4, min: '-0.0001' }),
    changed: field.datetime({ editable: false }),
  },
  beforeInsert: (values) => Object.assign(values, { changed: '2020-01-01T00:00:00Z' }),
  beforeUpdate: (values) => Object.assign(values, { changed: '2021-01-01T02:00:00+02:00' }),
  beforeDelete: ({ name }) => deleted.push(name),
});
const passport = entity('passport', {
  fields: { author: field.reference(author, { unique: true, onDelete: 'clear' }) },
});
const book = entity('book', {
  fields: {
    title: field.string({ required: true }),
    draft: field.boolean({ default: true }),
    author: field.reference(author, { onDelete: 'cascade' }),
    editors: field.many(author),
  },
  grants: true,
  access({ can, cannot, own, identity }) {
    own();
    can('read', { draft: false });
    if (identity.hasRole('editor')) can(['read', 'update']);
    if (identity.hasRole('intern')) cannot('insert', { draft: false });
    cannot('delete', { title: 'Kept' });
  },
  guests: ({ can }) => can('read', { title: { $in: ['Public'] } }),
});
const chapter = entity('chapter', {
  fields: { book: field.reference(book, { required: true, onDelete: 'cascade' }), title: field.string() },
  partOf: 'book',
});

let seeds = 0;
const app = await started({
  entities: [passport, chapter],
  migrations: tablesOf(author, passport, book, chapter),
  roles: { chief: ['editor'] },
  seed: { test: () => seeds++, production: () => Promise.reject(new Error('the wrong profile')) },
});

let count = 0;
async function someone(...roles) {
  const username = `user${++count}`;
  return app.as((await app.system().accounts.create({ username, email: `${username}@example.com`, roles })).id);
}

const faultsOf = (promise) =>
  promise.then(
    () => [],
    (error) => error.faults?.map(({ text }) => text) ?? Promise.reject(error),
  );

describe('entities', () => {
  const zone = process.env.TZ;
  afterEach(() => {
    if (zone === undefined) delete process.env.TZ;
    else process.env.TZ = zone;
  });

  test.each(['Pacific/Kiritimati', 'America/Los_Angeles'])('keep dates and decimals exact in %s', async (name) => {
    process.env.TZ = name;
    const authors = (await someone()).store(author);
    const values = { born: '1999-12-31', fee: '12345678901234567890123456.0001' };
    expect(await authors.get((await authors.insert({ name: 'A', ...values })).id)).toMatchObject(values);
  });

  test.each([
    [{ fee: '007.5' }, { fee: '7.5000' }],
    [{ fee: '.5' }, { fee: '0.5000' }],
    [{ fee: '-0.00' }, { fee: '0.0000' }],
    [{ fee: '10.123400' }, { fee: '10.1234' }],
    [{ fee: '100' }, { fee: '100.0000' }],
    [{ email: '' }, { email: null }],
  ])('store %j as %j', async (given, stored) => {
    expect(
      await app
        .system()
        .store(author)
        .insert({ name: 'A', ...given }),
    ).toMatchObject(stored);
  });

  test.each([
    [{ name: undefined }, 'app.field.required'],
    [{ name: 'lower' }, 'app.field.pattern'],
    [{ name: 'Nobody' }, 'Name someone.'],
    [{ name: 'A\nB' }, 'app.field.characters'],
    [{ name: 'A'.repeat(256) }, 'app.field.tooLong'],
    [{ email: 'a@example.com, b@example.com' }, 'app.field.email'],
    [{ born: '2999-01-01' }, 'app.field.past'],
    [{ code: 'y' }, 'Start with x.'],
    [{ fee: 0.1 }, 'app.field.number'],
    [{ fee: '1e3' }, 'app.field.number'],
    [{ fee: '-0.0002' }, 'app.field.tooSmall'],
    [{ fee: '1'.repeat(27) }, 'app.field.digits'],
  ])('refuse %j', async (given, text) => {
    expect(
      await faultsOf(
        app
          .system()
          .store(author)
          .insert({ name: 'A', ...given }),
      ),
    ).toEqual([text]);
  });

  test('name an unknown field, and refuse a condition that is undefined', async () => {
    const authors = app.system().store(author);
    await expect(authors.insert({ nam: 'A' })).rejects.toThrow('author has no field "nam"');
    await expect(authors.list({ where: { name: undefined } })).rejects.toThrow('author.name is undefined');
  });

  test('run their hooks, and count versions', async () => {
    const authors = (await someone()).store(author);
    const first = await authors.insert({ name: 'Hooked' });
    const second = await authors.update(first, { email: 'a@example.com' });
    expect([first, second]).toMatchObject([
      { version: 1, changed: '2020-01-01T00:00:00.000Z' },
      { version: 2, changed: '2021-01-01T00:00:00.000Z', name: 'Hooked' },
    ]);
    await expect(authors.delete(first)).rejects.toThrow(Conflict);
    await authors.delete(second);
    expect(deleted).toEqual(['Hooked']);
  });

  test('let one of several saves of the same version win', async () => {
    const authors = (await someone()).store(author);
    const row = await authors.insert({ name: 'Raced' });
    const results = await Promise.allSettled(['A', 'B', 'C', 'D'].map((name) => authors.update(row, { name })));
    expect(results.map(({ reason }) => reason?.name ?? 'saved').sort()).toEqual([
      'Conflict',
      'Conflict',
      'Conflict',
      'saved',
    ]);
  });

  test('have relations of all four kinds, with cascades', async () => {
    const ctx = await someone();
    const [authors, books, passports] = [author, book, passport].map((one) => ctx.store(one));
    const [a, b] = [await authors.insert({ name: 'A' }), await authors.insert({ name: 'B' })];
    const pass = await passports.insert({ author: a.id });
    expect(await faultsOf(passports.insert({ author: a.id }))).toEqual(['app.field.taken']);
    const written = await books.insert({ title: 'T', author: a.id, editors: [b.id, b.id] });
    expect((await books.related(written, 'author')).name).toBe('A');
    expect([await books.link(written.id, 'editors', a.id), await books.link(written.id, 'editors', a.id)]).toEqual([
      true,
      false,
    ]);
    expect((await books.related(written, 'editors')).map(({ name }) => name)).toEqual(['A', 'B']);
    await books.unlink(written.id, 'editors', b.id);
    expect([await books.count({ editors: a.id }), await books.count({ editors: b.id })]).toEqual([1, 0]);
    await authors.delete(a);
    expect([await books.find(written.id), (await passports.get(pass.id)).author]).toEqual([undefined, null]);
  });
});

describe('transactions', () => {
  test('roll back whole or to a savepoint, and run what waits only after a commit', async () => {
    const ctx = await someone();
    const [authors, heard] = [ctx.store(author), []];
    const add = async (name) => {
      await authors.insert({ name });
      await ctx.afterCommit(() => heard.push(name));
    };
    const failing = (name) => ctx.transaction(() => add(name).then(() => sql`select * from nowhere`.execute(ctx.db)));
    await expect(failing('Lost')).rejects.toThrow('nowhere');
    await ctx.transaction(async () => {
      await add('Kept');
      await failing('Inner').catch(() => {});
      await add('Last');
      expect(heard).toEqual([]);
    });
    expect([(await authors.list()).map(({ name }) => name), heard]).toEqual([
      ['Kept', 'Last'],
      ['Kept', 'Last'],
    ]);
  });

  test('hide their rows from other requests, which do not wait to read', async () => {
    const ctx = await someone();
    const [written, read] = [resolvers(), resolvers()];
    const writing = ctx.transaction(async () => {
      await ctx.store(author).insert({ name: 'Pending' });
      written.resolve();
      await read.promise;
    });
    await written.promise;
    expect(await ctx.store(author).count()).toBe(0);
    read.resolve();
    await writing;
    expect(await ctx.store(author).count()).toBe(1);
  });
});

function resolvers() {
  const made = {};
  made.promise = new Promise((resolve) => Object.assign(made, { resolve }));
  return made;
}

describe('permissions', () => {
  test("with no rule, a user has their own records, an administrator has all, and nobody else's can be referred to", async () => {
    const [owner, other, admin] = [await someone(), await someone(), await someone('admin')];
    const { id } = await owner.store(author).insert({ name: 'Mine', owner: other.identity.user.id });
    expect([await other.store(author).count(), await admin.store(author).allows('delete', id)]).toEqual([0, true]);
    await expect(other.store(author).update(id, { name: 'Theirs' })).rejects.toThrow(NotFound);
    await expect(other.store(author).delete(id)).rejects.toThrow(NotFound);
    expect(await faultsOf(other.store(book).insert({ title: 'T', author: id }))).toEqual(['app.field.choice']);
    expect(await faultsOf(other.store(book).insert({ title: 'T', editors: [id] }))).toEqual(['app.field.choice']);
  });

  test('rules see the user, implied roles and the record, and the later one wins', async () => {
    const [owner, reader, chief, intern] = [
      await someone(),
      await someone(),
      await someone('chief'),
      await someone('intern'),
    ];
    const draft = await owner.store(book).insert({ title: 'Draft' });
    const kept = await owner.store(book).insert({ title: 'Kept', draft: false });
    expect((await reader.store(book).list()).map(({ title }) => title)).toEqual(['Kept']);
    await expect(reader.store(book).update(kept, { title: 'No' })).rejects.toThrow(NotAuthorised);
    await expect(owner.store(book).delete(kept)).rejects.toThrow(NotAuthorised);
    expect(await chief.store(book).update(draft, { title: 'Edited' })).toMatchObject({ owner: owner.identity.user.id });
    await intern.transaction(() =>
      expect(intern.store(book).insert({ title: 'Out', draft: false })).rejects.toThrow(NotAuthorised),
    );
    expect(await app.system().store(book).count({ title: 'Out' })).toBe(0);
  });

  test('saving a collection keeps the links that the user cannot see', async () => {
    const [owner, chief] = [await someone(), await someone('chief')];
    const hidden = await owner.store(author).insert({ name: 'Hidden' });
    const row = await owner.store(book).insert({ title: 'Shared', editors: [hidden.id] });
    expect(await chief.store(book).related(row, 'editors')).toEqual([]);
    await chief.store(book).update(row, { editors: [] });
    expect(await owner.store(book).related(row, 'editors')).toHaveLength(1);
  });

  test('a stored grant opens one record and its parts, to a user or a role, until it is taken back', async () => {
    const [owner, friend, member] = [await someone(), await someone(), await someone('club')];
    const [one, two] = [
      await owner.store(book).insert({ title: 'One' }),
      await owner.store(book).insert({ title: 'Two' }),
    ];
    const part = await owner.store(chapter).insert({ book: one.id });
    const holder = { user: friend.identity.user.id };
    await expect(friend.grants.give(holder, 'read', book, one.id)).rejects.toThrow(NotAuthorised);
    await owner.grants.give(holder, 'update', book, one.id);
    await owner.grants.give({ role: 'club' }, 'read', book, two.id);
    const may = (ctx, action) => Promise.all([one, two].map(({ id }) => ctx.can(action, book, id)));
    expect([await may(friend, 'update'), await may(friend, 'delete'), await may(member, 'read')]).toEqual([
      [true, false],
      [false, false],
      [false, true],
    ]);
    await friend.store(chapter).update(part, { title: 'By a friend' });
    await expect(member.store(chapter).insert({ book: two.id })).rejects.toThrow(NotAuthorised);
    await owner.grants.give(holder, 'read', book, two.id);
    await expect(friend.store(chapter).update(part.id, { book: two.id })).rejects.toThrow(NotAuthorised);
    await owner.grants.take(holder, 'update', book, one.id);
    expect([await friend.store(chapter).count({ book: one.id }), await owner.grants.list(book, one.id)]).toEqual([
      0,
      [],
    ]);
  });
});

describe('homes and queries', () => {
  test('a home is new or managed, and each of its steps can be replaced', async () => {
    const ctx = await someone();
    const authors = home(author, {
      create: () => ({ name: 'Anonymous' }),
      persist: (_, values, proceed) => proceed({ ...values, code: 'x1' }),
      update: (_, stored, values, proceed) => proceed({ ...values, code: `${stored.code}+` }),
      remove: () => Promise.reject(new Invalid({ text: 'Authors stay.' })),
    });
    const fresh = await authors.open(ctx);
    expect([fresh.managed, fresh.instance.name]).toEqual([false, 'Anonymous']);
    const loaded = await authors.open(ctx, (await fresh.persist()).id);
    expect([loaded.managed, await loaded.update({ name: 'Named' })]).toMatchObject([
      true,
      { name: 'Named', code: 'x1+' },
    ]);
    await expect(loaded.remove()).rejects.toThrow('Authors stay.');
  });

  test('a query skips empty restrictions, pages, and sorts only by what it declares', async () => {
    const ctx = await someone();
    for (const fee of ['1', '20', '3', '400']) await ctx.store(author).insert({ name: `Fee ${fee}`, fee });
    const authors = query(author, {
      where: { fee: { $lt: '400' } },
      order: { fee: 'desc' },
      params: { least: field.decimal() },
      restrictions: { least: (least) => ({ fee: { $gte: least } }) },
      pageSize: 2,
    });
    expect(await authors.run(ctx, { least: null })).toMatchObject({
      total: 3,
      pages: 2,
      hasNext: true,
      rows: [{ name: 'Fee 20' }, { name: 'Fee 3' }],
    });
    expect(await authors.run(ctx, { least: '3' })).toMatchObject({ total: 2, hasNext: false });
    await expect(authors.run(ctx, { sort: 'name' })).rejects.toThrow('does not sort by "name"');
  });
});

describe('migrations', () => {
  const root = workspace();
  const databaseUrl = process.env.TEST_DATABASE_URL ? app.settings.databaseUrl : `sqlite:${join(root, 'db.sqlite')}`;
  const base = process.env.TEST_DATABASE_URL ? tablesOf(author, passport, book, chapter) : {};
  const note = (more) => entity('note', { fields: { text: field.string(), ...more } });
  const m0002 = (schema) => schema.createTable('note', { text: { type: 'string' } });
  const m0003 = (schema) => schema.addField('note', 'stars', { type: 'integer', required: true, default: 3 });
  const start = (declared, migrations, more = {}) =>
    startApp(
      defineApp({ name: 'Notes', skins, entities: [declared], migrations: { ...base, ...migrations }, ...more }),
      { root, databaseUrl },
      {},
    );
  async function using(starting, action) {
    const running = await starting;
    return action(running.system()).finally(() => running.close());
  }

  test('one that fails undoes those beside it, and the old version goes on working', async () => {
    const old = note();
    await using(start(old, { m0002 }), (ctx) => ctx.store(old).insert({ text: 'Old' }));
    const m0004 = (schema) => schema.createTable('half', {}).then(() => sql`select * from nowhere`.execute(schema.db));
    await expect(start(old, { m0002, m0003, m0004 })).rejects.toThrow(
      /m0004 failed, and the schema is as it was.*nowhere/,
    );
    const rows = await using(start(old, { m0002 }), (ctx) => ctx.db.selectFrom('note').selectAll().execute());
    expect(rows).toEqual([{ id: 1, version: 1, owner_id: null, text: 'Old' }]);
  });

  test('a missing one is named, a new one fills old rows, and an older version refuses to start', async () => {
    const newer = note({ stars: field.integer() });
    await expect(start(newer, { m0002 })).rejects.toThrow('The database lacks the column note.stars.');
    expect(await using(start(newer, { m0002, m0003 }), (ctx) => ctx.store(newer).list())).toMatchObject([{ stars: 3 }]);
    await expect(start(note(), { m0002 })).rejects.toThrow('has had the migration m0003, which the application lacks');
  });

  test('initial data comes once, in its own profile', async () => {
    let runs = 0;
    const seed = { production: () => runs++ };
    for (let time = 0; time < 2; time++) await (await start(note(), { m0002, m0003 }, { seed })).close();
    expect([runs, seeds]).toEqual([1, 1]);
  });

  test("the kit's own tables have a version, and a later one is refused", async () => {
    await using(start(note(), { m0002, m0003 }), (ctx) =>
      ctx.db.insertInto('app_kit_migration').values({ name: '9999', timestamp: new Date().toISOString() }).execute(),
    );
    await expect(start(note(), { m0002, m0003 })).rejects.toThrow('the migration 9999, which skinsmith lacks');
  });
});
