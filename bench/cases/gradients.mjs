import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { brands, PARAMETERS, rules, skinFiles, xcss, xcssRule } from '../inputs.mjs';
import { formatCount, node, peer, race, SKIN, within, writeFiles } from '../measure.mjs';

const TYPES = ['plain', 'plastic', 'glass'];

const gradient = (index) => `<u:style name="background-image">
<f:resource f:key="org.richfaces.renderkit.html.CustomizeableGradient">
<f:attribute name="baseColor" skin="${PARAMETERS[index * 2]}"/>
<f:attribute name="gradientColor" skin="${PARAMETERS[index * 2 + 1]}"/>
<f:attribute name="gradientHeight" value="${18 + index}px"/>
</f:resource></u:style>\n`;

function filesIn(dir) {
  const paths = readdirSync(dir, { recursive: true }).filter((path) => /\.(css|png)$/.test(path));
  return paths.sort().map((path) => [path, readFileSync(join(dir, path))]);
}

export default function gradients(dir, { count, runs }) {
  const all = brands(count);
  writeFiles(dir, {
    ...skinFiles(all, (index) => `gradientType=${TYPES[index % 3]}\n`),
    'skin.xcss': xcss(
      rules(75)
        .map((rule, index) => xcssRule(rule, index < 25 ? gradient(index) : ''))
        .join(''),
    ),
  });
  const args = [
    SKIN,
    'compile',
    'skin.xcss',
    '--path',
    'skins',
    '--out',
    'ours',
    '--skin',
    ...all.map(({ name }) => name),
  ];
  node(args, dir);
  const files = filesIn(join(dir, 'ours'));
  writeFiles(dir, {
    'files.json': JSON.stringify(files.map(([path, bytes]) => [path, bytes.length])),
    'files.bin': Buffer.concat(files.map(([, bytes]) => bytes)),
  });
  const [ours, theirs] = race(
    [
      { args, out: 'ours' },
      { args: [peer('write-files')], out: 'peer' },
    ],
    dir,
    runs,
  );

  assert.deepEqual(filesIn(join(dir, 'ours')), filesIn(join(dir, 'peer')));
  const work = `A skin with 25 gradients for ${formatCount(count)} palettes (${formatCount(files.length)} files)`;
  return [within(work, ours, 'Only writing the files', theirs, 4)];
}
