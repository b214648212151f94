// What needs no library. test/wide/bridges has the libraries themselves.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { BRIDGE_NAMES, loadBridge, previewBridges, previewPage } from '../../bridges/index.ts';
import { listFiles } from '../../core/index.ts';
import { buildSkins, checkSkins } from '../../index.ts';
import { brief, project, zip } from '../support/skins.ts';
import { read, repository, skin, workspace } from '../support/workspace.ts';

const PLUM = { 'skins/plum.skin.properties': 'seedColor=#7a1f5c' };
const installed = (name, version) => ({ [`node_modules/${name}/package.json`]: JSON.stringify({ name, version }) });
const warningsOf = async (files, settings) => (await buildSkins(project(files, settings).dir)).warnings.map(brief);

test('each bridge is a folder of the same shape, with a guide that names the versions tried', async () => {
  for (const name of BRIDGE_NAMES) {
    const bridge = await loadBridge(name);
    expect(bridge.name).toBe(name);
    expect(existsSync(join(repository, 'bridges', name, 'sample.ts'))).toBe(true);
    const guide = read(repository, `docs/bridges/${name}.md`);
    for (const range of bridge.library.tried.split(' || ')) expect(guide).toContain(range.replace('.x', ''));
  }
  await expect(loadBridge('constructor')).rejects.toThrow('There is no bridge "constructor"');
});

