import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { describe, expect, test } from 'vitest';
import { unsafeHtml } from '../../cdk/runtime/html.ts';
import { faultsOf } from '../support/workspace.ts';
import { compilerFor } from './render-template.ts';

const properties = {
  value: { type: 'string' },
  other: { type: 'string' },
  flag: { type: 'boolean' },
  markup: { type: 'html' },
  rows: { type: 'list', items: { type: 'object', fields: { label: { type: 'string' } } } },
};
const members = { values: new Map([['computed', undefined]]), methods: new Set(['choose', 'twice']) };
const compile = compilerFor({ own: { properties } }, members);

describe('helpers and attributes', () => {
  test.each([
    ['{{#each (range 3)}}{{this}}{{/each}} {{#each (range 2 4) as |n|}}{{n}}{{/each}}', {}, '012 234'],
    ['{{count rows}} {{subtract 5 2}} {{multiply 2 3 4}} {{divide 1 4}}', { rows: [{}, {}] }, '2 3 24 0.25'],
    [
      '{{includes value "b"}} {{ne 1 2}} {{lt 1 1}} {{lte 1 1}} {{gte 1 2}}',
      { value: 'abc' },
      'true true false true false',
    ],
    ['{{if flag "yes" "no"}}{{if flag "!"}}', {}, 'no'],
    [
      '{{#each rows}}{{twice label}}{{@root.twice label}}{{/each}}',
      { rows: [{ label: 'a' }], twice: (text) => text + text },
      'aaaa',
    ],
    ['<a title={{value}} lang={{other}}></a>', { value: 'a b' }, '<a  title="a b" ></a>'],
    ['<input disabled={{flag}} required="{{not flag}}">', { flag: false }, '<input   required>'],
    ['<a aria-expanded={{flag}}></a>', { flag: false }, '<a  aria-expanded="false"></a>'],
    ['<img src="{{resource "star.svg"}}">', {}, '<img src="star.svg">'],
  ])('%s', (text, host, html) => expect(compile(text)(host)).toBe(html));
});

describe("a user's text", () => {
  test.each([
    ['<a href="{{value}}"></a>', 'javascript:alert(1)', 'about:invalid'],
    ['<a href={{value}}></a>', ' \tJava\nScript:alert(1)', 'about:invalid'],
    ['<a href="java{{value}}"></a>', 'script:alert(1)', 'about:invalid'],
    ['<a href="{{value}}"></a>', 'data:text/html,x', 'about:invalid'],
    ['<a href="{{value}}"></a>', 'https://example.org/?a=1&b=2', 'https://example.org/?a=1&b=2'],
    ['<a href="/find?q={{value}}"></a>', 'a&b=c d', '/find?q=a%26b%3Dc%20d'],
    ['<img src="{{value}}">', 'data:image/png;base64,AA', 'data:image/png;base64,AA'],
    ['<form action="{{value}}"></form>', 'javascript:x', 'about:invalid'],
    ['<b style="color: {{value}}"></b>', 'rgb(1 2 3)', 'color: rgb(1 2 3)'],
    ['<b style="color: {{value}}"></b>', 'red; position: fixed', 'color: '],
    ['<b style="background: {{value}}"></b>', 'url(/track)', 'background: '],
    ['<b style="{{value}}"></b>', 'color: red; top: 0', 'color: red; top: 0'],
    ['<b style="background: url({{value}})"></b>', 'a);top:0', 'background: url(a%29;top:0)'],
    [`<b style="content: '{{value}}'"></b>`, "';top:0", "content: '\\27 ;top:0'"],
  ])('in %s, %j', (text, value, attribute) => {
    const [element] = parseFragment(compile(text)({ value })).childNodes;
    expect(element.attrs.map((one) => one.value)).toEqual([attribute]);
  });

  test('never changes the shape of the markup', () => {
    const render = compile(
      `<p title="{{value}}" lang='{{value}}' id={{value}} class=a{{value}}>{{value}}{{{computed}}}</p><textarea>{{value}}</textarea>`,
    );
    const pieces = fc.constantFrom(
      '<',
      '>',
      '"',
      "'",
      '`',
      '&',
      ' ',
      '=',
      'x',
      '&lt;',
      '<b>',
      '</textarea>',
      '<!--',
      '/',
    );
    fc.assert(
      fc.property(fc.string({ unit: pieces, minLength: 1 }), (value) => {
        const [p, area, ...rest] = parseFragment(render({ value, computed: value })).childNodes;
        expect(p.attrs.map((one) => one.value)).toEqual([value, value, value, `a${value}`]);
        expect([...p.childNodes, ...area.childNodes, ...rest].map((node) => node.value)).toEqual([
          value + value,
          value,
        ]);
      }),
    );
  });

  test('is markup only through unsafeHtml', () => {
    const render = compile('{{{markup}}}');
    expect([render({ markup: unsafeHtml('<b>') }), render({ markup: '<b>' })]).toEqual(['<b>', '&lt;b&gt;']);
  });
});

