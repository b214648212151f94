import { inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stripPixels } from '../../gradients/encode/strip.ts';
import { stripPng } from '../../gradients/encode/strip-png.ts';
import { encodeImage } from '../../gradients/index.ts';
import { repository, run, succeed } from '../support/workspace.ts';
import { custom, decode, paint } from './support.ts';

const FADE = custom({ gradientColor: '#000000', baseColor: '#c86428', gradientHeight: '4', valign: 'top' });

test('a gradient PNG has the same bytes everywhere', async () => {
  const { bytes, extension } = await encodeImage({ ...FADE, width: 3, height: 8 });
  expect(extension).toBe('png');
  expect(Buffer.from(bytes).toString('base64')).toBe(
    'iVBORw0KGgoAAAANSUhEUgAAAAMAAAAICAIAAACzjdIrAAAAK0lEQVR4AWNkgAFGI0kuBjBgTDESYQADxmnecgxgwHgiRYMBDJgYYAAbCwCi5ANeOrVJvAAAAABJRU5ErkJggg==',
  );
});

test('WebP has the pixels of the PNG', async () => {
  const { bytes, extension } = await encodeImage(FADE, { format: 'webp' });
  expect([extension, Buffer.from(bytes).toString('latin1', 8, 12)]).toEqual(['webp', 'WEBP']);
  expect((await decode(bytes)).data.equals((await paint(FADE)).data)).toBe(true);
});

test('a 2x image has a colour for each half row', async () => {
  const { width, height, rows } = await paint(FADE, { scale: 2 });
  expect([width, height]).toEqual([40, 1000]);
  expect(rows(0, 1, 2, 3, 9)).toEqual(['#000000', '#0c0602', '#251207', '#3e1f0c', '#c86428']);
});

test.each([0, 1.5, 5, Number.NaN])('refuses the scale %d', async (scale) => {
  await expect(encodeImage(FADE, { scale })).rejects.toThrow(`The scale must be 1, 2, 3 or 4, not ${scale}.`);
});

async function expectRoundTrip(strip) {
  const png = stripPng(strip);
  // zlib checks the stream's checksum, which an image decoder may let pass.
  expect(inflateSync(png.subarray(41, -16)).length % strip.height).toBe(0);
  expect((await decode(png)).data.equals(stripPixels(strip))).toBe(true);
}

test('any strip comes back from its PNG', async () => {
  const runs = fc.array(fc.tuple(fc.integer({ min: 0, max: 2 ** 32 - 1 }), fc.integer({ min: 1, max: 90 })), {
    minLength: 1,
  });
  const property = fc.asyncProperty(
    runs,
    fc.integer({ min: 1, max: 300 }),
    fc.boolean(),
    fc.boolean(),
    (colorRuns, across, opaque, vertical) => {
      const colors = colorRuns.flatMap(([color, times]) => Array(times).fill(opaque ? (color | 255) >>> 0 : color));
      const [width, height] = vertical ? [across, colors.length] : [colors.length, across];
      return expectRoundTrip({ width, height, colors, direction: vertical ? 'vertical' : 'horizontal' });
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each([
  [1, 16000],
  [65, 2],
  [86, 2],
  [8191, 5],
  [8192, 5],
  [16000, 5],
])('a strip of %i x %i, near a limit of deflate or of ours, comes back too', async (width, height) => {
  for (const color of [0xfffefdff, 0xfffefdfc]) {
    await expectRoundTrip({ width, height, direction: 'vertical', colors: Array(height).fill(color) });
  }
});

test('hex colours and PNG load neither sharp nor culori', () => {
  const script = `
    import { createRequire } from 'node:module';
    import { makeImage } from './dist/index.js';
    const loaded = (name) => Object.keys(createRequire(import.meta.url).cache).some((file) => file.includes(name));
    for (const options of [{ to: '#039' }, { to: 'navy', format: 'webp' }]) {
      await makeImage(options);
      console.log(loaded('sharp-'), loaded('culori.'));
    }`;
  expect(succeed(run(process.execPath, ['--input-type=module', '-e', script], repository))).toBe(
    'false false\ntrue true\n',
  );
});
