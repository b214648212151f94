import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { afterAll, test } from 'vitest';
import { start } from '../../support/process.ts';
import { npmUser, setFields, skinProject, startRegistry, versionOf } from '../../support/registry.ts';
import { commandFile, succeed, writeFiles } from '../../support/workspace.ts';

const registry = await startRegistry();
const servers = [];
afterAll(() => {
  for (const server of servers) server.close();
  return registry.stop();
});

/**
 * A project at 1.0.0, published, with a change waiting. `skin` reaches the real registry through `answer`, which gets
 * the method and a function that passes the request on, and gives a status and a body.
 */
async function changedProject(name, answer) {
  const dir = skinProject({ name }, 'a=1');
  const run = (url, args) => {
    const { env } = npmUser(url, `${url.slice('http:'.length)}:_authToken=${registry.token}`);
    return start(process.execPath, [commandFile('skin'), ...args], dir, env).ended;
  };
  succeed(await run(registry.url, ['publish']));
  writeFiles(dir, { 'skins/acme.skin.properties': 'baseSkin=plain\na=2' });

  const server = createServer(async (request, response) => {
    const { method, url } = request;
    const body = await buffer(request);
    const relay = async () => {
      const headers = { 'content-type': 'application/json', authorization: `Bearer ${registry.token}` };
      const reply = await fetch(registry.url + url.slice(1), { method, headers, body: body.length ? body : undefined });
      return [reply.status, url.endsWith('.tgz') ? Buffer.from(await reply.arrayBuffer()) : await reply.json()];
    };
    const [status, reply] = await (url.endsWith('.tgz') ? relay() : answer(method, relay));
    response.writeHead(status, { 'content-type': 'application/json' });
    response.end(Buffer.isBuffer(reply) ? reply : JSON.stringify(reply));
  });
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { dir, skin: (...args) => run(`http://127.0.0.1:${server.address().port}/`, args) };
}

/** Answers reads with the real listing, changed. */
const listing = (change) => async (method, relay) => {
  const [status, body] = await relay();
  return [status, method === 'GET' && body.versions ? { ...body, ...change(body) } : body];
};
const refusing = (status, error) => (method, relay) => (method === 'PUT' ? [status, { error }] : relay());

test.concurrent('an upload whose reply is lost counts, in that run or the next', async ({ expect }) => {
  const { dir, skin } = await changedProject('lost', async (method, relay) => {
    const reply = await relay();
    return method === 'PUT' && reply[0] < 300 ? [504, { error: 'gateway timeout' }] : reply;
  });
  expect((await skin('publish', '--bump', 'auto')).stderr).toContain('Published lost@1.0.1');
  expect(versionOf(dir)).toBe('1.0.1');

  setFields(dir, { version: '1.0.0' });
  expect(JSON.parse(succeed(await skin('publish', '--bump', 'auto', '--json')))).toMatchObject({
    status: 'unchanged',
    bumped: true,
  });
  expect([versionOf(dir), (await registry.listing('lost')).versions]).toEqual(['1.0.1', ['1.0.0', '1.0.1']]);
});

test.concurrent('an unpublished version is refused by name, and passed over by a bump', async ({ expect }) => {
  const { dir, skin } = await changedProject(
    'withdrawn',
    listing(({ time }) => ({ time: { ...time, '1.0.1': time.created } })),
  );
  setFields(dir, { version: '1.0.1' });
  expect((await skin('publish')).stderr).toMatch(/1\.0\.1 was unpublished.*Set the version to 1\.0\.2/s);
  expect(succeed(await skin('publish', '--bump', 'auto'))).toBe('withdrawn@1.0.2\n');
});

test.concurrent.for([
  ['missing', {}],
  ['stale', { latest: '9.9.9' }],
])('with a %s latest tag, the versions are still compared', async ([name, tags], { expect }) => {
  const { skin } = await changedProject(name, (method, relay) => listing(() => ({ 'dist-tags': tags }))(method, relay));
  for (const args of [[], ['latest']])
    expect(JSON.parse(succeed(await skin('diff', ...args, '--json')))).toMatchObject({
      old: { version: '1.0.0' },
      step: 'patch',
    });
});

test.concurrent('too many requests are waited out', async ({ expect }) => {
  const refusals = { GET: 4, PUT: 3 };
  const { skin } = await changedProject('busy', (method, relay) =>
    refusals[method]-- > 0 ? [429, { error: 'slow down' }] : relay(),
  );
  expect(succeed(await skin('publish', '--bump', 'auto'))).toBe('busy@1.0.1\n');
});

test.concurrent.for([
  ['unpaid', 402, 'You must sign up for private packages', '--access public'],
  ['taken', 403, 'You cannot publish over the previously published versions: 1.0.1.', 'Raise the version'],
  [
    'resting',
    403,
    'resting cannot be republished until 24 hours have passed.',
    'Wait until the registry frees the name',
  ],
  ['foreign', 403, 'Forbidden', 'npm whoami'],
])('%s: %i "%s" gets its own cure, and the version stays', async ([name, status, error, cure], { expect }) => {
  const { dir, skin } = await changedProject(name, refusing(status, error));
  expect(await skin('publish', '--bump', 'auto')).toMatchObject({ status: 1, stderr: expect.stringContaining(cure) });
  expect(versionOf(dir)).toBe('1.0.0');
});
