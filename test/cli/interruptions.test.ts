import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { library } from '../cdk/support.ts';
import { read, snapshot, succeed, workspace, writeFiles } from '../support/workspace.ts';
import { skinProject, type } from './support.ts';

/** With PAUSE set, stops the build that runs it until standard input ends. */
const PAUSE = `
  const node = Reflect.get(globalThis, 'process');
  if (node?.env.PAUSE) {
    const fs = node.getBuiltinModule('node:fs');
    fs.writeSync(2, 'paused');
    fs.readFileSync(0);
  }`;

const PROJECTS = {
  skin: () =>
    skinProject({ 'pause.js': `export default { postcssPlugins: [() => { ${PAUSE} }] };` }, { extensions: 'pause.js' }),
  cdk: () =>
    library({
      note: { ts: `import { NoteBase } from '#cdk/note'; ${PAUSE} export default class Note extends NoteBase {}` },
    }),
};

const litterIn = (dir) => readdirSync(dir).filter((name) => /\.(?:lock|staging|previous|draft)$/.test(name));

async function pausedBuild(dir, name) {
  const build = type(dir, `${name} build`, { PAUSE: '1' });
  await build.says('paused');
  return build;
}

describe.for(['skin', 'cdk'])('%s build', (name) => {
  test('after Ctrl-C or kill -9 the last output stands, and the next run tidies up', async () => {
    const dir = PROJECTS[name]();
    succeed(await type(dir, `${name} build`).ended);
    writeFiles(dir, { 'dist/mine.txt': 'mine' });
    const before = snapshot(dir);
    for (const signal of ['SIGINT', 'SIGKILL']) {
      const { child, ended } = await pausedBuild(dir, name);
      child.kill(signal);
      expect(await ended).toMatchObject({ signal, stderr: 'paused' });
      expect(snapshot(dir)).toEqual(before);
    }
    succeed(await type(dir, `${name} build`).ended);
    expect([snapshot(dir), litterIn(dir)]).toEqual([before, []]);
  });

  test('a second build says that it waits, and both succeed', async () => {
    const dir = PROJECTS[name]();
    const first = await pausedBuild(dir, name);
    const second = type(dir, `${name} build`);
    await second.says('Waiting for another run to finish. If there is none, delete .dist.lock.');
    first.child.stdin.end();
    succeed(await first.ended);
    succeed(await second.ended);
    expect([JSON.parse(read(dir, 'dist/package.json')).version, litterIn(dir)]).toEqual(['1.0.0', []]);
  });
});

describe('a closed pipe', () => {
  const closing = (streams, cwd, line) => {
    const { child, ended } = type(cwd, line);
    for (const name of streams) child[name].destroy();
    return ended;
  };

  test('ends the output quietly', async () => {
    expect(await closing(['stdout'], workspace(), 'skin list')).toMatchObject({ status: 0, stderr: '' });
  });

  test('changes neither the work nor the exit code', async () => {
    const dir = skinProject();
    expect((await closing(['stdout', 'stderr'], dir, 'skin package')).status).toBe(0);
    expect(readdirSync(dir)).toContain('acme-skin-1.0.0.tgz');
    expect((await closing(['stdout', 'stderr'], join(dir, 'skins'), 'cdk build --json')).status).toBe(1);
  });
});
