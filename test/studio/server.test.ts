import { chmodSync, lstatSync, statSync, symlinkSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import { beforeAll, expect, test, vi } from 'vitest';
import { listen } from '../../studio/listen.ts';
import { read, repository, skin, snapshot, workspace } from '../support/workspace.ts';
import { skinProject, startDev } from './support.ts';

const dir = skinProject(
  { 'skins/acme.skin.properties': 'a=1\n', 'shared/vendor.skin.properties': 'a=1\n', 'real.txt': 'a=1\n' },
  { skin: { path: ['shared'] } },
);
const canLink = process.platform !== 'win32';
let url = null;
beforeAll(async () => {
  if (canLink) symlinkSync('../real.txt', join(dir, 'skins/linked.skin.properties'));
  url = new URL((await startDev('skin', dir)).url);
});

const statusOf = (path, headers = {}, body = undefined) =>
  new Promise((resolve, reject) => {
    const options = { host: url.hostname, port: url.port, path, headers, method: body ? 'POST' : 'GET' };
    request(options, (response) => resolve(response.resume().statusCode))
      .on('error', reject)
      .end(body);
  });
const own = () => ({ origin: url.origin, 'content-type': 'application/json' });
const draft = (name) => JSON.stringify({ skin: name, edits: [{ key: 'a', value: '2', was: '1' }] });

test("only the studio's own page can save, and only the project's skin files", async () => {
  const [before, builtIn] = [snapshot(dir), snapshot(join(repository, 'skins/builtin'))];
  const rebound = `studio.example:${url.port}`;
  const refused = [
    [403, { 'content-type': 'application/json' }, draft('acme')],
    [403, { ...own(), origin: 'null' }, draft('acme')],
    [403, { ...own(), origin: 'http://127.0.0.1:1' }, draft('acme')],
    [403, { ...own(), host: rebound, origin: `http://${rebound}` }, draft('acme')],
    [415, { ...own(), 'content-type': 'text/plain' }, draft('acme')],
    [400, own(), '{"skin":'],
    [400, own(), '{"skin":"acme","edits":[{"key":"a"}]}'],
    [413, own(), draft('x'.repeat(2_000_000))],
    ...['ruby', 'vendor', 'new', '../package.json', '../shared/vendor'].map((name) => [403, own(), draft(name)]),
  ];
  for (const [status, headers, body] of refused) expect(await statusOf('/api/save', headers, body)).toBe(status);
  expect([snapshot(dir), snapshot(join(repository, 'skins/builtin'))]).toEqual([before, builtIn]);
  expect(await statusOf('/api/save', own(), draft('acme'))).toBe(200);
  expect(read(dir, 'skins/acme.skin.properties')).toBe('a=2\n');
});

test("it answers only under a loopback name, and serves none of the project's files", async () => {
  expect(url.hostname).toBe('127.0.0.1');
  expect(await statusOf('/', { host: `localhost:${url.port}` })).toBe(200);
  for (const path of ['/', '/api/events', '/gallery/?skin=acme'])
    expect(await statusOf(path, { host: `localhost.example:${url.port}` })).toBe(403);
  for (const path of ['/package.json', '/gallery/..%2Fpackage.json', '/gallery/?skin=../acme', '//'])
    expect(await statusOf(path)).toBe(404);
  expect(await statusOf('/%E0')).toBe(400);
});

test.runIf(canLink)('a save keeps a link and the permissions', async () => {
  chmodSync(join(dir, 'real.txt'), 0o640);
  expect(await statusOf('/api/save', own(), draft('linked'))).toBe(200);
  expect(lstatSync(join(dir, 'skins/linked.skin.properties')).isSymbolicLink()).toBe(true);
  expect([read(dir, 'real.txt'), statSync(join(dir, 'real.txt')).mode & 0o777]).toEqual(['a=2\n', 0o640]);
});

test("a page that reconnects while the studio starts hears of the project's skins at once", async () => {
  const probe = createServer();
  const port = await listen(probe, 0, 1);
  await new Promise((resolve) => probe.close(resolve));
  const started = startDev('skin', skinProject({ 'skins/early.skin.properties': 'baseSkin=ruby' }), ['--port', port]);
  const response = await vi.waitFor(() => fetch(`http://127.0.0.1:${port}/api/events`), {
    interval: 5,
    timeout: 60_000,
  });
  const reader = response.body.getReader();
  expect(Buffer.from((await reader.read()).value).toString()).toContain('"name":"early"');
  await Promise.all([reader.cancel(), started]);
});

test('a port in use is a clear fault when it was asked for, and is otherwise passed over', async () => {
  const { status, stderr } = skin(dir, 'dev', '--port', url.port);
  expect([status, stderr]).toEqual([1, expect.stringContaining(`Port ${url.port} is in use.\n  Choose another`)]);
  const server = createServer();
  expect(await listen(server, Number(url.port), 20)).toBeGreaterThan(Number(url.port));
  server.close();
});

test('a wrong call ends at once', () => {
  expect(skin(dir, 'dev', '--port', 'abc').status).toBe(2);
  expect(skin(workspace(), 'dev')).toMatchObject({ status: 1, stderr: expect.stringContaining('skin create') });
});
