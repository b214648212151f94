import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { list } from 'tar';
import { expect, test } from 'vitest';
import { replaceOutput } from '../../core/output/replace-output.ts';
import { updateOutput } from '../../core/output/update-output.ts';
import { packOutput } from '../../core/packages/pack.ts';
import { faultsOf, read, workspace, writeFiles } from '../support/workspace.ts';

const build = (dist, files) =>
  replaceOutput(dist, (write) => {
    for (const [path, content] of Object.entries(files)) write(path, content);
  });

test("a rebuild drops stale output and keeps the user's files", async () => {
  const dist = join(workspace(), 'dist');
  await build(dist, { 'old.css': 'a', 'images/old.png': 'b' });
  writeFiles(dist, { 'images/mine.txt': 'mine' });
  await build(dist, { 'new.css': 'c' });
  expect(readdirSync(dist, { recursive: true }).sort()).toEqual([
    '.skinsmith-output',
    'images',
    join('images', 'mine.txt'),
    'new.css',
  ]);
});

test("a rebuild keeps the user's empty folders, which a git repository there needs", async () => {
  const dist = join(workspace(), 'dist');
  await build(dist, { 'a.css': 'a' });
  mkdirSync(join(dist, '.git/refs/heads'), { recursive: true });
  await build(dist, { 'a.css': 'b' });
  expect(readdirSync(join(dist, '.git/refs'))).toEqual(['heads']);
});

test("a user's file in the way stops the build and survives", async () => {
  const dist = join(workspace({ 'dist/a.css': 'mine' }), 'dist');
  const [fault] = await faultsOf(() => build(dist, { 'a.css': 'generated' }));
  expect(fault.message).toContain('skinsmith did not write it');
  expect(read(dist, 'a.css')).toBe('mine');
});

test('a failed build leaves the last output and no litter', async () => {
  const dir = workspace();
  await build(join(dir, 'dist'), { 'a.css': 'good' });
  const failing = replaceOutput(join(dir, 'dist'), (write) => {
    write('a.css', 'half');
    throw new Error('stop');
  });
  await expect(failing).rejects.toThrow('stop');
  expect(read(dir, 'dist/a.css')).toBe('good');
  expect(readdirSync(dir)).toEqual(['dist']);
});

test('a run killed during the swap is recovered, and its lock taken over', async () => {
  const dir = workspace();
  await build(join(dir, 'dist'), { 'a.css': 'good' });
  writeFiles(dir, {
    'dist/mine.txt': 'mine',
    '.dist.lock': '2147483646',
    '.dist.lock.lock': '2147483646',
    '.dist.staging/a.css': 'half',
  });
  renameSync(join(dir, 'dist'), join(dir, '.dist.previous'));
  await build(join(dir, 'dist'), { 'a.css': 'new' });
  expect([read(dir, 'dist/a.css'), read(dir, 'dist/mine.txt')]).toEqual(['new', 'mine']);
  expect(readdirSync(dir)).toEqual(['dist']);
});

test('two builds at once take turns', async () => {
  const dist = join(workspace(), 'dist');
  await Promise.all([build(dist, { 'a.css': '1' }), build(dist, { 'b.css': '2' })]);
  expect(readdirSync(dist).sort()).toEqual(['.skinsmith-output', 'b.css']);
});

test('updating a folder replaces only what we wrote there', async () => {
  const dir = workspace({ 'mine.css': 'mine' });
  const update = (files) =>
    updateOutput(dir, (write) => {
      for (const [path, content] of Object.entries(files)) write(path, content);
    });
  await update({ 'ours.css': '1' });
  await update({ 'ours.css': '2' });
  await faultsOf(() => update({ 'other.css': '3', 'mine.css': '4' }));
  expect([read(dir, 'ours.css'), read(dir, 'mine.css')]).toEqual(['2', 'mine']);
  expect(existsSync(join(dir, 'other.css'))).toBe(false);
});

test('a tarball holds the generated files alone, and is the same from any folder', async () => {
  const long = `${'déjà/'.repeat(60)}vu.css`;
  const pack = async () => {
    const dir = workspace({ 'dist/mine.txt': 'mine' });
    await build(join(dir, 'dist'), { 'package.json': '{"name":"@a/b","version":"1.2.3"}', [long]: 'x' });
    return packOutput(join(dir, 'dist'), dir);
  };
  const [first, second] = [await pack(), await pack()];
  const paths = [];
  await list({ file: first.file, onReadEntry: (entry) => paths.push(entry.path) });
  expect(first.file).toMatch(/a-b-1\.2\.3\.tgz$/);
  expect(paths).toEqual([`package/${long}`, 'package/package.json']);
  expect(readFileSync(first.file)).toEqual(readFileSync(second.file));
});