describe('faults', () => {
  const badge = {
    properties: { label: { type: 'string', required: true }, tone: { type: 'enum', values: ['loud'] } },
    slots: { icon: {} },
  };
  const check = compilerFor({ own: { properties, slots: { header: {} } }, badge }, members);

  // `^` marks where the fault must point.
  test.each([
    ['<p>\n  {{^valeu}}</p>', 'no property "valeu"', 'Did you mean "value"?'],
    ['{{#each rows as |row|}}{{^row.lable}}{{/each}}', 'no field "lable"', '"label"'],
    ['{{#each rows}}{{^value}}{{/each}}', 'no "value" in this block', '@root.value'],
    ['{{^cuont rows}}', 'no helper "cuont"', '"count"'],
    ['{{#^eech rows}}{{/eech}}', 'no block helper', '"each"'],
    ['^{{eq value}}', 'takes 2 arguments', 'brackets'],
    ['{{slot ^"haeder"}}', 'no slot "haeder"', '"header"'],
    ['<a {{on "click" ^chose}}></a>', 'no handler "chose"', '"choose"'],
    ['<img src="{{resource ^"stars.svg"}}">', 'no resource', '"star.svg"'],
    ['{{> ^missing}}', 'no partial', 'partials/missing.hbs'],
    ['{{^@index}}', 'no "@index" here', '{{#each}}'],
    ['^<script>{{value}}</script>', 'cannot have a <script>', 'TypeScript'],
    ['^<style>a { color: {{value}} }</style>', 'cannot have a <style>', 'resources/'],
    ['<a ^onclick="{{value}}"></a>', 'inline script', '{{on "click"'],
    ['^<{{value}}></b>', 'tag name', '{{#if}}'],
    ['^<h{{value}}></h>', 'tag name', '{{#if}}'],
    ['<a ^{{value}}></a>', "attribute's name", 'name={{value}}'],
    ['<iframe ^srcdoc="{{value}}"></iframe>', 'cannot hold a value', 'fixed values'],
    ['<a {{prop ^"innerHTML" value}}></a>', 'around the escaping', 'attribute'],
    ['^<!-- {{value}} -->', 'comment', '{{!--'],
    ['^{{{value}}}', 'raw HTML', 'unsafeHtml'],
    ['<a title="^{{{markup}}}"></a>', 'only between tags', 'two braces'],
    ['{{#if flag}}^<b>{{/if}}</b>', 'not closed', '</b>'],
    ['{{#^if flag}}{{/each}}', 'closed by {{/each}}', '{{/if}}'],
    ['{{#if flag}}^', 'ends inside a block', '{{/...}}'],
    ['<p><b>{{#if flag}}^<div></div>{{/if}}</b></p>', 'ends the <p>', '<div>'],
    ['<table>^<tr><td></td></tr></table>', 'directly in a <tbody>', 'around it'],
    ['<table><tbody>^<x-badge label="a"></x-badge></tbody></table>', 'out of a <tbody>', 'cell'],
    ['<table><tbody><tr></tr>^{{slot "header"}}</tbody></table>', 'cannot share this <tbody>', 'of its own'],
    ['<svg><rect/>^{{slot "header"}}</svg>', 'cannot share this <svg>', '<g>'],
    ['<button><i>^<button></button></i></button>', 'cannot stand in another', 'side by side'],
    ['^<x-bagde></x-bagde>', 'no component', '"x-badge"'],
    ['^<x-badge></x-badge>', 'needs the property "label"', 'label='],
    ['<x-badge label="a" ^tone="lood"></x-badge>', 'not a value of "tone"', '"loud"'],
    ['<x-badge label="a" ^toen="loud"></x-badge>', 'no property "toen"', '"tone"'],
    ['<x-badge label="a"><i ^slot="icn"></i></x-badge>', 'no slot "icn"', '"icon"'],
  ])('%s', async (marked, message, cure) => {
    const lines = marked.slice(0, marked.indexOf('^')).split('\n');
    expect(await faultsOf(() => check(marked.replace('^', '')))).toMatchObject([
      {
        message: expect.stringContaining(message),
        cure: expect.stringContaining(cure),
        location: { line: lines.length, column: lines.at(-1).length + 1 },
      },
    ]);
  });

  test('a partial is checked where it stands, and valid nesting passes', async () => {
    const partials = { row: '<tr><td></td></tr>' };
    const valid = '<table><tbody>{{> row}}</tbody></table><p><svg><foreignObject><p></p></foreignObject></svg></p>';
    expect(() => check(valid, partials)).not.toThrow();
    expect(await faultsOf(() => check('<div>{{> row}}</div>', partials))).toMatchObject([
      { location: { file: 'row.hbs' } },
    ]);
  });

  test('are all reported, those of a partial in its own file', async () => {
    const faults = await faultsOf(() => check('{{one}} {{> row}} {{two}}', { row: '\n{{three}}' }));
    expect(faults.map(({ location }) => `${location.file}:${location.line}`)).toEqual([
      'own.hbs:1',
      'row.hbs:2',
      'own.hbs:1',
    ]);
  });
});
