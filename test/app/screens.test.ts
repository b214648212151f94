import { existsSync, readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { category, product, shop, tag } from './shop.ts';
import { account, expire, faultsOn, signIn, started, typed } from './support.ts';

const statements = [];
const app = await started({ ...shop, timeZone: 'Europe/Rome' }, { onQuery: (sql) => statements.push(sql) });

let count = 0;
async function newUser() {
  const visitor = await app.user(`user${++count}`);
  const ctx = await app.as(visitor.user.id);
  return Object.assign(visitor, { ctx, products: ctx.store(product) });
}

const namesOn = ({ html }) => Array.from(html.matchAll(/class="rich-table-link"[^>]*>([^<]*)/g), ([, name]) => name);

describe('the edit view', () => {
  test('saves a value of every type, and says so once', async () => {
    const user = await newUser();
    const green = await user.ctx.store(category).insert({ name: 'Green' });
    const tags = [await user.ctx.store(tag).insert({ name: 'New' }), await user.ctx.store(tag).insert({ name: 'Hot' })];
    await user.open('/product/new');
    const list = await user.submit('save', {
      ...{ name: '  Sencha ', price: '1234567890123456.7', stock: 0, size: 'extraLarge', active: true },
      ...{ released: '2026-03-29', checked: '2026-07-01T12:30', color: '#AABBCC' },
      ...{ category: green.id, tags: tags.map(({ id }) => id), notes: '<b>Bold</b><script>alert(1)</script>' },
    });
    expect(await user.products.list()).toMatchObject([
      {
        ...{ name: 'Sencha', price: '1234567890123456.70', stock: 0, size: 'extraLarge', active: true, ends: null },
        ...{ released: '2026-03-29', checked: '2026-07-01T10:30:00.000Z', color: '#aabbcc', category: green.id },
        ...{ notes: expect.stringMatching(/^(<p>)?<(b|strong)>Bold<\/\w+>(<\/p>)?$/), version: 1, owner: user.user.id },
      },
    ]);
    expect(list.text).toContain('Saved “Sencha”.');
    expect(list.text).toContain('Sencha Green Hot, New Extra large 1,234,567,890,123,456.70 29/03/2026 Yes');
    expect((await user.open('/product')).text).not.toContain('Saved');
  });

  test('refuses each bad value beside its field, keeps what was typed, and writes nothing', async () => {
    const user = await newUser();
    await user.open('/product/new');
    const page = await user.submit('save', {
      ...{ name: '', price: '1.234', stock: 'many', size: 'huge', released: '2026-02-30' },
      ...{ checked: '2026-03-29T02:30', color: 'red', category: 999_999 },
    });
    expect(page.status).toBe(422);
    expect(faultsOn(page)).toEqual({
      name: 'Enter a value.',
      price: 'Use at most 2 decimal places.',
      stock: 'Enter a whole number.',
      size: 'Choose one of those offered.',
      released: 'Enter a date.',
      checked: 'Enter a date and time that exist.',
      color: 'Enter a colour such as #3366cc.',
      category: 'Choose one of those offered.',
    });
    expect([typed(page, 'price'), typed(page, 'stock')]).toEqual(['1.234', 'many']);
    expect(await user.products.count()).toBe(0);
  });

  test("gives the browser the entity's rules", async () => {
    const { html } = await (await newUser()).open('/product/new');
    expect(html).toMatch(/<input[^>]* name="name" required maxlength="40"/);
    expect(html).toMatch(/<input[^>]* name="price" min="0" step="0.01"/);
  });

  test('answers a validate-only request with one message, and stores nothing', async () => {
    const user = await newUser();
    const from = await user.open('/product/new');
    const values = { name: 'Fine', released: '2026-05-01', ends: '2026-04-01' };
    const ask = (name, changes = {}) =>
      user.submit('save', { ...values, ...changes }, { from, headers: { 'rich-validate': name } });
    const refused = await ask('ends');
    expect([refused.status, faultsOn(refused)]).toEqual([422, { ends: 'It ends too soon.' }]);
    expect(from.html).toContain(`id="${refused.headers.get('rich-regions')}"`);
    expect((await ask('ends', { ends: '2026-06-01' })).status).toBe(200);
    expect(await user.products.count()).toBe(0);
  });

  test('takes no field that the form does not declare', async () => {
    const [user, other] = [await newUser(), await newUser()];
    await user.open('/product/new');
    await user.submit('save', { name: 'Mine', id: 4242, owner: other.user.id, owner_id: other.user.id, version: 9 });
    const [row] = await user.products.list();
    expect([row.id === 4242, row.owner, row.version]).toEqual([false, user.user.id, 1]);
  });

  test('reports a conflict, keeps the input, shows what is stored, and then lets it be replaced', async () => {
    const user = await newUser();
    const { id } = await user.products.insert({ name: 'Assam' });
    const [first, second] = [await user.open(`/product/${id}`), await user.open(`/product/${id}`)];
    await user.submit('save', { name: 'First' }, { from: first });
    // A refusal in between must not renew the version.
    await user.submit('save', { name: '' }, { from: second });
    const conflict = await user.submit('save', { name: 'Second' });
    expect([conflict.status, typed(conflict, 'name')]).toEqual([409, 'Second']);
    expect(faultsOn(conflict)).toEqual({ name: 'Now stored: First' });
    expect((await user.products.get(id)).name).toBe('First');
    await user.submit('save', { name: 'Second' });
    expect(await user.products.get(id)).toMatchObject({ name: 'Second', version: 3 });
  });

  test('keeps a form that arrives after the session has ended, and saves it only when asked again', async () => {
    const person = await account(app, 'returning');
    const visitor = app.visitor();
    await signIn(visitor, 'returning');
    await visitor.open('/product/new');
    await expire(app, person);
    expect((await visitor.submit('save', { name: 'Long in the typing' })).url).toBe('/login?next=%2Fproduct%2Fnew');
    const back = await signIn(visitor, 'returning');
    expect([back.url, typed(back, 'name')]).toEqual(['/product/new', 'Long in the typing']);
    expect(await (await app.as(person.id)).store(product).count()).toBe(0);
    expect(typed(await visitor.open('/product/new'), 'name')).toBe('');
  });

  test('shows what was typed when the record has gone', async () => {
    const user = await newUser();
    const { id } = await user.products.insert({ name: 'Brief' });
    await user.open(`/product/${id}`);
    await user.products.delete(id);
    const page = await user.submit('save', { name: 'Worth copying' });
    expect([page.status, page.text]).toEqual([404, expect.stringContaining('Worth copying')]);
  });

  test('asks before deleting, and refuses while the record is in use', async () => {
    const user = await newUser();
    const used = await user.ctx.store(category).insert({ name: 'Used' });
    const row = await user.products.insert({ name: 'User', category: used.id });
    await user.open(`/category/${used.id}/delete`);
    expect((await user.submit('delete')).text).toContain('cannot be deleted while other records refer to it');
    await user.open(`/product/${row.id}/delete`);
    expect((await user.submit('delete')).text).toContain('Deleted “User”.');
    expect(await user.products.count()).toBe(0);
  });

  test('tells a taken value from the record’s own', async () => {
    const user = await newUser();
    const { id } = await user.ctx.store(category).insert({ name: 'Only' });
    await user.open('/category/new');
    expect(faultsOn(await user.submit('save', { name: 'Only' }))).toEqual({ name: 'This is already in use.' });
    await user.open(`/category/${id}`);
    expect((await user.submit('save', { name: 'Only' })).url).toBe('/category');
  });

  test('asks for the id where there are too many records to list, and keeps the one that is chosen', async () => {
    const user = await newUser();
    const many = Array.from({ length: 501 }, (_, number) => ({ name: `Many ${number}`, owner_id: user.user.id }));
    await user.ctx.db.insertInto('category').values(many).execute();
    const { id } = await user.ctx.store(category).get({ name: 'Many 500' });
    const page = await user.open(`/product/${(await user.products.insert({ name: 'One', category: id })).id}`);
    expect([typed(page, 'category'), page.text]).toEqual([`${id}`, expect.stringContaining('too many to list')]);
  });

  test.each(['999999', 'abc', '1.5', '99999999999999999999', '%00'])('answers 404 for the id %s', async (id) => {
    expect((await (await newUser()).open(`/product/${id}`)).status).toBe(404);
  });
});

describe('uploads', () => {
  const stored = () => (existsSync(app.settings.uploads) ? readdirSync(app.settings.uploads).length : 0);

  test('survive a refusal, and come back with their name and type, to their owner only', async () => {
    const [user, other] = [await newUser(), await newUser()];
    await user.open('/product/new');
    const manual = new File(['%PDF sample'], 'Ça va "bien".pdf', { type: 'application/pdf' });
    const refused = await user.submit('save', { name: '', manual });
    const [, ticket] = /name="manual" value="([^"]+)" checked/.exec(refused.html);
    await other.open('/product/new');
    expect(faultsOn(await other.submit('save', { name: 'Theirs', manual: ticket }))).toHaveProperty('manual');
    await user.submit('save', { name: 'Manual', manual: ticket });

    const href = `/_app/files/product/${(await user.products.list())[0].id}/manual`;
    const { headers, html } = await user.open(href);
    expect([html, headers.get('content-type')]).toEqual(['%PDF sample', 'application/pdf']);
    const [, name] = /^attachment; filename="[\w .]+"; filename\*=UTF-8''(.*)$/.exec(
      headers.get('content-disposition'),
    );
    expect(decodeURIComponent(name)).toBe('Ça va "bien".pdf');
    expect((await other.open(href)).status).toBe(404);
    expect((await app.visitor().open(href)).url).toMatch(/^\/login/);
  });

  test.each([
    [new File(['MZ'], 'tool.pdf.exe', { type: 'application/pdf' }), 'Only these kinds of file are allowed: .pdf .png'],
    [new File(['x'.repeat(2049)], 'large.pdf'), 'A file may have at most 2 kB.'],
  ])('refuse %# before it reaches the disk', async (manual, text) => {
    const [user, before] = [await newUser(), stored()];
    await user.open('/product/new');
    expect(faultsOn(await user.submit('save', { name: 'Bad', manual }))).toEqual({ manual: text });
    expect(stored()).toBe(before);
  });

  test('are removed once nothing refers to them, and no sooner', async () => {
    const { ctx, products } = await newUser();
    const save = () => ctx.files.save(Buffer.from('x'), { name: 'a.png', type: 'image/png' });
    const [kept, dropped] = [await save(), await save()];
    await products.insert({ name: 'Keeps', manual: kept });
    await ctx.db.updateTable('app_file').set({ checked: 0 }).execute();
    const fresh = await save();
    await app.sweep();
    const left = readdirSync(app.settings.uploads);
    expect([kept, dropped, fresh].map(({ id }) => left.includes(id))).toEqual([true, false, true]);
  });
});

