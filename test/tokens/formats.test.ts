import { describe, expect, test } from 'vitest';
import { px, skinOf, skinsOf, token, valuesOf } from './support.ts';

const color = (value) => token('color', value);
const ref = ($ref) => ({ $ref });
const placeOf = ({ severity, location }) =>
  `${severity} ${location.file.replace(/.*[/\\]/, '')}: ${location.lineText.trim()}`;

describe('token files', () => {
  test('groups give types, and extend each other', () => {
    const { values, messages } = skinOf({
      base: { $type: 'dimension', gap: { $value: 4 }, inner: { pad: { $value: 6 } } },
      wider: { $extends: '{wide}' },
      wide: { $extends: '{base}', inner: { pad: { $value: 12 } }, own: { $value: 1 } },
      copy: ref('#/base/inner'),
      same: ref('#/wide/gap'),
    });
    expect(messages).toEqual([]);
    expect(values).toMatchObject({
      '--wider-gap': '4px',
      '--wider-inner-pad': '12px',
      '--wider-own': '1px',
      '--copy-pad': '6px',
      '--same': '4px',
    });
  });

  test('a $ref leads into another file, which is then no skin', () => {
    const { skins, messages } = skinsOf({
      'acme.tokens.json': {
        color: { ...ref('parts/colors.json'), b: color('green') },
        c: token('color', ref('other/more.json#/a/$value')),
      },
      'parts/colors.json': { a: color('red'), b: color('blue') },
      'other/more.json': { a: color('teal') },
    });
    expect(messages).toEqual([]);
    expect(Object.keys(skins)).toEqual(['acme']);
    expect(skins.acme.values).toEqual({ '--color-a': 'red', '--color-b': 'green', '--c': 'teal' });
    expect(skins.acme.files).toHaveLength(3);
  });

  test('JSON5, with places', () => {
    const text =
      "// ours\n{ ink: { $type: 'color', $value: '#102030', },\n /* } */ 'b\\u0061d': { $type: 'color', $value: 'x' } }";
    const { skins, diagnostics } = skinsOf({ 'a.tokens.json5': text, 'b.json5': text });
    expect([skins.a.css, skins.b.css]).toEqual([{ '--ink': '#102030' }, { '--ink': '#102030' }]);
    expect(diagnostics[0].location).toMatchObject({ line: 3, column: 10 });
  });

  test("Style Dictionary's older form, as a folder", () => {
    const { skins, messages } = skinsOf({
      'acme/color.json': {
        color: { value: { high: { value: '#000', comment: 'Ink' } }, text: { value: '{color.value.high.value}' } },
      },
      'acme/more/size.json': {
        size: { font: { value: 1.5 } },
        time: { short: { value: '200' } },
        ease: { value: 'ease', 1: { value: 'linear' } },
      },
    });
    expect(messages).toEqual([]);
    expect(skins.acme.css).toEqual({
      '--color-value-high': '#000',
      '--color-text': 'var(--color-value-high)',
      '--size-font': '1.5rem',
      '--time-short': '200ms',
      '--ease': 'ease',
      '--ease-1': 'linear',
    });
    expect(skins.acme.tokens.get('color.value.high')).toMatchObject({ type: 'color', description: 'Ink' });
  });

  test('modes inside tokens give skins', () => {
    const sets = (modes) => ({ $schema: 'x/token-types/color-set.json', sets: modes });
    const result = skinsOf({
      'a.tokens.json': { ink: token('color', 'black', { $extensions: { mode: { dark: 'white' } } }) },
      'b.tokens.json': {
        ink: sets({ light: { value: 'tan' }, dark: { value: 'navy' } }),
        gap: sets({ desktop: { value: '1px' }, mobile: { value: '2px' } }),
      },
    });
    expect(valuesOf(result, '--ink')).toEqual({
      a: 'black',
      'a-dark': 'white',
      'b-light-desktop': 'tan',
      'b-light-mobile': 'tan',
      'b-dark-desktop': 'navy',
      'b-dark-mobile': 'navy',
    });
  });

  test.each([
    [{ 'a.tokens.json': '{\n"a": }' }, 'error a.tokens.json: "a": }'],
    [{ 'a.tokens.json': '[]' }, 'error a.tokens.json: []'],
    [{ 'a.tokens.json': '['.repeat(300) + ']'.repeat(300) }, expect.stringMatching(/^error/)],
    [
      { 'a.tokens.json': '{\n"a": { "$value": 1 },\n"a": { "$value": 2 } }' },
      'warning a.tokens.json: "a": { "$value": 1 },',
    ],
    [{ 'a.tokens.json': { a: color('red'), stray: 3 } }, 'warning a.tokens.json: "stray": 3'],
    [{ 'a.tokens.json': { a: color('red'), half: { $type: 'color' } } }, 'warning a.tokens.json: "half": {'],
    [{ 'a.tokens.json': { a: color('red'), g: { $extends: '{g}' } } }, 'warning a.tokens.json: "$extends": "{g}"'],
    [{ 'a.tokens.json': { a: color('red'), g: { $extends: '{a}' } } }, 'warning a.tokens.json: "$extends": "{a}"'],
    [{ 'a.tokens.json': { a: { ...color('red'), b: color('blue') } } }, 'warning a.tokens.json: "b": {'],
    [{ 'a/1.json': { a: color('red') }, 'a/2.json': { a: color('blue') } }, 'warning 2.json: "a": {'],
    [{ 'red.json': { a: color('red') }, 'notes.json': { a: 1 } }, 'warning red.json: {'],
    [{ 'A.tokens.json': { a: color('red') }, 'a.json5': { a: color('red') } }, 'error a.json5: {'],
    [{ 'a.tokens.json': { $extensions: { skinsmith: { version: 2 } } } }, 'error a.tokens.json: "version": 2'],
  ])('%j is told of', (files, place) => {
    expect(skinsOf(files).diagnostics.map(placeOf)).toEqual([place]);
  });
});

