import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { UsageError } from '../../core/diagnostics/diagnostic.ts';
import { resolveGeneratorName } from '../../gradients/index.ts';
import { generatorKeys, makeImage } from '../../index.ts';
import { read, repository, skin, succeed, workspace } from '../support/workspace.ts';
import { decode } from './support.ts';

const ACME = 'headerGradientColor=#000\nheaderBackgroundColor=#c86428\ntrimColor=blu\nunset=\n';
const dir = workspace({
  'package.json': '{ "name": "acme", "version": "1.0.0", "skin": {} }',
  'skins/acme.skin.properties': ACME,
});
const acme = { skin: 'acme', path: [join(dir, 'skins')] };
const gradient = (cwd, args) => skin(cwd, 'gradient', ...args.split(' '));
const css = async (options) => Buffer.from((await makeImage({ ...options, format: 'css' })).bytes).toString();

test('writes a gradient from flags', async () => {
  succeed(gradient(dir, '--from black --to red --to #c86428 --size 4x2 --direction horizontal --out images/a.png'));
  const { width, height, at } = await decode(readFileSync(join(dir, 'images/a.png')));
  expect([width, height, at(0, 0), at(2, 1)]).toEqual([4, 2, '#000000', '#643214']);
});

test("writes a named gradient in a project's skin, as a 2x WebP", async () => {
  const result = JSON.parse(succeed(gradient(dir, 'GradientA --skin acme --scale 2 --out a.webp --json')));
  expect(result).toEqual({ ok: true, file: join(dir, 'a.webp'), format: 'webp', width: 30, height: 50, warnings: [] });
  const { width, rows } = await decode(readFileSync(join(dir, 'a.webp')));
  expect([width, ...rows(0, 99)]).toEqual([60, '#000000', '#c86428']);
});

test('prints CSS, an image, a data URL or the list', async () => {
  expect(succeed(gradient(dir, '--from white --to navy --ramp 1em --valign top --format css'))).toBe(
    'linear-gradient(#ffffff 0.5px, #000080 16.5px)\n',
  );
  const { stdout } = spawnSync(process.execPath, [join(repository, 'dist/skin.cjs'), 'gradient', '--to', '#039']);
  expect((await decode(stdout)).at(19, 499)).toBe('#003399');
  expect(JSON.parse(succeed(gradient(dir, 'pbAniBg.gif --json'))).url).toMatch(/^data:image\/gif;base64,R0lGOD/);
  expect(succeed(gradient(dir, '--list')).split('\n')).toContain('org.richfaces.images:plus.png');
});

test('replaces a file only when forced', () => {
  const cwd = workspace({ 'a.css': 'mine' });
  expect(gradient(cwd, '--to red --out a.css')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--force'),
  });
  expect(read(cwd, 'a.css')).toBe('mine');
  succeed(gradient(cwd, '--to red --out a.css --force'));
  expect(read(cwd, 'a.css')).toMatch(/^linear-gradient\(#ff0000/);
});

test('names a folder that is in the way', () => {
  const { stderr } = gradient(workspace({ 'a.png/keep': '' }), '--to red --out a.png --force');
  expect(stderr).toContain('Cannot use a.png: it is a folder.');
});

test('refuses a file name of another format', () => {
  const cwd = workspace();
  const { status, stderr } = gradient(cwd, 'pbAniBg.gif --out bar.png');
  expect([status, readdirSync(cwd)]).toEqual([2, []]);
  expect(stderr).toContain('The result is GIF, so --out must end in .gif.');
});

test('points at a bad colour in a skin file', () => {
  const { status, stderr } = gradient(dir, 'line.png --skin skins/acme.skin.properties --out line.png');
  expect(status).toBe(1);
  expect(stderr).toContain('acme.skin.properties:3:11: error: trimColor is "blu", which is not a colour.');
});

test("a colour may be a skin's parameter, and the type replaces the skin's", async () => {
  expect(await css({ ...acme, from: 'white', to: 'headerBackgroundColor', valign: 'top' })).toBe(
    'linear-gradient(#ffffff 0.5px, #c86428 22.5px)',
  );
  expect(await css({ ...acme, generator: 'GradientA', type: 'glass' })).toMatch(/^linear-gradient\(#ecc8b3 0.5px/);
});

test('a horizontal gradient is 500 x 20', async () => {
  expect(await makeImage({ to: 'red', direction: 'horizontal' })).toMatchObject({ width: 500, height: 20 });
});

test('no two generators share a short name', () => {
  const shortNames = generatorKeys().map((key) => /[^.:]+(\.png|\.gif)?$/.exec(key)[0]);
  expect(shortNames.map(resolveGeneratorName)).toEqual(generatorKeys());
});

test.each([
  [{}, 'Give a colour as "to", or name a generator.'],
  [{ to: 'blu' }, 'to is "blu", which is not a colour.'],
  [{ ...acme, to: 'unset' }, 'to is "unset", which the skin acme leaves unset.'],
  [{ to: 'red', type: 'glas' }, 'Did you mean "glass"?'],
  [{ to: 'red', size: '0x5' }, 'Write WIDTHxHEIGHT in pixels'],
  [{ to: 'red', size: '1x4001' }, 'Use at most 4000 pixels a side.'],
  [{ to: 'red', direction: 'up' }, 'Use one of: vertical, horizontal.'],
  [{ generator: 'GradientB' }, 'There is no image generator "GradientB". Did you mean "GradientA"?'],
  [{ generator: 'GradientA', size: '1x1' }, 'Leave out "size".'],
  [{ generator: 'plus.png', format: 'css' }, 'An icon cannot be written as CSS.'],
])('%j is a wrong call', async (options, message) => {
  const error = await makeImage(options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toContain(message);
});
