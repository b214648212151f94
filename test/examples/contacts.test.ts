// The acceptance scenarios of the contact manager. The twelfth is in booking.test.ts.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { read, run, succeed } from '../support/workspace.ts';
import { anotherTab, example, guest, install, launch, member, PASSWORD, storesOf } from './support.ts';

const app = await example('contacts');
const { accounts } = app.system();

const BOTH = [{ javaScriptEnabled: true }, { javaScriptEnabled: false }];
const NAMES = '#contacts tbody th';

const account = (username) => accounts.create({ username, email: `${username}@example.com`, password: PASSWORD });
const upload = (name, mimeType, text) => ({ name, mimeType, buffer: Buffer.from(text) });

async function logIn(page, username, password = PASSWORD) {
  await page.enter({ username, password });
  await page.push('Log in');
}

/** A new user, who is editing their one contact. */
async function editing() {
  const page = await member(app);
  const row = await page.store.contact.insert({ name: 'Orders', surname: 'Bakery' });
  await page.open(`/contacts/${row.id}/edit`);
  return [page, row];
}

test.each(BOTH)('1. a contact asks for a login, which returns there: %o', async (options) => {
  const [user, disabled] = [
    await account(`first-${options.javaScriptEnabled}`),
    await account(`disabled-${options.javaScriptEnabled}`),
  ];
  await accounts.disable(disabled.id);
  const { id } = await (await storesOf(app, user)).contact.insert({ name: 'Wanted' });
  const page = await guest(app, options);
  for (const [username, password] of [
    [user.username, 'not the password'],
    [disabled.username, PASSWORD],
  ]) {
    await page.open(`/contacts/${id}`);
    await logIn(page, username, password);
    await page.says('The username or password is wrong.');
  }
  await logIn(page, user.username);
  await page.getByRole('heading', { name: 'Wanted' }).waitFor();
  expect(page.url()).toBe(`${app.url}/contacts/${id}`);
  expect((await accounts.get(user.id)).lastSignIn).not.toBeNull();
});

test('2. registration refuses beside the fields, then signs in and mails; a reset link works once', async () => {
  const page = await guest(app);
  await page.open('/register');
  const details = {
    name: 'New',
    surname: 'Member',
    email: 'new@example.com',
    company: 'Example Ltd',
    password: PASSWORD,
  };
  const attempt = async (values) => {
    const [a, b] = (await page.getByText(/^What is/).innerText()).match(/\d+/g).map(Number);
    await page.enter({ ...details, repeat: PASSWORD, captcha: `${a + b}`, ...values });
    await Promise.all([page.waitForEvent('load'), page.field('captcha').press('Enter')]);
    await page.ready();
  };
  await attempt({ username: 'Admin', repeat: 'something else', captcha: '0' });
  await page.texts('rich-message[for=username]').toEqual(['This name is not available.']);
  await page.texts('rich-message[for=repeat]').toEqual(['The passwords differ.']);
  await page.texts('rich-message[for=captcha]').toEqual(['That is not the answer. Try this one.']);
  await attempt({ username: 'SAMPLE' });
  await page.texts('rich-message[for=username]').toEqual(['This is already in use.']);
  await attempt({ username: 'newcomer' });
  await page.texts(NAMES).toEqual(['New']);
  expect(page.url()).toBe(`${app.url}/home`);
  expect((await app.outbox()).flatMap(({ to }) => to).sort()).toEqual(['admin@example.com', 'new@example.com']);

  await page.push('Log out');
  await page.says('Your contacts, in one place');
  await page.open('/recover');
  await page.getByLabel('Username or email').fill('newcomer');
  await page.push('Send the mail');
  await page.says('a mail is on its way');
  const [link] = /\/recover\/[\w-]+/.exec((await app.outbox())[0].text);
  await page.open(link);
  await page.enter({ password: 'another password', repeat: 'another password' });
  await page.field('repeat').press('Enter');
  await page.says('The password was changed.');
  await page.open(link);
  await page.says('This link has been used or has expired.');
});

