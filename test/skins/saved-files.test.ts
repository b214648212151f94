import { expect, test } from 'vitest';
import { cssOf, GIF, GIF_URL, imageRule, xcss, zip } from '../support/skins.ts';

const SKIN = 'baseSkin=ruby\nfont="Café\\\n  Noir"\n';
const SHEET = xcss('<u:selector name=".é">\n<u:style name="font-family" skin="font"/></u:selector>');
const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\n`;
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');

test.each([
  ['UTF-8', SKIN, SHEET],
  ['a byte-order mark', `\uFEFF${SKIN}`, `\uFEFF${SHEET}`],
  ['UTF-16 LE', utf16(SKIN), utf16(declared('UTF-16') + SHEET)],
  ['UTF-16 BE', utf16(SKIN).swap16(), utf16(declared('UTF-8') + SHEET).swap16()],
  ['ISO-8859-1', Buffer.from(SKIN, 'latin1'), Buffer.from(declared('ISO-8859-1') + SHEET, 'latin1')],
  ['undeclared Windows-1252', Buffer.from(SKIN, 'latin1'), Buffer.from(SHEET, 'latin1')],
  ['UTF-8 and one Windows-1252 line', Buffer.concat([Buffer.from('# \xe9\n', 'latin1'), Buffer.from(SKIN)]), SHEET],
  ['CRLF', SKIN.replaceAll('\n', '\r\n'), SHEET.replaceAll('\n', '\r\n')],
  ['CR', SKIN.replaceAll('\n', '\r'), SHEET.replaceAll('\n', '\r')],
  ['a blank first line', `\n${SKIN}`, `\n${declared('UTF-8')}${SHEET}`],
])('files saved with %s', async (_, skin, sheet) => {
  expect(await cssOf({ 'a.xcss': sheet, 't.skin.properties': skin })).toBe('.é{font-family:"CaféNoir";}');
});

test('upper-case extensions, spaces, accents and backslashes', async () => {
  const files = {
    'Mes thèmes/A.XCSS': xcss(imageRule('a', '<f:resource f:key="images é\\dot.gif"/>')),
    'Mes thèmes/images e\u0301/dot.GIF': GIF,
    'Mes thèmes/loud.SKIN.PROPERTIES': '',
  };
  expect(await cssOf(files, { path: ['Mes thèmes'], skins: ['loud'] })).toBe(`a{background-image:url(${GIF_URL});}`);
});

test("a war gives its classes, then its jars, then its web root, as a servlet container's class path does", async () => {
  const part = (name) => `${name}{}`;
  const war = zip({
    'WEB-INF/classes/one.css': part('classes'),
    'WEB-INF/lib/skin.jar': zip({
      'one.css': part('jar'),
      'two.css': part('jar'),
      'META-INF/skins/packed.skin.properties': 'c=red',
    }),
    'two.css': part('web'),
    'css/a.xcss': xcss('<f:importResource src="one.css"/><f:importResource src="two.css"/><f:verbatim skin="c"/>'),
  });
  expect(await cssOf({ 'app.war': war }, { path: ['app.war'], sheets: ['css/a.xcss'], skins: ['packed'] })).toBe(
    'classes{}jar{}red',
  );
});

test.each([
  ['é ô ë', Buffer.concat([Buffer.from('é ô '), Buffer.from([0xeb])])],
  ['„Gruß“', Buffer.from('\x84Gru\xdf\x93', 'latin1')],
])('a line that is partly valid UTF-8 reads as %s', async (text, bytes) => {
  expect(await cssOf({ 'a.css': bytes })).toBe(text);
});