test('every variable that a bridge reads is in every skin, classic ones too, and has a default', async () => {
  const bases = ['blueSky', 'ruby', 'darkX', 'DEFAULT', 'modernDark'];
  const files = Object.fromEntries(bases.map((base) => [`skins/my-${base}.skin.properties`, `baseSkin=${base}`]));
  const { dir, dist } = project({ ...files, ...PLUM }, { bridges: BRIDGE_NAMES, formats: ['css'], images: 'css' });
  await buildSkins(dir);
  const texts = listFiles(join(dist, 'bridges')).map((path) => read(dist, 'bridges', path));
  const namesIn = (text, pattern) => new Set(Array.from(text.matchAll(pattern), ([, name]) => name));
  const declaredIn = (text) => namesIn(text, /(--skin-[\w-]+): [^;\s]/g);
  const used = [...namesIn(texts.join(), /var\((--skin-[\w-]+)/g)];
  expect(used.length).toBeGreaterThan(150);
  for (const name of [...bases.map((base) => `my-${base}`), 'plum']) {
    const declared = declaredIn(read(dist, `${name}.css`));
    expect(
      used.filter((variable) => !declared.has(variable)),
      name,
    ).toEqual([]);
  }
  for (const text of texts) {
    const defaults = declaredIn(text);
    expect([...namesIn(text, /var\((--skin-[\w-]+)\)/g)].filter((variable) => !defaults.has(variable))).toEqual([]);
  }
  expect(read(dist, 'package.json')).not.toMatch(/dependencies/i);
});

test("a bridge's files are the same whatever the skins are", async () => {
  const built = async (text) => {
    const { dir, dist } = project({ 'skins/a.skin.properties': text }, { bridges: ['bootstrap', 'mui'] });
    await buildSkins(dir);
    return [read(dist, 'bridges/bootstrap.css'), read(dist, 'bridges/mui.js')];
  };
  expect(await built('seedColor=#ffe600')).toEqual(await built('baseSkin=wine'));
});

test("Bootstrap's icons are images in each skin's own colours", async () => {
  const { dir, dist } = project(
    { 'skins/a.skin.properties': 'seedColor=#7a1f5c\nerrorMarkColor=#c80064' },
    { bridges: ['bootstrap'] },
  );
  await buildSkins(dir);
  const [, svg] = /--skin-icon-invalid: url\("data:image\/svg\+xml,(.*)"\);/.exec(read(dist, 'a.css'));
  const { data } = await sharp(Buffer.from(decodeURIComponent(svg)), { density: 720 })
    .resize(160, 160)
    .extract({ left: 80, top: 65, width: 1, height: 1 })
    .raw()
    .toBuffer({ resolveWithObject: true });
  expect([...data]).toEqual([200, 0, 100, 255]);
});

test('an unknown bridge is an error at its place, with the nearest name', () => {
  const { dir } = project(PLUM, { bridges: ['mui', 'bootsrap'] });
  const { status, stderr } = skin(dir, 'build');
  expect(status).toBe(1);
  expect(stderr).toMatch(/package\.json:7:7.*There is no bridge "bootsrap".*Did you mean "bootstrap"\?/s);
});

test('a version that was not tried gets a warning at the setting', async () => {
  const settings = { bridges: ['bootstrap', 'mui', 'tailwind'] };
  const libraries = { ...installed('bootstrap', '4.6.2'), ...installed('@mui/material', '9.1.0-beta.1') };
  expect(await warningsOf({ ...PLUM, ...libraries }, settings)).toEqual([
    expect.stringMatching(
      /^package.json:6:7 The bootstrap bridge was tried with bootstrap 5.3.x, but this project has 4.6.2\./,
    ),
  ]);
});

test("PrimeFaces' version is read from its jar", async () => {
  const jar = (version) => ({
    'pf.jar': zip({ 'META-INF/maven/org.primefaces/primefaces/pom.properties': `version=${version}\n` }),
  });
  const settings = { bridges: ['primefaces'], path: ['pf.jar'] };
  expect(await warningsOf({ ...PLUM, ...jar('15.0.3') }, settings)).toEqual([]);
  expect(await warningsOf({ ...PLUM, ...jar('8.0') }, settings)).toEqual([
    expect.stringContaining('this project has 8.0.'),
  ]);
});

test('a skin without colours gets one warning, however many bridges there are', async () => {
  expect(
    await warningsOf({ 'skins/bare.skin.properties': 'baseSkin=plain' }, { bridges: ['mui', 'bootstrap'] }),
  ).toEqual([expect.stringContaining('The skin bare leaves generalBackgroundColor unset')]);
});

test("skin check measures the bridges' pairs: seeds pass them, light and dark, and a spoilt one is found", async () => {
  const seeds = ['white', 'black', 'gray', 'yellow', 'red', 'navy', 'lime', 'cyan', '#777777', '#0d6efd', '#d9480f'];
  const table = ['name,seedColor,colorScheme', ...seeds.map((seed, row) => `s${row},${seed},light dark`)].join('\n');
  const files = { 'skins/all.csv': table, 'skins/bad.skin.properties': 'seedColor=#7a1f5c\nbrandOnFillColor=#b05090' };
  const { skins, declared } = await checkSkins(project(files, { bridges: BRIDGE_NAMES }).dir, { onlyFailing: true });
  for (const name of BRIDGE_NAMES) expect(declared[name]).toBeGreaterThan(100);
  const failing = skins.flatMap(({ name, contrast }) => contrast.map(({ foreground }) => `${name} ${foreground}`));
  expect([...new Set(failing)]).toEqual(['bad brandOnFillColor']);
  expect(skins.flatMap(({ unmeasured }) => unmeasured)).toEqual([]);
});

test('a bridge is previewed only where its library is, with the files that the library names', async () => {
  const resources = {
    'META-INF/resources/primefaces-saga-blue/theme.css': `.pi { src: url("#{resource['primefaces:icons/a.woff2']}") }`,
    'META-INF/resources/primefaces/icons/a.woff2': 'font',
  };
  // Without React, MUI has no page to show.
  const dir = workspace({ ...installed('bootstrap', '5.3.3'), ...installed('@mui/material', '9.0.0') });
  const home = { dir, read: (name) => resources[name] && Buffer.from(resources[name]) };
  const bridges = await previewBridges(home);
  expect(bridges.map(({ title }) => title)).toEqual(['Bootstrap', 'PrimeFaces']);
  const { html, files } = await previewPage(bridges[1], home);
  expect(html).toMatch(/href="library.css".*href="primefaces.css"/);
  expect(files['library.css']).toContain('url("primefaces/icons/a.woff2")');
  expect(`${files['primefaces/icons/a.woff2']}`).toBe('font');
});
