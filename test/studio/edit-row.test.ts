import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { editRow } from '../../studio/edit-row.ts';

const edited = (bytes, name, values) =>
  editRow(
    't.csv',
    Buffer.from(bytes),
    name,
    Object.entries(values).map(([key, value]) => ({ key, value })),
  );

const table = (seed, font) =>
  `Marken;;\r\n;;\r\nName;Seed Colour;generalFamilyFont\r\n"älter";"#111";"a\r\nb"\r\n\r\ngrün;${seed};${font}\r\nlast;red`;

test.each([
  ['UTF-8', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
])('in %s, only the edited cells change', (_, encode) => {
  const values = { seedColor: null, generalFamilyFont: '"Café", serif' };
  expect(edited(encode(table('"teal"', '')), 'grün', values)).toEqual(encode(table('', '"""Café"", serif"')));
});

test('a short row is filled up, and a new key gets a column in every row', () => {
  const text = 'Title\nname,a,b\nx\n\ny,1,2\n';
  expect(String(edited(text, 'x', { b: '3' }))).toBe('Title\nname,a,b\nx,,3\n\ny,1,2\n');
  expect(String(edited(text, 'x', { c: '3', d: null }))).toBe('Title\nname,a,b,c\nx,,,3\n\ny,1,2,\n');
});

test('a row that has gone, and a letter that the encoding lacks, are refused', () => {
  expect(() => edited('name\nx', 'y', { a: '1' })).toThrow('no longer has a row for y');
  expect(() => edited(Buffer.from('name\né', 'latin1'), 'é', { a: '雅黑' })).toThrow('Save the table as UTF-8');
});

test('whatever the cells hold, a CSV reader finds the new value and all the others as they were', () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a ",;\t\n#é') });
  const rows = fc.array(fc.tuple(cell, cell), { minLength: 2, maxLength: 4 });
  const holds = (cells, value, delimiter, newline, quotes) => {
    const data = [['name', 'a', 'b'], ...cells.map((row, index) => [`s${index}`, ...row])];
    const text = String(edited(Papa.unparse(data, { delimiter, newline, quotes }), 's1', { a: value }));
    data[2][1] = value.trim();
    expect(Papa.parse(text, { delimiter, newline }).data).toEqual(data);
  };
  const choices = [fc.constantFrom(',', ';', '\t'), fc.constantFrom('\n', '\r\n'), fc.boolean()];
  fc.assert(fc.property(rows, cell, ...choices, holds), { seed: 13, numRuns: 300 });
});
