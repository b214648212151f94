import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { buildSkins } from '../../index.ts';
import { svg } from '../support/richfaces-app.ts';
import { faultsOf, read, workspace } from '../support/workspace.ts';

const LINE = 'org.richfaces.renderkit.html.images.SimpleSeparatorImage';

const project = (list) =>
  workspace({
    'package.json': JSON.stringify({ name: 'acme-skin', version: '1.0.0', skin: {} }),
    'skins/red.skin.properties': 'headerBackgroundColor=red',
    'skins/blue.skin.properties': 'headerBackgroundColor=blue',
    'styles/markup-images.properties': list,
    'styles/art/logo.svg': svg('green'),
  });

test('each skin gets each listed image under its name, and the package exports them', async () => {
  const dir = project(`formatVersion=1\nline.webp=${LINE}{height=2}\nlogo.svg=art/logo.svg\ndot.svg=Dot{size=3}`);
  const Dot = ({ parameter, attributes }) => svg(`${parameter('headerBackgroundColor')} ${attributes.size}`);
  await buildSkins(dir, { generators: { Dot } });
  expect(readdirSync(join(dir, 'dist/markup/red')).sort()).toEqual(['dot.svg', 'line.webp', 'logo.svg']);
  const pixels = await sharp(join(dir, 'dist/markup/blue/line.webp')).removeAlpha().raw().toBuffer();
  expect(pixels.toString('hex')).toBe('0000ff0000ff');
  expect([read(dir, 'dist/markup/red/dot.svg'), read(dir, 'dist/markup/red/logo.svg')]).toEqual([
    svg('red 3'),
    svg('green'),
  ]);
  expect(JSON.parse(read(dir, 'dist/package.json')).exports).toHaveProperty(['./markup/*']);
});

test.each([
  ['formatVersion=2', 'in format 2'],
  [`../up.png=${LINE}`, 'cannot be the name of an image'],
  [`A.png=${LINE}`, 'listed twice'],
  [`b.gif=${LINE}`, 'is a PNG file'],
  [`b.png=${LINE}{hieght=2}`, 'no attribute "hieght"'],
  [`b.png=${LINE}{height 2}`, 'not name=value'],
  [`b.png=${LINE}{height=tall}`, 'not a size'],
  ['b.png=art/gone.png', 'There is no file'],
])('%s is refused at its line', async (line, words) => {
  const faults = await faultsOf(() => buildSkins(project(`a.png=${LINE}\n${line}`)));
  expect(faults).toMatchObject([{ message: expect.stringContaining(words), location: { line: 2 } }]);
});
