import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { listFiles } from '../../core/index.ts';
import { buildSkins, importSkins } from '../../index.ts';
import { faultsOf, read, snapshot, workspace, writeFiles } from '../support/workspace.ts';
import { asFiles, token } from './support.ts';

const color = (value) => token('color', value);

async function imported(files, paths = Object.keys(files)) {
  const cwd = workspace(asFiles(files));
  const result = await importSkins(paths, { cwd, dir: 'p' });
  await buildSkins(result.dir, { formats: ['css', 'tokens'] });
  const text = (path) => read(result.dir, path);
  return {
    ...result,
    cwd,
    text,
    sources: listFiles(join(result.dir, 'skins')),
    messages: result.warnings.map(({ message }) => message),
  };
}

describe('an import copies the tokens, and they stay the source', () => {
  test('a guess at the part that a token plays is written down, and told', async () => {
    const tokens = {
      color: { brand: { 500: color('#7a1f5c') }, header: { background: color('#111111') } },
      border: { warning: color('#ffcc66') },
      generalTextColor: color('#222222'),
    };
    const project = await imported({ 'My Brand.json': tokens });
    expect(project.sources).toEqual(['My-Brand.skin.properties', 'My-Brand.tokens.json']);
    expect(project.text('skins/My-Brand.tokens.json')).toBe(read(project.cwd, 'My Brand.json'));
    expect(project.text('skins/My-Brand.skin.properties').match(/^\w.*/gm)).toEqual([
      'seedColor=&color.brand.500',
      'generalTextColor=&generalTextColor',
      'headerBackgroundColor=&color.header.background',
    ]);
    expect(project.messages).toEqual(Array(3).fill(expect.stringContaining('a guess')));
    const css = project.text('dist/My-Brand.css');
    for (const line of [
      '--border-warning: #ffcc66',
      '--skin-accent-background-color: #7a1f5c',
      '--skin-general-text-color: #222222',
    ])
      expect(css).toContain(line);
  });

  test('several files make one skin, in the order given', async () => {
    const project = await imported({
      'z.json': { ink: color('red'), text: color('{ink}') },
      'more/a#1.json': { ink: color('blue') },
    });
    expect(project.text('dist/z.css')).toMatch(/--ink: blue;\s+--text: var\(--ink\)/);
    expect(project.messages).toEqual([expect.stringContaining('replaces an earlier token')]);
  });

  test.each(['{color.main}', '#333333'])(
    "a component's tokens named as those of another file keep their group: %s",
    async (main) => {
      const project = await imported({
        'base.json': { color: { main: color('#111111') } },
        'button.json': { button: { color: { main: color(main), edge: color('{color.main}') } } },
      });
      expect(project.skins).toEqual(['base']);
      expect(project.text('dist/base.css')).toContain('--button-color-edge: var(--color-main)');
    },
  );

  test('files named light and dark are themes, and a seed must be opaque in both', async () => {
    const files = {
      'ds/dark/color.json': { brand: color('#ffffff0d'), page: color('{ink}') },
      'ds/dark-blue.json': { ink: color('navy'), accent: color('#336699') },
      'ds/color.light.json': { brand: color('#111111'), page: color('white') },
    };
    for (const paths of [['ds'], Object.keys(files)]) {
      const project = await imported(files, paths);
      expect(project.skins).toEqual(['ds-dark', 'ds-light']);
      expect(project.text('dist/ds-dark.css')).toContain('--page: var(--ink)');
      expect(project.text('dist/ds-light.css')).toContain('--page: white');
      expect(project.messages).toEqual([
        expect.stringContaining('a light and a dark'),
        expect.stringContaining('"accent"'),
      ]);
    }
  });

  test('a resolver brings what it names, from wherever that lies', async () => {
    const contexts = { light: [], dark: [{ $ref: 'dark.json' }] };
    const resolutionOrder = [{ $ref: '../palette/base.json' }, { type: 'modifier', name: 'theme', contexts }];
    const files = {
      'ds/themes/all.json': { version: '2025.10', resolutionOrder },
      'ds/themes/dark.json': { page: color('black') },
      'ds/palette/base.json': { page: color('white'), logo: token('asset', 'mark.svg') },
      'ds/palette/mark.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
      'ds/other.json': { unused: color('red') },
    };
    for (const paths of [['ds/themes/all.json'], ['ds'], ['ds/themes/all.json', 'ds/themes/dark.json']]) {
      const project = await imported(files, paths);
      expect(project.skins).toEqual(['all-dark', 'all-light']);
      expect(project.sources).toHaveLength(5);
      expect(project.text('dist/all-dark.css')).toMatch(/--page: black;\s+--logo: url\(images\/mark-\w+\.svg\)/);
    }
  });

  test("Tokens Studio's folder, and Figma's zips", async () => {
    const $themes = [{ name: 'One', selectedTokenSets: { 'a/core': 'enabled' } }];
    const studio = await imported(
      { 'repo/package.json': {}, 'repo/t/$themes.json': $themes, 'repo/t/a/core.json': { ink: color('red') } },
      ['repo'],
    );
    expect(studio.sources).toEqual(['repo.skin.properties', 'repo/$themes.json', 'repo/a/core.json']);
    expect(studio.skins).toEqual(['repo-one']);

    const zip = (modes) =>
      zipSync(
        Object.fromEntries(
          Object.entries(modes).map(([name, tokens]) => [
            `${name}.tokens.json`,
            Buffer.from(JSON.stringify({ ...tokens, $extensions: { 'com.figma.modeName': name } })),
          ]),
        ),
      );
    const figma = await imported({
      'Theme.zip': zip({ Light: { ink: color('{gray}') }, Dark: { ink: color('white') } }),
      'Core.zip': zip({ Value: { gray: color('gray') } }),
    });
    expect(figma.skins).toEqual(['Theme-dark', 'Theme-light']);
    expect(figma.text('dist/Theme-light.css')).toContain('--ink: var(--gray)');
  });

  test('a file that skin build wrote gives its skin again', async () => {
    const first = await imported({ 'brand.json': { brand: color('#7a1f5c') } });
    const second = await imported({ 'out.json': first.text('dist/brand.tokens.json') });
    const parameters = (project) =>
      project
        .text('dist/brand.css')
        .match(/--skin-.*/g)
        .sort();
    expect(second.sources).toEqual(['brand.tokens.json']);
    expect(parameters(second)).toEqual(parameters(first));
  });

  test('tokens join a project, or a skin file; only an update replaces them, and it keeps the skin file', async () => {
    const { cwd, dir, text, skins } = await imported({
      'red.json': { brand: color('#cc0000') },
      'old.skin.properties': 'baseSkin=ruby',
    });
    expect(skins).toEqual(['old', 'red']);
    writeFiles(
      cwd,
      asFiles({
        'red.json': { brand: color('#dd0000') },
        'blue.json': { ink: color('blue') },
        'p/skins/red.skin.properties': 'focusColor=&brand',
      }),
    );
    expect((await importSkins(['blue.json'], { cwd, dir })).files).toEqual([
      'skins/blue.tokens.json',
      'skins/blue.skin.properties',
    ]);

    const before = snapshot(dir);
    expect(await faultsOf(() => importSkins(['red.json'], { cwd, dir }))).toMatchObject([
      { cure: expect.stringContaining('--update') },
    ]);
    await importSkins(['red.json'], { cwd, dir, update: true, dryRun: true });
    expect(snapshot(dir)).toEqual(before);
    expect(await importSkins(['red.json'], { cwd, dir, update: true })).toMatchObject({
      files: ['skins/red.tokens.json'],
      warnings: [],
    });
    await buildSkins(dir);
    expect(text('dist/red.css')).toContain('--skin-focus-color: #dd0000');
  });

  test.each([
    ['{ "a": ', /not valid JSON/],
    ['{ "name": "a-package" }', /no design token/],
    ['{ "a": { "$value": "{a}" } }', /No token of bad can be used/],
  ])('%s is a fault in its own file, and nothing is written', async (text, message) => {
    const cwd = workspace({ 'bad.json': text });
    const faults = await faultsOf(() => importSkins(['bad.json'], { cwd, dir: 'p' }));
    expect(faults.at(-1)).toMatchObject({
      message: expect.stringMatching(message),
      location: { file: join(cwd, 'bad.json') },
    });
    expect(existsSync(join(cwd, 'p'))).toBe(false);
  });
});

