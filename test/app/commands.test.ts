import { join } from 'node:path';
import Database from 'better-sqlite3';
import { createApp, createEntity, importDatabase, importPages } from 'skinsmith';
import { testApp } from 'skinsmith/app';
import { describe, expect, onTestFinished, test } from 'vitest';
import { cdk, read, snapshot, succeed, workspace, writeFiles } from '../support/workspace.ts';
import { expectToCompile, linkedApp } from './generated.ts';
import { LEFT_OUT, legacySchema, useLegacy } from './legacy.ts';

async function start(dir, settings) {
  const app = await testApp((await import(join(dir, 'src/app.ts'))).default, settings);
  onTestFinished(() => app.close());
  return app;
}

const messagesOf = ({ warnings }) =>
  warnings.map(({ message, location }) => (location ? `${location.line}: ${message}` : message));

describe('create-entity', () => {
  test('writes entities with rules and relations that compile, migrate and serve', async () => {
    const cwd = await linkedApp();
    succeed(cdk(cwd, 'create-entity', 'class', '--field', 'name:string:required,unique', '--field', 'parent:class'));
    await createEntity('account', { cwd: join(cwd, 'src'), tenant: true });
    const fields = [
      'code:string:required,min=2,pattern=[A-Z]{2,3}/\\d',
      'unit_price:decimal(6,3):min=0.5,default=1',
      "size:enum(small, it's big):default=small",
      'due:date:future,format=dd/MM/yyyy',
      'class:one(class):onDelete=cascade',
      'others:class[]',
      'scan:file(pdf):maxSize=1000',
    ];
    expect((await createEntity('order-line', { cwd, fields })).path).toBe('/order-line');
    expectToCompile(cwd);
    const user = await (await start(cwd)).user('someone', { tenant: 'north' });
    await user.open('/order-line/new');
    expect((await user.submit('save', { code: 'ABCD/1', unitPrice: '0.4' })).text).toMatch(
      /expected form.*Enter 0.5 or more/s,
    );
    expect((await user.submit('save', { code: 'AB/1', unitPrice: '999.999', size: "it's big" })).text).toContain(
      "AB/1 999.999 It's big",
    );
    expect((await user.open('/data/account')).status).toBe(200);
  });

  test.each([
    ['name', 'write NAME:TYPE'],
    ['name:strng', 'Did you mean "string"?'],
    ['name:string:requierd', 'Did you mean "required"?'],
    ['name:string:max', 'write max=VALUE'],
    ['name:string:min=9,max=2', 'min is above max'],
    ['name:string:pattern=(', 'no regular expression'],
    ['size:enum()', 'list its values'],
    ['size:enum(a,b):default=c', 'one of: a, b'],
    ['due:date:min=2026-02-30', 'must be a date'],
    ['price:decimal(2,5)', 'give its digits'],
    ['maker:reference(maker)', 'there is no entity "maker"'],
    ['id:integer', 'the kit gives records their id'],
  ])('refuses --field %s', async (text, cure) => {
    const cwd = workspace({ 'package.json': '{ "app": {} }' });
    await expect(createEntity('thing', { cwd, fields: [text] })).rejects.toThrow(cure);
  });

  test('changes nothing on a dry run, for a name that is taken, outside an application or in a later one', async () => {
    const { dir: cwd } = await createApp('shop', { cwd: workspace() });
    await createEntity('thing', { cwd });
    const before = snapshot(cwd);
    await createEntity('other', { cwd, dryRun: true });
    await expect(createEntity('Thing', { cwd })).rejects.toThrow('already exists');
    await expect(createApp('.', { cwd })).rejects.toThrow('already exists');
    expect(snapshot(cwd)).toEqual(before);
    await expect(createEntity('thing', { cwd: workspace() })).rejects.toThrow('is not in an application');
    writeFiles(cwd, { 'package.json': '{ "app": { "formatVersion": 2 } }' });
    await expect(createEntity('other', { cwd })).rejects.toThrow('format version 2');
  });
});

