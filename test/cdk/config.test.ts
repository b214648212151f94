import { expect, test } from 'vitest';
import { readLibrary } from '../../cdk/config/read-library.ts';
import { componentJsonSchema } from '../../cdk/config/schema.ts';
import { Report } from '../../core/diagnostics/report.ts';
import { read, repository, writeFiles } from '../support/workspace.ts';
import { library } from './support.ts';

function readOne(config, cdk) {
  const report = new Report();
  const { components } = readLibrary(library({ own: { config } }, {}, cdk), report);
  return { component: components[0], faults: report.diagnostics };
}

test('attribute groups, built in and the library’s own, add their properties', () => {
  const config = { formAssociated: true, attributeGroups: ['style', 'sized'], properties: { value: { type: 'list' } } };
  const { component } = readOne(config, { attributeGroups: { sized: { maxSize: { type: 'number', default: 2 } } } });
  expect(component.properties.map(({ attribute }) => attribute).join(' ')).toBe(
    'value name disabled readonly required style-class style max-size',
  );
});

// `^` marks where the fault must point.
test.each([
  ['{ "properties": {}, ^}', 'not valid JSON', 'comma'],
  ['{ ^"propertys": {} }', 'Unknown key', '"properties"'],
  ['{ "formatVersion": ^2, "new": 1 }', 'format 2', 'Update'],
  ['{ "properties": { "a": { "type": ^"int" } } }', 'not valid', '"number"'],
  ['{ "properties": { "a": { "type": "number", "default": ^"1" } } }', 'does not fit', 'a number'],
  ['{ "properties": { ^"a": { "type": "enum" } } }', 'needs its values', '"values"'],
  ['{ "properties": { "a": { "type": "enum", "values": ["x"], "default": ^"y" } } }', 'does not fit', '"x"'],
  [
    '{ "properties": { "a": { "type": "list", "items": { "type": "string" }, "default": ^[1] } } }',
    'does not fit',
    'a string',
  ],
  ['{ "properties": { "a": { "type": "string", "required": true, "default": ^"" } } }', 'required', 'Remove'],
  ['{ "properties": { "a": { "type": "function", "reflect": ^true } } }', 'no attribute', 'Remove'],
  ['{ "properties": { ^"title": { "type": "string" } } }', 'cannot name a property', 'already have'],
  ['{ "properties": { ^"else": { "type": "string" } } }', 'cannot name a property', 'Handlebars'],
  ['{ "events": { ^"rowSelect": {} } }', 'cannot name an event', 'row-select'],
  ['{ "slots": { ^"a b": {} } }', 'cannot name a slot', 'default'],
  ['{ "attributeGroups": [^"styles"] }', 'no attribute group', '"style"'],
  ['{ "formAssociated": ^true }', 'needs a value', '"value"'],
  ['{ "uses": [^"onw"] }', 'no component "onw"', '"own"'],
])('%s', (marked, message, cure) => {
  expect(readOne(marked.replace('^', '')).faults).toMatchObject([
    {
      message: expect.stringContaining(message),
      cure: expect.stringContaining(cure),
      location: { line: 1, column: marked.indexOf('^') + 1 },
    },
  ]);
});

test('a config in a legacy code page is read, with a warning', () => {
  const [dir, report] = [library({ own: {} }), new Report()];
  writeFiles(dir, { 'src/own/own.component.json': Buffer.from('{ "description": "Café" }', 'latin1') });
  expect(readLibrary(dir, report).components[0].description).toBe('Café');
  expect(report.warnings).toMatchObject([{ cure: 'Save it as UTF-8.', location: { line: 1, column: 22 } }]);
});

test('the shipped JSON Schema is the one that the build checks with', async () => {
  expect(JSON.parse(read(repository, 'cdk/component.schema.json'))).toEqual(componentJsonSchema());
});
