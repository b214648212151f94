import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newPage } from '../../support/browser.ts';
import { anySum, OPERANDS, wellFormedSum } from '../../tokens/random-values.ts';
import { skinOf } from '../../tokens/support.ts';
import { asStylesheet, computedValues, isSame } from './computed.ts';

test('Chromium takes every sum that is written, and computes the same live as resolved', async () => {
  const type = fc.constantFrom('dimension', 'dimension', 'duration', 'opacity', 'letterSpacing', 'fontWeight', 'color');
  const samples = fc.sample(fc.tuple(type, fc.oneof(wellFormedSum, anySum)), { seed: 20251028, numRuns: 6000 });
  // With a variable of the page in it, only the page can tell whether a value fits.
  const own = samples.filter(([, text]) => !text.includes('var('));
  const { tokens, css, values } = skinOf({
    ...OPERANDS,
    ...Object.fromEntries(own.map(([$type, $value], index) => [`t${index}`, { $type, $value }])),
  });
  const types = Object.fromEntries([...tokens.values()].map(({ variable, type }) => [variable, type ?? '']));
  const page = await newPage();
  const live = await computedValues(page, asStylesheet(css), types);
  const resolved = await computedValues(page, asStylesheet(values), types);
  const wrong = Object.keys(types).filter((name) => !isSame(live[name], resolved[name]));
  expect(
    wrong.map((name) => [own[name.slice(3)], css[name], values[name], live[name], resolved[name]].join(' | ')),
  ).toEqual([]);
  expect(Object.values(css).filter((text) => text.startsWith('calc(')).length).toBeGreaterThan(100);
});
