import { describe, expect, test } from 'vitest';
import { Source } from '../../core/text/source.ts';
import { readTokens, tokenSkinText } from '../../skins/tokens/read-tokens.ts';
import { formatTokens } from '../../skins/tokens/write-tokens.ts';
import { builtinSkins, skinFrom, valuesOf } from '../support/skin-from.ts';
import { faultsOf } from '../support/workspace.ts';

const sourceOf = (json) => new Source('x.tokens.json', typeof json === 'string' ? json : JSON.stringify(json, null, 1));
const read = (...files) => readTokens(...files.map(sourceOf));
const parameters = (...files) => Object.fromEntries(read(...files).parameters);
const px = (value) => ({ value, unit: 'px' });

const ODD = String.raw`
a.b=1.5em
a_b=#ABC
$c=10pt
d.e=&$c
d_e=2s
logo=url("a b.png")
font\ name=Köln \\ 東京
fancyFamilyFont='Open Sans', "A, B", Times New Roman
text=\\#{not.code} {nor.alias}
amp=#{'&'}co
gone=
wideColor=oklch(0.7 0.3 150 / 0.5)
trimColor=currentColor
gradientType=glass
`;

describe('writing', () => {
  const tokens = JSON.parse(formatTokens(skinFrom(`${ODD}\nbackdropColor=#ff000080`)));

  test('values take the forms of the 2025.10 format', () => {
    expect(tokens.backdropColor).toEqual({
      $type: 'color',
      $value: { colorSpace: 'srgb', components: [1, 0, 0], alpha: 0.502, hex: '#ff0000' },
    });
    expect(tokens.generalSizeFont).toEqual({ $type: 'dimension', $value: px(11) });
    expect(tokens.fancyFamilyFont.$value).toEqual(['Open Sans', 'A, B', 'Times New Roman']);
    expect(tokens.headerWeightFont).toEqual({ $type: 'fontWeight', $value: 'bold' });
    expect(tokens.popupShadow.$value).toMatchObject({ offsetX: px(2), blur: px(4), spread: px(0) });
    expect(tokens.focusColor).toEqual({ $type: 'color', $value: '{generalLinkColor}' });
  });

  test('every token has a legal name, a type, and no alias that leads nowhere', () => {
    for (const [name, token] of Object.entries(tokens).filter(([key]) => !/^\$(description|extensions)$/.test(key))) {
      expect(name).not.toMatch(/^\$|[.{}]/);
      expect(token.$type).toMatch(/^(color|dimension|duration|number|fontFamily|fontWeight|shadow)$/);
      const [, target] = /^\{(.*)\}$/.exec(token.$value) ?? [];
      if (target) expect(tokens[target].$type).toBe(token.$type);
    }
  });
});

describe('there and back', () => {
  const skins = [...builtinSkins.available().keys()].map((name) => builtinSkins.load(name));

  test.each([...skins, skinFrom(ODD)])('$name keeps every value', (skin) => {
    const back = read(formatTokens(skin));
    expect(back).toMatchObject({ name: skin.name, skipped: [] });
    expect(valuesOf(skinFrom(tokenSkinText(back)))).toEqual(valuesOf(skin));
  });

  test('references stay references, and an edit in another tool wins over our note of the spelling', () => {
    const tokens = JSON.parse(formatTokens(builtinSkins.load('ruby')));
    tokens.generalLinkColor.$value = { colorSpace: 'srgb', components: [0, 0.2, 1] };
    expect(parameters(tokens)).toMatchObject({ generalLinkColor: '#0033ff', focusColor: '&generalLinkColor' });
  });
});

