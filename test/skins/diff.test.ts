import { cpSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { createSkin, diffSkins, packageSkins } from '../../index.ts';
import { describeChange } from '../../release/change.ts';
import { faultsOf, repository, run, succeed, workspace } from '../support/workspace.ts';

function project(skins, fields = {}, files = {}) {
  const entries = Object.entries(skins).map(([name, text]) => [
    `skins/${name}.skin.properties`,
    `baseSkin=plain\n${text}`,
  ]);
  const json = JSON.stringify({ name: 'p', version: '1.0.0', skin: {}, ...fields });
  return workspace({ 'package.json': json, ...Object.fromEntries(entries), ...files });
}

async function interfaceChanges(old, next) {
  const { changes } = await diffSkins({ old, new: next });
  return changes.filter(({ kind }) => kind !== 'file').map((change) => `${change.level} ${describeChange(change)}`);
}

test('skins and parameters that come, go and change, the gravest first', async () => {
  const old = project({ a: 'kept=1px\ngone=2px\nunset=3px', b: '' });
  const next = project({ a: 'kept=5px\nfresh=2px\nunset=', c: '' });
  expect(await interfaceChanges(old, next)).toEqual([
    'major parameter gone of a: removed',
    'major parameter unset of a: removed',
    'major skin b: removed',
    'minor parameter fresh of a: added',
    'minor skin c: added',
    'patch parameter kept of a: changed',
  ]);
});

test('a format that is left out is an export removed, and source maps are none', async () => {
  const formats = ['css', 'scoped', 'controls', 'tokens', 'sources'];
  expect(
    await interfaceChanges(
      project({ a: '' }, { skin: { sourceMaps: true } }),
      project({ a: '' }, { skin: { formats } }),
    ),
  ).toEqual(['major export ./a.scss: removed', 'major export .: removed']);
});

test('rules and images alone are a patch', async () => {
  const styled = (css) =>
    project(
      { a: 'generalStyleSheet=resource:///a.css' },
      { skin: { inlineLimit: 0 } },
      { 'styles/a.css': css, 'styles/i.svg': '<svg/>' },
    );
  expect(await diffSkins({ old: styled('a { background: url(i.svg) }'), new: styled('a { top: 0 }') })).toMatchObject({
    step: 'patch',
    leastVersion: '1.0.1',
  });
});

test('neither the version nor the compression is a change', async () => {
  const { file } = (await packageSkins(project({ a: '' }))).tarball;
  writeFileSync(file, gzipSync(gunzipSync(readFileSync(file)), { level: 1 }));
  expect(await diffSkins({ old: file, new: project({ a: '' }, { version: '1.2.3' }) })).toMatchObject({
    changes: [],
    step: 'none',
  });
});

test('a side that is missing, damaged, foreign or from the future is named', async () => {
  const cwd = project({ a: '' });
  const { file } = (await packageSkins(cwd)).tarball;
  writeFileSync(join(cwd, 'cut.tgz'), readFileSync(file).subarray(0, 500));
  writeFileSync(join(cwd, 'text.tgz'), gzipSync('not a tar file'));
  const future = workspace({
    'package.json': '{ "name": "p", "version": "9.0.0" }',
    'skin-manifest.json': '{ "formatVersion": 9 }',
  });
  const message = async (old) => (await faultsOf(() => diffSkins({ cwd, old })))[0].message;
  expect(await message('gone.tgz')).toContain('There is no file or folder "gone.tgz"');
  expect(await message('cut.tgz')).toContain('is not an npm tarball, or is damaged');
  expect(await message('text.tgz')).toContain('is not an npm tarball, or is damaged');
  expect(await message(workspace())).toContain('is not in a skin project');
  expect(await message(future)).toContain('format version 9');
});

test('the same sources give the same tarball from any folder at any time, with no path in it', async () => {
  const { dir } = await createSkin('acme', { cwd: workspace(), ext: true, format: 'scss' });
  const copy = join(workspace(), 'other place');
  cpSync(dir, copy, { recursive: true });
  utimesSync(join(copy, 'styles/acme.scss'), 0, 0);
  const [first, second] = [
    [dir, { TZ: 'UTC' }],
    [copy, { TZ: 'Asia/Tokyo', LC_ALL: 'tr_TR.UTF-8' }],
  ].map(([at, env]) => {
    succeed(run(process.execPath, [join(repository, 'dist/skin.cjs'), 'package', '--source-maps'], at, env));
    return readFileSync(join(at, 'acme-skin-1.0.0.tgz'));
  });
  expect(first.equals(second)).toBe(true);
  for (const path of [dir, repository]) expect(gunzipSync(first).includes(path)).toBe(false);
});
