import { readdirSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { replaceOutput, updateOutput } from '../../core/index.ts';
import { newClaim } from '../../core/output/lock-owner.ts';
import { faultsOf, read, workspace, writeFiles } from '../support/workspace.ts';

const claim = (changes) => JSON.stringify({ ...JSON.parse(newClaim()), ...changes });

test.each([
  ['the same pid in another container', claim({ realm: 'elsewhere' })],
  ['a bare pid that some other process has', String(process.ppid)],
])('the lock of %s is waited for while it is fresh, and taken once it is still', async (_, text) => {
  const dir = workspace({ '.dist.lock': text, '.dist.staging/theirs.css': '' });
  const building = replaceOutput(join(dir, 'dist'), (write) => write('a.css', 'a'));
  await sleep(200);
  expect(readdirSync(join(dir, '.dist.staging'))).toEqual(['theirs.css']);
  utimesSync(join(dir, '.dist.lock'), 1, 1);
  await building;
  expect([readdirSync(dir), read(dir, 'dist/a.css')]).toEqual([['dist'], 'a']);
});

test.runIf(process.platform === 'linux')(
  'a lock whose pid another process has since got is taken at once',
  async () => {
    const dir = workspace({ '.dist.lock': claim({ started: '1' }) });
    const outcome = await Promise.race([
      replaceOutput(join(dir, 'dist'), () => 'built'),
      sleep(15_000, 'waiting', { ref: false }),
    ]);
    expect(outcome).toBe('built');
  },
);

test.each([
  ['replaceOutput', replaceOutput, '.dist'],
  ['updateOutput', updateOutput, 'dist/.skinsmith'],
])('%s fails, and changes nothing, when its lock is taken or a staged file deleted', async (_, output, hidden) => {
  const dir = workspace();
  const dist = join(dir, 'dist');
  await output(dist, (write) => write('a.css', 'good'));
  const disturbed = (disturb) =>
    faultsOf(() =>
      output(dist, (write) => {
        write('a.css', 'new');
        write('images/b.png', 'new');
        disturb();
      }),
    );
  const [deleted] = await disturbed(() => rmSync(join(dir, `${hidden}.staging/images/b.png`)));
  expect(deleted.message).toContain('b.png was deleted while this run was writing');
  const [taken] = await disturbed(() => writeFiles(dir, { [`${hidden}.lock`]: 'theirs' }));
  expect(taken.message).toContain('Another run has taken over');
  expect([read(dist, 'a.css'), read(dir, `${hidden}.lock`)]).toEqual(['good', 'theirs']);
});
