import { readdirSync, renameSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { replaceOutput } from '../../core/output/replace-output.ts';
import { read, workspace, writeFiles } from '../support/workspace.ts';

// These refusals come from other systems, so they are staged.
vi.mock('node:fs', async (original) => {
  const fs = await original();
  return { ...fs, renameSync: vi.fn(fs.renameSync) };
});
const rename = renameSync.getMockImplementation();
afterEach(() => renameSync.mockReset());

function refuseToMove(name, code, times = Number.POSITIVE_INFINITY) {
  let refused = 0;
  renameSync.mockImplementation((from, to) => {
    if (basename(from) === name && refused++ < times) throw Object.assign(new Error(code), { code });
    rename(from, to);
  });
}

async function builtFolder() {
  const dir = workspace();
  await replaceOutput(join(dir, 'dist'), (write) => write('old/a.css', 'old'));
  writeFiles(dir, { 'dist/mine.txt': 'mine' });
  return { dir, rebuild: () => replaceOutput(join(dir, 'dist'), (write) => write('new.css', 'new')) };
}

test.for(['EBUSY', 'EXDEV', 'EPERM'])('a folder that refuses to move with %s has its files replaced', async (code) => {
  const { dir, rebuild } = await builtFolder();
  refuseToMove('dist', code);
  await rebuild();
  expect(readdirSync(join(dir, 'dist'))).toEqual(['.skinsmith-output', 'mine.txt', 'new.css']);
  expect(readdirSync(dir)).toEqual(['dist']);
});

test('when the new folder cannot move in, the old one comes back', async () => {
  const { dir, rebuild } = await builtFolder();
  refuseToMove('.dist.staging', 'EPERM');
  await expect(rebuild()).rejects.toThrow('EPERM');
  expect([readdirSync(dir), read(dir, 'dist/old/a.css')]).toEqual([['dist'], 'old']);
});

test('on Windows, a passing refusal is waited out', async () => {
  const { dir, rebuild } = await builtFolder();
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
  onTestFinished(() => platform.mockRestore());
  refuseToMove('.dist.staging', 'EPERM', 2);
  await rebuild();
  expect(read(dir, 'dist/new.css')).toBe('new');
});
