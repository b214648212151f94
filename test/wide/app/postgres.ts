import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import pg from 'pg';

const DEBIAN = '/usr/lib/postgresql';

/** From Debian's folder, or else the path. */
const program = (name) =>
  existsSync(DEBIAN) ? join(DEBIAN, readdirSync(DEBIAN).sort((a, b) => b - a)[0], 'bin', name) : name;

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** A server of its own on loopback, in a far time zone. `create` gives the URL of a new database. */
export async function startPostgres() {
  const dir = mkdtempSync(join(tmpdir(), 'skinsmith-postgres-'));
  // PostgreSQL does not run as root.
  const nobody = process.getuid?.() === 0 ? { uid: 65_534, gid: 65_534 } : undefined;
  if (nobody) chownSync(dir, nobody.uid, nobody.gid);
  const options = { ...nobody, cwd: dir, stdio: 'ignore' };
  execFileSync(
    program('initdb'),
    ['-D', dir, '-U', 'test', '-A', 'trust', '-E', 'UTF8', '--locale=C.UTF-8', '--no-sync'],
    options,
  );
  const port = await freePort();
  const settings = ['listen_addresses=127.0.0.1', 'unix_socket_directories=', 'fsync=off', 'timezone=Asia/Kathmandu'];
  const server = spawn(
    program('postgres'),
    ['-D', dir, '-p', `${port}`, ...settings.flatMap((one) => ['-c', one])],
    options,
  );
  const urlOf = (name) => `postgres://test@127.0.0.1:${port}/${name}`;
  async function execute(name, text) {
    const client = new pg.Client(urlOf(name));
    await client.connect();
    await client.query(text).finally(() => client.end());
  }
  while (await execute('postgres', 'select 1').catch(() => true)) {
    if (server.exitCode !== null) throw new Error('PostgreSQL did not start.');
    await setTimeout(100);
  }
  return {
    url: urlOf('postgres'),
    async create(name, statements = '') {
      await execute('postgres', `create database ${name}`);
      await execute(name, statements);
      return urlOf(name);
    },
    async stop() {
      server.kill('SIGINT');
      await once(server, 'exit');
      rmSync(dir, { recursive: true, force: true });
    },
  };
}
