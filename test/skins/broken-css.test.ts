import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Outlines } from '../../skins/css/outline.ts';
import { newPage } from '../support/browser.ts';

const BROKEN = [
  'a { color red; top: 1px;; left: 2px }',
  'a { top: 1px } ; b { top: 2px } i { top: 3px }',
  'a { top: 1px } } b { top: 2px } i { top: 3px }',
  '// note\na { top: 1px } b { // note\n top: 2px; left: 1px }',
  '* html a { *zoom: 1; _height: 1px; filter: progid:DXImageTransform.Microsoft.Alpha(opacity=50); top: 1px }',
  'a { top: 1px left: 2px; right: 3px }',
  'a { content: "open\n; top: 1px } b { top: 2px }',
  'a { background: url(a b); top: 1px }',
  'a { top: 1px; b { top: 2px }',
  'a { color: rgb(1, 2, 3',
  'a { content: "open',
  'a { top: 1px } /* open',
  'a { top: 1px } @import "late.css"; b { top: 2px }',
  '@media print { ; a { top: 1px } b { top: 2px }',
  '<!-- a { top: 1px } -->',
  'a, { top: 1px } html>/**/body a { top: 2px ! important }',
];
const SCRAPS = [
  'a',
  '.b',
  ' ',
  '\n',
  '{',
  '}',
  '}',
  ';',
  ':',
  ',',
  '(',
  ')',
  '"',
  '/*',
  '*/',
  'top:1px',
  'color:red;',
  'i{left:0}',
  '@media print{',
  '!important',
  'url(',
  '\\',
  '--x:',
];

test('a browser finds the same rules after we have joined, tidied or minified broken CSS', async () => {
  const random = fc.sample(fc.array(fc.constantFrom(...SCRAPS), { maxLength: 14, size: 'max' }), {
    seed: 7,
    numRuns: 1500,
  });
  const sheets = [...BROKEN, ...random.map((scraps) => scraps.join(''))];
  const NEXT = '.next{top:9px}';
  const cases = [false, true].flatMap((minify) =>
    sheets.map((css) => ({ css, ours: new Outlines(minify).text([{ text: css }], {}).body + NEXT })),
  );
  const page = await newPage();
  const differing = await page.evaluate(
    ([all, next]) => {
      const describe = (rule) => {
        const names = [...(rule.style ?? [])];
        const values = names.map((name) =>
          name.startsWith('--')
            ? name
            : `${name}:${rule.style.getPropertyValue(name)}${rule.style.getPropertyPriority(name)}`,
        );
        const inner = [...values, ...[...(rule.cssRules ?? [])].map(describe)].filter(Boolean);
        return inner.length ? `${rule.selectorText ?? rule.conditionText ?? ''}{${inner}}` : '';
      };
      const rulesOf = (css) => {
        const sheet = new CSSStyleSheet();
        sheet.replaceSync(css);
        return [...sheet.cssRules].map(describe).join('');
      };
      return all.filter(({ css, ours }) => rulesOf(css) + rulesOf(next) !== rulesOf(ours));
    },
    [cases, NEXT],
  );
  expect(differing).toEqual([]);
});