test('import-database gives working screens over the tables as they are, and their likeness on an empty database', async () => {
  const cwd = await linkedApp({ 'text.db': 'This is no database, however long it goes on.' });
  new Database(join(cwd, 'old.db')).exec(legacySchema('integer primary key')).close();
  await expect(importDatabase('text.db', { cwd })).rejects.toThrow('cannot be read: file is not a database');
  await expect(importDatabase('old.db', { cwd, tables: ['persn'] })).rejects.toThrow('Did you mean "person"?');
  const imported = await importDatabase('sqlite:old.db', { cwd });
  expect([imported.entities, messagesOf(imported)]).toEqual([['country', 'person', 'team'], LEFT_OUT]);
  await createEntity('office', { cwd, fields: ['country:country', 'teams:team[]'] });
  expectToCompile(cwd);
  await useLegacy(await start(cwd, { databaseUrl: `sqlite:${join(cwd, 'old.db')}` }));
  expect((await (await (await start(cwd)).user('chief', { roles: ['admin'] })).open('/person')).text).toContain(
    'Nothing here yet.',
  );
});

describe('import pages.xml', () => {
  const pagesXml = `<?xml version="1.0" encoding="UTF-8"?>
<pages xmlns="http://jboss.com/products/seam/pages" login-view-id="/signin.xhtml" no-conversation-view-id="/shelf.xhtml">
  <page view-id="/staff/*" login-required="true"><restrict>#{s:hasRole('staff') and not s:hasRole('guest')}</restrict></page>
  <page view-id="/shelf.xhtml">
    <rewrite pattern="/shelf/{topic}"/>
    <param name="first" value="#{shelf.first}" converterId="javax.faces.Integer"/>
    <navigation><rule if-outcome="borrow"><begin-conversation/><redirect view-id="/loan.xhtml"/></rule></navigation>
  </page>
  <page view-id="/loan.xhtml" conversation-required="true">
    <navigation from-action="#{loan.confirm}">
      <rule if-outcome="late"><raise-event type="late"/><render view-id="/staff/desk.xhtml"/></rule>
      <end-conversation/>
      <redirect view-id="/shelf.xhtml"><param name="topic" value="new"/><message severity="WARN">It's yours</message></redirect>
    </navigation>
  </page>
  <page view-id="/vault.xhtml"><restrict>#{vault.open}</restrict></page>
  <exception class="com.example.OverdueException"><http-error error-code="402"/></exception>
</pages>`;

  test('converts what it can, lists the rest by line, and the result runs', async () => {
    const cwd = await linkedApp({
      'old/pages.xml': pagesXml,
      'old/view/about.page.xml': '<page login-required="true"/>',
    });
    const imported = JSON.parse(succeed(cdk(cwd, 'import', 'old/pages.xml', 'old/view/*.page.xml', '--json')));
    expect(messagesOf(imported)).toEqual([
      '3: /staff/* was written into the pages that these files name.',
      '6: #{shelf.first} needs a person.',
      '10: #{loan.confirm} needs a person.',
      '11: <raise-event type="late"/> was not converted.',
      '16: #{vault.open} needs a person.',
      '17: Nothing throws OverdueException yet.',
    ]);
    expect(read(cwd, 'src/pages/from-seam.ts')).toContain('onError(SeamOverdueError, { status: 402 })');
    expectToCompile(cwd);
    const app = await start(cwd);
    const [guest, staff] = [app.visitor(), await app.user('worker', { roles: ['staff'] })];
    expect([(await guest.open('/loan')).url, (await guest.open('/about')).url]).toEqual([
      '/shelf',
      '/login?next=%2Fabout',
    ]);
    expect([(await staff.open('/staff/desk')).status, (await staff.open('/vault')).status]).toEqual([200, 403]);
    await guest.open('/shelf/tea');
    expect((await guest.submit('borrow')).url).toMatch(/^\/loan\?cid=/);
    expect(await guest.submit('loanConfirm')).toMatchObject({
      url: '/shelf/new',
      text: expect.stringMatching(/Not ported yet: #\{loan.confirm\}.*It's yours/s),
    });
  });

  test('refuses XML that is broken or of another kind, by line', async () => {
    const cwd = workspace({ 'pages.xml': '<pages>\n<page></pages>', 'web.xml': '<web-app/>' });
    await expect(importPages(['pages.xml', 'web.xml'], { cwd })).rejects.toThrow(
      /pages.xml:2:.*web.xml:1:1: error: This has <web-app>/s,
    );
  });
});