describe("Style Dictionary's repository", () => {
  const css = (more = {}, file = {}) => ({
    transformGroup: 'css',
    files: [{ destination: 'variables.css', format: 'css/variables', ...file }],
    ...more,
  });
  const tokens = {
    'repo/tokens/base/ink.json': { ink: { value: '#111111' }, gap: { type: 'dimension', value: 2 } },
    'repo/tokens/light.json': { page: { value: '#ffffff' } },
    'repo/tokens/dark.json': { page: { value: '{ink.value}' } },
    'repo/android/gradle/wrapper/gradle-wrapper.jar': '',
    'repo/build/old.json': { stale: { value: 'red' } },
  };
  const placed = ({ warnings }) =>
    warnings.filter(({ location }) => location).map(({ message, location }) => [basename(location.file), message]);

  test.each([
    ['repo', [expect.stringMatching(/No config names .*old\.json/)]],
    ['repo/config.json', []],
  ])('%s gives the files, prefix and unit, and a pair', async (path, leftOut) => {
    const config = { source: ['./tokens/**/*.{json,json5}'], platforms: { web: css({ prefix: 'myDs' }) } };
    const project = await imported({ ...tokens, 'repo/config.json': config }, [path]);
    expect(project.links).toEqual(['repo.css']);
    expect(project.messages).toEqual([...leftOut, expect.stringContaining('a light and a dark')]);
    const pair = project.text('dist/repo.css');
    for (const line of ['--my-ds-gap: 2rem', '--my-ds-page: #ffffff', '--my-ds-page: var(--my-ds-ink)'])
      expect(pair).toContain(line);
    expect(pair).not.toContain('stale');
  });

  test('a config for each theme, in a folder, and all that they ask beyond that is told', async () => {
    const web = css({ transforms: ['size/pxToRem'] }, { filter: {}, options: { selector: '.night' } });
    const ios = { files: [{ format: 'ios/macros' }] };
    const include = ['tokens/base/*'];
    const project = await imported(
      {
        ...tokens,
        'repo/tokens/base/more.js': 'export default {};',
        'repo/config/a.json': { include, source: ['tokens/light.json', 'gone/*.json'], platforms: { web: css(), ios } },
        'repo/config/b.json': { source: ['tokens/dark.json'], expand: true, platforms: { web } },
      },
      ['repo'],
    );
    expect(project.skins).toEqual(['repo-dark', 'repo-light']);
    expect(placed(project)).toEqual([
      ['a.json', expect.stringMatching(/more\.js is not JSON/)],
      ['a.json', 'No file matches "gone/*.json".'],
      ['a.json', 'Not carried over from the platform "ios": ios/macros.'],
      ['b.json', expect.stringContaining('"expand"')],
      ['b.json', expect.stringContaining('"filter"')],
      ['b.json', expect.stringContaining('".night"')],
      ['b.json', expect.stringContaining('"size/pxToRem"')],
    ]);
  });

  test("an asset's path starts at the top of the repository, and never above it", async () => {
    const svg = '<svg xmlns="http://www.w3.org/2000/svg"/>';
    const project = await imported(
      {
        'repo/config.json': { source: ['tokens/**/*.json'], platforms: { web: css() } },
        'repo/tokens/more/art.json': { logo: token('asset', 'assets/logo.svg'), other: token('asset', 'other.svg') },
        'repo/assets/logo.svg': svg,
        'other.svg': svg,
      },
      ['repo'],
    );
    expect(project.text('dist/art.css')).toMatch(/--logo: url\(images\/logo-\w+\.svg\)/);
    expect(project.messages).toEqual([expect.stringContaining('other.svg, which does not exist')]);
  });

  test('a config in code is not run, and the import says so', async () => {
    const script = "import StyleDictionary from 'style-dictionary';\nnew StyleDictionary({ platforms: {} });";
    const project = await imported({ ...tokens, 'repo/build.mjs': script }, ['repo']);
    expect(placed(project)).toEqual([['build.mjs', expect.stringContaining('were not read')]]);
  });

  test('a project that exists is told which settings it lacks', async () => {
    const config = { source: ['tokens/base/*.json'], platforms: { web: css({ prefix: 'ds' }) } };
    const { cwd, dir } = await imported({ ...tokens, 'repo/config.json': config }, ['repo/tokens/light.json']);
    const { warnings } = await importSkins(['repo/config.json'], { cwd, dir });
    expect(warnings).toMatchObject([{ cure: expect.stringContaining('{"prefix":"ds","unit":"rem"}') }]);
  });

  test('a config that leads to no tokens writes nothing', async () => {
    const cwd = workspace(asFiles({ 'config.json': { source: ['gone.json'], platforms: { web: css() } } }));
    const faults = await faultsOf(() => importSkins(['config.json'], { cwd, dir: 'p' }));
    expect(faults.at(-1).message).toMatch(/no token file/);
    expect(existsSync(join(cwd, 'p'))).toBe(false);
  });
});

test('a project that the first release made from tokens builds as it did', async () => {
  const dir = workspace({
    'package.json': '{ "name": "brand-skin", "version": "0.1.0", "skin": { "formatVersion": 1 } }',
    'skins/brand.skin.properties':
      'baseSkin=modernLight\nheaderBackgroundColor=&colorBlue500\ncolorBlue500=#1133cc\nspace1_5=6px\n',
  });
  await buildSkins(dir);
  const css = read(dir, 'dist/brand.css');
  for (const line of [
    '--skin-header-background-color: #1133cc',
    '--skin-color-blue500: #1133cc',
    '--skin-space1_5: 6px',
  ])
    expect(css).toContain(line);
  expect(css).not.toMatch(/^\s*--(?!skin-)/m);
});