test('3. remember me outlasts the session cookie, and logging out ends it', async () => {
  await account('remembered');
  const page = await guest(app);
  const context = page.context();
  await page.open('/home');
  await page.getByLabel('Remember me').check();
  await logIn(page, 'remembered');
  await page.says('No contacts yet.');
  await context.clearCookies({ name: /session/ });
  await page.open('/home');
  await page.says('No contacts yet.');
  const before = await context.cookies();
  await page.push('Log out');
  await page.says('Your contacts, in one place');
  await context.addCookies(before);
  await page.open('/home');
  expect(page.url()).toContain('/login');
});

test("4. others' contacts and files are refused, and deleting a user needs a role or a grant", async () => {
  const [owner, page] = [await member(app), await member(app)];
  const { id } = await owner.store.contact.insert({ name: 'Private' });
  const file = await app.system().files.save(Buffer.from('private'), { name: 'plan.pdf', type: 'application/pdf' });
  const fileUrl = `/_app/files/attachment/${(await owner.store.attachment.insert({ contact: id, file })).id}/file`;
  expect((await owner.visitor.request(fileUrl)).status).toBe(200);
  for (const path of [
    ...['', '/edit', '/files', '/upload', '/delete'].map((end) => `/contacts/${id}${end}`),
    fileUrl,
  ]) {
    expect((await page.open(path)).status(), path).toBe(404);
  }

  const [first, second] = [(await app.user('leaving1')).user, (await app.user('leaving2')).user];
  await app.system().grants.give({ user: page.user.id }, 'read', 'accounts');
  await page.open(`/users/${first.id}`);
  await page.says('leaving1');
  expect(await page.getByText('Delete user').count()).toBe(0);
  const headers = { 'x-csrf-token': await page.getAttribute('meta[name=csrf-token]', 'content') };
  const post = await page.request.post(`${app.url}/users/${first.id}/delete`, { headers, form: { _action: 'delete' } });
  expect(post.status()).toBe(403);

  await app.system().grants.give({ user: page.user.id }, 'delete', 'accounts', first.id);
  for (const [browser, { id }] of [
    [page, first],
    [await member(app, {}, ['support']), second],
  ]) {
    await browser.open(`/users/${id}`);
    await browser.follow('Delete user');
    await browser.getByRole('button', { name: /^Delete/ }).click();
    await expect.poll(() => accounts.find({ id })).toBeUndefined();
  }
});

test.each(BOTH)('5. saving says so once, and the contact survives a restart: %o', async (options) => {
  const settings = { databaseUrl: app.settings.databaseUrl };
  const server = await launch(app.dir, settings);
  const page = await member(server, options);
  await page.open('/home');
  await page.follow('Add a contact');
  await page.enter({ name: 'Orders', surname: 'Bakery' });
  await page.push('Insert');
  await page.texts('#messages .rich-messages-item').toEqual([expect.stringContaining('Saved “Orders Bakery”.')]);
  await page.waitForURL(/contacts\/\d+$/);
  await page.stop(server);

  const restarted = await launch(app.dir, settings);
  await page.goto(page.url().replace(server.url, restarted.url));
  await page.getByRole('heading', { name: 'Orders Bakery' }).waitFor();
  expect(await page.locator('.rich-messages-item').count()).toBe(0);
  await page.stop(restarted);
});