describe('resolvers', () => {
  const resolver = {
    version: '2025.10',
    sets: {
      base: { sources: [ref('base.tokens.json'), { text: { $value: '{page}' } }] },
      extra: { sources: [ref('t/all.json#/extra')] },
    },
    modifiers: {
      theme: { default: 'light', contexts: { light: [], dark: [ref('#/sets/extra'), { page: { $value: 'black' } }] } },
    },
    resolutionOrder: [
      ref('#/sets/base'),
      ref('#/modifiers/theme'),
      { type: 'modifier', name: 'size', contexts: { 100: [], 90: [{ gap: token('dimension', px(1)) }] } },
    ],
  };
  const files = (more = {}) => ({
    'acme.resolver.json': { ...resolver, ...more },
    'base.tokens.json': { page: color('white'), gap: token('dimension', px(2)) },
    't/all.json': { extra: { glow: color('gold') } },
  });

  test('a skin for each permutation, with aliases followed after the merge', () => {
    const result = skinsOf(files());
    expect(result.messages).toEqual([]);
    expect(valuesOf(result, '--text')).toEqual({
      'acme-light-90': 'white',
      'acme-light-100': 'white',
      'acme-dark-90': 'black',
      'acme-dark-100': 'black',
    });
    expect(result.skins['acme-dark-90']).toMatchObject({
      sourceName: 'acme',
      colorScheme: 'dark',
      parameters: { baseSkin: 'modernDark', colorScheme: 'dark' },
      css: { '--gap': '1px', '--glow': 'gold', '--text': 'var(--page)' },
    });
  });

  test('settings pick among them', () => {
    expect(Object.keys(skinsOf(files(), { acme: { contexts: { size: ['100'] } } }).skins)).toEqual([
      'acme-light-100',
      'acme-dark-100',
    ]);
    const picked = skinsOf(files(), { acme: { skins: { day: { size: '90' }, night: { size: '90', theme: 'dark' } } } });
    expect(valuesOf(picked, '--page')).toEqual({ day: 'white', night: 'black' });
  });

  test.each([
    [{ acme: { contexts: { theme: ['drak'] } } }, /not a context/, /"dark"/],
    [{ acme: { contexts: { them: ['dark'] } } }, /not a modifier/, /"theme"/],
    [{ acme: { skins: { a: {} } } }, /no context for "size"/, /90/],
    [{ acne: {} }, /no token source/, /"acme"/],
  ])('the settings %j are a fault', (settings, message, cure) => {
    expect(skinsOf(files(), settings).diagnostics).toMatchObject([
      { severity: 'error', message: expect.stringMatching(message), cure: expect.stringMatching(cure) },
    ]);
  });

  test('a key beside $ref replaces that of the target', () => {
    const order = [{ ...ref('#/sets/base'), sources: [{ ...ref('base.tokens.json'), page: color('pink') }] }];
    expect(skinsOf(files({ resolutionOrder: order })).skins.acme.css).toEqual({ '--page': 'pink', '--gap': '2px' });
  });

  const set = (...sources) => ({ resolutionOrder: [{ type: 'set', name: 's', sources }] });
  test.each([
    [set(ref('gone.json')), /no .*gone.json/],
    [set(ref('../up.json')), /outside/],
    [set(ref('https://example.com/a.json')), /outside/],
    [set(ref('#/sets/bass')), /leads nowhere/],
    [set(ref('#/modifiers/theme')), /allows no reference/],
    [set('base.tokens.json'), /An object belongs/],
    [{ sets: { base: { sources: [ref('#/sets/base')] } } }, /holds itself/],
    [{ sets: { base: ref('#/sets/base') } }, /back to itself/],
    [{ modifiers: { theme: { contexts: {} } } }, /no contexts/],
    [{ modifiers: { theme: { contexts: { a: [] }, default: 'b' } } }, /default "b"/],
    [{ resolutionOrder: [{ sources: [] }] }, /neither a set nor/],
    [{ resolutionOrder: [...set().resolutionOrder, ...set().resolutionOrder] }, /twice/],
    [{ resolutionOrder: undefined }, /needs a "resolutionOrder"/],
  ])('%j is an error in the resolver', (more, message) => {
    const errors = skinsOf(files(more)).diagnostics.filter(({ severity }) => severity === 'error');
    expect(errors).toMatchObject([
      { message: expect.stringMatching(message), location: { file: expect.stringContaining('acme.resolver') } },
    ]);
  });

  test('too many permutations ask for a choice', () => {
    const contexts = Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`c${index}`, [{ a: color('red') }]]));
    const resolutionOrder = ['a', 'b', 'c'].map((name) => ({ type: 'modifier', name, contexts }));
    expect(skinsOf({ 'a.resolver.json': { version: '2025.10', resolutionOrder } }).messages).toEqual([
      expect.stringContaining('27000 permutations'),
    ]);
  });

  test('dark is a scheme, and dark blue a colour', () => {
    const contexts = {
      'dark-blue': [{ a: color('red') }],
      darkDimmed: [],
      highlight: [],
      g90: [{ $extensions: { 'com.acme': { 'color-scheme': 'dark' } } }],
      'HC light': [],
    };
    const { skins } = skinsOf({
      'a.resolver.json': { version: '2025.10', resolutionOrder: [{ type: 'modifier', name: 'm', contexts }] },
    });
    expect(Object.values(skins).map(({ name, colorScheme }) => [name, colorScheme])).toEqual([
      ['a-dark-blue', undefined],
      ['a-darkDimmed', 'dark'],
      ['a-highlight', undefined],
      ['a-g90', 'dark'],
      ['a-HC-light', 'light'],
    ]);
  });
});

