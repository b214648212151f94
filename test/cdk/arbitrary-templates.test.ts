import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../core/index.ts';
import { compilerFor } from './render-template.ts';

const compile = compilerFor(
  {
    own: {
      properties: {
        text: { type: 'string' },
        rows: { type: 'list', items: { type: 'string' } },
        markup: { type: 'html' },
      },
      slots: { default: {} },
    },
    inner: { properties: { label: { type: 'string' } }, slots: { default: {} } },
  },
  { values: new Map(), methods: new Set(['go']) },
);

const LEAVES = [
  '{{text}}',
  '{{{markup}}}',
  '{{slot}}',
  '{{> part}}',
  '{{this}}',
  '{{@index}}',
  '{{go (not text) 1}}',
  '<br>',
  '<!--c-->',
  '&amp',
  '\r\n',
  ' ',
  '\0',
  '`${',
];
const DEBRIS = [
  '<',
  '>',
  '</',
  '"',
  "'",
  '=',
  '{{',
  '}}',
  '{{else}}',
  '{{/if}}',
  '{{#if}}',
  '<!--',
  '{{../../x}}',
  '{{on}}',
  '{{> nowhere}}',
  '{{!',
  '\\',
];
const ATTRIBUTES = [
  '',
  ' a',
  ' A="{{text}}" a=b',
  ' href={{text}}',
  ' style="top:{{text}}"',
  ' is="x"',
  ' xlink:href="#"',
  ' {{on "click" go text}}',
  ' {{ref "r"}}',
  ' {{prop "value" text}}',
  ' label={{text}}',
  ' {{#each rows}}b={{this}}{{/each}}',
];
const TAGS = [
  'div',
  'p',
  'svg',
  'math',
  'b',
  'pre',
  'textarea',
  'select',
  'table',
  'title',
  'iframe',
  'x-inner',
  'y-other',
  'o:p',
];

const { content } = fc.letrec((tie) => ({
  content: fc.array(tie('piece'), { maxLength: 3 }).map((pieces) => pieces.join('')),
  piece: fc.oneof(
    { maxDepth: 4 },
    { weight: 8, arbitrary: fc.constantFrom(...LEAVES) },
    { weight: 1, arbitrary: fc.oneof(fc.constantFrom(...DEBRIS), fc.string({ unit: 'binary', maxLength: 4 })) },
    {
      weight: 6,
      arbitrary: fc
        .tuple(fc.constantFrom(...TAGS), fc.constantFrom(...ATTRIBUTES), tie('content'))
        .map(([tag, attributes, inside]) => `<${tag}${attributes}>${inside}</${tag}>`),
    },
    {
      weight: 3,
      arbitrary: fc
        .tuple(fc.constantFrom('if text', 'each @root.rows', 'with @root.text', 'slot'), tie('content'))
        .map(([head, inside]) => `{{#${head}}}${inside}{{/${head.split(' ')[0]}}}`),
    },
  ),
}));

test('any text compiles for both back ends, or is refused at a place', () => {
  const outcomes = { compiled: 0, refused: 0 };
  fc.assert(
    fc.property(content, (text) => {
      try {
        compile(text, { part: '<i>part</i>' });
        outcomes.compiled++;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.diagnostics.filter(({ location, cure }) => !(location?.line && cure))).toEqual([]);
        outcomes.refused++;
      }
    }),
    { numRuns: Number(process.env.FUZZ_RUNS ?? 1500), seed: 1 },
  );
  expect(Math.min(outcomes.compiled, outcomes.refused)).toBeGreaterThan(100);
});
