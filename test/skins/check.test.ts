import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { wcagContrast } from 'culori';
import { describe, expect, test } from 'vitest';
import { checkSkins, createSkin, measureContrast } from '../../index.ts';
import { read, skin, succeed, workspace } from '../support/workspace.ts';

const project = (text, files = {}, settings = {}) =>
  workspace({
    'package.json': JSON.stringify({ name: 'x', version: '1.0.0', type: 'module', skin: settings }),
    'skins/acme.skin.properties': text,
    ...files,
  });
const findings = async (text, files, settings) =>
  (await checkSkins(project(text, files, settings))).diagnostics.map(
    ({ location, severity, message, cure }) => `${location.line} ${severity}: ${message} ${cure}`,
  );
const pairOf = (values, foreground) =>
  measureContrast(new Map(Object.entries(values))).find((result) => result.foreground === foreground);

describe('measuring', () => {
  test('a failing pair has its ratio and the nearest colour that passes', () => {
    expect(pairOf({ tipTextColor: '#777', tipBackgroundColor: 'white' }, 'tipTextColor')).toMatchObject({
      ratio: 4.47,
      passes: false,
      suggestion: '#767676',
    });
  });

  test('the whole gradient counts, in its type', () => {
    const header = { headerTextColor: '#ffffff', headerBackgroundColor: '#1f4986' };
    expect(pairOf(header, 'headerTextColor').passes).toBe(true);
    expect(pairOf({ ...header, gradientType: 'plastic' }, 'headerTextColor').passes).toBe(false);
    const ends = { headerTextColor: '#757575', headerGradientColor: '#000', headerBackgroundColor: '#fff' };
    const crossed = pairOf(ends, 'headerTextColor');
    expect([crossed.ratio < 1.2, crossed.suggestion]).toEqual([true, undefined]);
  });

  test('translucent colours are laid over the page, and unknown ones left out', () => {
    const values = { generalBackgroundColor: '#000', tipBackgroundColor: '#ffffff00', tipTextColor: '#fff' };
    expect(pairOf(values, 'tipTextColor').ratio).toBe(21);
    expect(pairOf({ ...values, tipTextColor: 'var(--ink)' }, 'tipTextColor')).toBeUndefined();
  });
});