test('6. rows come and go while Name is empty, and only Save stores them', async () => {
  const [page, row] = await editing();
  await page.enter({ name: '', company: 'Typed' });
  await page.push('Add a field');
  await page.enter({ 'fields.0.value': 'first' });
  await page.push('Add a field');
  await page.enter({ 'fields.1.value': 'second' });
  await page.push('Remove');
  await page.field('fields.0.value').waitFor({ state: 'detached' });
  expect(await Promise.all(['name', 'company', 'fields.1.value'].map((name) => page.field(name).inputValue()))).toEqual(
    ['', 'Typed', 'second'],
  );
  await page.field('fields.1.value').fill('');
  await page.keyboard.press('Tab');
  await page.texts('rich-message[for="fields.1.value"]').toEqual(['Enter a value.']);
  await page.follow('Cancel');
  await page.texts('#detail dd').toEqual(['Orders', 'Bakery']);
  expect([await page.store.contact.get(row.id), await page.store.customField.count()]).toEqual([row, 0]);

  await page.follow('Edit');
  await page.push('Add a field');
  await page.getByRole('combobox', { name: 'Type' }).selectOption('phone');
  await page.enter({ 'fields.0.value': '555 0100' });
  await page.push('Add an address');
  await page.enter({ 'addresses.0.label': 'Shop', 'addresses.0.city': 'Sampletown' });
  await page.follow('Surname');
  await page.waitForURL(/sort=surname/);
  await page.field('addresses.0.city').press('Enter');
  await page.texts('#detail dl').toEqual(['Name Orders Surname Bakery Phone 555 0100 Address · Shop Sampletown']);

  await page.follow('Edit');
  await page.enter({ name: '' });
  await page.follow('Delete');
  await page.push('Delete', page.getByRole('dialog'));
  await page.says('No contacts yet.');
  expect(await app.system().store(app.entities.address).count({ contact: row.id })).toBe(0);
});

test('7. the second of two tabs to save hears of the conflict, and keeps its input', async () => {
  const [page, { id }] = await editing();
  const second = await anotherTab(page, app);
  await second.open(`/contacts/${id}/edit`);
  await page.enter({ company: 'First' });
  await page.push('Save');
  await page.says('Saved “Orders Bakery”.');
  await second.enter({ company: 'Second' });
  await second.push('Save');
  await second.says('Someone else changed this');
  expect([await second.field('company').inputValue(), (await page.store.contact.get(id)).company]).toEqual([
    'Second',
    'First',
  ]);
});

test.each(BOTH)('8. the address reproduces filter, order and page, and Back undoes a step: %o', async (options) => {
  const page = await member(app, options);
  const teas = Array.from({ length: 22 }, (_, at) => `Tea ${10 + at}`);
  await app.system().transaction(async () => {
    for (const name of ['Coffee', ...teas]) await page.store.contact.insert({ name });
  });
  await page.open('/home');
  await page.getByLabel('Filter by name').fill('tEA');
  if (!options.javaScriptEnabled) await page.keyboard.press('Enter');
  await page.texts(NAMES).toEqual(teas.slice(0, 20));
  await page.follow('Name');
  await page.texts(NAMES).toEqual(teas.toReversed().slice(0, 20));
  await page.follow('Page 2');
  await page.texts(NAMES).toEqual(['Tea 11', 'Tea 10']);
  await page.waitForURL(`${app.url}/home?name=tEA&sort=name&order=descending&page=2`);
  await page.reload();
  await page.texts(NAMES).toEqual(['Tea 11', 'Tea 10']);
  await page.ready();
  await page.goBack();
  await page.texts(NAMES).toEqual(teas.toReversed().slice(0, 20));
  await page.goBack();
  await page.goBack();
  await page.texts(NAMES).toContain('Coffee');
  expect(await page.getByLabel('Filter by name').inputValue()).toBe('');
});

test('9. dragging adds to a group once, by pointer or keyboard, and takes out again', async () => {
  const page = await member(app);
  const other = await page.store.group.insert({ name: 'Suppliers' });
  const row = await page.store.contact.insert({ name: 'Orders', groups: [other.id] });
  const groups = async () => (await page.store.contact.related(row, 'groups')).map(({ name }) => name);
  const drag = (label) =>
    page.locator('rich-drag-source').dragTo(page.getByRole('group', { name: label, exact: true }), { steps: 4 });
  await page.open('/home');
  await page.follow('Add a group');
  await page.enter({ name: 'Friends' });
  await page.ready();
  await page
    .getByRole('textbox', { name: /^Colour/ })
    .or(page.getByRole('combobox', { name: /^Colour/ }))
    .fill('#aa0000');
  await page.push('Save');
  await page.says('Saved “Friends”.');
  await drag('Friends');
  await page.says('Added Orders to Friends.');
  await page.locator('rich-drag-source button').press('Enter');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await page.says('Orders is already in Friends.');
  expect(await groups()).toEqual(['Friends', 'Suppliers']);

  await page.follow('Friends 1');
  await page.texts('.rich-table-groupcell').toEqual(['Friends']);
  expect(await page.$eval('.rich-table-groupcell', (cell) => getComputedStyle(cell).backgroundColor)).toBe(
    'rgb(170, 0, 0)',
  );
  await drag('Remove from Friends');
  await page.says('No contacts yet.');
  expect(await groups()).toEqual(['Suppliers']);
  await page.follow('Edit Friends');
  await page.push('Delete');
  await page.texts('.rich-table-groupcell').toEqual(['All contacts']);
});

