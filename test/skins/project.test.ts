import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as sass from 'sass';
import { expect, test } from 'vitest';
import { buildSkins } from '../../skins/project/build.ts';
import { watchSkins } from '../../skins/project/watch.ts';
import { brief, GIF, gradient, imageRule, project, xcss, zip } from '../support/skins.ts';
import { faultsOf, read, repository, run, snapshot, succeed, writeFiles } from '../support/workspace.ts';

const FILES = {
  'skins/a.skin.properties': 'baseSkin=ruby\ngeneralStyleSheet=resource:///a.xcss\naccent=#c00',
  'skins/b.skin.properties': 'baseSkin=a\naccent=#00c',
  'skins/c.skin.properties': 'baseSkin=plain',
  'styles/a.xcss': xcss(imageRule('.g', gradient({ baseColor: '&accent' }))),
};

test('--formats chooses the files and the exports', async () => {
  const { dir, dist } = project({ 'skins/a.skin.properties': '' });
  await buildSkins(dir, { formats: ['css', 'scss'] });
  expect(Object.keys(snapshot(dist))).toEqual(['README.md', 'a.css', 'a.scss', 'package.json', 'skin-manifest.json']);
  expect(Object.keys(JSON.parse(read(dist, 'package.json')).exports)).toEqual([
    './*.css',
    './*.scss',
    './skin-manifest.json',
    './package.json',
  ]);
});

test('the manifest has each skin, its parameters and its files', async () => {
  const { dir, dist } = project(FILES);
  await buildSkins(dir);
  const { formatVersion, skins } = JSON.parse(read(dist, 'skin-manifest.json'));
  expect([formatVersion, Object.keys(skins)]).toEqual([1, ['a', 'b', 'c']]);
  expect(skins.b).toMatchObject({ baseSkin: 'a', parameters: { accent: '#00c', headerBackgroundColor: '#900000' } });
  expect(skins.c.parameters.headerBackgroundColor).toBeNull();
  expect(Object.keys(snapshot(dist))).toEqual(expect.arrayContaining([...skins.b.files, ...skins.b.images]));
  expect(read(dist, 'c.controls.css')).toBe('');
});

test("the project's sheets go first, unless the skin sets loadStyleSheets=false", async () => {
  const { dir, dist } = project(
    {
      'skins/a.skin.properties': 'generalStyleSheet=resource:///own.css',
      'skins/b.skin.properties': 'baseSkin=a\nloadStyleSheets=false',
      'styles/own.css': '@import url(/fonts.css); .own { content: "é" }',
      'styles/parts.css': '.part { top: 0; @media print { /* never closed',
    },
    { sheets: ['parts.css'] },
  );
  await buildSkins(dir);
  expect(read(dist, 'a.css')).toMatch(
    /^@charset "UTF-8";\n@import url\(\/fonts.css\);\n:root \{.*\}\n\.part \{\n {2}top: 0;\n\}\n\.own/s,
  );
  expect(read(dist, 'b.css')).not.toContain('.part');
});

test('awkward values stay values in Sass and JavaScript', async () => {
  const values = {
    quoted: `"</script>\`\${1}*/", serif`,
    sum: '1 + 1',
    word: 'a and b',
    '2x': 'url(a.png)',
    size: '2px',
  };
  const lines = Object.entries(values).map(([name, value]) => `${name}=${value}`);
  const { dir, dist } = project({ 'skins/a.skin.properties': lines.join('\n') });
  await buildSkins(dir);
  const scss =
    "@use 'a'; x { a: a.$quoted; b: a.$sum; c: a.$word; d: a.$skin-2x; e: a.$size * 2; f: a.$general-family-font }";
  expect(sass.compileString(scss, { loadPaths: [dist] }).css.replace(/\s+/g, ' ')).toBe(
    'x { a: "\\3c /script>`$\\7b 1\\7d \\2a /", serif; b: 1 + 1; c: a and b; d: url(a.png); e: 4px; f: Arial, Verdana, sans-serif; }',
  );
  expect(read(dist, 'index.js')).not.toContain('</script>');
  const script = "console.log(JSON.stringify((await import('./index.js')).skins.a))";
  expect(JSON.parse(succeed(run(process.execPath, ['--input-type=module', '-e', script], dist)))).toMatchObject(values);
});

test('the types know each skin and parameter', async () => {
  const { dir } = project({
    ...FILES,
    'use.ts': `import { applySkin, skins } from './dist/index.js';
      export const accent: string = skins.b.accent;
      await applySkin('a', document.body);
      // @ts-expect-error
      applySkin('d');
      // @ts-expect-error
      skins.c.accent;`,
  });
  await buildSkins(dir);
  const tsc = join(repository, 'node_modules/typescript/bin/tsc');
  expect(
    run(process.execPath, [tsc, '--noEmit', '--strict', '--module', 'preserve', '--target', 'es2022', 'use.ts'], dir)
      .stdout,
  ).toBe('');
});

