import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Report } from '../../core/diagnostics/report.ts';
import { compileComponentStyles } from '../../skins/pipeline/component-styles.ts';
import {
  brief,
  compile,
  cssOf,
  faultsIn,
  GIF,
  GIF_URL,
  gradient,
  imageRule,
  squeeze,
  xcss,
  zip,
} from '../support/skins.ts';
import { repository, run, succeed, workspace } from '../support/workspace.ts';

const USE = "@use 'sass:color';\n@use 'skinsmith' as skin;\n";
const SKINS = {
  't.skin.properties': 'c=#336699\nn=4px\nblank=\non=false\nface="A B", C',
  'u.skin.properties': 'c=#ff0000\nn=1px\nblank=blue\non=true\nface=D',
};

async function forBothSkins(scss) {
  const { stylesheets } = await compile({ 'a.scss': USE + scss, ...SKINS }, { skins: ['t', 'u'] });
  return stylesheets.map(({ css }) => squeeze(css));
}

test.each([
  ['a { b: 1px solid skin.param(c) }', 'a{b:1px solid #336699;}', 'a{b:1px solid #ff0000;}'],
  [
    'a { --b: #{skin.param(n)}; c: calc(2 * skin.param(n)) }',
    'a{--b:4px;c:calc(2 * 4px);}',
    'a{--b:1px;c:calc(2 * 1px);}',
  ],
  ['a { b: skin.param(blank); c: skin.param(blank, 1px) }', 'a{c:1px;}', 'a{b:blue;c:blue;}'],
  ['a { b: skin.param(n) * 2 }', 'a{b:8px;}', 'a{b:2px;}'],
  ['a { b: skin.param(n) + 1 }', 'a{b:5px;}', 'a{b:2px;}'],
  ['a { b: 8px - skin.param(n) }', 'a{b:4px;}', 'a{b:7px;}'],
  ["@use 'sass:math'; a { b: math.div(8px, skin.param(n)) }", 'a{b:2;}', 'a{b:8;}'],
  ["@use 'sass:math'; a { font: math.div(skin.param(n), 2) x }", 'a{font:2px x;}', 'a{font:0.5px x;}'],
  ['a { font: #{skin.param(n)}/2 x }', 'a{font:4px/2 x;}', 'a{font:1px/2 x;}'],
  ['a { b: skin.param(on) or none; c: not skin.param(on) }', 'a{b:none;c:true;}', 'a{b:true;c:false;}'],
  ['a { b: to-upper-case("#{skin.param(n)}") }', 'a{b:"4PX";}', 'a{b:"1PX";}'],
  ['a { b: "#{skin.param(face)}" }', `a{b:'"A B", C';}`, 'a{b:"D";}'],
  ['a { b: -(skin.param(n)) }', 'a{b:-4px;}', 'a{b:-1px;}'],
  ['a { b: color.complement(skin.param(c)) }', 'a{b:#996633;}', 'a{b:aqua;}'],
  ['a { b: rgba(skin.param(c), 0.5) }', 'a{b:rgba(51, 102, 153, 0.5);}', 'a{b:rgba(255, 0, 0, 0.5);}'],
  ['a { @if skin.param(c) == red { b: hot } @else { b: cool } }', 'a{b:cool;}', 'a{b:hot;}'],
])('%s', async (scss, ...expected) => {
  expect(await forBothSkins(scss)).toEqual(expected);
});

test('a file that a parameter names in url() is copied', async () => {
  const files = { 'a.scss': `${USE}a { b: url(i/#{skin.param(n)}.gif) }`, 'i/4px.gif': GIF, ...SKINS };
  expect(await cssOf(files)).toBe(`a{b:url(${GIF_URL});}`);
});

test('a gradient is the one that XCSS makes', async () => {
  const attributes = { gradientColor: 'white', baseColor: '&c', gradientHeight: '30px', valign: 'top' };
  const expected = await cssOf({ 'a.xcss': xcss(imageRule('a', gradient(attributes))), ...SKINS });
  const [open] = await forBothSkins('a { background-image: skin.gradient(white, skin.param(c), 30px) }');
  const [computed] = await forBothSkins(
    'a { background-image: skin.gradient(white, color.invert(color.invert(skin.param(c))), 30px) }',
  );
  expect([open, computed]).toEqual([expected, expected]);
});