describe('the list view', async () => {
  const user = await newUser();
  const black = await user.ctx.store(category).insert({ name: 'Black' });
  const names = ['apple', 'Apricot', 'Éclair', 'élan', '100%', '1000', 'a_b'];
  const prices = ['9.5', '10', '100', '2', '0.5', '30', '4'];
  for (const [index, name] of names.entries()) {
    await user.products.insert({
      name,
      price: prices[index],
      active: index === 1,
      category: index < 2 ? black.id : null,
    });
  }
  const found = async (query) => namesOn(await user.open(`/product?${query}`));

  test.each([
    ['name=AP', ['Apricot', 'apple']],
    ['name=%C3%A9', ['élan', 'Éclair']],
    ['name=100%25', ['100%']],
    ['name=a_', ['a_b']],
    ["name=' or 1=1 --", []],
    ['active=true', ['Apricot']],
    [`category=${black.id}&active=false&name=`, ['apple']],
    ['sort=price', ['100%', 'élan', 'a_b', 'apple', 'Apricot']],
    ['sort=price&page=2', ['1000', 'Éclair']],
    ['sort=price&page=99', ['1000', 'Éclair']],
    ['name=ap&sort=name&order=descending', ['Apricot', 'apple']],
  ])('%s', async (query, expected) => expect(await found(query)).toEqual(expected));

  test.each(['sort=notes', 'sort=name;drop table product', 'order=up', 'page=0', 'name=%00'])(
    'refuses %s',
    async (query) => {
      expect((await user.open(`/product?${query}`)).status).toBe(400);
    },
  );

  test('has links that keep the search', async () => {
    const { html } = await user.open('/product?name=a');
    expect(html).toContain('href="/product?name&#x3D;a&amp;sort&#x3D;price&amp;order&#x3D;ascending&amp;page&#x3D;1"');
  });

  test('takes as many statements for five rows as for one', async () => {
    const statementsFor = async (query) => {
      statements.length = 0;
      await found(query);
      return statements.length;
    };
    expect([await statementsFor('name=apple'), await statementsFor('sort=price')]).toEqual([7, 7]);
  });

  test("keeps users' text as text in pages and in CSV", async () => {
    const writer = await newUser();
    for (const name of ['<img src=x> {a} "q"', '=1+1', '@sum(1)']) await writer.products.insert({ name, stock: 3 });
    await writer.open('/product/new');
    const list = await writer.submit('save', { name: '{oops, <i>' });
    expect(list.html).not.toMatch(/<img|<i>/);
    expect(list.text).toContain('Saved “{oops, <i>”.');
    const lines = (await writer.open('/product.csv')).html
      .split('\r\n')
      .map((line) => line.replace(/^\d+,|,*false,*$/g, ''));
    expect(lines.slice(1)).toEqual(['"<img src=x> {a} ""q""",,3', "'=1+1,,3", "'@sum(1),,3", '"{oops, <i>"', '']);
  });
});

test('nothing went wrong on the way', () => expect(app.errors).toEqual([]));