test('10. the wizard keeps files and descriptions, downloads match, and the server refuses an .exe', async () => {
  const [page, { id }] = await editing();
  const dialog = page.getByRole('dialog');
  const files = [upload('plan è.pdf', 'application/pdf', 'the plan'), upload('logo.png', 'image/png', 'the logo')];
  await page.enter({ company: 'Typed' });
  await page.follow('Upload');
  await page.says('Up to ten');
  const checked = page.waitForResponse((reply) => reply.request().headers()['rich-validate'] === 'files');
  await dialog.locator('[type=file]').setInputFiles(files);
  expect((await checked).status()).toBe(200);
  await page.push('Next');
  await page.enter({ 'notes.0.description': 'For May', 'notes.1.description': 'In blue' });
  await page.push('Previous');
  await page.says('Keep logo.png');
  await page.push('Next');
  await page.push('Finish');
  await page.says('Added 2 files.');
  await dialog.waitFor({ state: 'hidden' });

  await page.follow('Files');
  expect(await dialog.getByLabel('Description').first().inputValue()).toBe('For May');
  for (const { name, mimeType, buffer } of files) {
    const link = dialog.getByRole('link', { name });
    const [saved] = await Promise.all([page.waitForEvent('download'), link.click()]);
    const type = (await page.visitor.request(await link.getAttribute('href'))).headers.get('content-type');
    expect([saved.suggestedFilename(), type, readFileSync(await saved.path())]).toEqual([name, mimeType, buffer]);
  }
  await dialog.getByLabel('Description').first().fill('For June');
  await page.push('Save', dialog);
  await page.says('Saved “plan è.pdf”.');
  expect((await page.store.attachment.list()).map(({ description }) => description)).toEqual(['For June', 'In blue']);
  await page.keyboard.press('Escape');
  await page.follow('Files');
  await page.follow('Close');
  await dialog.waitFor({ state: 'hidden' });
  expect(await page.field('company').inputValue()).toBe('Typed');

  await page.visitor.open(`/contacts/${id}/upload`);
  const refused = await page.visitor.submit('next', { files: new File(['MZ'], 'setup.exe') });
  expect(refused.text).toContain('Only these kinds of file are allowed');
});

test('11. a note keeps bold text and loses scripts', async () => {
  const [page, { id }] = await editing();
  await page.locator('rich-editor [contenteditable=true]').click();
  await page.keyboard.press('ControlOrMeta+b');
  await page.keyboard.type('Loud');
  await page.push('Save');
  await page.texts('#detail dd strong').toEqual(['Loud']);
  await page.visitor.open(`/contacts/${id}/edit`);
  await page.visitor.submit('save', {
    name: 'Orders',
    note: '<p onclick="alert(1)"><b>Bold</b><script>alert(2)</script></p>',
  });
  expect((await page.store.contact.get(id)).note).toBe('<p><strong>Bold</strong></p>');
});

test('13. an unknown id gives 404, and an action that throws leaves no rows', async () => {
  const page = await member(app);
  for (const path of ['/contacts/999999', '/contacts/nobody', '/groups/999999'])
    expect((await page.open(path)).status()).toBe(404);
  await page.open('/contacts/new');
  await page.enter({ name: 'Half saved' });
  // The contact is inserted before its addresses are looked at.
  const rename = (from, to) => app.system().db.schema.alterTable(from).renameTo(to).execute();
  await rename('address', 'away');
  await page.push('Insert');
  await page.says('Something went wrong on our side').finally(() => rename('away', 'address'));
  expect([
    app.errors.splice(0).length,
    await page.store.contact.count(),
    await page.field('name').inputValue(),
  ]).toEqual([1, 0, 'Half saved']);
});

