// The examples as a newcomer starts them. test/examples drives their screens.
import { once } from 'node:events';
import { join } from 'node:path';
import spawn from 'cross-spawn';
import { Visitor } from 'skinsmith/app';
import { expect, onTestFinished, test } from 'vitest';
import { environment, npm, repository, succeed, workspace } from '../support/workspace.ts';

const folder = (name) => join(repository, 'examples', name);

async function serve(name, args, data) {
  const env = { ...environment, PORT: '0', DATABASE_URL: `sqlite:${join(data, 'app.sqlite')}`, UPLOADS_DIR: data };
  const child = spawn('npm', args, { cwd: folder(name), env, detached: true, stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = once(child, 'close');
  onTestFinished(async () => {
    if (child.exitCode === null) process.kill(-child.pid);
    await closed;
  });
  const url = await new Promise((resolve, reject) => {
    child.stdout.on('data', (text) => /Listening on/.test(text) && resolve(/http:\/\/[\d.:]+/.exec(text)[0]));
    closed.then(() => reject(new Error('It ended without listening.')));
  });
  return new Visitor(url);
}

const [contactsData, bookingData] = [workspace(), workspace()];

test('the contact manager starts with sample data, whose way in only development has', async () => {
  const visitor = await serve('contacts', ['start'], contactsData);
  const login = await visitor.open('/home');
  expect(login.url).toBe('/login?next=%2Fhome');
  const [link] = /\/sample\/sample[^"]*/.exec(login.html);
  expect((await visitor.open(link)).text).toContain('All contacts 24');
  expect((await visitor.open('/_app/outbox')).status).toBe(200);

  const production = await serve('contacts', ['run', 'app', 'start'], contactsData);
  expect((await production.open('/login')).html).not.toContain('/sample/');
  expect((await production.open(link)).status).toBe(404);
});

test('the booking passes the type check, and starts with a sample user', async () => {
  succeed(npm(folder('booking'), 'run', 'typecheck'));
  const visitor = await serve('booking', ['start'], bookingData);
  await visitor.open('/');
  expect((await visitor.submit('login', { username: 'sample', password: 'sample password' })).text).toContain(
    'Example Harbour Hotel',
  );
});
