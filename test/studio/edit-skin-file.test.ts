import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editSkinFile } from '../../studio/edit-skin-file.ts';
import { savedValues } from '../../studio/saved-skin.ts';

const edited = (bytes, values) =>
  editSkinFile(
    'a.skin.properties',
    Buffer.from(bytes),
    Object.entries(values).map(([key, value]) => ({ key, value })),
  );

test.each([
  [
    'comments, order and spacing',
    '# one\n  b : 1\n! a=0\na   2\n',
    { a: 'x', b: 'y' },
    '# one\n  b : y\n! a=0\na   x\n',
  ],
  ['mixed line ends', 'a=1\r\nb=2\nc=3\rd=4', { b: 'x', d: 'y' }, 'a=1\r\nb=x\nc=3\rd=y'],
  ['a new key, with the line end of the file', 'a=1\r\nb=2', { c: '3' }, 'a=1\r\nb=2\r\nc=3\r\n'],
  ['a continued value', 'a=one, \\\r\n  two\r\nb=2\r\n', { a: 'x' }, 'a=x\r\nb=2\r\n'],
  ['a file that ends in a continuation', 'a=1\\\n', { b: '2' }, 'a=1\\\n\nb=2\n'],
  ['the last of two equal keys', 'a=1\na=2\n', { a: 'x' }, 'a=1\na=x\n'],
  ['a key with no value', 'a\nb=\nc=3\n', { a: '1', b: '2', c: '' }, 'a=1\nb=2\nc=\n'],
  ['removal of every line of a key', '# a\n a=1\r\nb=2\na=3', { a: null }, '# a\nb=2\n'],
  ['a value cannot add a line', 'a=1\n', { a: 'x\nb=\\' }, 'a=x\\nb=\\\\\n'],
  ['ASCII stays ASCII', 'a=1\n', { a: 'Köln' }, 'a=K\\u00f6ln\n'],
  ['an empty file', '', { a: '1' }, 'a=1\n'],
])('%s', (_, before, values, after) => {
  expect(edited(before, values).toString()).toBe(after);
});

const utf16 = (text) => Buffer.from(text, 'utf16le');
const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16LE with a mark': (text) => utf16(`\uFEFF${text}`),
  'UTF-16BE with a mark': (text) => utf16(`\uFEFF${text}`).swap16(),
  'UTF-16LE': utf16,
};

test.each(Object.entries(ENCODINGS))('%s is kept', (_, encode) => {
  expect(edited(encode('a=1\r\n# Grüße 😀\r\n'), { a: 'é€' })).toEqual(encode('a=é€\r\n# Grüße 😀\r\n'));
});

test('Windows-1252 is kept, and what it cannot spell is escaped', () => {
  const bytes = (text) => Buffer.from(text, 'latin1');
  expect(edited(bytes('# \x93K\xf6ln\x94\na=1\n'), { a: '中' })).toEqual(bytes('# \x93K\xf6ln\x94\na=\\u4e2d\n'));
});

test('a file that cannot be written back byte for byte is refused', () => {
  expect(() => edited([0xef, 0xbb, 0xbf, 0x23, 0xff], { a: '1' })).toThrow('has bytes that are not utf-8');
});

test('whatever the file, an edit sets its own key and no other', () => {
  const textOf = (...parts) => fc.array(fc.constantFrom(...parts), { maxLength: 14 }).map((all) => all.join(''));
  const line = textOf('a', 'b', 'a=', 'b=', '=', ':', ' ', '#', '\\\\', 'x\\\n y', '\n', '\r\n', 'é');
  const value = fc.option(textOf('x', ' ', '=', ':', '#', '\\', '\n', 'é'));
  const valuesIn = (bytes) => Object.fromEntries(savedValues({ file: 'a' }, Buffer.from(bytes)));
  fc.assert(
    fc.property(line, value, (text, a) => {
      expect(valuesIn(edited(text, { a }))).toEqual({ ...valuesIn(text), a: a?.trim() });
    }),
    { seed: 7, numRuns: 3000 },
  );
});
