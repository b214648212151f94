import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';
import { InputError } from '../../core/diagnostics/diagnostic.ts';
import { listFiles } from '../../core/files/list-files.ts';

export const repository = fileURLToPath(new URL('../..', import.meta.url));

const made = [];
afterAll(() => {
  for (const dir of made.splice(0)) rmSync(dir, { recursive: true, force: true });
});

/** A new folder holding `files`, removed when the test file ends. */
export function workspace(files = {}) {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'skinsmith-')));
  made.push(dir);
  writeFiles(dir, files);
  return dir;
}

export function writeFiles(dir, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), content);
  }
}

export const read = (...path) => readFileSync(join(...path), 'utf8');

/** Every visible file under a folder with its content, to compare before and after. */
export const snapshot = (dir) =>
  Object.fromEntries(listFiles(dir).map((path) => [path, readFileSync(join(dir, path), 'base64')]));

// `npm test` sets npm_* variables that would steer an npm started by a test back to this repository.
export const environment = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|GITHUB_)/i.test(name)),
);

export function run(command, args, cwd, env = {}) {
  const shell = process.platform === 'win32' && command === 'npm';
  return spawnSync(command, args, { cwd, encoding: 'utf8', env: { ...environment, ...env }, shell });
}

export const commandFile = (name) => join(repository, `dist/${name}.cjs`);

/** For a process that stays on this machine: Node reads extra certificates at every start, which nearly doubles it. */
export const LOCAL = { NODE_EXTRA_CA_CERTS: undefined };

const built =
  (name) =>
  (cwd, ...args) =>
    run(process.execPath, [commandFile(name), ...args], cwd, LOCAL);

/** The built commands, run as a user would: `skin(dir, 'build')`. */
export const [skin, cdk, skinsmith] = ['skin', 'cdk', 'skinsmith'].map(built);
export const npm = (cwd, ...args) => run('npm', [...args, '--no-audit', '--no-fund'], cwd);

/** The standard output of a command that must succeed. */
export function succeed(result) {
  if (result.status !== 0) throw new Error(`exit ${result.status}\n${result.stdout}\n${result.stderr}`);
  return result.stdout;
}

/** The diagnostics that an API call fails with. */
export async function faultsOf(action) {
  try {
    await action();
  } catch (error) {
    if (error instanceof InputError) return error.diagnostics;
    throw error;
  }
  throw new Error('Expected an InputError, but the call succeeded');
}
