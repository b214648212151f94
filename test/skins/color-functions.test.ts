import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Report } from '../../core/diagnostics/report.ts';
import { compileComponentStyles } from '../../skins/pipeline/component-styles.ts';
import { newPage } from '../support/browser.ts';
import { skinFrom } from '../support/skin-from.ts';
import { faultsOf, repository, run, workspace } from '../support/workspace.ts';

const compute = (expression, more = '') => skinFrom(`x=#{${expression}}\n${more}`).get('x');

test.each([
  ["mix('#000', '#fff')", '#636363'],
  ["mix('#123456', 'white', 0)", '#123456'],
  ["mix('red', 'transparent', '25%')", '#ff0000bf'],
  ["lighten('#000', 1)", '#ffffff'],
  ["darken('#ffffff80', 0.5)", '#63636380'],
  ['alpha(richSkin.errorColor, 0.2)', '#ff000033'],
  ["readable('#767676')", '#000000'],
  ["readable('navy')", '#ffffff'],
  ["readable('#767676', '#fff')", '#ffffff'],
  ["readable('#777777', '#fff')", '#000000'],
  ["alpha(readable(darken('#888', 0.3)), 1 / 2)", '#ffffff80'],
])('%s is %s', (expression, value) => {
  expect(compute(expression)).toBe(value);
});

test('what is made from an unset colour is unset', () => {
  expect(compute('lighten(richSkin.trimColor, 0.1)', 'baseSkin=plain')).toBeUndefined();
});

test.each([
  ['lighten(richSkin.generalSizeFont, 0.1)', '"11px" is not a colour.', 13],
  ["lighten('red', 10)", '"10" is not an amount.', 5],
  ["lighten('red', 10%)", 'An expression has no percentages.', 22],
  ["lighten('red')", 'This call has too few arguments.', 5],
  ["readable('red', 'blue', 3)", 'This call has too many arguments.', 5],
  ["ligthen('red', 0.1)", 'There is no function "ligthen".', 5],
  ['lighten(#f00, 0.1)', 'Unexpected "#" in an expression.', 13],
])('%s is a located fault', async (expression, message, column) => {
  expect(await faultsOf(() => compute(expression))).toMatchObject([{ message, location: { line: 1, column } }]);
});

test('a parameter without its richSkin is pointed out', async () => {
  const [{ cure }] = await faultsOf(() => compute('lighten(trimColor, 0.1)'));
  expect(cure).toContain('richSkin.trimColor');
});

test('on a CSS variable, each function gives CSS that the browser works out to the same colour', async () => {
  const page = await newPage();
  const calls = ["mix(C, '#ffcc00', 0.3)", 'lighten(C, 0.1)', 'darken(C, 0.05)', 'alpha(C, 0.4)', 'readable(C)'];
  for (const color of ['#557799', '#998877']) {
    for (const call of calls) {
      const [live, literal] = ['var(--c)', color].map((value) => compute(call.replace('C', `'${value}'`)));
      expect(live).toContain('var(--c)');
      await page.setContent(`<p style="--c: ${color}; color: ${live}"></p><p style="color: ${literal}"></p>`);
      const [a, b] = await page.$$eval('p', (all) =>
        all.map((element) => {
          const canvas = new OffscreenCanvas(1, 1).getContext('2d');
          canvas.fillStyle = getComputedStyle(element).color;
          canvas.fillRect(0, 0, 1, 1);
          return [...canvas.getImageData(0, 0, 1, 1).data];
        }),
      );
      expect(Math.max(...a.map((byte, at) => Math.abs(byte - b[at]))), `${call} on ${color}`).toBeLessThan(3);
    }
  }
});

test('culori is loaded only for a colour that is not hex', () => {
  const script = `
    import { createRequire } from 'node:module';
    const { deriveSkin } = await import('./dist/index.js');
    const loaded = () => Object.keys(createRequire(process.cwd() + '/').cache).some((file) => file.includes('culori'));
    console.log(deriveSkin('#123456') && loaded(), deriveSkin('teal') && loaded());`;
  expect(run(process.execPath, ['--input-type=module', '-e', script], repository).stdout).toMatch(/false.* .*true/);
});

test("in a component's sheet the result follows the skin on the page", async () => {
  const dir = workspace({ 'a.ecss': "p { color: '#{alpha(richSkin.errorColor, richSkin.shadowOpacity)}' }" });
  const { sheets } = await compileComponentStyles([join(dir, 'a.ecss')], { roots: [dir], report: new Report() });
  expect(sheets[0].css).toContain('color: rgb(from var(--skin-error-color, #FF0000) r g b / 1)');
});
