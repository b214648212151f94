import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Report } from '../../core/diagnostics/report.ts';
import { compileComponentStyles } from '../../skins/pipeline/component-styles.ts';
import { brief, GIF, gradient, imageRule, squeeze, xcss } from '../support/skins.ts';
import { workspace } from '../support/workspace.ts';

async function styles(files) {
  const dir = workspace(files);
  const report = new Report();
  const { sheets, images } = await compileComponentStyles([join(dir, Object.keys(files)[0])], { roots: [dir], report });
  return { ...sheets[0], css: squeeze(sheets[0].css), images: [...images.keys()], said: report.diagnostics.map(brief) };
}

test.each([
  ["a { color: '#{richSkin.trimColor}' }", 'a{color:var(--skin-trim-color, #DFDCD5);}'],
  ['a { color: var(--skin-trim-color) }', 'a{color:var(--skin-trim-color, #DFDCD5);}'],
  ['a { color: var(--skin-trim-color, red) }', 'a{color:var(--skin-trim-color, red);}'],
  ["a { opacity: '0.#{richSkin.shadowOpacity}' }", 'a{opacity:0.1;}'],
  ['.x#{richSkin.shadowOpacity} { top: #{richSkin.generalSpacing} }', '.x1{top:var(--skin-general-spacing, 4px);}'],
])('%s', async (sheet, css) => {
  expect((await styles({ 'a.ecss': sheet })).css).toBe(css);
});

test("a component's own parameter falls back on its default", async () => {
  const { css, uses, said } = await styles({
    'a.xcss': xcss('<u:selector name=".a"><u:style name="color" skin="starColor" default="gold"/></u:selector>'),
  });
  expect(css).toBe('.a{color:var(--skin-star-color, gold);}');
  expect(uses).toEqual([{ parameter: 'starColor', selector: '.a', property: 'color' }]);
  expect(said).toEqual([]);
});

test('gradients become CSS that follows the skin; files stay files', async () => {
  const sheet = xcss(
    imageRule('a', gradient({ baseColor: '&trimColor' })) + imageRule('b', '<f:resource f:key="/dot.gif"/>'),
  );
  const { css, images } = await styles({ 'a.xcss': sheet, 'dot.gif': GIF });
  expect(css).toMatch(
    /^a\{background-image:linear-gradient\(.*var\(--skin-trim-color, #DFDCD5\).*b\{background-image:url\(images\/dot-/,
  );
  expect(images).toHaveLength(1);
});

test('a misspelt variable gets a warning', async () => {
  expect((await styles({ 'a.css': 'a { color: var(--skin-trim-colour) }' })).said).toEqual([
    'a.css:1:12 The skin DEFAULT has no parameter for --skin-trim-colour. Did you mean "--skin-trim-color"?',
  ]);
});
