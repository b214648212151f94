import { describe, expect, test } from 'vitest';
import { SkinView } from '../../skins/outputs/resolve-skin.ts';
import { formatEntry } from '../../skins/standard/format-parameters.ts';
import { formatTokens } from '../../skins/tokens/write-tokens.ts';
import { builtinSkins, skinFrom, valuesOf } from '../support/skin-from.ts';
import { px, skinOf } from './support.ts';

const exported = (skin) => JSON.parse(formatTokens(new SkinView(skin)));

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
  const tokens = exported(skinFrom(`${ODD}\nbackdropColor=#ff000080`));

  test('values take the forms of the 2025.10 format', () => {
    expect(tokens.backdropColor).toMatchObject({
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
    const { parameters, css, messages } = skinOf(exported(skin));
    expect([css, messages]).toEqual([{}, []]);
    const lines = Object.entries(parameters).map(([name, value]) => formatEntry(name, value));
    expect(valuesOf(skinFrom(lines.join('\n')))).toEqual(valuesOf(skin));
  });

  test('references stay references, an edit in another tool wins over our note of the spelling, and groups are tokens', () => {
    const tokens = exported(builtinSkins.load('ruby'));
    tokens.generalLinkColor.$value = { colorSpace: 'srgb', components: [0, 0.2, 1] };
    expect(skinOf({ ...tokens, more: { link: { $value: '{generalLinkColor}' } } })).toMatchObject({
      parameters: { generalLinkColor: '#0033ff', focusColor: '&generalLinkColor' },
      values: { '--more-link': '#0033ff' },
    });
  });
});
