import { existsSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compileSheets } from '../../skins/standalone/compile-sheets.ts';
import { brief, compile, cssOf, faultsIn, GIF, gradient, xcss, zip } from '../support/skins.ts';
import { faultsOf, workspace } from '../support/workspace.ts';

const DEFLATED = 8;

const imports = (count, times) =>
  Object.fromEntries(
    Array.from({ length: count + 1 }, (_, index) => [
      `${index}.xcss`,
      xcss(index < count ? `<f:importResource src="${index + 1}.xcss"/>`.repeat(times) : ''),
    ]).map(([name, sheet]) => [`s${name}`, sheet.replaceAll('src="', 'src="s')]),
  );

test.each([
  ['nested elements', { 'a.xcss': xcss('<f:if skin="a">'.repeat(300)) }, 'nested too deeply'],
  ['a chain of imports', imports(60, 1), 'Imports go more than 50 deep'],
  ['imports that double', imports(40, 2), 'more than 100,000 sheets'],
  ['a large sheet imported often', { ...imports(12, 2), 's12.xcss': xcss(' '.repeat(100_000)) }, 'larger than 128 MB'],
  ['a long expression', { 'a.ecss': `a{b:#{${'('.repeat(5000)}}}` }, 'too long'],
  [
    'a tall image',
    {
      'a.xcss': xcss(
        '<f:resource f:key="org.richfaces.renderkit.html.GradientA"/>' +
          gradient({ baseColor: 'red', gradientHeight: '99999999px' }),
      ),
    },
    'gradientHeight',
  ],
])('%s: a clear refusal', async (_, files, fault) => {
  expect((await faultsIn(files))[0]).toContain(fault);
});

test('nested CSS blocks: a clear refusal', async () => {
  expect(await faultsIn({ 'a.css': 'a{'.repeat(5000) }, { minify: true })).toEqual([
    expect.stringMatching(/^a.css:1:\d+ CSS blocks/),
  ]);
});

test('a huge file: a clear refusal', async () => {
  const cwd = workspace({ 'a.xcss': '' });
  truncateSync(join(cwd, 'a.xcss'), 65 * 1024 * 1024);
  const faults = await faultsOf(() => compileSheets({ cwd, sheets: ['a.xcss'], skins: ['ruby'] }));
  expect(faults.map(brief)).toEqual([expect.stringContaining('is larger than 64 MB')]);
});

test('an archive that claims to unpack to gigabytes: a clear refusal', async () => {
  // Large enough for the claim to be possible.
  const filler = [Buffer.alloc(2_000_000, 1), { level: 0 }];
  const jar = Buffer.from(zip({ 'a.xcss': filler, 'b.xcss': filler }));
  for (const entry of [jar.indexOf('PK\x01\x02'), jar.lastIndexOf('PK\x01\x02')]) {
    jar.writeUInt16LE(DEFLATED, entry + 10);
    jar.writeUInt32LE(0x70000000, entry + 24);
  }
  expect(await faultsIn({ 'a.jar': jar }, { path: ['a.jar'], sheets: ['a.xcss'] })).toEqual([
    expect.stringContaining('unpacks to more than'),
  ]);
});

test.each(['<!ENTITY e SYSTEM "secret.css">', '<!ENTITY a "aaaaaaaaaa"><!ENTITY e "&a;&a;&a;&a;">'])(
  'the entity in %s is not expanded',
  async (entities) => {
    const files = {
      'a.xcss': `<!DOCTYPE t [${entities}]>${xcss('<f:verbatim>&e;</f:verbatim>')}`,
      'secret.css': 'secret',
    };
    expect(await faultsIn(files)).toEqual([expect.stringMatching(/^a.xcss:2:\d+ .*entity/)]);
  },
);

test('nothing is read from outside a root', async () => {
  const outside = { 'secret.css': 'secret{}', 'secret.gif': GIF, '_secret.scss': 'secret{a:b}' };
  const options = { path: ['root'], skins: ['ruby'] };
  for (const body of [
    '<f:importResource src="../secret.css"/>',
    '<f:resource f:key="a/../../secret.gif"/>',
    '<f:resource f:key="..\\secret.gif"/>',
  ]) {
    expect(await faultsIn({ 'root/a.xcss': xcss(body), ...outside }, options)).toEqual([
      expect.stringContaining('There is no file'),
    ]);
  }
  const css = '@import "../secret.css";a{b:url(../secret.gif)}';
  expect(await cssOf({ 'root/a.css': css, ...outside }, options)).toBe(css);
  for (const url of ['../secret', '../../secret.css', 'x/../../secret', 'x/%2e%2e/%2e%2e/secret']) {
    const files = { 'root/a.scss': `@use '${url}';`, 'node_modules/x/a': '', ...outside };
    expect(await faultsIn(files, options)).toEqual([expect.stringContaining("Can't find stylesheet")]);
  }
});

test('nothing is written outside the output folder', async () => {
  const cwd = join(workspace({ 'a.css': 'a{}', 'work/keep': '' }), 'work');
  const { stylesheets } = await compile({}, { cwd, sheets: ['../a.css'], skins: ['ruby'], out: 'out' });
  expect(stylesheets[0].file).toBe('ruby/a.css');
  expect(existsSync(join(cwd, 'out/ruby/a.css'))).toBe(true);
});
