import { expect, test } from 'vitest';
import * as z from 'zod/mini';
import { validate } from '../../core/diagnostics/validate.ts';
import { decodeText } from '../../core/text/decode-text.ts';
import { JsonFile } from '../../core/text/json-file.ts';
import { kebabCase } from '../../core/text/names.ts';
import { Source } from '../../core/text/source.ts';
import { faultsOf } from '../support/workspace.ts';

const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from('a=é€')],
  ['UTF-8 with a mark', Buffer.from('\uFEFFa=é€')],
  ['UTF-16 LE', utf16('\uFEFFa=é€')],
  ['UTF-16 BE', utf16('\uFEFFa=é€').swap16()],
  ['UTF-16 without a mark', utf16('a=é€')],
  ['Windows-1252', Buffer.from([0x61, 0x3d, 0xe9, 0x80])],
])('decodes %s', (_name, bytes) => {
  expect(decodeText(bytes).text).toBe('a=é€');
});

test.each([
  ['ISO-8859-2', [0xb3], 'ł'],
  ['UTF-8', [0xe9], 'é'],
  ['UTF-16', [0xc3, 0xa9], 'é'],
])('an XML declaration of %s is followed where the bytes allow', (encoding, bytes, letter) => {
  const file = Buffer.concat([Buffer.from(`<?xml version="1.0" encoding="${encoding}"?>`), Buffer.from(bytes)]);
  expect(decodeText(file).text.at(-1)).toBe(letter);
});

test('lines are counted alike for LF, CRLF and CR', () => {
  const source = new Source('f', 'one\r\ntwo\rthree\n');
  expect(source.locate(source.text.indexOf('ree'))).toEqual({ file: 'f', line: 3, column: 3, lineText: 'three' });
});

test('bad JSON is located', async () => {
  const [fault] = await faultsOf(() => new JsonFile(new Source('f', '{\n  "a": 1\n  "b": 2\n}')));
  expect(fault).toMatchObject({ message: 'This is not valid JSON: comma expected.', location: { line: 3, column: 3 } });
});

test('schema mismatches are all located, with the nearest key', async () => {
  const json = new JsonFile(new Source('f', '{"skin": {\n"minify": "yes",\n"sheest": []\n}}'));
  const schema = z.strictObject({ minify: z.boolean(), sheets: z.optional(z.array(z.string())) });
  expect(await faultsOf(() => validate(json, schema, ['skin']))).toMatchObject([
    { cure: 'Expected boolean, received string.', location: { line: 2, column: 11 } },
    { cure: 'Did you mean "sheets"?', location: { line: 3, column: 1 } },
  ]);
});

test.each([
  ['headerBackgroundColor', 'header-background-color'],
  ['baseURLPath', 'base-url-path'],
  ['menu.item-color', 'menu-item-color'],
])('kebabCase(%s)', (name, expected) => {
  expect(kebabCase(name)).toBe(expected);
});
