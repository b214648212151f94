import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { createProject } from '../inputs.mjs';
import { faster, formatCount, median, race, read, SKIN, writeFiles } from '../measure.mjs';

const FILE = 'skins/brand7.skin.properties';

export default async function watch(dir, { count, runs }) {
  createProject(dir, count);
  const [full] = race([{ args: [SKIN, 'build'], out: 'dist' }], dir, runs);
  const child = spawn(process.execPath, [SKIN, 'build', '--watch'], { cwd: dir, stdio: ['ignore', 'ignore', 'pipe'] });
  const lines = createInterface({ input: child.stderr })[Symbol.asyncIterator]();
  const until = async (start) => {
    for (let line = await lines.next(); !line.value?.startsWith(start); line = await lines.next())
      assert(!line.done, 'The watcher ended');
  };
  const times = [];
  try {
    await until('Watching');
    const original = read(dir, FILE);
    for (let run = 0; run < runs * 5; run++) {
      await sleep(400);
      const color = `#1020${String(run).padStart(2, '0')}`;
      const start = performance.now();
      writeFiles(dir, { [FILE]: `${original}headerBackgroundColor=${color}\n` });
      await until('Built brand7');
      times.push(performance.now() - start);
      for (const file of ['brand7.css', 'skin-manifest.json', 'index.js'])
        assert(read(dir, 'dist', file).includes(color), file);
    }
  } finally {
    child.kill();
    await once(child, 'exit');
  }
  return [
    faster(
      `One parameter changed under \`--watch\`, among ${formatCount(count)} skins`,
      median(times),
      'The full build',
      full,
      50,
    ),
  ];
}