describe("other tools' files", () => {
  test('groups give names and types; both generations of values are read', () => {
    const file = {
      color: {
        $type: 'color',
        'brand-blue': {
          $root: { $value: '#00f' },
          500: { $value: { colorSpace: 'oklch', components: [0.6, 0.2, 250] } },
        },
        header: { background: { $value: '{color.brand-blue.500}' } },
        veil: { $value: { colorSpace: 'hsl', components: ['none', 0, 100], alpha: 0.5 } },
      },
      space: { $type: 'dimension', 15: { $value: '15px' }, '1-5': { $value: { value: 1.5, unit: 'rem' } } },
      'Font Body': { $type: 'fontFamily', $value: ['Open Sans', 'serif'] },
      baseSkin: { $type: 'fontWeight', $value: 'semi-bold' },
    };
    expect(parameters(file)).toEqual({
      colorBrandBlue: '#00f',
      colorBrandBlue500: 'oklch(0.6 0.2 250)',
      headerBackgroundColor: '&colorBrandBlue500',
      colorVeil: 'hsl(none 0% 100% / 0.5)',
      space15: '15px',
      space1_5: '1.5rem',
      fontBody: '"Open Sans", serif',
      baseSkin_2: '600',
    });
    const skin = skinFrom(tokenSkinText(read(file)));
    expect([skin.get('headerGradientColor'), skin.get('generalSpacing')]).toEqual(['oklch(0.6 0.2 250)', '8px']);
  });

  test('composite types become CSS, and typography a parameter for each part', () => {
    const layer = { color: '{ink}', offsetX: px(0), offsetY: '1px', blur: px(2), spread: px(0) };
    const stops = [0, 0.5].map((position) => ({ color: '{ink}', position }));
    expect(
      parameters({
        ink: { $type: 'color', $value: '#111111' },
        lift: { $type: 'shadow', $value: [layer, { ...layer, inset: true }] },
        edge: { $type: 'border', $value: { color: '{ink}', width: px(1), style: { dashArray: [], lineCap: 'round' } } },
        ease: { $type: 'transition', $value: { duration: '1s', delay: '0s', timingFunction: [0, 0, 0.5, 1] } },
        fade: { $type: 'gradient', $value: stops },
        title: { $type: 'typography', $value: { fontFamily: 'Inter', fontSize: px(20), lineHeight: 1.2 } },
      }),
    ).toEqual({
      ink: '#111111',
      lift: '0px 1px 2px 0px #111111, inset 0px 1px 2px 0px #111111',
      edge: '1px dashed #111111',
      ease: '1s cubic-bezier(0, 0, 0.5, 1) 0s',
      fade: 'linear-gradient(#111111 0%, #111111 50%)',
      titleFontFamily: 'Inter',
      titleFontSize: '20px',
      titleLineHeight: '1.2',
    });
  });

  test('pointers, $extends and aliases into another file', () => {
    const base = { base: { $type: 'dimension', gap: { $value: px(4) }, pad: { $value: px(6) } } };
    const more = {
      wide: { $extends: '{base}', pad: { $value: px(12) } },
      same: { $ref: '#/wide/gap' },
      count: { $type: 'number', $value: { $ref: '#/wide/pad/$value/value' } },
    };
    expect(parameters(base, more)).toMatchObject({ wideGap: '4px', widePad: '12px', same: '&wideGap', count: '12' });
  });

  test('Tokens Studio sets, with values from before the dollar sign', () => {
    const file = {
      core: { unit: { value: '4', type: 'spacing' } },
      theme: { wide: { value: '{unit} * 2', type: 'spacing' }, same: { value: '{unit.value}' } },
      $metadata: { tokenSetOrder: ['core', 'theme'] },
    };
    expect(parameters(file)).toEqual({ unit: '4px', wide: 'calc(4px * 2)', same: '&unit' });
  });

  test('what cannot be carried over is listed with its line, and the rest is kept', () => {
    const result = read(`{
      "good": { "$type": "number", "$value": 1, "$description": "One\\nbaseSkin=ruby" },
      "a": { "$value": "{b}" },
      "b": { "$value": "{a}" },
      "lost": { "$value": "{god}" },
      "bad": { "$type": "color", "$value": "blurple" },
      "odd": { "$type": "asset", "$value": { "file": "x" } },
      "loop": { "$extends": "{loop}" },
      "stray": 3
    }`);
    expect([...result.parameters.keys()]).toEqual(['good']);
    expect(Object.fromEntries(result.skipped.map(({ location, message }) => [location.line, message]))).toEqual({
      3: expect.stringContaining('a -> b -> a'),
      4: expect.stringContaining('b -> a -> b'),
      5: expect.stringContaining('the nearest is {good}'),
      6: expect.stringContaining('"blurple" where a colour belongs'),
      7: expect.stringContaining('"asset"'),
      8: expect.stringContaining('never comes to an end'),
      9: expect.stringContaining('neither a token nor a group'),
    });
    expect(tokenSkinText(result)).toContain('# One baseSkin=ruby\ngood=1');
  });

  test('a pointer is a URI fragment, and a token holds no others', () => {
    const result = read({ größe: { $value: 1, small: { $value: 2 } }, b: { $ref: '#/gr%C3%B6%C3%9Fe' } });
    expect(result.parameters.get('b')).toMatch(/^&gr/);
    expect(result.skipped).toMatchObject([{ message: expect.stringContaining('both a token and a group') }]);
  });

  test.each([
    ['{ "a": ', /not valid JSON/],
    ['[]', /no design token/],
    ['{ "name": "a-package" }', /no design token/],
    ['{ "$extensions": { "skinsmith": { "version": 2 } } }', /another version/],
  ])('%s is a fault', async (text, message) => {
    expect((await faultsOf(() => read(text))).at(-1)).toMatchObject({
      message: expect.stringMatching(message),
      location: { line: 1 },
    });
  });
});
