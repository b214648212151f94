// The kit's own tests, on a real server.
import { join } from 'node:path';
import { importDatabase } from 'skinsmith';
import { testApp } from 'skinsmith/app';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { expectToCompile, linkedApp } from '../../app/generated.ts';
import { LEFT_OUT, legacySchema, useLegacy } from '../../app/legacy.ts';
import { read } from '../../support/workspace.ts';
import { startPostgres } from './postgres.ts';

const server = await startPostgres();
process.env.TEST_DATABASE_URL = server.url;
afterAll(() => server.stop());

describe('data', () => import('../../app/data.test.ts'));
describe('screens', () => import('../../app/screens.test.ts'));
describe('navigation', () => import('../../app/navigation.test.ts'));
describe('flows', () => import('../../app/flows.test.ts'));
describe('security', () => import('../../app/security.test.ts'));

test('import-database reads a schema with enums, UUIDs and a circle of keys, and its screens work', async () => {
  const more = `alter table team add foreign key (lead_id) references person (id);
    create type mood as enum ('calm', 'busy');
    create table ticket (id uuid primary key default gen_random_uuid(), mood mood not null default 'calm');`;
  const databaseUrl = await server.create('legacy', legacySchema('serial primary key') + more);
  const cwd = await linkedApp();
  await expect(importDatabase(`${databaseUrl}x`, { cwd })).rejects.toThrow('database "legacyx" does not exist');
  const { warnings } = await importDatabase(databaseUrl, { cwd });
  expect(warnings.map(({ message }) => message)).toEqual(LEFT_OUT);
  expect(read(cwd, 'src/entities/ticket.ts')).toContain(
    "field.enum(['calm', 'busy'], { required: true, default: 'calm' })",
  );
  expectToCompile(cwd);
  const { default: config } = await import(join(cwd, 'src/app.ts'));
  const [app, empty] = [await testApp(config, { databaseUrl }), await testApp(config)];
  onTestFinished(() => Promise.all([app.close(), empty.close()]));
  await useLegacy(app);
  for (const one of [app, empty]) {
    const admin = await one.user('second', { roles: ['admin'] });
    await admin.open('/ticket/new');
    expect((await admin.submit('save', { mood: 'busy' })).text).toMatch(/[\da-f-]{36} Busy/);
    expect((await admin.open('/ticket/nonsense')).status).toBe(404);
  }
});
