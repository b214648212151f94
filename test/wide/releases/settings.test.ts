import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect, test } from 'vitest';
import { npmUser, setFields, skinProject, startRegistry } from '../../support/registry.ts';
import { read, repository, succeed, workspace, writeFiles } from '../../support/workspace.ts';

const registry = await startRegistry();
const wrong = `${registry.url}-/not/a/registry/`;
afterAll(() => registry.stop());

const publish = (user, dir, ...flags) => JSON.parse(succeed(user.skin(dir, 'publish', '--json', ...flags)));
const failure = (text) => ({ status: 1, stderr: expect.stringContaining(text) });

test('neither a prerelease nor an older line takes latest', async () => {
  const dir = skinProject({ name: 'lines', version: '2.0.0' });
  const user = npmUser(registry.url, registry.login, 'min-release-age=7');
  for (const version of ['2.0.0', '3.0.0-rc.1', '1.4.0']) {
    setFields(dir, { version });
    publish(user, dir);
  }
  expect((await registry.listing('lines')).tags).toEqual({ latest: '2.0.0', next: '3.0.0-rc.1', 'latest-1': '1.4.0' });
});

test('publishConfig is honoured for reading as for publishing, and its credentials are not packed', async () => {
  const publishConfig = { registry: registry.url, tag: 'stable', '//example.test/:_authToken': 'hush' };
  const dir = skinProject({ name: 'configured', publishConfig, repository: 'https://me:hush@example.test/skin.git' });
  const user = npmUser(wrong, registry.login);
  expect(publish(user, dir)).toMatchObject({ status: 'published', tag: 'stable', registry: registry.url });
  expect(publish(user, dir).status).toBe('unchanged');
  expect(read(dir, 'dist/package.json')).not.toContain('hush');
});

test("--registry wins over a scope's, and a member of a workspace logs in with the root's .npmrc", async () => {
  const root = workspace({
    'package.json': '{ "workspaces": ["skin"] }',
    '.npmrc': `@team:registry=${wrong}\n${registry.login}`,
  });
  cpSync(skinProject({ name: '@team/skin' }), join(root, 'skin'), { recursive: true });
  publish(registry.stranger, join(root, 'skin'), '--registry', registry.url);
  expect((await registry.listing('@team/skin')).versions).toEqual(['1.0.0']);
});

test('never published, not logged in and not allowed are told apart', () => {
  const { member, stranger, url } = registry;
  expect(member.skin(skinProject({ name: 'new' }), 'diff', 'new@1')).toMatchObject(
    failure(`new has never been published to ${url}.`),
  );
  expect(stranger.skin(skinProject({ name: '@closed/skin' }), 'diff')).toMatchObject(failure('You are not logged in'));
  expect(member.skin(skinProject({ name: '@theirs/skin' }), 'publish')).toMatchObject(
    failure('does not let you publish @theirs/skin'),
  );
});

test('a token that has expired counts as no login, and is not printed', () => {
  const user = npmUser(registry.url, registry.login.replace(registry.token, 'expired-secret'));
  const result = user.skin(skinProject({ name: 'late' }), 'publish');
  expect(result).toMatchObject(failure('You are not logged in'));
  expect(result.stdout + result.stderr).not.toContain('expired-secret');
});

test('a private project and wrong flags are refused', () => {
  const { skin } = registry.member;
  const dir = skinProject({ name: 'mine', private: true });
  expect(skin(dir, 'publish')).toMatchObject(failure('mine is marked as private.'));
  writeFiles(dir, { 'package.json': read(dir, 'package.json').replace('true', 'false') });
  expect([skin(dir, 'publish', '--tag', 'v2').status, skin(dir, 'publish', '--registry', 'home').status]).toEqual([
    2, 2,
  ]);
});

// Verdaccio has no second factor, so a stand-in asks for one.
test('a one-time password is asked for, and passed on', async () => {
  const server = createServer((request, response) => {
    const status = request.method !== 'PUT' ? 404 : request.headers['npm-otp'] === '123456' ? 201 : 401;
    request.resume().on('end', () => response.writeHead(status, { 'www-authenticate': 'OTP' }).end('{}'));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const address = `//127.0.0.1:${server.address().port}/`;
  const { env } = npmUser(`http:${address}`, `${address}:_authToken=any`);
  const options = { cwd: skinProject({ name: 'guarded' }), env: { ...process.env, ...env } };
  const publishWith = (...flags) =>
    promisify(execFile)(process.execPath, [join(repository, 'dist/skin.cjs'), 'publish', ...flags], options);
  try {
    await expect(publishWith()).rejects.toThrow('asks for a one-time password');
    expect((await publishWith('--otp', '123456')).stderr).toContain('Published guarded@1.0.0');
  } finally {
    server.close();
  }
});
