import { testApp } from 'skinsmith/app';
import { afterAll, expect, test } from 'vitest';
import config from '../src/app.ts';

const app = await testApp(config);
afterAll(() => app.close());

test('a stranger is asked to log in', async () => {
  expect((await app.visitor().open('/')).url).toBe('/login');
});

test('someone can register, log out and log in again', async () => {
  const account = { username: 'sample', password: 'correct horse battery' };
  const visitor = app.visitor();
  await visitor.open('/register');
  await visitor.submit('register', { ...account, name: 'Sample', email: 'sample@example.com', repeat: account.password });
  expect((await visitor.submit('logout')).url).toBe('/login');
  expect((await visitor.submit('login', account)).url).toBe('/');
}, 30_000);

test('only an administrator sees the users', async () => {
  const [plain, chief] = [await app.user('plain'), await app.user('chief', { roles: ['admin'] })];
  expect((await plain.open('/users')).text).not.toContain('chief');
  expect((await chief.open('/users')).text).toContain('plain');
}, 30_000);
