import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Report } from '../../core/diagnostics/report.ts';
import { CssWriter } from '../../skins/css/css-writer.ts';
import { validateSkin } from '../../skins/parameters/validate-skin.ts';
import { Pipeline } from '../../skins/pipeline/pipeline.ts';
import { SkinFolder } from '../../skins/sources/skin-folder.ts';
import { SkinStylesheets } from '../../skins/stylesheets/skin-stylesheets.ts';
import { xcss } from '../support/skins.ts';

const RUNS = { seed: 20091, numRuns: 400 };
const made = (...scraps) =>
  fc
    .array(
      fc.oneof({ weight: 12, arbitrary: fc.constantFrom(...scraps) }, fc.string({ unit: 'binary', maxLength: 3 })),
      { maxLength: 24, size: 'max' },
    )
    .map((parts) => parts.join(''));

const expression = made(
  'richSkin',
  '.',
  'a',
  'trimColor',
  '[',
  ']',
  "'",
  '(',
  ')',
  ' ',
  '?',
  ':',
  'empty ',
  ' and ',
  '==',
  '/',
  '0',
  '1e9',
  'null',
  'resource',
  'imageUrl',
  'mix(',
  ',',
  '}',
  '__proto__',
);
const properties = made(
  'a',
  'b',
  '=',
  '=',
  '\n',
  '\n',
  '\r',
  ':',
  ' ',
  '&',
  '\\',
  '\\u00',
  '#',
  '#{',
  '}',
  'richSkin.a',
  'baseSkin',
  't',
  'ruby',
  'gradientType',
  'trimColor',
  'generalStyleSheet',
  '"',
  '__proto__',
);
const css = made(
  'a',
  '{',
  '}',
  ';',
  ':',
  ' ',
  '"',
  "'",
  '(',
  ')',
  'url(',
  '/*',
  '*/',
  '#{richSkin.trimColor}',
  '#{',
  '@import ',
  '@media ',
  '\\',
  '\n',
  ',',
  '>',
  '[',
  'var(--skin-a)',
);

const attribute = fc.tuple(
  fc.constantFrom('name', 'skin', 'value', 'default', 'baseSkin', 'when', 'src', 'f:key'),
  fc.oneof(
    fc.constantFrom('a', 'trimColor', 'a.xcss', 'baseColor', 'org.richfaces.renderkit.html.CustomizeableGradient'),
    expression.map((text) => `#{${text}}`),
    css,
  ),
);
const escapeXml = (text) => text.replace(/[<&"]/g, (character) => `&#${character.charCodeAt(0)};`);
const { element } = fc.letrec((tie) => ({
  element: fc
    .tuple(
      fc.constantFrom('u:selector', 'u:style', 'f:verbatim', 'f:if', 'f:resource', 'f:attribute', 'f:importResource'),
      fc.uniqueArray(attribute, { selector: ([name]) => name, minLength: 1, maxLength: 4 }),
      fc.array(fc.oneof({ maxDepth: 3 }, css.map(escapeXml), tie('element')), { maxLength: 3 }),
    )
    .map(
      ([name, attributes, children]) =>
        `<${name}${attributes.map(([key, value]) => ` ${key}="${escapeXml(value)}"`).join('')}>${children.join('')}</${name}>`,
    ),
}));

function memoryRoot(files) {
  const names = Object.keys(files);
  return {
    find: (name) => (names.includes(name) ? name : undefined),
    read: (name) => Buffer.from(files[name]),
    list: () => names,
    entries: (folder) => (folder ? [] : names),
    pathOf: (name) => `memory/${name}`,
  };
}

/** Builds the skin `t` with the one sheet. Anything thrown that is no InputError fails the test. */
async function expectResultOrLocatedFaults(skinText, sheetName, sheetText) {
  const report = new Report();
  const pipeline = new Pipeline([memoryRoot({ 't.skin.properties': skinText, [sheetName]: sheetText })], {}, report);
  const result = await report.attemptAsync(() => {
    const skin = pipeline.catalogue.load('t');
    validateSkin(skin, report);
    const components = [pipeline.sheets.load(pipeline.path.find(sheetName))];
    return new SkinStylesheets(skin, { components }, pipeline).render(
      'scoped.css',
      new CssWriter({}, pipeline.images, report),
      () => {},
    );
  });
  expect(result !== undefined || report.failed).toBe(true);
  for (const { location, cure } of report.diagnostics) {
    expect(location.line).toBeGreaterThan(0);
    expect(location.column).toBeGreaterThan(0);
    expect(location.column).toBeLessThanOrEqual(location.lineText.length + 1);
    expect(cure).not.toBe('');
  }
}

const holds = (input, run) => fc.assert(fc.asyncProperty(input, run), RUNS);

test('any skin file', () =>
  holds(properties, (text) => expectResultOrLocatedFaults(text, 'a.ecss', "a{b:'#{richSkin.a}'}")));
test('any expression', () =>
  holds(expression, (text) => expectResultOrLocatedFaults('a=2', 'a.ecss', `a{b:"#{${text}}"}`)));
test('any ECSS', () => holds(css, (text) => expectResultOrLocatedFaults('', 'a.ecss', text)));
test('any XCSS elements', () => holds(element, (text) => expectResultOrLocatedFaults('a=2', 'a.xcss', xcss(text))));
test('any damage to XCSS', () =>
  holds(
    fc.tuple(element, fc.nat(), fc.nat(8), fc.constantFrom('', '<', '&', '"', ']]>', '<!--', '\0')),
    ([text, at, cut, scrap]) => {
      const sheet = xcss(text);
      const start = at % sheet.length;
      return expectResultOrLocatedFaults('', 'a.xcss', sheet.slice(0, start) + scrap + sheet.slice(start + cut));
    },
  ));

test('any table gives skins, or says where it is wrong', async () => {
  const headers = ['name,seedColor,baseSkin\n', 'Name;colorScheme;dark.seedColor\n', 'x\nname\tgap\n', ''];
  const scraps = [
    ',',
    ',',
    ';',
    '\t',
    '\n',
    '\n',
    '\r',
    '"',
    '""',
    ' ',
    'a',
    'b',
    'name',
    '#123',
    '#',
    'red',
    '&',
    '#{',
  ];
  const seen = { skins: 0, errors: 0 };
  const holds = async (header, body) => {
    const root = {
      find: (name) => (name === 't.csv' ? name : undefined),
      read: () => Buffer.from(header + body),
      list: () => [],
      entries: (folder) => (folder ? [] : ['t.csv']),
      pathOf: (name) => name,
    };
    const folder = await SkinFolder.open(root);
    const report = new Report();
    const { catalogue } = new Pipeline([root], { skinFolders: [folder] }, report);
    for (const [, row] of folder.list()) report.attempt(() => validateSkin(catalogue.loadFile(row), report));
    const found = [...folder.diagnostics, ...report.diagnostics];
    expect(found.filter(({ location, cure }) => location?.file !== 't.csv' || !cure)).toEqual([]);
    if (!found.length && folder.list().length) seen.skins++;
    if (found.some(({ location }) => location.cell)) seen.errors++;
  };
  await fc.assert(fc.asyncProperty(fc.constantFrom(...headers), made(...scraps, 'light dark'), holds), RUNS);
  expect(Math.min(seen.skins, seen.errors)).toBeGreaterThan(10);
});
