import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildSkins } from '../../../index.ts';
import { start } from '../../support/process.ts';
import { project } from '../../support/skins.ts';
import { commandFile, LOCAL, read, run, snapshot, succeed, workspace, writeFiles } from '../../support/workspace.ts';

/** Kills its process just before the change to the disk that has the number KILL_AT. */
const KILLER = `
  const fs = require('node:fs');
  let left = Number(process.env.KILL_AT);
  for (const name of ['writeFileSync', 'mkdirSync', 'renameSync', 'rmSync', 'cpSync']) {
    const real = fs[name];
    fs[name] = (...args) => (left-- === 0 ? process.kill(process.pid, 'SIGKILL') : real(...args));
  }`;

test.concurrent.for([
  ['swapped in', '.'],
  ['replaced file by file', 'dist'],
])(
  'a kill at any step of a dist that is %s leaves whole files, and the next build mends it',
  { timeout: 600_000 },
  async ([, cwd]) => {
    const killer = join(workspace({ 'killer.cjs': KILLER }), 'killer.cjs');
    const { dir, dist } = project({ 'dist/mine.txt': 'mine' }, { formats: ['css', 'scoped'] });
    const builtWith = async (value) => {
      writeFiles(dir, { 'skins/a.skin.properties': `x=${value}` });
      await buildSkins(dir);
      return snapshot(dist);
    };
    const [before, after] = [await builtWith(1), await builtWith(2)];
    let step = 0;
    for (; ; step++) {
      expect(await builtWith(1)).toEqual(before);
      writeFiles(dir, { 'skins/a.skin.properties': 'x=2' });
      const args = ['-r', killer, commandFile('skin'), 'build'];
      const { signal } = await start(process.execPath, args, join(dir, cwd), { ...LOCAL, KILL_AT: String(step) }).ended;
      // Between its two renames, the last output has the other name.
      const left = snapshot(existsSync(dist) ? dist : join(dir, '.dist.previous'));
      if (cwd === '.') expect([before, after]).toContainEqual(left);
      for (const path of Object.keys(before)) expect([before[path], after[path]]).toContain(left[path]);
      if (!signal) break;
    }
    expect([step > 10, snapshot(dist)]).toEqual([true, after]);
  },
);

const canUnshare = run('unshare', ['--pid', '--fork', 'true']).status === 0;

test.runIf(canUnshare)('two builds that are both process 1, as in containers on one volume, take turns', async () => {
  const pause = `const fs = process.getBuiltinModule('node:fs');
    export const outputs = [{ name: 'pause', perPackage() { if (process.env.PAUSE) { fs.writeSync(2, 'paused'); fs.readFileSync(0); } } }];`;
  const { dir, dist } = project({ 'skins/a.skin.properties': '', 'x.mjs': pause }, { extensions: 'x.mjs' });
  const contained = (env) =>
    start('unshare', ['--pid', '--fork', process.execPath, commandFile('skin'), 'build'], dir, env);
  const first = contained({ PAUSE: '1' });
  await first.says('paused');
  const second = contained();
  await second.says('Waiting for another run');
  first.child.stdin.end();
  succeed(await first.ended);
  succeed(await second.ended);
  const listed = read(dist, '.skinsmith-output').trim().split('\n').slice(1);
  expect(listed.filter((path) => !existsSync(join(dist, path)))).toEqual([]);
});