describe('contrast', () => {
  test('one warning for a foreground, whose cure mends all its pairs', async () => {
    const [warning, ...others] = await findings('baseSkin=modernLight\ngeneralLinkColor=#3399ff');
    expect(warning).toMatch(
      /^2 warning: generalLinkColor \(#3399ff\) on .* 2\.\d+:1, and needs 4\.5:1\. It fails on 7 more/,
    );
    expect(others).toEqual([expect.stringContaining('calendarCurrentTextColor')]);
    const [cure, color] = /generalLinkColor=(#\w+)/.exec(warning);
    expect(wcagContrast(color, 'white')).toBeLessThan(5.5);
    expect(await findings(`baseSkin=modernLight\n${cure}`)).toEqual([]);
  });

  test('it stands at the line that caused it, through references', async () => {
    const found = await findings('baseSkin=modernLight\n\ntipBackgroundColor=#222');
    expect(found).toEqual([expect.stringMatching(/^3 warning: tipTextColor .* on tipBackgroundColor/)]);
  });

  test('it says when no one colour would do', async () => {
    const found = (await findings('baseSkin=blueSky\nheaderBackgroundColor=#1f4986\ntableBackgroundColor=#222')).join(
      '\n',
    );
    expect(found).toMatch(/headerTextColor .* Bring headerGradientColor closer to headerBackgroundColor/);
    expect(found).toMatch(/generalTextColor=#\w+ passes here, but no colour passes on all/);
  });

  test('what a classic palette gets wrong is listed, but gives no warning', async () => {
    const { ok, skins } = await checkSkins(project('baseSkin=darkX\nerrorColor=#ff0000'), { strict: true });
    expect(ok).toBe(true);
    expect(skins[0].contrast.find(({ passes }) => !passes)).toMatchObject({ inherited: true });
  });
});

describe('more pairs', () => {
  const tokens = JSON.stringify({
    color: { $type: 'color', ink: { $value: '#999999' }, brand: { $value: '#7a1f5c' }, spare: { $value: '#000000' } },
  });

  test("a team's own, by parameter, token, variable or colour", async () => {
    const contrastPairs = [
      { foreground: 'badgeColor', background: ['generalBackgroundColor', 'black'] },
      { foreground: 'color.ink', background: '--skin-general-background-color' },
      { foreground: '--color-ink', background: 'white', minimum: 2 },
    ];
    expect(await findings('\nbadgeColor=#888', { 'skins/acme.tokens.json': tokens }, { contrastPairs })).toEqual([
      expect.stringMatching(/^2 warning: In acme, badgeColor .* on generalBackgroundColor .* 3\.54:1/),
      expect.stringMatching(/^1 warning: In acme, color\.ink .* 2\.84:1.* passes is #767676\./),
    ]);
  });

  test('one that names nothing is an error in the settings', async () => {
    const contrastPairs = [{ foreground: 'generalTextColour', background: 'white' }];
    expect(await findings('', {}, { contrastPairs })).toEqual([
      expect.stringMatching(/error: No skin has "generalTextColour".* Did you mean "generalTextColor"/),
    ]);
  });

  test("an output's, on both sides of a pair", async () => {
    const files = {
      'more.js': `export const outputs = [{ name: 'mail', perPackage() {}, contrastPairs: [
        { foreground: 'accentBackgroundColor', background: 'generalBackgroundColor', minimum: 4.5 }] }];`,
    };
    const dir = project('seedColor=#7a1f5c\ncolorScheme=light dark', files, { extensions: './more.js' });
    const { skins, declared, diagnostics } = await checkSkins(dir);
    expect(declared).toEqual({ mail: 1 });
    expect(skins[0].contrast.filter(({ declaredBy }) => declaredBy.includes('mail'))).toMatchObject([
      { scheme: 'light', passes: true },
      { scheme: 'dark', ratio: 1.86 },
    ]);
    expect(diagnostics).toMatchObject([
      { message: expect.stringMatching(/^On the dark side of acme, .* shows in mail/) },
    ]);
  });

  test("a bridge's hold for a seed, and name the bridge when a line spoils them", () => {
    const check = (text) => skin(project(text), 'check', '--strict', '--bridges', 'bootstrap');
    expect(succeed(check('seedColor=#7a1f5c\ncolorScheme=light dark'))).toMatch(/Among the pairs are \d+ of bootstrap/);
    expect(check('seedColor=#7a1f5c\nbrandOnFillColor=#999').stderr).toMatch(/:2:18: warning: .* shows in bootstrap/);
  });

  test('it says what it did not measure', () => {
    const text = 'seedColor=&color.brand\ntipTextColor=var(--ink)\neditorMainTextColor=';
    const stdout = succeed(skin(project(text, { 'skins/acme.tokens.json': tokens }), 'check'));
    expect(stdout).toContain('not measured: 1 pair with a colour that is known only to a browser: tipTextColor');
    expect(stdout).toContain('not measured: 1 pair with a colour that is unset: editorMainTextColor');
    expect(stdout).toContain('not measured: 2 colour tokens');
    expect(stdout).toContain('Not measured: colours that your own sheets');
  });
});

describe('seeds and sides', () => {
  test.each([
    ['baseSkin=modernLight\naccentBackgroundColor=#cc0000', /^2 warning: .* keep the blue .* write seedColor=#cc0000/],
    ['colorScheme=light dark', /^1 warning: .* so it is no pair/],
    ['seedColor=teal\ndark.focusColor=red', /^2 warning: dark\.focusColor has no effect/],
    ['dark.focusColor=red', /^1 warning: dark\.focusColor does not set focusColor/],
    ['seedColor=teal\ncolorScheme=light dark\ndark.focusColour=red', /^3 warning: .*Did you mean "focusColor"/],
    ['seedColour=teal', /^1 warning: .*Did you mean "seedColor"/],
    ['seedcolor=teal', /^1 warning: .*only in case/],
  ])('%j', async (text, finding) => {
    expect(await findings(text)).toEqual([expect.stringMatching(finding)]);
  });

  test("a base's colour that a row's seed overrules, and a misspelt column, are each told once", async () => {
    const files = { 'skins/t.csv': 'name,baseSkin,seedColor,focusColr\na,acme,red,red\nb,acme,blue,red' };
    expect(await findings('baseSkin=modernLight\nerrorColor=#a00', files)).toEqual([
      expect.stringMatching(/^2 warning: A skin that builds on acme has a seed/),
      expect.stringMatching(/^1 warning: .*Did you mean "focusColor"/),
    ]);
  });
});

describe('values', () => {
  test('a comment silences an error that the build lets through, but none of the build', async () => {
    expect(await findings('# skin-check-ignore\ntabSizeFont=11')).toEqual([]);
    expect(await findings('# skin-check-ignore\nsubBorderColor=blurple')).toHaveLength(1);
  });

  test.each([
    ['tabSizeFont=11', /^1 error: tabSizeFont must be a font size.* Did you mean 11px\?/],
    ['generalSpacing=4 px', /^1 error: .* Did you mean 4px\?/],
    ['headerWeightFont=heavy', /^1 error: headerWeightFont must be a font weight/],
    ['generalFamilyFont=Source Sans 3, serif', /^1 error: generalFamilyFont must be a list of fonts/],
    ['popupShadow=2px red', /^1 error: popupShadow must be a shadow/],
    ['colorScheme=night', /^1 error: colorScheme/],
    ['baseSkin=modernDark\ngeneralSizeFont=big', /^2 error: generalSizeFont/],
    ['subBorderColor=blurple', /^1 error: subBorderColor .* not a colour/],
    ['subBorderColor=#{mix(}', /^1 error: Unexpected/],
    ['subBorderColor=&nothing', /^1 error: subBorderColor refers to "nothing"/],
    [
      'logoWidth=wide\ncontrolBorderRadius=#{empty richSkin.logoWidth ? 1 : 0}',
      /^1 warning: logoWidth must be a length/,
    ],
  ])('%s', async (text, finding) => {
    expect(await findings(text)).toEqual([expect.stringMatching(finding)]);
  });

  test('all that CSS allows passes', async () => {
    const text = `generalSizeFont=clamp(1rem, 2vw, 20px)\ntabSizeFont=.9em;\nheaderSizeFont=larger\npanelBorderRadius=4px 4px 0 0
      generalFamilyFont="Source Sans 3", -apple-system, 微软雅黑\nheaderWeightFont=650\ngeneralLineHeight=140%
      popupShadow=inset 0 1px rgb(0, 0, 0), 0 0 2px 1px red\ngeneralSpacing=var(--gap)\nbuttonSizeFont=`;
    expect(await findings(text)).toEqual([]);
  });
});

describe('keys', () => {
  test('duplicate, misspelt and unused ones, each at its line', async () => {
    const text = [
      'tabSizeFont=12px',
      'tabSizeFont=13px',
      'headerBackgrondColor=red',
      'generalFontSize=12px',
      'cardBackgroundColor=red',
      'headertextcolor=red',
      'basSkin=ruby',
    ];
    expect(await findings(text.join('\n'))).toEqual([
      expect.stringMatching(/^1 warning: tabSizeFont is set again on line 2/),
      expect.stringMatching(/^3 .*Did you mean "headerBackgroundColor"/),
      expect.stringMatching(/^4 .*Did you mean "generalSizeFont"/),
      expect.stringMatching(/^5 warning: No stylesheet or parameter uses "cardBackgroundColor"/),
      expect.stringMatching(/^6 .*only in case/),
      expect.stringMatching(/^7 .*Did you mean "baseSkin"/),
    ]);
  });

  test('a sheet, a variable, another parameter or a comment accounts for a key', async () => {
    const text = `generalStyleSheet=resource:///a.ecss\none=1px\ntwo=2px\nthree=#111
      subBorderColor=#{lighten(richSkin.three, 0.1)}\n# skin-check-ignore\nfour=4px`;
    const sheet = "a { top: '#{richSkin.one}'; left: var(--skin-two, 0) }";
    expect(await findings(text, { 'styles/a.ecss': sheet })).toEqual([]);
  });

  test('nothing is called unused while a sheet cannot be read', async () => {
    const found = await findings('generalStyleSheet=resource:///a.xcss\none=1px', { 'styles/a.xcss': '<f:template' });
    expect(found).toEqual([expect.stringContaining('error')]);
  });
});

describe('commands', () => {
  test.each([
    {},
    { dark: true },
    { color: 'yellow', ext: true },
    { base: 'glassX', ext: true },
    { base: 'plain' },
    { color: 'navy', pair: true, bare: true },
    { color: 'red', base: 'darkX', format: 'scss' },
  ])('a project created with %o passes a strict check', async (options) => {
    const { dir } = await createSkin('acme', { cwd: workspace(), ...options });
    expect(await checkSkins(dir, { strict: true })).toMatchObject({ ok: true, diagnostics: [] });
  });

  test('skin create --color --dark writes the seed, and not its results', () => {
    const dir = workspace();
    succeed(skin(dir, 'create', 'acme', '--color', '#e11d48', '--dark'));
    const text = read(dir, 'acme/skins/acme.skin.properties');
    expect(text).toMatch(/^baseSkin=modernDark$[\s\S]*^seedColor=#e11d48$[\s\S]*^colorScheme=dark$/m);
    expect(text).not.toMatch(/^(?!seed)\w+Color=#/m);
    expect(skin(dir, 'create', 'other', '--color', 'blurple').status).toBe(2);
    expect(skin(dir, 'create', 'other', '--base', 'ruby', '--dark').status).toBe(2);
    expect(existsSync(join(dir, 'other'))).toBe(false);
  });

  test('warnings fail only --strict, errors always, and nothing is written', () => {
    const dir = project('baseSkin=modernLight\ntipTextColor=#ccc');
    const plain = skin(dir, 'check');
    expect([plain.status, plain.stderr]).toEqual([0, expect.stringContaining('acme.skin.properties:2:14: warning')]);
    const strict = skin(dir, 'check', '--strict', '--json');
    expect(strict.status).toBe(1);
    expect(JSON.parse(strict.stdout)).toMatchObject({ ok: false, diagnostics: [{ location: { line: 2 } }] });
    expect(existsSync(join(dir, 'dist'))).toBe(false);
    expect(skin(project('tabSizeFont=11'), 'check').status).toBe(1);
  });
});
