import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { checkSkins } from '../../index.ts';
import {
  archive,
  imageRule,
  RF3,
  RF4,
  richFaces3,
  richFaces4,
  rule,
  svg,
  webXml,
  xcss,
} from '../support/richfaces-app.ts';
import { imported, SKIN, stems, war } from './richfaces-support.ts';

const CLASSES = 'WEB-INF/classes';
const OWN = { 'org.richfaces.SKIN': 'acme' };
const page = (head, body = '') =>
  `<html xmlns:h="http://java.sun.com/jsf/html"><head>${head}</head>\n<body>${body}</body></html>`;
const load = (path, more = '') => `<a4j:loadStyle src="resource:///${path}" ${more}/>`;
const sheets = (...names) =>
  Object.fromEntries(names.map((name) => [`${CLASSES}/${name}.xcss`, xcss(rule(`.${name}`))]));
const selectors = (css) => css.match(/\.[a-z-]+(?= \{)/g).filter((name) => !/^\.rich-(?!ddmenu)/.test(name));

describe("RichFaces' own sheets", () => {
  const plainSheets = {
    'WEB-INF/lib/richfaces-ui.jar': archive({
      [`${RF3}/msg.css`]: '.message { color: red }',
      [`${RF3}/reset.css`]: '.reset { padding: 0 }',
      [`${RF3}/page.css`]: '.centred { text-align: center }',
    }),
  };

  test('of the plain ones only those of messages are built, and the others offered', async () => {
    const project = await war(SKIN, plainSheets);
    expect(selectors(project.css('blueSky.css'))).toEqual(['.rich-ddmenu', '.message']);
    expect(project.text('IMPORT.md')).toContain(`- \`dist/sources/${RF3}/reset.css\``);
    expect(project.css(`sources/${RF3}/reset.css`)).toContain('.reset');
    expect(project.css('blueSky.css')).not.toMatch(/[ {]color-scheme/);
    expect(project.notes).toEqual([]);
  });

  test('one that a page links is built', async () => {
    const project = await war(SKIN, { ...plainSheets, 'index.xhtml': page(load(`${RF3}/reset.css`)) });
    expect(selectors(project.css('blueSky.css'))).toEqual(['.rich-ddmenu', '.message', '.reset']);
  });

  test('under the strategy NONE, just those that the pages link are', async () => {
    const index = page(`<link rel="stylesheet" href="/shop/a4j/s/3_3_1.GA${RF3}/panel.xcss"/>`);
    const project = await war({ ...SKIN, 'org.richfaces.LoadStyleStrategy': 'NONE' }, { 'index.xhtml': index });
    expect([stems(project.config.sheets), project.config.controlSheets, project.notes]).toEqual([['panel'], [], []]);
  });

  test('early releases of version 4 have their control sheets in no library', async () => {
    const jar = archive({
      [`${RF4}/panel.ecss`]: '.rf-p { color: red; }',
      'META-INF/resources/skinning.ecss': 'input { color: red; }',
      'META-INF/resources/skinning_classes.ecss': '.rfs-inp { color: red; }',
    });
    const { config } = await war({ 'org.richfaces.skin': 'wine' }, {}, jar);
    expect([stems(config.sheets), stems(config.controlSheets)]).toEqual([['panel'], ['skinning']]);
  });
});

describe('the cascade', () => {
  const skins = {
    [`${CLASSES}/acme.skin.properties`]:
      'generalStyleSheet=resource:///general.xcss\nextendedStyleSheet=resource:///extended.xcss\n',
    [`${CLASSES}/bare.skin.properties`]: 'baseSkin=acme\nextendedStyleSheet=\n',
    ...sheets('general', 'extended', 'site'),
  };

  test("the extended sheet comes after the general one and before the pages', with control skinning off too", async () => {
    const off = { ...OWN, 'org.richfaces.CONTROL_SKINNING_CLASSES': 'disable' };
    const project = await war(off, { ...skins, 'index.xhtml': page(load('site.xcss')) });
    expect(selectors(project.css('acme.css'))).toEqual(['.rich-ddmenu', '.general', '.extended', '.site']);
    expect(selectors(project.css('bare.css'))).toEqual(['.rich-ddmenu', '.general', '.site']);
    expect(project.links).toEqual(['acme.css']);
    expect((await checkSkins(project.dir)).diagnostics.filter(({ message }) => message.includes('StyleSheet'))).toEqual(
      [],
    );
  });

  test('a sheet for print stays one, and one for Internet Explorer is not built', async () => {
    const head = `${load('print.xcss', 'media="print"')}<!--[if IE]><link href="ie.xcss"/><![endif]-->`;
    const project = await war(SKIN, { ...sheets('print'), 'ie.xcss': xcss(rule('.ie')), 'index.xhtml': page(head) });
    expect(project.css('blueSky.css')).toMatch(/@media print \{ \.print \{[^}]*\} \} ?$/);
    expect(project.notes).toEqual([expect.stringContaining('styles/ie.xcss')]);
  });

  test('of two sheets with one file name, a page gets the one that it names', async () => {
    const files = { 'a/look.xcss': xcss(rule('.a')), 'b/look.xcss': xcss(rule('.b')) };
    const project = await war(SKIN, { ...files, 'index.jsp': page('<link href="<%= root %>/shop/b/look.xcss"/>') });
    expect(selectors(project.css('blueSky.css'))).toEqual(['.rich-ddmenu', '.b']);
  });

  test('a page that speaks of a sheet, or shows its source, does not load it', async () => {
    const body = 'See css/demo.xcss: <rich:insert src="/css/demo.xcss"/>';
    const project = await war(SKIN, { 'css/demo.xcss': xcss(rule('.demo')), 'index.xhtml': page('', body) });
    expect(selectors(project.css('blueSky.css'))).toEqual(['.rich-ddmenu']);
  });

  test("a theme's sheet counts only if a page chooses it", async () => {
    const themes = ['dawn', 'dusk'].map((name) => [
      `${CLASSES}/META-INF/themes/${name}.theme.properties`,
      `styleSheet=resource:///${name}.xcss`,
    ]);
    const project = await war(SKIN, {
      ...Object.fromEntries(themes),
      ...sheets('dawn', 'dusk'),
      'index.xhtml': '<rich:page theme="dusk"/>',
    });
    expect(selectors(project.css('blueSky.css'))).toEqual(['.rich-ddmenu', '.dusk']);
  });

  test.each([
    [{ 'org.richfaces.SKIN': 'NULL' }, richFaces3, false],
    [{ 'org.richfaces.SKIN': 'NULL', 'org.richfaces.LoadStyleStrategy': 'ALL' }, richFaces3, true],
    [{ 'org.richfaces.skin': 'NULL' }, richFaces4, true],
  ])("with %j, the NULL skin has the components' rules as in RichFaces", async (parameters, jar, hasRules) => {
    const project = await war(parameters, {}, jar);
    expect([project.skins, project.notes]).toEqual([['NULL'], []]);
    expect(/\.(?:rich-panel|rf-p) \{/.test(project.css('NULL.css'))).toBe(hasRules);
  });
});

test("the names that each jar's resources-config.xml gives are followed, and only those in use kept", async () => {
  const config = (...resources) => `<resource-config>${resources.join('')}</resource-config>`;
  const alias = (name, path) => `<resource><name>${name}</name><path>${path}</path></resource>`;
  const project = await war(OWN, {
    [`${CLASSES}/acme.skin.properties`]: 'generalStyleSheet=resource:///look.xcss',
    [`${CLASSES}/META-INF/resources-config.xml`]: config(
      alias('look.xcss', 'com/acme/a.xcss'),
      alias('spare', 'x.svg'),
    ),
    [`${CLASSES}/com/acme/a.xcss`]: xcss(imageRule('.logo', 'logo') + imageRule('.head', 'sheen')),
    'WEB-INF/lib/brand.jar': archive({
      'META-INF/resources-config.xml': config(
        alias('logo', '/com/acme/mark.svg'),
        '<resource class="org.richfaces.renderkit.html.GradientA"><name>sheen</name></resource>',
      ),
      'com/acme/mark.svg': svg('red'),
    }),
  });
  expect(project.notes).toEqual([]);
  expect(project.css('acme.css').match(/\.(?:logo|head) \{ [\w-]+: url\(images\/[a-z]+/g)).toEqual([
    '.logo { background-image: url(images/mark',
    '.head { background-image: url(images/gradient',
  ]);
  expect(
    project
      .text('styles/META-INF/resources-config.xml')
      .match(/(?<=<name>)[^<]+/g)
      .sort(),
  ).toEqual(['logo', 'look.xcss', 'sheen']);
});

describe('which skins', () => {
  test('an add-on is built when its jar is there, and the warning names the other stock skins', async () => {
    const darkX = archive({
      'META-INF/skins/darkX.skin.properties': 'baseSkin=ruby',
      'org/richfaces/skins/darkx/css/panel.xcss': xcss(rule('.dark')),
    });
    const bean =
      '<faces-config><managed-bean><managed-bean-name>look</managed-bean-name><managed-property><property-name>skin</property-name><value>ruby</value></managed-property></managed-bean></faces-config>';
    const project = await war(
      { 'org.richfaces.SKIN': '#{look.skin}' },
      { 'WEB-INF/lib/darkX.jar': darkX, 'WEB-INF/faces-config.xml': bean },
    );
    expect(project.skins).toEqual(['darkX', 'ruby']);
    expect(project.warnings).toMatchObject([{ cure: expect.stringContaining('any of DEFAULT, blueSky, plain,') }]);
  });

  const brand = archive({ 'META-INF/skins/acme.skin.properties': 'generalTextColor=teal' });
  test.each([
    ['a folder', { 'target/shop/lib/brand.jar': brand, 'target/shop/lib/rf.jar': richFaces3 }],
    [
      'a war',
      {
        'target/shop.war': archive({
          'WEB-INF/lib/brand.jar': brand,
          'WEB-INF/lib/rf.jar': richFaces3,
          ...sheets('stale'),
        }),
      },
    ],
  ])('a skin is found in a jar that a build left in %s', async (_, built) => {
    const project = await imported({
      'pom.xml': '<project/>',
      'src/main/webapp/WEB-INF/web.xml': webXml(OWN),
      ...built,
    });
    expect([project.skins, project.notes]).toEqual([['acme'], []]);
    expect(project.css('acme.css')).toContain('.rich-panel { color: teal');
    expect(project.css('acme.css')).not.toContain('.stale');
  });

  test("seam-gen's web.xml beats the stub that an IDE left, unless that is named", async () => {
    const files = {
      'lib/rf.jar': richFaces3,
      'resources/WEB-INF/web.xml': webXml({ 'org.richfaces.SKIN': 'ruby' }),
      'WebContent/WEB-INF/web.xml': webXml({ 'org.ajax4jsf.SKIN': 'blueSky' }),
    };
    const project = await imported(files);
    expect([project.skin, project.notes]).toEqual([
      'ruby',
      [expect.stringMatching(/come from .*resources.WEB-INF.web\.xml/)],
    ]);
    expect((await imported(files, ['WebContent/WEB-INF/web.xml', '.'])).skin).toBe('blueSky');
  });
});

test('the images of the markup get stable names, in each size that a page asks for', async () => {
  const body = '<rich:separator lineType="dashed" height="4px"/><rich:toolBar height="34" itemSeparator="line"/>';
  const project = await war(SKIN, {
    'index.xhtml': page('', `${body}<h:graphicImage value="resource:///org.richfaces.renderkit.html.GradientA"/>`),
    'WEB-INF/lib/richfaces-ui.jar': archive({ 'org/richfaces/renderkit/html/images/iconLeaf.gif': 'GIF89a leaf' }),
  });
  const folder = join(project.dir, 'dist/markup/blueSky');
  const { data, info } = await sharp(join(folder, 'SimpleSeparatorImage-dashed-4.png'))
    .raw()
    .toBuffer({ resolveWithObject: true });
  expect([info.width, info.height, data.subarray(0, 3).toString('hex')]).toEqual([16, 4, 'aabbff']);
  expect(project.text('dist/markup/blueSky/iconLeaf.gif')).toBe('GIF89a leaf');
  expect(readdirSync(folder)).toEqual(
    expect.arrayContaining([
      'TreePlusImage.png',
      'PanelMenuIconDisc-top.png',
      'LineSeparatorImage-34.png',
      'GradientA.png',
    ]),
  );
  const mapped = project.text('IMPORT.md').match(/(?<=`dist\/markup\/blueSky\/)[^`]+/g);
  expect(mapped.sort()).toEqual(readdirSync(folder).sort());
  expect(project.notes).toEqual([]);
});

test('each place where a page reads the skin is listed with its variable', async () => {
  const project = await war(OWN, {
    [`${CLASSES}/acme.skin.properties`]: 'saleColor=red\n',
    'index.xhtml': page(
      '',
      `<p style="color: #{a4jSkin.saleColor}"/><!-- #{richSkin.gone} -->\n#{x ? richSkin['generalTextColor'] : richSkin.nothing} #{richSkin[name]} #{my.richSkin.x}`,
    ),
    'css/site.css': '.a { color: #{richSkin.panelBorderColor} }',
  });
  expect(project.text('IMPORT.md').match(/^\| `shop\.war.*/gm)).toEqual([
    '| `shop.war!/index.xhtml:2` | `a4jSkin.saleColor` | `var(--skin-sale-color)` |',
    "| `shop.war!/index.xhtml:3` | `richSkin['generalTextColor']` | `var(--skin-general-text-color)` |",
    '| `shop.war!/index.xhtml:3` | `richSkin.nothing` | Nothing: no skin has a value for it |',
    '| `shop.war!/index.xhtml:3` | `richSkin[name]` | The variable of each parameter that it may name |',
    '| `shop.war!/css/site.css:1` | `richSkin.panelBorderColor` | `var(--skin-panel-border-color)` |',
  ]);
  expect(project.css('acme.css')).toContain('--skin-sale-color: red');
  expect((await checkSkins(project.dir)).diagnostics.filter(({ message }) => message.includes('saleColor'))).toEqual(
    [],
  );
});

test('a size without a unit is kept, and the project passes its check', async () => {
  const project = await imported({
    'old.skin.properties': 'tabSizeFont=11\r\ntableBorderWidth=\\\r\n  2\r\n',
    'child.skin.properties': 'baseSkin=old',
    'a.xcss': xcss(rule('.tab', 'font-size', 'tabSizeFont')),
  });
  expect(project.css('child.css')).toMatch(/\.tab \{ font-size: 11;? \}/);
  expect(project.notes).toEqual([expect.stringContaining('tabSizeFont'), expect.stringContaining('tableBorderWidth')]);
  expect((await checkSkins(project.dir)).ok).toBe(true);
});

test.each([
  ['reads richSkin.trimColor', { 'a.xhtml': '#{richSkin.trimColor}' }],
  ['loads resource:///gone.xcss', { 'a.xhtml': page(load('gone.xcss')) }],
  ['chooses a sheet as it runs', { 'a.xhtml': page(load('#{look.name}.xcss')) }],
  ['chooses its theme', { 'a.xhtml': '<rich:page theme="#{look.theme}"/>' }],
  ['by some pages only', { ...sheets('site'), 'a.xhtml': page(load('site.xcss')), 'b.xhtml': page('') }],
  ['on a condition', { ...sheets('site'), 'a.xhtml': page(load('site.xcss', 'rendered="#{user.admin}"')) }],
  ["separator's image", { 'a.xhtml': '<rich:separator height="#{gap}"/>' }],
  ["editor's script", { 'a.xhtml': '<rich:editor/>' }],
  ['make skins in Java', { [`${CLASSES}/META-INF/services/org.richfaces.skin.SkinFactory`]: '# Ours\ncom.acme.Skins' }],
  ['Its names were not read', { [`${CLASSES}/META-INF/resources-config.xml`]: '<resource-config>' }],
  [
    'uses what has that name already',
    {
      [`${CLASSES}/META-INF/resources-config.xml`]: `<c><resource><name>${RF3}/panel.xcss</name><path>my.css</path></resource></c>`,
    },
  ],
])('not everything was carried over: %s', async (words, files) => {
  const project = await war(SKIN, files);
  expect(project.notes).toEqual([expect.stringContaining(words)]);
  expect(project.text('IMPORT.md')).not.toContain('everything was carried over');
});

test("in version 4, replaced sheets and a skin's own sheet are pointed out", async () => {
  const parameters = { 'org.richfaces.skin': 'acme', 'org.richfaces.resourceMapping.mappingFile': 'ours.properties' };
  const files = {
    [`${CLASSES}/acme.skin.properties`]: 'baseSkin=DEFAULT\ngeneralStyleSheet=resource:///site.xcss',
    ...sheets('site'),
  };
  expect((await war(parameters, files, richFaces4)).notes).toEqual([
    expect.stringContaining('ours.properties may serve other files'),
    'skins/acme.skin.properties:2 RichFaces 4 ignores generalStyleSheet, but the project builds this sheet.',
  ]);
});
