import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { commandFile, LOCAL, read, repository, run, workspace, writeFiles } from './workspace.ts';

/** Starts Verdaccio with one account. It has its own process, since tests wait for commands synchronously. */
export async function startRegistry() {
  const child = fork(join(repository, 'test/support/verdaccio.mjs'), [workspace()], { execArgv: [] });
  const exited = once(child, 'exit');
  const [port] = await Promise.race([once(child, 'message'), exited.then(() => [])]);
  if (!port) throw new Error('Verdaccio did not start');
  const url = `http://127.0.0.1:${port}/`;
  const request = async (path, init = {}) =>
    (await fetch(url + path, { ...init, headers: { 'content-type': 'application/json', connection: 'close' } })).json();
  const account = JSON.stringify({ name: 'tester', password: 'long-enough' });
  const { token } = await request('-/user/org.couchdb.user:tester', { method: 'PUT', body: account });
  const login = `//127.0.0.1:${port}/:_authToken=${token}`;
  return {
    url,
    token,
    login,
    member: npmUser(url, login),
    stranger: npmUser(url),
    /** The versions and tags that the registry has of an open package. */
    async listing(name) {
      const { versions = {}, 'dist-tags': tags } = await request(name.replace('/', '%2f'));
      return { versions: Object.keys(versions), tags };
    },
    async stop() {
      child.kill();
      await exited;
    },
  };
}

/** Commands whose npm knows these settings, and none of this machine's. */
export function npmUser(registry, ...settings) {
  const home = workspace({
    npmrc: [`registry=${registry}`, 'audit=false', 'fund=false', 'update-notifier=false', ...settings].join('\n'),
  });
  const inherited = Object.keys(process.env).filter((name) => /^(?:npm_|GITLAB_CI$|ACTIONS_)|_proxy$/i.test(name));
  const env = {
    ...LOCAL,
    ...Object.fromEntries(inherited.map((name) => [name, undefined])),
    npm_config_userconfig: join(home, 'npmrc'),
    npm_config_globalconfig: join(home, 'none'),
    npm_config_cache: join(home, 'cache'),
  };
  const built =
    (name) =>
    (cwd, ...args) =>
      run(process.execPath, [commandFile(name), ...args], cwd, env);
  return { env, skin: built('skin'), cdk: built('cdk'), npm: (cwd, ...args) => run('npm', args, cwd, env) };
}

export const versionOf = (dir) => JSON.parse(read(dir, 'package.json')).version;

export function editJson(dir, path, edit) {
  const value = JSON.parse(read(dir, path));
  edit(value);
  writeFiles(dir, { [path]: `${JSON.stringify(value, null, 2)}\n` });
}

export const setFields = (dir, fields) => editJson(dir, 'package.json', (value) => Object.assign(value, fields));

/** A project with one small skin, `acme`. */
export function skinProject(fields, parameters = '') {
  return workspace({
    'package.json': JSON.stringify({ version: '1.0.0', skin: {}, ...fields }, null, 2),
    'skins/acme.skin.properties': `baseSkin=plain\n${parameters}`,
  });
}
