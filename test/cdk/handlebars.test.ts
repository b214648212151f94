import fc from 'fast-check';
import Handlebars from 'handlebars';
import { expect, test } from 'vitest';
import { compilerFor } from './render-template.ts';

const types = { text: 'string', number: 'number', flag: 'boolean', rows: 'list', record: 'object' };
const compile = compilerFor({
  own: { properties: Object.fromEntries(Object.entries(types).map(([name, type]) => [name, { type }])) },
});

const truthy = (value) => (Array.isArray(value) ? value.length > 0 : Boolean(value));
const handlebars = Handlebars.create();
handlebars.registerHelper({
  eq: (a, b) => a === b,
  gt: (a, b) => a > b,
  not: (a) => !truthy(a),
  and: (a, b) => truthy(a) && truthy(b),
  or: (a, b) => truthy(a) || truthy(b),
  add: (a, b) => Number(a) + Number(b),
  concat: (a, b) => [a, b].join(''),
});
const PARTIALS = {
  line: '<i>{{@root.text}}</i>',
  lines: '<ul>\n  <li>{{@root.number}}</li>\n</ul>\n',
  named: '{{given}}{{#if given}}\n!\n{{/if}}',
  tree: '{{#each rows as |row|}}({{row.text}}{{> tree row}}){{/each}}',
};
handlebars.registerPartial(PARTIALS);

const FIELDS = Object.keys(types);
const pick = (...values) => fc.constantFrom(...values);
const join = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''));
const tilde = pick('', '', '', '~');
const tag = (...parts) => join('{{', tilde, ...parts, tilde, '}}');

/** `scope` says what can be named: the fields of `this`, block parameters, and the state of an `each`. */
function value(scope) {
  const paths = [
    ...FIELDS.map((field) => `@root.${field}`),
    ...FIELDS.map((field) => `this.${field}`),
    ...(scope.isAliased ? [] : FIELDS),
    ...scope.names,
    '@root.record.text',
    '@root.rows.length',
    '@root.rows.[0].text',
  ];
  const simple = fc.oneof({ weight: 4, arbitrary: pick(...paths) }, pick('"<a>"', '0', '2', 'true', 'null'));
  const call = fc.oneof(
    join(pick('eq', 'gt', 'and', 'or', 'add', 'concat'), ' ', simple, ' ', simple),
    join('not ', simple),
    join('lookup @root.record "text"'),
  );
  return { shown: fc.oneof(pick(...paths), call), argument: fc.oneof(simple, join('(', call, ')')) };
}

function template(scope, depth, isAttribute) {
  const { shown, argument } = value(scope);
  const leaves = [pick('a', ' ', '\n', '\n  ', '&amp; b\n', '{{! note }}', '\\{{text}} '), tag(shown)];
  if (!isAttribute) {
    leaves.push(
      pick('<br>', '{{> line}}', '\n  {{> line}}\n', '\n  {{> lines}}\n', '{{> tree @root}}'),
      tag('> named @root.record given=', argument),
    );
  }
  const inner = (next = scope) => template(next, depth - 1, isAttribute);
  const block = (name, subject, body) =>
    join(
      tag(`#${name} `, subject),
      body,
      fc.oneof(fc.constant(''), join(tag(fc.oneof(fc.constant('else'), join('else if ', argument))), inner())),
      tag(`/${name}`),
    );
  const inEach = ['@index', '@key', '@first', '@last', ...(scope.depth ? [] : ['../text'])];
  const entered = (names, isAliased) =>
    inner({
      names: [...scope.names.filter((name) => !name.startsWith('../')), ...names],
      isAliased,
      depth: scope.depth + 1,
    });
  const branches = () => [
    block('if', argument, inner()),
    block('unless', argument, inner()),
    block('each', '@root.rows', entered(inEach, false)),
    block('each', '@root.record as |item name|', entered([...inEach.slice(0, 4), 'item', 'name'], true)),
    block('with', '@root.record', entered([], false)),
    ...(isAttribute ? [] : [join('<div class="', template(scope, depth - 1, true), '">', inner(), '</div>')]),
  ];
  return fc.array(fc.oneof(...leaves, ...(depth ? branches() : [])), { maxLength: 4 }).map((parts) => parts.join(''));
}

const scalars = {
  text: pick('', 'plain', `<"it's" & \`=\`>`, 'two\nlines'),
  number: pick(0, 1, -2.5),
  flag: fc.boolean(),
};
const row = fc.record(
  { ...scalars, rows: fc.array(fc.record({ text: scalars.text }, { noNullPrototype: true }), { maxLength: 2 }) },
  { noNullPrototype: true },
);
const data = fc.record(
  {
    ...scalars,
    rows: fc.array(row, { maxLength: 3 }),
    record: fc.record(scalars, { requiredKeys: [], noNullPrototype: true }),
  },
  { requiredKeys: ['rows', 'record'], noNullPrototype: true },
);

test('generated templates give what Handlebars gives', () => {
  fc.assert(
    fc.property(
      template({ names: [], isAliased: false, depth: 0 }, 2, false),
      fc.array(data, { minLength: 3, maxLength: 3 }),
      (body, hosts) => {
        const text = `${body}.`;
        // Without `preventIndent`, Handlebars would indent the lines of a user's text too.
        const [ours, theirs] = [compile(text, PARTIALS), handlebars.compile(text, { preventIndent: true })];
        for (const host of hosts) expect(ours(host)).toBe(theirs(host));
      },
    ),
    { numRuns: Number(process.env.FUZZ_RUNS ?? 400), seed: 1 },
  );
});
