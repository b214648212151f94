import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { listFiles } from '../../core/index.ts';
import { buildSkins } from '../../index.ts';
import { open, styleOf } from '../support/browser.ts';
import { brief, project } from '../support/skins.ts';
import { faultsOf, read, repository, run, succeed } from '../support/workspace.ts';

const svg = (color) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><path d="M0 0h1v1z" fill="${color}"/></svg>`;
/** Any real font will do, and Playwright's package has one. */
const playwright = join(repository, 'node_modules/playwright-core');
const FONT = readFileSync(
  join(
    playwright,
    listFiles(playwright).find((name) => name.endsWith('.ttf')),
  ),
);

const FILES = {
  'skins/a.skin.properties': `logo=URL( "marks/my mark (1).svg" )
footerLogo=marks/plain.svg
banner=url(marks/plain.svg#part) no-repeat
remote=url(https://example.com/x.png), url(/x.png), url(#clip)
fontFaces="Acme Sans" url(fonts/acme.ttf) 300 700, Acme Sans url(fonts/acme.ttf) bold italic
generalStyleSheet=a.ecss`,
  'skins/brands.csv': 'name,baseSkin,logo\nb,DEFAULT,marks/plain.svg',
  'skins/marks/plain.svg': svg('red'),
  'styles/marks/my mark (1).svg': svg('blue'),
  'styles/fonts/acme.ttf': FONT,
  'styles/a.ecss': `h2 { background: '#{richSkin.banner}' } h3 { background: "url(#{resource[richSkin.footerLogo]})" }`,
  'site/deep/page.css':
    'h1 { background-image: var(--skin-logo); font-family: "Acme Sans" } h4 { background-image: var(--skin-footer-logo) }',
  'page.html': `<link rel="stylesheet" href="dist/a.css"><link rel="stylesheet" href="site/deep/page.css">
    <h1>a</h1><h2>b</h2><h3>c</h3><h4>d</h4><div><h1>e</h1></div>`,
};

test.each([{}, { minify: true }, { sourceMaps: true }])(
  'logos and fonts load from any stylesheet, with %o',
  async (options) => {
    const { dir } = project(FILES);
    expect((await buildSkins(dir, options)).warnings).toEqual([]);
    const page = await open(dir, 'page.html');
    const fetched = async (selector) => {
      const [, url] = /^url\("(.*)"\)$/.exec(await styleOf(page, selector, 'background-image'));
      expect(url).toMatch(/\/dist\/images\/[\w-]+-[\da-f]{12}\.svg/);
      return page.evaluate((from) => fetch(from).then((response) => response.text()), url);
    };
    expect(await Promise.all(['h1', 'h2', 'h3', 'h4'].map(fetched))).toEqual(['blue', 'red', 'red', 'red'].map(svg));
    const faces = await page.evaluate(async () => {
      await Promise.all([...document.fonts].map((face) => face.load()));
      return [...document.fonts].map(
        ({ family, weight, style, status }) => `${family.replaceAll('"', '')} ${weight} ${style} ${status}`,
      );
    });
    expect(faces).toEqual(['Acme Sans 300 700 normal loaded', 'Acme Sans bold italic loaded']);
    await page.evaluate(
      `import('./dist/index.js').then(({ applySkin }) => applySkin('b', document.querySelector('div')))`,
    );
    expect(await fetched('div h1')).toBe(svg('red'));
    expect(page.problems).toEqual([]);
  },
);

test('the modules and the manifest lead to the packaged files', async () => {
  const { dir, dist } = project(FILES);
  await buildSkins(dir);
  const code = `const [{ skins }, { assets }] = await Promise.all(['index', 'assets'].map((name) => import('${pathToFileURL(dist)}/' + name + '.js')));
    console.log(JSON.stringify({ skins, assets }));`;
  const { skins, assets } = JSON.parse(succeed(run(process.execPath, ['--input-type=module', '-e', code], dir)));
  expect(read(dist, /^url\((.*)\)$/.exec(skins.a.logo)[1])).toBe(svg('blue'));
  expect(skins.a).toMatchObject({
    footerLogo: 'marks/plain.svg',
    remote: 'url(https://example.com/x.png), url(/x.png), url(#clip)',
  });
  expect(readFileSync(new URL(assets.b.logo), 'utf8')).toBe(svg('red'));
  expect(Object.keys(assets.a)).toEqual(['logo', 'footerLogo']);
  expect(JSON.parse(read(dist, 'skin-manifest.json')).skins.a.images).toHaveLength(3);
});

test('a missing image warns, and a missing or malformed font fails, each at its line', async () => {
  const skin = (line) =>
    project({ 'skins/a.skin.properties': `\n${line}`, 'styles/mark.svg': svg('red'), 'styles/f.woff2': '' }).dir;
  expect((await buildSkins(skin('logo=url(marc.svg)'))).warnings.map(brief)).toEqual([
    'a.skin.properties:2:6 logo names "marc.svg", which is under no search root, so it is not packaged. Did you mean "mark.svg"?',
  ]);
  for (const [value, message] of [
    ['A url(g.woff2)', 'There is no file "g.woff2"'],
    ['url(f.woff2)', 'fontFaces has a face with no family'],
    ['A f.woff2', 'fontFaces has a face with no url()'],
    ['A url(f.woff2) heavy', 'fontFaces has "heavy" where'],
  ])
    expect((await faultsOf(() => buildSkins(skin(`fontFaces=${value}`)))).map(brief)[0]).toContain(`:2:11 ${message}`);
});