test('partials come from beside the sheet, from a jar and from a package', async () => {
  const files = {
    'css/a.scss': `${USE}@use 'parts/near';\n@use 'lib/far';\n@use 'kit/size';\n@use 'pkg:kit' as k;\nd { b: size.$a k.$b skin.resource('dot.gif') url(../dot.gif) }`,
    'css/parts/_near.scss': "@use '../../top';\nb { c: top.$a }",
    '_top.scss': '$a: 1;',
    'lib.jar': zip({ 'lib/far/_index.scss': "@use 'skinsmith' as skin;\nc { d: skin.param(n) }" }),
    'node_modules/kit/package.json': '{ "sass": "main.scss" }',
    'node_modules/kit/main.scss': '$b: 3;',
    'node_modules/kit/_size.scss': '$a: 2;',
    'dot.gif': GIF,
    ...SKINS,
  };
  expect(await cssOf(files, { path: ['.', 'lib.jar'] })).toBe(
    `b{c:1;}c{d:4px;}d{b:2 3 url(${GIF_URL}) url(${GIF_URL});}`,
  );
});

test.each([
  ['a { b: $nope }', 'a.scss:3:8 Undefined variable.'],
  ["@use 'part';", '_part.scss:2:3 '],
  ["a { b: skin.resource('i/gone.png') }", 'a.scss:3:8 There is no file "i/gone.png"'],
  ['a {\n  b: skin.gradient(red, nonsense);\n}', 'a.scss:4:3 baseColor is "nonsense"'],
])('%j is a located fault', async (scss, fault) => {
  expect(await faultsIn({ 'a.scss': USE + scss, '_part.scss': '\n  }' })).toEqual([expect.stringContaining(fault)]);
});

test('a name means the file that it means to Sass itself', async () => {
  const files = { '_b.scss': 'used{c:d}', '_b.import.scss': 'imported{c:d}', 'kit/_index.sass': 'kit\n  c: d' };
  expect(await cssOf({ 'a.scss': "@use 'b';\n@use 'kit';\n@import 'b';", ...files })).toBe(
    'used{c:d;}kit{c:d;}imported{c:d;}',
  );
  expect(await faultsIn({ 'a.scss': "@use 'b';", 'b.scss': '', '_b.scss': '' })).toEqual([
    'a.scss:1:1 This could be b.scss or _b.scss. Rename one of them.',
  ]);
});

test('a misspelt parameter gets a warning', async () => {
  const { warnings } = await compile({ 'a.scss': `${USE}a { b: skin.param(trimColour) }` });
  expect(warnings.map(brief)).toEqual([
    'a.scss:3:19 The skin t has no parameter "trimColour". Did you mean "trimColor"?',
  ]);
});

test('in a component, only a parameter that Sass computes with is fixed', async () => {
  const dir = workspace({
    'a.scss': `${USE}a { color: skin.param(generalTextColor); top: skin.param(generalSpacing) * 2 }`,
  });
  const report = new Report();
  const { sheets } = await compileComponentStyles([join(dir, 'a.scss')], { roots: [dir], report });
  expect(squeeze(sheets[0].css)).toBe('a{color:var(--skin-general-text-color, #000000);top:8px;}');
  expect(report.diagnostics.map(brief)).toEqual([expect.stringContaining('Sass computes with generalSpacing')]);
});

test('a run without SCSS never loads sass', () => {
  const dir = workspace({ 'a.ecss': 'a{}', 'b.scss': 'a{}' });
  const loadsSass = (sheet) => {
    const script = `
      const { compileSheets } = await import(${JSON.stringify(new URL(`file://${join(repository, 'dist/index.js')}`))});
      await compileSheets({ sheets: ['${sheet}'], skins: ['ruby'] });
      const { cache } = (await import('node:module')).createRequire(process.cwd() + '/');
      console.log(Object.keys(cache).some((file) => file.includes('sass.dart')));`;
    return succeed(run(process.execPath, ['--input-type=module', '-e', script], dir)).trim();
  };
  expect([loadsSass('a.ecss'), loadsSass('b.scss')]).toEqual(['false', 'true']);
});
