import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writePlan } from '../../generators/plan.ts';
import { importSkins } from '../../index.ts';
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
import { faultsOf, snapshot, workspace } from '../support/workspace.ts';

import { ACME, imported, SKIN, stems, war } from './richfaces-support.ts';

describe('RichFaces 3', () => {
  test('builds the stock skin that web.xml names, with each component sheet once and no warning', async () => {
    const project = await war(SKIN);
    expect(project.skins).toEqual(['blueSky']);
    expect(stems(project.config.sheets)).toEqual(['panel', 'menucomponents', 'dropdownmenu']);
    expect(project.css('blueSky.css').match(/\.rich-panel \{ color: #000033/g)).toHaveLength(1);
    expect(project.links).toEqual(['blueSky.controls.css', 'blueSky.css']);
    expect([...project.warnings, ...project.build.warnings]).toEqual([]);
    expect(project.files.filter((file) => /unused|ruby|_both/.test(file))).toEqual([]);
  });

  test.each([
    [{}, ['basic_classes', 'extended_classes']],
    [{ CONTROL_SKINNING: 'enable' }, ['basic', 'basic_classes', 'extended', 'extended_classes']],
    [{ CONTROL_SKINNING: 'enable', CONTROL_SKINNING_CLASSES: 'disable', CONTROL_SKINNING_LEVEL: 'basic' }, ['basic']],
    [{ CONTROL_SKINNING: 'disable', CONTROL_SKINNING_CLASSES: 'disable' }, []],
  ])('lists the control sheets for %j', async (settings, sheets) => {
    const named = Object.entries(settings).map(([name, value]) => [`org.richfaces.${name}`, value]);
    const project = await war({ ...SKIN, ...Object.fromEntries(named) });
    expect(stems(project.config.controlSheets)).toEqual(sheets);
    expect(project.links.includes('blueSky.controls.css')).toBe(sheets.length > 0);
  });

  test('takes the aggregate sheet alone under the strategy ALL, and a theme that a page uses', async () => {
    const page = { 'index.xhtml': '<rich:page theme="simple"/>' };
    const { config } = await war({ ...SKIN, 'org.richfaces.LoadStyleStrategy': 'ALL' }, page);
    expect(config.sheets).toEqual(['org/richfaces/skin.xcss', `${RF3}/simple.xcss`]);
  });

  test('reads the org.ajax4jsf names, and copies the base skin without building it', async () => {
    const parameters = { 'org.ajax4jsf.SKIN': 'acme', 'org.ajax4jsf.BASE_SKIN': 'ruby' };
    const project = await war(parameters, { 'WEB-INF/classes/acme.skin.properties': 'panelBorderColor=red' });
    expect(project.build.skins).toEqual(['acme']);
    expect(project.css('acme.css')).toContain('.rich-panel { color: #330000');
  });

  test('finds the first skin of an expression in faces-config.xml, and takes more on request', async () => {
    const bean = `<faces-config><managed-bean><managed-bean-name>look</managed-bean-name><managed-property>
      <property-name>skin</property-name><value>ruby</value></managed-property></managed-bean></faces-config>`;
    const files = {
      'WEB-INF/web.xml': webXml({ 'org.richfaces.SKIN': '#{look.skin}' }),
      'WEB-INF/faces-config.xml': bean,
      'WEB-INF/lib/rf.jar': richFaces3,
    };
    const project = await imported(files, ['.'], { skins: ['blueSky'] });
    expect([project.skin, project.skins]).toEqual(['ruby', ['blueSky', 'ruby']]);
    expect(project.warnings).toMatchObject([
      { message: expect.stringContaining('#{look.skin}'), location: { line: 2 } },
    ]);
  });

  test("prefers the application's changed stock skin, and says when web.xml names none that exists", async () => {
    const own = { 'WEB-INF/classes/META-INF/skins/ruby.skin.properties': 'generalTextColor=pink' };
    const project = await war({ 'org.richfaces.SKIN': 'rubby' }, own);
    expect(project.css('ruby.css')).toContain('.rich-panel { color: pink');
    expect(project.warnings).toMatchObject([{ cure: expect.stringContaining('"ruby"') }]);
  });

  test("loads a page's sheets after the skin's, and leaves out those that no page names", async () => {
    const project = await war(
      { 'org.richfaces.SKIN': 'acme' },
      {
        'WEB-INF/classes/acme.skin.properties': 'generalStyleSheet=resource:///acme.xcss',
        'WEB-INF/classes/acme.xcss': xcss(`${rule('.of-skin')}<f:importResource src="part.xcss"/>`),
        'WEB-INF/classes/part.xcss': xcss(rule('.part')),
        'WEB-INF/classes/com/acme/widget.xcss': xcss(rule('.widget')),
        'css/a.xcss': xcss(rule('.second')),
        'css/b.xcss': xcss(rule('.first')),
        'css/old.xcss': xcss(imageRule('.old', '/img/old.svg')),
        'img/old.svg': svg('red'),
        'index.xhtml': '<a4j:loadStyle src="/css/b.xcss"/><!-- "/css/old.xcss" --><a4j:loadStyle src="/css/a.xcss"/>',
      },
    );
    const order = project.css('acme.css').match(/\.(?:rich-ddmenu|widget|of-skin|part|first|second|old)(?= \{)/g);
    expect(order).toEqual(['.rich-ddmenu', '.widget', '.of-skin', '.part', '.first', '.second']);
    expect(project.notes).toEqual(['No page or skin names styles/css/old.xcss, so it is kept but not built.']);
    expect(project.files).toEqual(expect.arrayContaining(['styles/css/old.xcss', 'styles/img/old.svg']));
  });

  test("drops the skin's extended sheet at the basic level", async () => {
    const project = await war(
      { 'org.richfaces.SKIN': 'acme', 'org.richfaces.CONTROL_SKINNING_LEVEL': 'basic' },
      {
        'WEB-INF/classes/acme.skin.properties': 'extendedStyleSheet=resource:///ext.xcss',
        'WEB-INF/classes/ext.xcss': xcss(rule('.ext')),
      },
    );
    expect(project.css('acme.controls.css') + project.css('acme.css')).not.toContain('.ext ');
  });
});

test('RichFaces 4 has no base skin, and skins all controls by default', async () => {
  const project = await war(
    { 'org.richfaces.skin': 'acme' },
    {
      'WEB-INF/classes/META-INF/skins/acme.skin.properties': 'baseSkin=ruby',
      'resources/shop/site.ecss': `.logo { background: "url(#{resource['shop:logo.svg']})"; }`,
      'resources/shop/logo.svg': svg('red'),
      'index.xhtml': '<h:outputStylesheet library="shop" name="site.ecss"/>',
    },
    richFaces4,
  );
  expect(project.config).toMatchObject({
    baseSkin: 'none',
    sheets: [`${RF4}/panel.ecss`, 'resources/shop/site.ecss'],
    controlSheets: [`${RF4}/skinning.ecss`],
  });
  expect(project.css('acme.css')).toMatch(/\.rf-p \{ color: #330000;? \} \.logo \{ background: url\(images\/logo-/);
});

test("a sheet in the web root replaces RichFaces 4's of the same name", async () => {
  const own = { 'resources/org.richfaces/panel.ecss': '.rf-p { color: teal; }', 'index.xhtml': '<rich:panel/>' };
  const project = await war({ 'org.richfaces.skin': 'ruby' }, own, richFaces4);
  expect(project.css('ruby.css').match(/\.rf-p \{ color: [^; ]+/g)).toEqual(['.rf-p { color: teal']);
  expect(project.notes).toEqual([]);
});

describe('sources', () => {
  test('src is the class path of an Eclipse project, but only a folder in its web root', async () => {
    const project = await imported({
      'src/acme.skin.properties': 'generalStyleSheet=resource:///com/acme/a.xcss',
      'src/com/acme/a.xcss': xcss(rule('.a')),
      'WebContent/WEB-INF/faces-config.xml': '<faces-config/>',
      'WebContent/WEB-INF/classes/acme.skin.properties': 'generalStyleSheet=resource:///com/acme/a.xcss',
      'WebContent/css/src/b.xcss': xcss(rule('.b')),
    });
    expect([project.config.sheets, project.notes]).toEqual([['css/src/b.xcss'], []]);
    expect(project.files).toContain('styles/com/acme/a.xcss');
  });

  test("a Maven tree gives its modules' sources, and from target/ only the jars it depends on", async () => {
    const stale = { 'stale.xcss': xcss(rule('.stale')) };
    const project = await imported({
      'pom.xml': '<project/>',
      'skin/src/main/resources/META-INF/skins/acme.skin.properties': 'generalStyleSheet=resource:///com/acme/a.xcss',
      'skin/src/main/templates/com/acme/a.xcss': xcss(imageRule('.a', '/img/a.svg')),
      'skin/src/test/resources/test.skin.properties': '',
      'skin/target/classes/META-INF/skins/acme.skin.properties': 'generalTextColor=red',
      'skin/target/skin-1.0.jar': archive(stale),
      'web/src/main/webapp/WEB-INF/web.xml': webXml({ 'org.richfaces.SKIN': 'acme' }),
      'web/src/main/webapp/img/a.svg': svg('red'),
      'web/target/web/WEB-INF/lib/skin-1.0.jar': archive(stale),
      'web/target/web/WEB-INF/lib/rf.jar': richFaces3,
    });
    expect([project.skins, project.notes]).toEqual([['acme'], []]);
    expect(project.css('acme.css')).toMatch(/\.rich-panel \{ color: #010101.*\.a \{ background-image: url\(images\/a-/);
    expect(project.css('acme.css')).not.toContain('.stale');
  });

  test('a seam-gen tree has its web root in two folders, and a copy of it that is no source', async () => {
    const project = await imported({
      'build.xml': '<project/>',
      'lib/rf.jar': richFaces3,
      'resources/WEB-INF/web.xml': webXml({ 'org.richfaces.SKIN': 'blueSky' }),
      'view/home.xhtml': '<a:loadStyle src="resource:///css/theme.xcss"/>',
      'view/css/theme.xcss': xcss(imageRule('.a', '/img/a.svg')),
      'view/img/a.svg': svg('red'),
      'exploded-archives/app.war/WEB-INF/classes/css/theme.xcss': xcss(rule('.stale')),
    });
    expect([project.config.sheets.at(-1), project.notes]).toEqual(['css/theme.xcss', []]);
    expect(project.css('blueSky.css')).toContain('.a { background-image: url(images/a-');
    expect(project.css('blueSky.css')).not.toContain('.stale');
  });

  test("without RichFaces' jars, a stock skin is the built-in one, and a note says what is missing", async () => {
    const project = await imported({ 'src/main/webapp/WEB-INF/web.xml': webXml({ 'org.richfaces.skin': 'wine' }) });
    expect([project.skins, project.config.baseSkin]).toEqual([['wine'], 'none']);
    expect(project.notes).toEqual([expect.stringContaining("RichFaces' own jars are not in the sources")]);
  });

  test('an ear is opened down to the jars in its war, past a damaged one', async () => {
    const inner = archive({ 'WEB-INF/web.xml': webXml(SKIN), 'WEB-INF/lib/skin.jar': archive(ACME) });
    const ear = archive({ 'shop.war': inner, 'lib/rf.jar': richFaces3, 'lib/bad.jar': 'not a zip' });
    const project = await imported({ 'shop.ear': ear }, ['shop.ear']);
    expect(project.skins).toEqual(['acme', 'blueSky']);
    expect(project.text('IMPORT.md')).toContain('- [ ] shop.ear!/lib/bad.jar cannot be read');
  });

  test('a single skin file brings its base and its sheet, byte for byte, and nothing else', async () => {
    const bytes = Buffer.from('# Caf\xe9\r\nbaseSkin=house\r\ngeneralStyleSheet=resource:///a.xcss\r\n', 'latin1');
    const files = {
      'META-INF/skins/acme.skin.properties': bytes,
      'META-INF/skins/house.skin.properties': 'generalTextColor=teal',
      'META-INF/skins/other.skin.properties': '',
      'a.xcss': xcss(rule('.a')),
    };
    const project = await imported(files, ['META-INF/skins/acme.skin.properties']);
    expect(project.skins).toEqual(['acme']);
    expect(readFileSync(join(project.dir, 'skins/acme.skin.properties'))).toEqual(bytes);
    expect(project.css('acme.css')).toContain('.a { color: teal');
  });
});

describe('faults', () => {
  test('only the faulty elements of an XCSS sheet are commented out', async () => {
    const body = [
      '<u:selector name=".a"><u:style name="content" value="\'é\'"/><u:style name="background-image">',
      '<f:resource f:key="com.acme.Stripes"><!-- a comment --></f:resource></u:style></u:selector>',
      '<f:call name="utils.more"/>',
      imageRule('.b', '/gone.png'),
      rule('.c'),
    ];
    const sheet = `<?xml version="1.0" encoding="ISO-8859-1"?>${xcss(body.join('\n'))}`.replaceAll('\n', '\r\n');
    const project = await imported({ ...ACME, 'a.xcss': Buffer.from(sheet, 'latin1') });
    expect(project.notes).toEqual([
      'styles/a.xcss:3 There is no image generator "com.acme.Stripes". It is commented out.',
      'styles/a.xcss:4 <f:call> needs a Java renderer. It is commented out.',
      'styles/a.xcss:5 There is no file "/gone.png" under the search roots. It is commented out.',
    ]);
    expect(project.css('acme.css')).toMatch(/\.a \{ content: 'é';? \}.*\.c \{ color: #123456/);
    expect(project.text('styles/a.xcss')).toContain(
      '\r\n<!-- skin import: <f:call> needs a Java renderer. <f:call name="utils.more"/> -->\r\n',
    );
    expect(project.text('IMPORT.md')).toContain('`styles/a.xcss:5`: There is no file');
  });

  test('only the faulty declarations of an ECSS sheet are, and application objects get a define', async () => {
    const project = await imported(
      {
        ...ACME,
        'a.ecss': [
          `@import url("#{resource['gone.ecss']}");`,
          `.a { color: red; background: "url(#{resource['lib:gone.png']})" }`,
          `.b { width: '#{1 +}'; background: "url(#{request.contextPath}/b.png)"; top: '#{page.top}'; }`,
        ].join('\n'),
      },
      ['.'],
      { define: { 'page.top': '3px' } },
    );
    expect(project.notes.map((note) => note.split(' ')[0])).toEqual(
      [1, 2, 3, 3].map((line) => `styles/a.ecss:${line}`),
    );
    expect(project.config.define).toEqual({ 'page.top': '3px', 'request.contextPath': '' });
    const rules = project.css('acme.css').replace(/\/\*.*?\*\/ ?/g, '');
    expect(rules).toMatch(/\.a \{ color: red;? \} \.b \{ background: url\(\/b\.png\); top: 3px/);
  });

  test('a sheet that is not well-formed is kept with its images, and left out wherever it is named', async () => {
    const broken = xcss(`${imageRule('.x', '/x.svg')}<u:selector name=".y">`);
    const project = await imported({
      'acme.skin.properties': 'generalStyleSheet=resource:///bad.xcss',
      'bad.xcss': broken,
      'x.svg': svg('red'),
      'main.xcss': xcss(`<f:importResource src="bad.xcss"/>${rule('.main')}`),
      'binary.xcss': Buffer.from([1, 2, 3, 0, 0, 0]),
    });
    expect(project.config.sheets).toEqual(['main.xcss']);
    expect([project.text('styles/bad.xcss'), project.text('styles/x.svg')]).toEqual([broken, svg('red')]);
    expect(project.css('acme.css')).toContain('.main {');
    expect(project.notes.toSorted()).toEqual([
      'skins/acme.skin.properties:1 styles/bad.xcss is left out of the build. generalStyleSheet is now unset.',
      expect.stringMatching(/^styles\/bad.xcss:3 This is not well-formed XML.*kept, but left out/),
      expect.stringMatching(/^styles\/binary.xcss:1 This is not a text file/),
      'styles/main.xcss:2 styles/bad.xcss is left out of the build. It is commented out.',
    ]);
  });

  test('junk values are unset, and missing bases and sheets mended or dropped', async () => {
    const project = await imported({
      'a.skin.properties':
        'baseSkin=BlueSky\ngeneralTextColor=#12345g\nx=&nothing\ny=red;} \\\n  body{\ngradientType=shiny\n',
      'b.skin.properties':
        'baseSkin=gone\ngeneralStyleSheet=/a4j/s/css/b.xcss\nextendedStyleSheet=resource:///gone.xcss',
      'c.skin.properties': 'baseSkin=c\np=&q\nq=&p',
      'css/b.xcss': xcss(rule('.b')),
    });
    const { skins } = JSON.parse(project.text('dist/skin-manifest.json'));
    expect(skins.a).toMatchObject({ baseSkin: 'blueSky', parameters: { generalTextColor: null, x: null, y: null } });
    expect([skins.b.baseSkin, skins.c.baseSkin]).toEqual([null, null]);
    expect([project.css('a.css').includes('.b {'), project.css('b.css').includes('.b {')]).toEqual([false, true]);
    expect(project.text('skins/a.skin.properties')).toContain('# generalTextColor=#12345g\ngeneralTextColor=\n');
    expect(project.warnings).toHaveLength(10);
    for (const { location } of project.warnings) expect(location.lineText).toMatch(/^# skin import: /);
  });

  test('skins with unusable names get usable ones, and their children follow', async () => {
    const jar = archive({
      'my skin (old).skin.properties': 'generalTextColor=teal',
      'child.skin.properties': 'baseSkin=my skin (old)',
      'CHILD.skin.properties': '',
      'none.skin.properties': '',
    });
    const project = await imported({ 'a.jar': jar }, ['a.jar']);
    expect(project.build.skins).toEqual(['CHILD', 'child-2', 'my-skin-old', 'none-skin']);
    expect(project.css('child-2.css')).toContain('--skin-general-text-color: teal');
  });

  test('sheets that import each other are built once', async () => {
    const sheet = (own, other) => xcss(`<f:importResource src="${other}.xcss"/>${rule(`.${own}`)}`);
    const project = await imported({ ...ACME, 'a.xcss': sheet('a', 'b'), 'b.xcss': sheet('b', 'a') });
    expect(project.css('acme.css').match(/\.[ab] \{/g)).toEqual(['.a {', '.b {']);
  });

  test('a web.xml that cannot be read does not stop the import', async () => {
    const project = await imported({ ...ACME, 'WEB-INF/web.xml': '<web-app>' });
    expect(project.notes).toEqual([expect.stringContaining('Its settings were not read.')]);
  });
});

describe('safety', () => {
  test('no entry name and no key leads out of the project or the sources', async () => {
    const sheet = xcss(imageRule('.a', '../secret.svg'));
    const jar = archive({
      ...ACME,
      '../up.xcss': sheet,
      'a/../../up.xcss': sheet,
      'C:/x.xcss': sheet,
      'a\nb.xcss': sheet,
    });
    const cwd = workspace({ 'in/a.jar': jar, 'in/ok.xcss': sheet, 'secret.svg': svg('red') });
    const { files } = await importSkins(['in'], { cwd, dir: 'out/project' });
    expect(files.filter((file) => /^s.*\/|\.xcss$/.test(file))).toEqual([
      'skins/acme.skin.properties',
      'styles/ok.xcss',
    ]);
    expect(readdirSync(join(cwd, 'out'))).toEqual(['project']);
    expect(readdirSync(cwd).sort()).toEqual(['in', 'out', 'secret.svg']);
  });

  test('nothing is overwritten, and a dry run or a failure writes nothing', async () => {
    const cwd = workspace({
      'a.jar': archive(ACME),
      'empty/readme.txt': '',
      'taken/README.md': 'mine',
      'bad.war': 'x',
    });
    const before = snapshot(cwd);
    const messages = async (sources, dir) =>
      (await faultsOf(() => importSkins(sources, { cwd, dir }))).map(({ message }) => message);
    expect(await messages(['a.jar'], 'taken')).toEqual([expect.stringContaining('README.md already exists')]);
    expect(await messages(['empty'])).toEqual([expect.stringContaining('There is no skin')]);
    expect(await messages(['a.jar', 'gone.war', 'bad.war'])).toHaveLength(2);
    expect((await importSkins(['a.jar'], { cwd, dryRun: true })).dir).toBe(join(cwd, 'a-skin'));
    expect(snapshot(cwd)).toEqual(before);
  });

  test('a plan that fails half way takes its folders away again', () => {
    const dir = join(workspace(), 'new');
    const files = new Map([
      ['a/b', ''],
      ['a/b/c', ''],
    ]);
    expect(() => writePlan({ dir: join(dir, 'project'), files })).toThrow();
    expect(existsSync(dir)).toBe(false);
  });
});