describe('Tokens Studio', () => {
  const old = (value) => ({ value, type: 'color' });
  const sets = {
    'brand/red': { brand: old('red') },
    'brand/sea': { brand: old('teal') },
    core: { brand: old('gray') },
    day: { page: old('{brand}') },
    night: { page: old('black') },
  };
  const theme = (group, name, selectedTokenSets) => ({ id: name, group, name, selectedTokenSets });
  const $themes = [
    theme('Brand', 'Red', { 'brand/red': 'enabled', core: 'source', night: 'disabled' }),
    theme('Brand', 'Deep Sea', { 'brand/sea': 'enabled' }),
    theme('Mode', 'Light', { day: 'enabled' }),
    theme('Mode', 'Dark', { night: 'enabled' }),
  ];
  const $metadata = { tokenSetOrder: Object.keys(sets) };
  const folder = Object.fromEntries(
    Object.entries({ ...sets, $themes, $metadata }).map(([name, set]) => [`acme/${name}.json`, set]),
  );

  test.each([[{ 'acme.tokens.json': { ...sets, $themes, $metadata } }], [folder]])(
    'groups of themes multiply, and enabled sets beat sources',
    (files) => {
      const result = skinsOf(files);
      expect(result.messages).toEqual([]);
      expect(valuesOf(result, '--page')).toEqual({
        'acme-red-light': 'red',
        'acme-red-dark': 'black',
        'acme-deep-sea-light': 'teal',
        'acme-deep-sea-dark': 'black',
      });
    },
  );

  test('with no themes all sets make one skin, and an older export is known by its aliases', () => {
    expect(skinOf({ core: sets.core, day: sets.day }).css).toEqual({ '--brand': 'gray', '--page': 'var(--brand)' });
    const merged = skinOf({
      day: sets.day,
      core: sets.core,
      night: sets.night,
      $themes: [],
      $metadata: { tokenSetOrder: ['night', 'day'] },
    });
    expect([merged.values['--page'], ...merged.messages]).toEqual([
      'gray',
      expect.stringContaining('replaces an earlier'),
    ]);
  });

  test('a missing set and an unused one are told of', () => {
    const { messages } = skinsOf({
      'a.tokens.json': {
        core: sets.core,
        day: sets.day,
        $themes: [theme(undefined, 'One', { core: 'enabled', cor: 'source' })],
      },
    });
    expect(messages).toEqual([
      expect.stringContaining('"cor", which does not exist'),
      expect.stringContaining('No theme uses the set "day"'),
    ]);
  });
});

