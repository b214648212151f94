import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { decode } from '../gradients/support.ts';
import { brief, compile, cssOf, faultsIn, GIF, GIF_URL, squeeze } from '../support/skins.ts';

const FILES = {
  't.skin.properties': 'c=red\nn=2px\nblank=',
  'META-INF/resources/org.richfaces/dot.gif': GIF,
  'resources/app/dot.gif': GIF,
  'META-INF/resources/lib/part.ecss': "p { color: '#{a4jSkin.c}' }",
};

test.each([
  ["a { color: '#{a4jSkin.c}' }", 'a { color: red; }'],
  ['a { border: "1px solid #{richSkin["c"]}" !important; }', 'a { border: 1px solid red !important; }'],
  ["a { color: '#{richSkin[\\'c\\']}' }", 'a { color: red; }'],
  ["a { color: '#{richSkin.blank}' !important; top: 0 }", 'a { top: 0 }'],
  ['a { clip: "rect(0px 0px 1px 1px)" }', 'a { clip: rect(0px 0px 1px 1px); }'],
  ['a { content: "a;}"; font-family: "A B" }', 'a { content: "a;}"; font-family: "A B"; }'],
  ["a { width: calc(100% - '#{richSkin.n}'); width: '#{richSkin.n}' }", 'a { width: calc(100% - 2px); width: 2px; }'],
  ["@supports (top: '#{richSkin.n}') { a { top: #{richSkin.n} } }", '@supports (top: 2px) { a { top: 2px; } }'],
  ["@keyframes k { to { color: '#{richSkin.c}' } }", '@keyframes k { to { color: red; } }'],
  ["a { /* it's #{broken */ color: '#{richSkin.c}' }", "a { /* it's #{broken */ color: red; }"],
  [`a { b: "url(#{resource['org.richfaces.images:dot.gif']})" }`, `a { b: url(${GIF_URL}); }`],
  [`a { b: url("#{resource['app:dot.gif']}") top }`, `a { b: url(${GIF_URL}) top; }`],
  [`@import url("#{resource['lib:part.ecss']}"); a {}`, 'p { color: red; } a {}'],
  ['@import "META-INF/resources/lib/part.ecss" layer(x) print;', '@layer x { @media print { p { color: red; } } }'],
  ['@import url(//example.test/a.css);', '@import url(//example.test/a.css);'],
])('%s', async (sheet, css) => {
  expect(await cssOf({ 'a.ecss': sheet, ...FILES })).toBe(squeeze(css));
});

test('a string in a longer value keeps its quotes, as in RichFaces, with a warning', async () => {
  const { css, warnings } = await compile({ 'a.ecss': "a { border: 1px solid '#{richSkin.c}' }", ...FILES });
  expect(css).toBe("a{border:1px solid 'red';}");
  expect(warnings.map(brief)).toEqual([expect.stringMatching(/^a.ecss:1:23 .*around the whole value/)]);
});

test('imageUrl is an image, but none under plain', async () => {
  const files = { 'a.ecss': `a { b: "#{a4jSkin.imageUrl('gradientA.png')}" }` };
  expect(await cssOf(files, { skins: ['ruby'] })).toMatch(/^a\{b:url\(data:image\/png;base64,/);
  expect(await cssOf(files, { skins: ['plain'] })).toBe('a{b:none;}');
});

test('plain CSS keeps its strings, but may use the skin', async () => {
  const css = await cssOf({ 'a.css': `a { clip: "x"; content: "#{"; color: '#{richSkin.c}' }`, ...FILES });
  expect(css).toBe('a{clip:"x";content:"#{";color:red;}');
});

test('faults point into the sheet', async () => {
  const faults = await faultsIn({
    'a.ecss': `a {\n  b: '#{richSkin.}';\n  c: "url(#{resource['app:dit.gif']})";\n}`,
    ...FILES,
  });
  expect(faults).toEqual([
    expect.stringContaining('a.ecss:2:18 Unexpected "}"'),
    'a.ecss:3:13 There is no file "app:dit.gif" under the search roots. Did you mean "dot.gif"?',
  ]);
});

test('a query that goes on from a JSF resource URL starts one of its own', async () => {
  const files = { 'a.ecss': `a { src: url("#{resource['dot.gif']}&v=2"), url("dot.gif?#iefix") }`, 'dot.gif': GIF };
  expect(await cssOf(files)).toContain(`url("${GIF_URL}#v=2"), url("${GIF_URL}##iefix")`);
  const { cwd } = await compile(files, { out: 'out' });
  expect(readFileSync(join(cwd, 'out/t/a.css'), 'utf8')).toMatch(/\.gif\?v=2"\), url\(".*\.gif\?#iefix"\)/);
});

describe('resource mappings', () => {
  const MAPPINGS = String.raw`
app\:bar.png=org.richfaces.renderkit.html.BaseGradient\
  {width=4, height=2, gradientHeight=-1, horizontal=true, baseColorParam\=from, gradientColorParam=to}
app\:same.png=org.richfaces.renderkit.html.GradientA
app\:own.svg=com.example.Own{width=7}
app\:bad.png=org.richfaces.renderkit.html.BaseGradient{width=wide}`;
  const files = (key) => ({
    'a.ecss': `a { b: "#{resource['${key}']}" }`,
    't.skin.properties': 'from=#000\nto=#c80000',
    'META-INF/richfaces/resource-mappings.properties': MAPPINGS,
  });
  const imageOf = async (key, options) =>
    Buffer.from(/base64,(.*);/.exec(await cssOf(files(key), options))[1], 'base64');

  test('define gradients, and name generators', async () => {
    const { width, height, at } = await decode(await imageOf('app:bar.png'));
    expect([width, height, at(0, 1), at(2, 0)]).toEqual([4, 2, '#000000', '#640000']);
    expect(await imageOf('app:same.png')).toEqual(await imageOf('org.richfaces.images:gradientA.png'));
    const generators = { 'com.example.Own': ({ attributes }) => `<svg width="${attributes.width}"/>` };
    expect(String(await imageOf('app:own.svg', { generators }))).toBe('<svg width="7"/>');
  });

  test.each([
    ['app:own.svg', /^a.ecss:1:\d+ There is no image generator "com.example.Own"/],
    ['app:bad.png', /^resource-mappings.properties:6:14 width is "wide"/],
  ])('%s is a located fault', async (key, fault) => {
    expect(await faultsIn(files(key))).toEqual([expect.stringMatching(fault)]);
  });
});
