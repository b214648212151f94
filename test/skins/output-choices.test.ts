import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { SourceMapConsumer } from 'source-map-js';
import { expect, test } from 'vitest';
import { buildSkins } from '../../skins/project/build.ts';
import { GIF, GIF_URL, gradient, imageRule, project, xcss } from '../support/skins.ts';
import { read } from '../support/workspace.ts';

const FILES = {
  'skins/t.skin.properties': 'generalStyleSheet=resource:///t.xcss\naccent=#c00',
  'styles/t.xcss': xcss(
    `${imageRule('.g', gradient({ baseColor: '&accent', gradientColor: 'white', valign: 'top' }))}
${imageRule('.f', '<f:resource f:key="/dot.gif"/>')}
<f:verbatim><![CDATA[
  /* note */
  .v,  .w { content: "a  b"; src: url(dot.gif?#x) }
]]></f:verbatim>`,
  ),
  'styles/dot.gif': GIF,
  'styles/dot@2x.gif': Buffer.concat([GIF, Buffer.from([0])]),
};

async function build(config) {
  const { dir, dist } = project(FILES, config);
  await buildSkins(dir);
  const css = read(dist, 't.css');
  const imageOf = (selector) => new RegExp(`\\${selector} \\{\\s*background-image: (.*);`).exec(css)[1];
  const metadata = (value) =>
    Promise.all([...value.matchAll(/url\((.*?)\)/g)].map(([, url]) => sharp(readFileSync(join(dist, url))).metadata()));
  return { dir, dist, css, imageOf, metadata };
}

test.each(['png', 'webp'])('gradients as %s', async (images) => {
  const { imageOf, metadata } = await build({ images });
  expect(await metadata(imageOf('.g'))).toMatchObject([{ format: images, width: 20, height: 500 }]);
});

test.each([false, true])(
  'layerControls takes only the rules for all controls of a kind; sourceMaps: %s',
  async (sourceMaps) => {
    const sheet = `A:hover, .menu a, body { color: #{richSkin.accent} } input[class~=x] { top: 0 } select {}
    @media print { form *|button { top: 1px } } a, b > { top: 2px } @keyframes k { a { top: 3px } }`;
    const { dir, dist } = project(
      {
        'skins/t.skin.properties': 'generalStyleSheet=t.ecss\naccent=#c00',
        'styles/t.ecss': sheet.replace(/#\{.*?\}/, "'$&'"),
      },
      { layerControls: true, minify: true, sourceMaps },
    );
    await buildSkins(dir);
    expect(read(dist, 't.css').replace(/^:root\{.*?\}|\n.*/gs, '')).toBe(
      '@layer skin-controls{A:hover{color:#c00}}.menu a,body{color:#c00}input[class~=x]{top:0}' +
        '@media print{@layer skin-controls{form *|button{top:1px}}}a,b >{top:2px}@keyframes k{a{top:3px}}',
    );
  },
);

test('gradients as CSS', async () => {
  expect((await build({ images: 'css' })).imageOf('.g')).toBe('linear-gradient(#ffffff 0.5px, #cc0000 22.5px)');
});

test('2x images', async () => {
  const { imageOf, metadata } = await build({ retina: true });
  expect(await metadata(imageOf('.g'))).toMatchObject([{ height: 500 }, { height: 1000 }]);
  expect(imageOf('.f')).toMatch(/^image-set\(url\(images\/dot-\w+\.gif\) 1x, url\(images\/dot-2x-\w+\.gif\) 2x\)$/);
});

test('small images go inline, unless their URL has a suffix', async () => {
  const { imageOf, css } = await build({ inlineLimit: 100 });
  expect([imageOf('.f'), imageOf('.g')]).toEqual([`url(${GIF_URL})`, expect.stringContaining('images/gradient-')]);
  expect(css).toMatch(/src: url\(images\/dot-\w+\.gif\?#x\)/);
});

test('minifying', async () => {
  const { css } = await build({ minify: true });
  expect(css).toMatch(/^:root\{color-scheme:light;--skin-.*\}\.v,\.w\{content:"a {2}b";src:url\([^)]*\)\}$/);
});

test.each([false, true])('a source map leads to the lines of the sheet and the skin (minify: %s)', async (minify) => {
  const { dir, dist, css } = await build({ sourceMaps: true, minify });
  const map = new SourceMapConsumer(JSON.parse(read(dist, 't.css.map')));
  const originOf = (text) => {
    const before = css.slice(0, css.indexOf(text)).split('\n');
    const { source, line } = map.originalPositionFor({ line: before.length, column: before.at(-1).length });
    return `${source}:${line}`;
  };
  expect(
    ['--skin-accent:', '.g', '.f', 'content:'].map((text) =>
      originOf(text === '.g' || text === '.f' ? `${text}${minify ? '{' : ' {'}` : text),
    ),
  ).toEqual(['sources/t.skin.properties:2', 'sources/t.xcss:2', 'sources/t.xcss:3', 'sources/t.xcss:6']);
  expect(css).toContain('sourceMappingURL=t.css.map');
  expect(read(dist, 't.css.map')).not.toContain(dir);
});
