import { expect, test } from 'vitest';
import { cssOf, faultsIn } from '../support/skins.ts';

const files = (expression) => ({
  'a.ecss': `a { x: [#{${expression}}] }`,
  't.skin.properties': 'n=3\nmy-key=v\nword=glass',
});

test.each([
  ['richSkin.n', '3'],
  ["a4jSkin['my-key']", 'v'],
  ['null', ''],
  ['richSkin.n * 2 + 1', '7'],
  ['(richSkin.n + 1) / 8', '0.5'],
  ['7 mod 4 - -1', '4'],
  ['empty richSkin.missing', 'true'],
  ['not empty richSkin.n and !false', 'true'],
  ["richSkin.word eq 'glass' || false", 'true'],
  ['richSkin.word != "glass"', 'false'],
  ['richSkin.n > 10', 'false'],
  ['richSkin.n le 3 ? richSkin.n lt 3 ? 1 : 2 : 3', '2'],
  ["'}'", '}'],
])('#{%s} is %j', async (expression, value) => {
  expect(await cssOf(files(expression))).toBe(`a{x:[${value}];}`);
});

test('an application object needs a define', async () => {
  const sheet = files('facesContext.externalContext.requestContextPath');
  expect(await faultsIn(sheet)).toEqual([
    expect.stringMatching(/^a.ecss:1:11 .*--define "facesContext.externalContext.requestContextPath=VALUE"/),
  ]);
  expect(await cssOf(sheet, { define: { 'facesContext.externalContext.requestContextPath': '/app' } })).toBe(
    'a{x:[/app];}',
  );
});

test.each(["constructor.constructor('return 1')", 'process.exit(1)', '__proto__', 'richSkin.n.length'])(
  '#{%s} is not run as JavaScript',
  async (expression) =>
    expect(await faultsIn(files(expression))).toEqual([expect.stringContaining('of the application')]),
);