test.each([
  [{ 'skins/a.skin.properties': 'x=red;} body{' }, {}, 'a.skin.properties:1:3 x is not one CSS value.'],
  [{ 'skins/a.skin.properties': 'gradientType=shiny' }, {}, 'a.skin.properties:1:14 gradientType is "shiny"'],
  [
    { 'skins/a.skin.properties': 'generalStyleSheet=resource:///gone.xcss' },
    {},
    'a.skin.properties:1:19 There is no file',
  ],
  [{ 'skins/my skin.skin.properties': '' }, {}, '"my skin" cannot be the name of a skin.'],
  [{}, {}, 'has no NAME.skin.properties'],
  [FILES, { minfy: true }, 'package.json:5:5 Unknown key "minfy". Did you mean "minify"?'],
  [FILES, { sheets: ['gone.css'] }, 'package.json:6:7 There is no file "gone.css"'],
  [FILES, { path: ['gone.jar'] }, 'package.json:6:7 There is no '],
  [FILES, { formatVersion: 2, later: true }, 'package.json:5:22 This has format version 2'],
])('a fault in a project: %j %j', async (files, config, fault) => {
  const faults = await faultsOf(() => buildSkins(project(files, config).dir));
  expect(faults.map(brief)).toEqual([expect.stringContaining(fault)]);
});

test('a bad colour is one fault, however many images use it', async () => {
  const sheet = xcss(
    imageRule('a', gradient({ baseColor: '&trimColor' })) +
      imageRule('b', gradient({ baseColor: 'red', gradientColor: '&trimColor' })),
  );
  const { dir } = project({
    'skins/a.skin.properties': 'trimColor=#12\ngeneralStyleSheet=a.xcss',
    'styles/a.xcss': sheet,
  });
  expect((await faultsOf(() => buildSkins(dir))).map(brief)).toEqual([
    expect.stringContaining('a.skin.properties:1:11 trimColor is "#12"'),
  ]);
});

test("a child project gets its base package's skins, sheets and images, those from a jar too", async () => {
  const jar = zip({
    'lib/parts.ecss': ".part { color: '#{richSkin.accent}'; background: url(dot.gif) }",
    'lib/dot.gif': GIF,
  });
  const base = project({ ...FILES, 'lib.jar': jar }, { path: ['lib.jar'], sheets: ['lib/parts.ecss'] });
  await buildSkins(base.dir);
  const child = project({ 'skins/child.skin.properties': 'baseSkin=b\naccent=#0c0' });
  writeFiles(child.dir, {
    'package.json': '{ "name": "c", "version": "1.0.0", "skin": {}, "devDependencies": { "@x/base": "1" } }',
  });
  cpSync(base.dist, join(child.dir, 'node_modules/@x/base'), { recursive: true });
  await buildSkins(child.dir);
  expect(read(child.dist, 'child.css')).toMatch(/\.part \{\s*color: #0c0;\s*background: url\(images\/dot-.*\.g \{/s);
  expect(readdirSync(join(child.dist, 'images'))).toHaveLength(2);
});

test('watching rebuilds only what depends on a change, and ends where a full build would', async () => {
  const { dir, dist } = project(FILES);
  let onBuild = null;
  const next = () => new Promise((resolve) => (onBuild = resolve));
  const change = (path, content) => {
    const built = next();
    writeFileSync(join(dir, path), content);
    return built;
  };
  const first = next();
  const watcher = await watchSkins(dir, { onBuild: (outcome) => onBuild(outcome) });
  try {
    expect((await first).skins).toEqual(['a', 'b', 'c']);
    expect((await change('skins/b.skin.properties', 'baseSkin=a\naccent=#0cc')).skins).toEqual(['b']);
    const good = snapshot(dist);
    expect((await change('skins/b.skin.properties', 'baseSkin=gone')).diagnostics).toHaveLength(1);
    expect(snapshot(dist)).toEqual(good);
    await change('skins/b.skin.properties', 'baseSkin=a');
    expect((await change('skins/d.skin.properties', '')).skins).toEqual(['a', 'b', 'c', 'd']);
    expect((await change('skins/a.skin.properties', `${FILES['skins/a.skin.properties']}0cc`)).skins).toEqual([
      'a',
      'b',
    ]);
  } finally {
    await watcher.close();
  }
  const updated = snapshot(dist);
  await buildSkins(dir);
  expect(updated).toEqual(snapshot(dist));
});