describe('Figma', () => {
  const scoped = (type, value, scope, more = {}) =>
    token(type, value, { $extensions: { 'com.figma.scopes': [scope], ...more } });
  const mode = (name, tokens) => ({ ...tokens, $extensions: { 'com.figma.modeName': name } });
  const follows = (name) => ({ 'com.figma.aliasData': { targetVariableName: name } });

  test('a file for each mode: collections multiply, scopes give units, aliases cross collections', () => {
    const { skins, messages } = skinsOf({
      'acme/Core/Value.tokens.json': mode('Value', {
        gray: { 900: color('#111111') },
        corner: scoped('number', 8, 'CORNER_RADIUS'),
        weight: scoped('string', 'SemiBold', 'FONT_STYLE'),
        faint: scoped('number', 40, 'OPACITY'),
        count: scoped('number', 3, 'ALL_SCOPES'),
      }),
      'acme/Theme/Light.tokens.json': mode('Light', {
        ink: scoped('color', '#111111', 'TEXT_FILL', follows('gray/900')),
        pad: scoped('number', 3, 'GAP', follows('count')),
        dim: scoped('number', 40, 'OPACITY', follows('faint')),
      }),
      'acme/Theme/Dark.tokens.json': mode('Dark', {
        ink: scoped('color', '#eeeeee', 'TEXT_FILL', follows('library/white')),
      }),
    });
    expect(messages).toEqual([expect.stringContaining('no scope that tells its unit')]);
    expect(skins['acme-light'].css).toEqual({
      '--gray-900': '#111111',
      '--corner': '8px',
      '--weight': '600',
      '--faint': '0.4',
      '--count': '3',
      '--ink': 'var(--gray-900)',
      '--pad': 'calc(var(--count) * 1px)',
      '--dim': 'var(--faint)',
    });
    expect(skins['acme-dark'].css['--ink']).toBe('#eeeeee');
  });

  const variables = [
    {
      id: 'v1',
      name: 'Gray/900',
      resolvedType: 'COLOR',
      variableCollectionId: 'c',
      scopes: [],
      valuesByMode: { l: { r: 0, g: 0, b: 0, a: 1 }, d: { r: 1, g: 1, b: 1, a: 0.5 } },
    },
    {
      id: 'v2',
      name: 'Ink',
      resolvedType: 'COLOR',
      variableCollectionId: 'c',
      scopes: [],
      valuesByMode: { l: { type: 'VARIABLE_ALIAS', id: 'v1' }, d: { type: 'VARIABLE_ALIAS', id: 'v1' } },
    },
  ];
  const collection = {
    id: 'c',
    name: 'Theme',
    defaultModeId: 'l',
    modes: [
      { modeId: 'l', name: 'Light' },
      { modeId: 'd', name: 'Dark' },
    ],
  };
  test.each([
    [
      'the REST interface',
      {
        status: 200,
        meta: { variableCollections: { c: collection }, variables: { v1: variables[0], v2: variables[1] } },
      },
    ],
    ['a plugin, all collections', { collections: [collection], variables }],
    ['a plugin, one collection', { id: 'c', name: 'Theme', modes: { l: 'Light', d: 'Dark' }, variables }],
  ])('variables from %s', (_, file) => {
    const result = skinsOf({ 'acme.tokens.json': file });
    expect(valuesOf(result, '--ink')).toEqual({ 'acme-light': '#000000', 'acme-dark': 'rgba(255, 255, 255, 0.5)' });
    expect([result.skins['acme-dark'].css['--ink'], ...result.messages]).toEqual(['var(--gray-900)']);
  });
});

test("Material Theme Builder's schemes are skins, and its roles say which token plays which part", () => {
  const { skins, messages } = skinsOf({
    'acme.tokens.json': {
      seed: '#336699',
      extendedColors: [{ name: 'Sale Red', color: '#ff0000', harmonized: true }],
      schemes: { light: { primary: '#336699' }, 'dark-high-contrast': { primary: '#99ccff', onPrimary: '#003355' } },
      palettes: { 'neutral-variant': { 40: '#555555' } },
    },
  });
  expect(messages).toEqual([expect.stringContaining('harmonized')]);
  expect(skins['acme-dark-high-contrast']).toMatchObject({
    css: {
      '--md-sys-color-on-primary': '#003355',
      '--md-ref-palette-neutral-variant40': '#555555',
      '--md-extended-color-sale-red': '#ff0000',
    },
    parameters: { colorScheme: 'dark', seedColor: '&md.source.seed', accentBackgroundColor: '&md.sys.color.primary' },
  });
});
