import { chmodSync, cpSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { start } from '../../support/process.ts';
import { commandFile, read, repository, run, succeed, workspace, writeFiles } from '../../support/workspace.ts';

const AS_A_USER = {
  SKINSMITH_LINK: '',
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
};
const PATH = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));

const generate = (command, cwd, ...args) =>
  succeed(run(process.execPath, [commandFile(command), ...args], cwd, AS_A_USER));
const git = (cwd, ...args) =>
  succeed(run('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], cwd));

function cloneOf(dir) {
  const clone = join(workspace(), 'clone');
  const windows = ['-c', 'core.autocrlf=true'];
  git(dir, 'init', '-q');
  git(dir, ...windows, 'add', '-A');
  git(dir, 'commit', '--no-gpg-sign', '-qm', 'Start');
  git(dir, ...windows, 'clone', '-q', '.', clone);
  return clone;
}

/** A folder whose `npm` is version 10. */
function olderNpm() {
  const cli = join(import.meta.dirname, 'node_modules/npm10/bin/npm-cli.js');
  const bin = workspace({ npm: `#!/bin/sh\nexec "${process.execPath}" "${cli}" "$@"\n` });
  chmodSync(join(bin, 'npm'), 0o755);
  return bin;
}

async function packedInCi(clone, bins) {
  const script = 'sh .ci/check-tag.sh v1.0.0 && sh .ci/install.sh && npm test && npm run --silent package';
  const { ended } = start('sh', ['-c', script], clone, { ...AS_A_USER, PATH: [...bins, ...PATH].join(delimiter) });
  return succeed(await ended)
    .trim()
    .split('\n')
    .at(-1);
}

const posix = test.skipIf(process.platform === 'win32').concurrent;

posix(
  'a skin on an installed base packs the same bytes from a fresh clone, under npm 10',
  { timeout: 600_000 },
  async () => {
    const home = workspace({ 'package.json': JSON.stringify({ devDependencies: { 'base-skin': 'file:base/dist' } }) });
    generate('skin', home, 'create', 'base');
    generate('skin', home, 'build', 'base');
    cpSync(join(home, 'base/dist'), join(home, 'node_modules/base-skin'), { recursive: true });
    generate('skin', home, 'create', 'acme', '--base', 'base');
    const dir = join(home, 'acme');
    writeFiles(dir, { 'styles/windows.css': 'a {}\r\nb {}\r\n' });
    expect(JSON.parse(read(dir, 'package.json')).devDependencies).toEqual({
      'base-skin': 'file:vendor/base-skin-1.0.0.tgz',
      skinsmith: expect.stringMatching(/^file:vendor\/skinsmith-[\d.]+\.tgz$/),
    });

    const clone = cloneOf(dir);
    const tarball = await packedInCi(clone, [olderNpm()]);
    generate('skin', dir, 'package');
    expect(readFileSync(join(clone, tarball)).equals(readFileSync(join(dir, tarball)))).toBe(true);
    expect(read(clone, 'package-lock.json')).not.toContain(repository);
  },
);

posix('a library passes its workflow from a fresh clone', { timeout: 600_000 }, async () => {
  const dir = workspace();
  generate('cdk', dir, 'create-component', 'badge', '--prefix', 'x', '--package', 'ui');
  expect(await packedInCi(cloneOf(dir), [])).toBe('ui-1.0.0.tgz');
});
