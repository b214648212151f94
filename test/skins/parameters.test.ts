import { expect, test } from 'vitest';
import { Report, Source } from '../../core/index.ts';
import { toCssValue } from '../../skins/parameters/css-value.ts';
import { readSkinFile } from '../../skins/parameters/skin-file.ts';
import { listSkins } from '../../skins/standalone/list-skins.ts';
import { brief, compile, cssOf, faultsIn } from '../support/skins.ts';
import { workspace } from '../support/workspace.ts';

const SHEET = { 'a.ecss': "a { x: '#{richSkin.x}' }" };
const x = async (skin, files = {}, options = {}) =>
  /x:(.*);/.exec(await cssOf({ ...SHEET, 't.skin.properties': skin, ...files }, options))?.[1];

test.each([
  ['x=1', '1'],
  ['x : 1  ', '1'],
  ['  x 1', '1'],
  ['x=\\#FAE6B0', '#FAE6B0'],
  ['x=caf\\u00e9', 'café'],
  ['x=a,\\\n   b', 'a,b'],
  ['x=1\n# x=2\n! x=3\nx=4', '4'],
  ['x="Trebuchet MS", serif\r\n', '"Trebuchet MS", serif'],
  ['x=&y\ny=&z\nz=3', '3'],
  ['x=1px solid #{richSkin.y}\ny=red', '1px solid red'],
  ['x=&generalSizeFont', '11px'],
  ['x=red;', 'red'],
])('the skin file %j gives %j', async (skin, value) => {
  expect(await x(skin)).toBe(value);
});

test("a base skin's reference sees the child's override", async () => {
  expect(await x('baseSkin=b\ny=child', { 'META-INF/skins/b.skin.properties': 'x=&y\ny=base' })).toBe('child');
});

test.each(['x=', 'x=#{null}'])('%s unsets a parameter and stops the look-up', async (line) => {
  expect(await x(`baseSkin=b\n${line}`, { 'b.skin.properties': 'x=base' })).toBeUndefined();
});

test("the look-up ends in the application's base skin, unless that is none", async () => {
  const files = { 'a.ecss': "a { color: '#{richSkin.headerBackgroundColor}' }" };
  expect(await cssOf(files)).toBe('a{color:#D4CFC7;}');
  expect(await cssOf(files, { baseSkin: 'ruby' })).toBe('a{color:#900000;}');
  expect(await cssOf(files, { baseSkin: 'none' })).toBe('a{}');
});

test("a user's skin hides a built-in one", async () => {
  expect(await x('baseSkin=ruby', { 'ruby.skin.properties': 'x=mine' })).toBe('mine');
});

test.each([
  [
    'baseSkin=bluSky',
    't.skin.properties:1:10 The base skin "bluSky" does not exist: t -> bluSky. Did you mean "blueSky"?',
  ],
  ['baseSkin=b', 'b.skin.properties:1:10 Skins are based on each other in a cycle: t -> b -> t.'],
  ['x=&y\ny=&x', 't.skin.properties:1:3 Parameters refer to each other in a cycle: x -> y -> x.'],
  [
    '\nx=&trimColour',
    't.skin.properties:2:3 x refers to "trimColour", which no skin in the chain sets: t -> DEFAULT. Did you mean "trimColor"?',
  ],
  ['x=#{1 +}', 't.skin.properties:1:8 Unexpected "}" in an expression.'],
  ['x=C:\\users', 't.skin.properties:1:5 \\u must be followed by four hexadecimal digits.'],
])('%j is a located fault', async (skin, fault) => {
  const faults = await faultsIn({ ...SHEET, 't.skin.properties': skin, 'b.skin.properties': 'baseSkin=t' });
  expect(faults).toEqual([expect.stringContaining(fault)]);
});

test('keys that will not do what was meant get warnings', async () => {
  const { warnings } = await compile({
    ...SHEET,
    't.skin.properties': 'x=1\nTrimColor=red\nbaseskin=ruby\nrender.kit=a',
  });
  expect(warnings.map(brief)).toEqual([
    expect.stringContaining('t.skin.properties:2:1 "TrimColor" differs from "trimColor" only in case'),
    expect.stringContaining('t.skin.properties:3:1 "baseskin" differs from "baseSkin" only in case'),
    expect.stringContaining('t.skin.properties:4:1 render.kit'),
  ]);
});

test.each(['red;} body{color:blue', '</style>', 'red */ x', '/* open', '"open', 'rgb(1, 2', 'a)', 'a\\'])(
  '%j is not one value',
  (value) => expect(toCssValue(value)).toBeUndefined(),
);

test('what could end a rule, a comment or an element is escaped inside quotes', () => {
  expect(toCssValue('"</style>;}*/"')).toBe('"\\3c /style>\\3b \\7d \\2a /"');
  expect(toCssValue('url(data:a;b)')).toBe('url(data:a\\3b b)');
  expect(toCssValue('red /* brand */ !important')).toBe('red   !important');
});

test('compiling treats a value that would break out as unset, and says so', async () => {
  const { css, warnings } = await compile({ ...SHEET, 't.skin.properties': 'x=red;} body{color:blue' });
  expect(css).toBe('a{}');
  expect(warnings.map(brief)).toEqual([expect.stringContaining('t.skin.properties:1:3 x is not one CSS value')]);
});

test("the list has the user's skins first, and survives a broken one", async () => {
  const cwd = workspace({ 'mine.skin.properties': 'baseSkin=glassX', 'bad.skin.properties': 'baseSkin=gone' });
  const { skins, warnings } = await listSkins({ cwd });
  expect(skins[0]).toMatchObject({ name: 'mine', baseSkin: 'glassX', gradientType: 'glass', builtIn: false });
  const classics =
    'DEFAULT NULL blueSky classic darkX deepMarine emeraldTown glassX japanCherry laguna plain ruby wine';
  expect(skins.map(({ name }) => name)).toEqual(expect.arrayContaining(classics.split(' ')));
  expect(warnings.map(brief)).toEqual([expect.stringContaining('bad.skin.properties:1:10')]);
});

// The expected values are those of Java 17's Properties.load.
test.each([
  ['a=b\\\r  c\r', { a: 'bc' }],
  ['\\\n# a=b\nc=d', { c: 'd' }],
  ['a=\\\n# b', { a: '# b' }],
  ['a=\\u00\\\n  e9', { a: 'é' }],
  ['a\\\n  b \\\n : c\\', { ab: 'c' }],
  ['# no more\\\na=b\\\n\nc', { a: 'b', c: '' }],
])('%j is read as Java reads it', (text, expected) => {
  const report = new Report();
  const { entries } = readSkinFile('a', new Source('a', text), report);
  expect(Object.fromEntries([...entries].map(([key, { value }]) => [key, value]))).toEqual(expected);
  expect(report.diagnostics).toEqual([]);
});
