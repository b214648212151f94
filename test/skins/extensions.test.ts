import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import postcss from 'postcss';
import { expect, test } from 'vitest';
import skinPlugin from '../../bridges/postcss/plugin.ts';
import { buildSkins } from '../../skins/project/build.ts';
import { brief, cssOf, faultsIn, gradient, imageRule, project, xcss } from '../support/skins.ts';
import { faultsOf, read, skin, succeed, workspace } from '../support/workspace.ts';

const LOGO = xcss(
  imageRule('a', '<f:resource f:key="com.acme.Logo"><f:attribute name="size" value="9"/></f:resource>'),
);

test("a project's module adds a generator, a gradient type and a PostCSS plugin", () => {
  const { dir, dist } = project(
    {
      'skins/t.skin.properties':
        'generalStyleSheet=resource:///a.xcss, resource:///b.xcss\ngradientType=reversed\naccent=teal',
      'styles/a.xcss': LOGO,
      'styles/b.xcss': xcss(imageRule('b', gradient({ baseColor: 'blue', gradientColor: 'red', valign: 'top' }))),
      'more.js': `export default {
        generators: { 'com.acme.Logo': async ({ parameter, attributes }) => '<svg width="' + attributes.size + '" fill="' + parameter('accent') + '"/>' },
        gradientTypes: { reversed: { start: { color: 'to' }, end: { color: 'from' } } },
        postcssPlugins: [{ postcssPlugin: 'prefix', Once: (root) => root.walkRules(/^a$/, (rule) => { rule.selector = '.app a'; }) }],
      };`,
    },
    { extensions: 'more.js', images: 'css' },
  );
  succeed(skin(dir, 'build'));
  const [logo] = readdirSync(join(dist, 'images'));
  expect(read(dist, 'images', logo)).toBe('<svg width="9" fill="teal"/>');
  expect(read(dist, 't.css')).toContain(`.app a {\n  background-image: url(images/${logo});`);
  expect(read(dist, 't.css')).toContain('linear-gradient(#0000ff 0.5px, #ff0000 22.5px)');
});

test("the user's generator can replace one of ours", async () => {
  const generators = { 'org.richfaces.renderkit.html.GradientA': () => '<svg />' };
  const css = await cssOf(
    { 'a.xcss': xcss('<f:resource f:key="org.richfaces.renderkit.html.GradientA"/>') },
    { generators },
  );
  expect(css).toBe(`url(data:image/svg+xml;base64,${btoa('<svg />')})`);
});

test.each([
  [() => Promise.reject(new Error('no ink')), 'failed for the skin t: no ink'],
  [() => 'words', 'did not return an image'],
])('a generator that fails is a fault at the line that names it', async (generate, message) => {
  const [fault] = await faultsIn({ 'a.xcss': LOGO }, { generators: { 'com.acme.Logo': generate } });
  expect(fault).toMatch(new RegExp(`^a.xcss:2:74 .*${message}`));
});

test("a plugin's error points into the sheet", async () => {
  const plugin = {
    postcssPlugin: 'strict',
    Declaration: (declaration) => {
      throw declaration.error('No tops');
    },
  };
  expect(await faultsIn({ 'a.css': 'a {\n  top: 0\n}' }, { postcssPlugins: [plugin] })).toEqual([
    expect.stringMatching(/^a.css:2:3 No tops.*strict/),
  ]);
});

test('a module that exports the wrong thing is a fault in package.json', async () => {
  const { dir } = project(
    { 'skins/t.skin.properties': '', 'more.mjs': 'export const generator = {};' },
    { extensions: 'more.mjs' },
  );
  expect((await faultsOf(() => buildSkins(dir))).map(brief)).toEqual([
    expect.stringContaining('package.json:5:19 "generator" in more.mjs'),
  ]);
});

const APP = `a { color: var(--skin-accent); border: '1px solid #{richSkin.accent}'; top: '#{richSkin.blank}'; background: url(a.png) }`;
const process = (css, options) => {
  const cwd = workspace({ 'my.skin.properties': 'accent=teal\nblank=' });
  return postcss([skinPlugin({ cwd, skin: 'my.skin.properties', ...options })]).process(css, { from: 'app.css' });
};

test("our PostCSS plugin puts a skin's values into an application's CSS", async () => {
  const { css, messages } = await process(APP);
  expect(css).toBe('a { color: teal; border: 1px solid teal; background: url(a.png) }');
  expect(messages).toMatchObject([{ type: 'dependency', file: expect.stringMatching(/my.skin.properties$/) }]);
});

test('our PostCSS plugin can write variables and images', async () => {
  expect((await process(APP, { mode: 'variables' })).css).toContain(
    'color: var(--skin-accent, teal); border: 1px solid var(--skin-accent, teal);',
  );
  expect((await process(`a { b: "#{richSkin.imageUrl('gradientA.png')}" }`)).css).toMatch(
    /^a \{ b: url\(data:image\/png/,
  );
});

test("our PostCSS plugin reports at the application's line", async () => {
  await expect(process(`a {\n  b: '#{richSkin.}' }`)).rejects.toThrow(/app.css:2:3: Unexpected/);
  expect((await process(`a { b: '#{richSkin.acent}' }`)).warnings()[0].text).toContain('Did you mean "accent"?');
});
