import { expect, test } from 'vitest';
import { brief, compile, cssOf, faultsIn, GIF, GIF_URL, gradient, imageRule, xcss } from '../support/skins.ts';

const SKIN = { 't.skin.properties': 'accent=#c00\nblank=\ntrimColor=' };
const rule = (body) => cssOf({ 'a.xcss': xcss(`<u:selector name="a">${body}</u:selector>`), ...SKIN });

test.each([
  ['<u:style name="color" skin="accent"/>', 'color:#c00;'],
  ['<u:style name=" color " value="red"/>', 'color:red;'],
  ['<u:style name="color" skin="blank"/>', ''],
  ['<u:style name="color" skin="blank" default="gray"/>', 'color:gray;'],
  ['<u:style name="color" value="#{richSkin.blank}" default="gray"/>', 'color:gray;'],
  ['<u:style name="color" baseSkin="trimColor"/>', 'color:#DFDCD5;'],
  ['<u:style name="border" value="1px solid #{richSkin.accent}"/>', 'border:1px solid #c00;'],
  [
    '<u:style name="border" value="solid"><f:verbatim skin="blank"/><f:verbatim skin="accent"/></u:style>',
    'border:solid #c00;',
  ],
  [
    '<f:verbatim>border: 1px</f:verbatim><f:verbatim value=" solid "/><f:verbatim skin="accent"/><f:verbatim value=" "/><f:verbatim>!important</f:verbatim>',
    'border:1px solid #c00 !important',
  ],
  ['<u:style name="color" skin="blank" baseSkin="accent" default="gray"/>', 'color:gray;'],
  ['bare text <f:verbatim> top: 0; </f:verbatim>', 'top:0;'],
  [
    '<f:if skin="accent"><u:style name="top" value="0"/></f:if><f:if skin="blank"><u:style name="left" value="0"/></f:if>',
    'top:0;',
  ],
  ['<f:if when="#{richSkin.accent}"><u:style name="top" value="0"/></f:if>', 'top:0;'],
  [
    '<f:if when="#{richSkin.blank}"><u:style name="top" value="0"/></f:if><f:if when="#{1 > 2}"><f:verbatim>x</f:verbatim></f:if>',
    '',
  ],
])('%s', async (body, declarations) => {
  expect(await rule(body)).toBe(`a{${declarations}}`);
});

test('the output is text: one verbatim may close what another opened', async () => {
  const body =
    '<f:verbatim>@media print { b { color: </f:verbatim><f:verbatim skin="accent"/><f:verbatim>; } }</f:verbatim>';
  expect(await cssOf({ 'a.xcss': xcss(body), ...SKIN })).toBe('@media print{b{color:#c00;}}');
});

test('an import is found under a root, else beside the sheet', async () => {
  const css = await cssOf({
    'deep/a.xcss': xcss('<f:importResource src="/top.xcss"/><f:importResource src="parts\\near.css"/>'),
    'top.xcss': xcss('<f:verbatim>top{}</f:verbatim>'),
    'deep/parts/near.css': 'near{}',
  });
  expect(css).toBe('top{}near{}');
});

test('in a source tree, a name may start at any folder above the sheet', async () => {
  const css = await cssOf({
    'app/view/css/a.xcss': xcss(imageRule('a', '<f:resource f:key="/img/dot.gif"/><f:resource f:key="kit:dot.gif"/>')),
    'app/view/img/dot.gif': GIF,
    'app/resources/kit/dot.gif': GIF,
  });
  expect(css).toBe(`a{background-image:url(${GIF_URL}) url(${GIF_URL});}`);
});

test('a literal URL is copied if its file lies beside the sheet', async () => {
  const body = '<f:verbatim>a{b:url("my%20dot.gif") url(gone.gif) url(/my dot.gif)} /* url(my dot.gif) */</f:verbatim>';
  expect(await cssOf({ 'css/a.xcss': xcss(body), 'css/my dot.gif': GIF })).toBe(
    `a{b:url(${GIF_URL}) url(gone.gif) url(/my dot.gif)}/* url(my dot.gif) */`,
  );
});

test.each([
  ['<u:style name="b"><f:resource f:skin="logo"/></u:style>', `b:url(${GIF_URL});`],
  ['<u:style name="b"><f:resource f:baseSkin="logo"/></u:style>', `b:url(${GIF_URL});`],
  ['<u:style name="b"><f:resource f:key="#{richSkin.blank}"/></u:style>', ''],
  [
    `<f:verbatim>b: load(src='</f:verbatim><f:verbatim><f:resource f:key="/dot.gif"/></f:verbatim><f:verbatim>')</f:verbatim>`,
    `b:load(src='${GIF_URL}')`,
  ],
])('%s', async (body, declarations) => {
  const files = { 't.skin.properties': 'logo=/dot.gif\nblank=', 'dot.gif': GIF };
  expect(await cssOf({ 'a.xcss': xcss(`<u:selector name="a">${body}</u:selector>`), ...files })).toBe(
    `a{${declarations}}`,
  );
});

