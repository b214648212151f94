import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import postcss from 'postcss';
import { describe, expect, test } from 'vitest';
import skinPlugin from '../../bridges/postcss/plugin.ts';
import { buildSkins, compileSheets, createSkinHandler, listSkins, watchSkins } from '../../index.ts';
import { read, skin, workspace, writeFiles } from '../support/workspace.ts';

const project = (files, settings = {}, fields = {}) =>
  workspace({ 'package.json': JSON.stringify({ name: 'x', version: '1.0.0', skin: settings, ...fields }), ...files });

async function built(dir) {
  const { warnings } = await buildSkins(dir);
  const { skins } = JSON.parse(read(dir, 'dist/skin-manifest.json'));
  const of = (name) =>
    Object.fromEntries(Object.entries(skins).map(([key, { parameters }]) => [key, parameters[name]]));
  return { of, warnings };
}

const faults = (files) =>
  buildSkins(project(files)).then(
    () => [],
    ({ diagnostics }) => diagnostics.map(({ location, message }) => `${location?.cell ?? location?.line}: ${message}`),
  );

describe('a table', () => {
  const rows = (d) =>
    `name${d}seedColor${d}generalFamilyFont\nplum${d}#7a1f5c${d}"""Café Sans"", serif"\nsea${d}teal${d}\n`;
  test.each([
    ['commas', rows(',')],
    ['semicolons, a BOM and CRLF', `\uFEFF${rows(';').replaceAll('\n', '\r\n')}`],
    ['tabs in UTF-16', Buffer.from(`\uFEFF${rows('\t')}`, 'utf16le')],
    ['Windows-1252', Buffer.from(rows(';'), 'latin1')],
    ["Excel's sep line", `sep=;\n${rows(';')}`],
    ['a title and empty rows', `"Brands, by name";;\n;;\n\n${rows(';').replace('\nsea', '\n;;\n\nsea')}`],
    ['any spelling in the header', rows(',').replace(/.*/, ' NAME ,Seed colour,GENERAL_FAMILY_FONT')],
    [
      'notes',
      '#Owner,name,seedcolor,generalFamilyFont,,\nAnn\'s; ok,plum,#7a1f5c,"""Café Sans"", serif",,\n,#old,red\n,sea,teal',
    ],
  ])('with %s gives a skin for each row', async (_, content) => {
    const { of, warnings } = await built(project({ 'skins/brands.csv': content }, { formats: ['css'] }));
    expect(of('accentBackgroundColor')).toEqual({ plum: '#7a1f5c', sea: '#008080' });
    expect(of('generalFamilyFont')).toEqual({ plum: '"Café Sans", serif', sea: expect.stringMatching(/^system-ui/) });
    expect(warnings).toEqual([]);
  });

  test('rows, skin files and tables are bases for each other, and a base with a seed keeps its own lines', async () => {
    const { of } = await built(
      project({
        'skins/house.skin.properties':
          'seedColor=#333\nerrorColor=#c00\nheaderBackgroundColor=&accentBackgroundColor\ncardGap=1px',
        'skins/a.csv': 'name,baseSkin,seedColor,CARDGAP\nplum,house,#7a1f5c,\nplum-wide,plum,,9px',
        'skins/outlet.skin.properties': 'baseSkin=plum-wide\nseedColor=teal',
      }),
    );
    expect(of('headerBackgroundColor')).toEqual({
      house: '#333333',
      plum: '#7a1f5c',
      'plum-wide': '#7a1f5c',
      outlet: '#008080',
    });
    expect(of('cardGap')).toEqual({ house: '1px', plum: '1px', 'plum-wide': '9px', outlet: '9px' });
    expect(of('errorColor').outlet).toBe('#c00');
  });

  test('a cell makes a pair, and a column sets one side', async () => {
    const dir = project({
      'skins/a.csv': 'name,seedColor,colorScheme,Dark Seed Colour\nplum,#7a1f5c,Light Dark,#ffcc00',
    });
    await buildSkins(dir);
    const accents = read(dir, 'dist/plum.css').match(/(?<=--skin-accent-background-color: )#\w+/g);
    expect(new Set(accents)).toEqual(new Set(['#7a1f5c', '#ffcc00']));
  });

  test.each([
    [
      'Title\n\nname,seedColor\n"two\nlines",red\nb,blurple',
      ['row 4, column A (name): "two\nlines" cannot be', 'row 5, column B (seedColor): seedColor is "blurple"'],
    ],
    ['name,seedColor\na,rgb(1,2,3)', ['row 2, column C: This cell is under no title']],
    ['name,seedColor\n,red\nb,red', ['row 2, column A (name): This row has no name']],
    ['name,seedColor\na,red\na,blue', ['row 3, column A (name): There is already a skin "a", in t.csv on line 2']],
    ['name,seedColor\na,red\nA,blue', ['row 3, column A (name): "A" cannot be the name of a skin']],
    ['name,seedColor,SEEDCOLOR\na,red,blue', ['row 1, column C (SEEDCOLOR): There are two columns for seedColor']],
    ['name,seedColor\na,"red\nb,blue', ['row 2, column B (seedColor): The quotes of this cell']],
    ['name;generalLineHeight\na;1,5', ['row 2, column B (generalLineHeight): generalLineHeight must be a line height']],
    ['name,focusColor\na,#N/A', ['row 2, column B (focusColor): focusColor is "#N/A"']],
    ['name,baseSkin\na,b\nb,a', ['row 3, column B (baseSkin): Skins are based on each other', 'row 2, column B']],
  ])('%j is an error with its row and column', async (text, expected) => {
    expect(await faults({ 'skins/t.csv': text })).toEqual(expected.map((start) => expect.stringContaining(start)));
  });

  test('the command prints the row and column, and a row cannot hide a skin file', async () => {
    const { status, stderr } = skin(project({ 'skins/t.csv': 'name,seedColor\na,blurple' }), 'build');
    expect([status, stderr]).toEqual([1, expect.stringMatching(/t\.csv:2:3: error: .*row 2, column B \(seedColor\)/)]);
    expect(await faults({ 'skins/t.csv': 'name\na', 'skins/a.skin.properties': '' })).toEqual([
      expect.stringContaining('There is already a skin "a", in a.skin.properties'),
    ]);
  });

  test.each([
    ['name,seedColr\na,red', 'Did you mean "seedColor"?'],
    ['name,Brand colour\na,red', 'Call the column of the brand colour "seedColor"'],
  ])('%j, whose colour would be lost, is a warning', async (text, cure) => {
    const { warnings } = await built(project({ 'skins/t.csv': text }, { formats: ['css'] }));
    expect(warnings).toMatchObject([{ cure: expect.stringContaining(cure), location: { line: 1, column: 6 } }]);
  });

  test('a table of something else is only a warning', async () => {
    const { warnings } = await built(project({ 'skins/prices.csv': 'item,price\nx,1', 'skins/a.skin.properties': '' }));
    expect(warnings).toMatchObject([{ message: expect.stringContaining('no column "name"') }]);
  });
});

const TOKENS = {
  'skins/ds.resolver.json': JSON.stringify({
    version: '2025.10',
    modifiers: {
      brand: {
        contexts: Object.fromEntries(
          Object.entries({ red: '#cc0000', green: '#007700' }).map(([name, $value]) => [
            name,
            [{ color: { $type: 'color', brand: { $value }, link: { $value: '{color.brand}' } } }],
          ]),
        ),
      },
    },
    resolutionOrder: [{ $ref: '#/modifiers/brand' }],
  }),
  'skins/ds.skin.properties': 'seedColor=&color.brand',
};

describe('tokens', () => {
  test("one line seeds all of a resolver's skins; a skin's own file and a child win", async () => {
    const dir = project({
      ...TOKENS,
      'skins/ds-green.skin.properties': "focusColor=#{darken(richSkin['color.link'], 0)}\nseedColor=#00aa00",
      'skins/a.csv': 'name,baseSkin,errorColor\nshop,ds-red,&color.link',
    });
    const { of, warnings } = await built(dir);
    expect(of('accentBackgroundColor')).toEqual({ 'ds-green': '#00aa00', 'ds-red': '#cc0000', shop: '#cc0000' });
    expect([of('focusColor')['ds-green'], of('errorColor').shop, warnings]).toEqual(['#007700', '#cc0000', []]);
    expect(read(dir, 'dist/shop.css')).toContain('--color-link: var(--color-brand);');
  });

  test('a token plays no part because of its name', async () => {
    const color = { $type: 'color', $value: '#cc0000' };
    const files = { 'skins/a.tokens.json': JSON.stringify({ seedColor: color, focusColor: color }) };
    expect((await built(project(files))).of('focusColor')).toEqual({ a: '#2f5fdb' });
    const mapped = project({ ...files, 'skins/a.skin.properties': 'focusColor=&focusColor' });
    expect((await built(mapped)).of('focusColor')).toEqual({ a: '#cc0000' });
  });

  test('a misspelt path is an error, and a line that would set a token a warning', async () => {
    await expect(
      buildSkins(project({ ...TOKENS, 'skins/ds.skin.properties': 'seedColor=&color.brnad' })),
    ).rejects.toThrow(/ds\.skin\.properties:1:11: .*Did you mean "color\.brand"/);
    const { warnings } = await built(project({ ...TOKENS, 'skins/ds.skin.properties': 'color.brand=red' }));
    expect(warnings).toMatchObject([{ message: expect.stringContaining('leaves the token --color-brand as it is') }]);
  });
});

describe('wherever a skin is loaded', () => {
  const FILES = {
    ...TOKENS,
    'skins/brands.csv': 'name,seedColor\nplum,#7a1f5c\nruby,teal',
    'styles/a.ecss': "a { color: '#{richSkin.accentBackgroundColor}' }",
  };
  const EXPECTED = { plum: '#7a1f5c', ruby: '#008080', 'ds-red': '#cc0000' };

  test.each(Object.entries(EXPECTED))('%s is found by list, compile, PostCSS and the handler', async (name, color) => {
    const cwd = project(FILES);
    const listed = (await listSkins({ cwd })).skins.find((each) => each.name === name);
    expect(listed).toMatchObject({ builtIn: false, parameters: { accentBackgroundColor: color } });
    expect((await compileSheets({ cwd, skins: [name], sheets: ['a.ecss'] })).stylesheets[0].css).toContain(color);
    const { css } = await postcss([skinPlugin({ cwd, skin: name })]).process(FILES['styles/a.ecss'], {
      from: undefined,
    });
    expect(css).toBe(`a { color: ${color} }`);
    const response = await createSkinHandler({ project: cwd }).fetch(new Request(`http://localhost/${name}.css`));
    expect(await response.text()).toContain(`--skin-accent-background-color: ${color};`);
  });

  test('a package is built upon through two others, although each has a brands.csv', async () => {
    const upon = (base, files) => {
      const dir = project(files, {}, { devDependencies: { base: '1.0.0' } });
      cpSync(join(base, 'dist'), join(dir, 'node_modules/base'), { recursive: true });
      return dir;
    };
    const first = project(FILES);
    await buildSkins(first);
    const second = upon(first, { 'skins/brands.csv': 'name,baseSkin\nb,plum\nc,ds-green' });
    await buildSkins(second);
    const third = upon(second, { 'skins/brands.csv': 'name,baseSkin\nd,b\ne,c' });
    expect((await built(third)).of('accentBackgroundColor')).toEqual({ d: '#7a1f5c', e: '#007700' });
  });

  test('watching follows rows that change, come and go, and the file that seeds a resolver', async () => {
    const dir = project(FILES, { formats: ['css'] });
    const watcher = await watchSkins(dir, { onBuild() {} });
    const css = (name) => (existsSync(join(dir, `dist/${name}.css`)) ? read(dir, `dist/${name}.css`) : '');
    const poll = (name) => expect.poll(() => css(name), { timeout: 60_000 });
    try {
      writeFiles(dir, { 'skins/brands.csv': 'name,seedColor\nplum,#112233\nnew,#445566' });
      await poll('new').toContain('#445566');
      expect([css('ruby'), css('plum')]).toEqual(['', expect.stringContaining('#112233')]);
      writeFiles(dir, { 'skins/ds.skin.properties': 'seedColor=#abcdef' });
      await poll('ds-green').toContain('--skin-seed-color: #abcdef');
    } finally {
      await watcher.close();
    }
  });
});
