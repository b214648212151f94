import { beforeAll, expect, test } from 'vitest';
import { faultsOf, read } from '../support/workspace.ts';
import { nativeProject } from './native-project.ts';

let project = null;
beforeAll(async () => {
  project = await nativeProject();
});

const linesOf = (path) =>
  read(project.dir, 'dist', path)
    .split('\n')
    .map((line) => line.trim());

test("Android gets dp, sp and ARGB, and a pair's dark side by night", () => {
  expect(linesOf('android/auto/values/skin.xml')).toEqual(
    expect.arrayContaining([
      '<color name="color_veil">#80102030</color>',
      '<dimen name="space_1_5">24dp</dimen>',
      '<dimen name="title_font_size">20sp</dimen>',
      '<integer name="quick">200</integer>',
      '<item name="default_" type="dimen" format="float">0.25</item>',
      expect.stringMatching(/^<color name="skin_accent_background_color">#FF/),
      expect.stringMatching(/^<!--.*space\.fluid/),
    ]),
  );
  expect(linesOf('android/auto/values-night/skin.xml')).toContain('<color name="color_ink">#FFFFFFFF</color>');
});

test('Compose gets an object for each skin, and an interface of what all have', () => {
  expect(linesOf('compose/AutoSkin.kt')).toEqual(
    expect.arrayContaining([
      'package `in`._2skin',
      'val colorVeil: Color get() = Color(0x80102030)',
      'val space15: Dp get() = (-15).dp',
      'val title: TextStyle get() = TextStyle(fontSize = 20.sp, fontWeight = FontWeight(700), fontStyle = FontStyle.Italic, lineHeight = 30.sp, letterSpacing = (-0.4).sp)',
      'object Dark : Skin {',
    ]),
  );
  const shared = linesOf('compose/Skin.kt');
  expect(shared).toEqual(expect.arrayContaining(['val accentBackgroundColor: Color', '"1st" -> Skin1st']));
  expect(shared).not.toContain('val colorVeil: Color');
});

test('Swift gets a package', () => {
  expect(linesOf('swift/Sources/Skins/AcmeDarkSkin.swift')).toEqual(
    expect.arrayContaining([
      'public var isDark: Bool { true }',
      'public var colorVeil: Color { Color(.sRGB, red: 1, green: 1, blue: 1, opacity: 0.5) }',
      'public var quick: TimeInterval { 0.2 }',
      'public var `default`: Double { 0.25 }',
      'public var title: Font { Font.custom("Lora", size: 20).weight(.bold).italic() }',
    ]),
  );
});

test('names that would clash are told of', async () => {
  expect(project.warnings).toMatchObject([
    {
      message: expect.stringContaining('"focus.color" is focusColorV2'),
      location: { file: expect.stringContaining('acme.tokens.json') },
    },
  ]);
  const faults = await faultsOf(() => nativeProject({ 'skins/acmeDark.skin.properties': 'baseSkin=ruby' }));
  expect(faults.at(-1).message).toContain('would both be AcmeDarkSkin');
});