test('a blank name leaves its rule or declaration out, with a warning', async () => {
  const { css, warnings } = await compile({
    'a.xcss': xcss('<u:selector name=" "/>\n<u:selector name="a"><u:style name="" value="0"/></u:selector>'),
  });
  expect([css, ...warnings.map(brief)]).toEqual([
    'a{}',
    expect.stringMatching(/^a.xcss:2:1 .*blank name/),
    expect.stringMatching(/^a.xcss:3:22 .*blank name/),
  ]);
});

test('equal images share one file, across sheets and skins', async () => {
  const blue = gradient({ baseColor: 'blue' });
  const sheet = xcss(
    imageRule('a', blue) +
      imageRule('b', gradient({ baseColor: '#00f' })) +
      imageRule('c', '<f:resource f:key="/i/dot.gif"/>'),
  );
  const { images, stylesheets } = await compile(
    { 'css/a.xcss': sheet, 'i/dot.gif': GIF },
    { skins: ['ruby', 'wine'], out: 'out' },
  );
  expect(images).toEqual([
    expect.stringMatching(/^images\/gradient-\w{12}\.png$/),
    expect.stringMatching(/^images\/dot-\w{12}\.gif$/),
  ]);
  expect(stylesheets.map(({ file }) => file)).toEqual(['ruby/css/a.css', 'wine/css/a.css']);
});

test.each([
  [
    '<u:selector name="a">',
    'a.xcss:3:1 This is not well-formed XML: this end tag does not match <u:selector> on line 2.',
  ],
  ['<u:selecter name="a"/>', 'a.xcss:2:1 Unknown element <u:selecter>. Did you mean "u:selector"?'],
  ['<u:selector/>', 'a.xcss:2:1 <u:selector> has no name.'],
  ['<f:call name="x"/>', 'a.xcss:2:1 <f:call> needs a Java renderer.'],
  ['<u:style name="a" property="b"/>', 'a.xcss:2:19 property= needs a Java renderer.'],
  [
    '<f:resource f:key="i/dott.gif"/>',
    'a.xcss:2:20 There is no file "i/dott.gif" under the search roots. Did you mean "dot.gif"?',
  ],
  [
    '<f:if when="#{false}"><f:resource f:key="com.acme.Logo"/></f:if>',
    'a.xcss:2:42 There is no image generator "com.acme.Logo".',
  ],
  ['<f:importResource src="a.xcss"/>', 'a.xcss:2:24 Sheets import each other in a cycle: a.xcss -> a.xcss.'],
  [gradient({ baseColor: 'bleu' }), 'a.xcss:2:109 baseColor is "bleu", which is not a colour.'],
  [gradient({ baseColor: '&accent' }), 't.skin.properties:2:5 baseColor is "#12", which is not a colour.'],
])('%s is a located fault', async (body, fault) => {
  const files = { 'a.xcss': xcss(body), 'i/dot.gif': GIF, 't.skin.properties': 'accent=&own\nown=#12' };
  expect(await faultsIn(files)).toEqual([expect.stringContaining(fault)]);
});

test('all faults of a run are reported together', async () => {
  const faults = await faultsIn(
    { 'a.xcss': xcss('<x/>\n<y/>'), 'b.xcss': '<' },
    { sheets: ['a.xcss', 'b.xcss', 'c.xcss'], skins: ['t', 'nope'] },
  );
  expect(faults).toHaveLength(5);
});

test('an unknown parameter gets one warning, unless it has a default', async () => {
  const body =
    '<u:style name="a" skin="trimColour"/><u:style name="b" skin="other" default="1"/><u:style name="c" skn="x"/>';
  const { warnings } = await compile({ 'a.xcss': xcss(body) }, { skins: ['ruby', 'wine'] });
  expect(warnings.map(brief)).toEqual([
    'a.xcss:2:100 <u:style> ignores the attribute "skn". Did you mean "skin"?',
    'a.xcss:2:25 The skin ruby has no parameter "trimColour". Did you mean "trimColor"?',
  ]);
});

test('a standard parameter that the skin lacks gets one warning, however many places use it', async () => {
  const files = {
    'a.xcss': xcss('<u:style name="a" skin="trimColor"/>'.repeat(3)),
    't.skin.properties': 'tipColor=red',
  };
  const { warnings } = await compile(files, { baseSkin: 'none' });
  expect(warnings.map(brief)).toEqual([expect.stringMatching(/^a.xcss:2:25 .*"trimColor".*give it a baseSkin/)]);
});
