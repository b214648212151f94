import { chmodSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { start } from '../support/process.ts';
import { commandFile, read, run, skin, snapshot, succeed, workspace, writeFiles } from '../support/workspace.ts';
import { isWindows, skinProject } from './support.ts';

describe.skipIf(isWindows)('a read-only folder is named, and nothing changes', () => {
  // Root may write anywhere, unless it gives that up.
  const asUser =
    process.getuid?.() === 0 ? ['setpriv', '--bounding-set=-dac_override,-dac_read_search', '--inh-caps=-all'] : [];

  test.for([
    ['build', '.'],
    ['build', 'dist'],
    ['build', 'dist/sources'],
    ['package --out out', 'out'],
    ['compile a.css --skin plain ruby --out out', 'out'],
    ['compile a.css --skin plain ruby --out out', 'out/ruby'],
    ['gradient --to red --out out/a.png', 'out'],
    ['create night', 'skins'],
  ])('skin %s, in %s', ([line, folder]) => {
    const dir = skinProject({ 'a.css': 'a{}', 'out/ruby/mine.txt': 'mine' });
    succeed(skin(dir, 'build'));
    const before = [snapshot(dir), readdirSync(dir)];
    chmodSync(join(dir, folder), 0o555);
    const [program, ...args] = [...asUser, process.execPath, commandFile('skin'), ...line.split(' ')];
    const { status, stderr } = run(program, args, dir);
    chmodSync(join(dir, folder), 0o755);
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(`Cannot use \\S*${join(dir, folder).slice(-3)}\\S*: permission is denied`),
    ]);
    expect(stderr).not.toMatch(/\.(?:lock|staging|previous|draft)/);
    expect([snapshot(dir), readdirSync(dir)]).toEqual(before);
  });

  test.for(['skins', 'styles'])('and so is an unreadable %s/', (folder) => {
    const dir = skinProject({ 'skins/acme.skin.properties': 'generalStyleSheet=a.css', 'styles/a.css': 'a{top:0}' });
    chmodSync(join(dir, folder), 0o000);
    const [program, ...args] = [...asUser, process.execPath, commandFile('skin'), 'build'];
    const { status, stderr } = run(program, args, dir);
    chmodSync(join(dir, folder), 0o755);
    expect([status, stderr]).toEqual([1, expect.stringMatching(`Cannot use \\S*${folder}: permission is denied`)]);
  });
});

test('a build from inside dist keeps that folder, and replaces its files', () => {
  const dir = skinProject();
  const dist = join(dir, 'dist');
  succeed(skin(dir, 'build'));
  writeFiles(dir, { 'dist/mine.txt': 'mine', 'skins/acme.skin.properties': 'generalTextColor=#123456' });
  const { ino } = statSync(dist);
  succeed(skin(dist, 'build', '--formats', 'css'));
  expect(statSync(dist).ino).toBe(ino);
  expect([read(dist, 'acme.css'), read(dist, 'mine.txt')]).toEqual([expect.stringContaining('#123456'), 'mine']);
  expect(readdirSync(dist).filter((name) => /scss|scoped/.test(name))).toEqual([]);
});

test.skipIf(isWindows)('a deleted working directory is explained', () => {
  const gone = join(workspace(), 'gone');
  mkdirSync(gone);
  const result = run(
    'sh',
    ['-c', 'rmdir ../gone && exec "$@"', '-', process.execPath, commandFile('skin'), 'list'],
    gone,
  );
  expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(/^error: The folder that you are in has/) });
});

// Other systems' `script` takes other arguments.
describe.runIf(process.platform === 'linux')('on a terminal', () => {
  const inTerminal = (cwd, name, args) => {
    const line = `stty cols 100 rows 30; exec "${process.execPath}" "${commandFile(name)}" ${args}`;
    return start('script', ['-qec', line, '/dev/null'], cwd, { TERM: 'xterm', NO_COLOR: undefined, SHELL: '/bin/sh' });
  };

  test('a missing name is asked for', async () => {
    const cwd = workspace();
    const { child, says, ended } = inTerminal(cwd, 'skin', 'create');
    await says('What is the skin called?');
    child.stdin.write('\r');
    await says('Type a name');
    child.stdin.write('acme\r');
    succeed(await ended);
    expect(readdirSync(join(cwd, 'acme/skins'))).toEqual(['acme.skin.properties']);
  });

  test.for([
    ['Ctrl-C', '\x03'],
    ['Ctrl-D', '\x04'],
  ])('%s at the question writes nothing', async ([, key]) => {
    const cwd = workspace();
    const { child, says, ended } = inTerminal(cwd, 'cdk', 'create-component');
    await says('What is the component called?');
    child.stdin.write(key);
    expect([(await ended).status, readdirSync(cwd)]).toEqual([130, []]);
  });

  test('a fault has colour, and an image is not printed', async () => {
    const { status, stdout } = await inTerminal(workspace(), 'skin', 'gradient --to red').ended;
    expect([status, stdout]).toEqual([2, expect.stringContaining('\x1b[31merror\x1b[39m: A terminal cannot show')]);
  });
});