test('14. a date field, once migrated, has a calendar in the forms and a column in the list', async () => {
  const [before, dir] = [await launch(app.dir), install('contacts')];
  const { databaseUrl } = before.settings;
  const source = read(dir, 'src/entities.ts').replace('email: field.email(),', '$& metOn: field.date(),');
  writeFileSync(join(dir, 'src/entities.ts'), source);
  succeed(
    run(process.execPath, ['--import', 'tsx', 'src/main.ts', 'create-migration', 'met'], dir, {
      DATABASE_URL: databaseUrl,
    }),
  );
  const after = await launch(dir, { databaseUrl });
  const page = await member(after, {}, ['admin']);
  for (const path of ['/contacts/new', '/directory/1']) {
    await page.open(path);
    expect(await page.locator('rich-calendar[name=metOn]').count()).toBe(1);
  }
  await page.open('/directory');
  await page.getByRole('columnheader', { name: 'Met on' }).waitFor();
  await page.stop(after);
  await before.close();
});

test('15. Italian and a skin survive a reload, and an expired session shows the dialog', async () => {
  const italian = await guest(app, { locale: 'it-IT' });
  await italian.open('/');
  await italian.says('I tuoi contatti');

  const page = await member(app);
  await page.open('/home');
  await page.getByLabel('Skin').selectOption('midnight');
  await page.locator('[data-skin=midnight]').waitFor();
  await page.ready();
  await page.getByLabel('Language').selectOption('it');
  await page.says('Tutti i contatti');
  await page.reload();
  await page.locator('html[lang=it][data-skin=midnight]').waitFor();
  await app
    .system()
    .db.updateTable('app_session')
    .set({ expiresAt: new Date(0).toISOString() })
    .where('userId', '=', page.user.id)
    .execute();
  await page.follow('Aggiungi un contatto');
  await page.locator('#session-expired dialog[open]').waitFor();
});

test('the tree keeps its state, renaming updates one row, and the clock is polled', async () => {
  const page = await member(app);
  const [first, second] = [
    await page.store.group.insert({ name: 'First' }),
    await page.store.group.insert({ name: 'Second' }),
  ];
  await page.store.contact.insert({ name: 'Orders', groups: [first.id] });
  await page.open('/overview');
  const time = await page.innerText('#clock');
  await page.getByRole('treeitem', { name: 'First' }).focus();
  await Promise.all([page.waitForResponse((reply) => reply.status() === 204), page.keyboard.press('ArrowRight')]);
  await page.store.group.update(second.id, { name: 'Unseen' });
  await page.locator('rich-inplace-input').first().click();
  await page.locator('rich-inplace-input input:visible').first().fill('Renamed');
  await page.keyboard.press('Enter');
  await page.says('Saved “Renamed”.');
  expect(await page.$$eval('rich-inplace-input', (all) => all.map(({ value }) => value))).toEqual([
    'Renamed',
    'Second',
  ]);
  await page.texts('#tree').toEqual(['Renamed Orders Unseen']);
  await page.texts('#clock').not.toEqual([time]);
  await page.reload();
  await page.texts('#tree').toEqual(['Renamed Orders Unseen']);
});

test('an import runs in the background, pushes its progress and names the bad row', async () => {
  const page = await member(app);
  // Without the poll that stands in for it, only the push can update the page.
  await page.addInitScript(() =>
    addEventListener(
      'request-prepare',
      (event) => event.target.localName === 'rich-poll' && event.preventDefault(),
      true,
    ),
  );
  await Promise.all([page.waitForResponse(/_app\/push/), page.open('/transfer')]);
  const rows = Array.from({ length: 250 }, (_, at) => `Desk ${at},${at === 120 ? 'nowhere' : 'desk@example.com'}`);
  await page
    .locator('[type=file]')
    .setInputFiles(upload('desks.csv', 'text/csv', `First Name,E-mail Address\n${rows.join('\n')}`));
  await page.push('Import');
  await page.says('Imported 249 of 250.');
  await page.texts('.report li').toEqual(['Row 122: Not imported. Email: Enter an email address.']);
});
