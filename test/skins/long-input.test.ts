import { expect, test } from 'vitest';
import { compile, faultsIn, xcss } from '../support/skins.ts';

// Each is sized so that a pattern which backtracks, or a spread into arguments, overflows the stack or takes minutes.
const TEN_MB = 'x'.repeat(10_000_000);
const SPACES = ' '.repeat(500_000);
const keys = (prefix) => Array.from({ length: 30_000 }, (_, index) => `${prefix}${index}=1\n`).join('');

test.each([
  ['a comment before the root', { 'a.xcss': `<!--${TEN_MB}-->${xcss('<f:verbatim>a{b:c}</f:verbatim>')}` }, 'a{b:c}'],
  ['open comments', { 'a.xcss': xcss(`<f:verbatim>${'/* '.repeat(300_000)}end</f:verbatim>`) }, '/* end'],
  ['space in an open url()', { 'a.css': `a{b:url(${SPACES}x${SPACES}y` }, 'url( x y'],
  ['open url()s', { 'a.css': `a{b:${'url('.repeat(150_000)}x` }, 'url(x'],
  ['space in an open @import', { 'a.css': `@import url(${SPACES}x${SPACES}y` }, 'url( x y'],
  ['space in a value', { 'a.ecss': `a{b:"x"${SPACES}c}` }, 'a{b:"x" c;}'],
  ['a string, minified', { 'a.css': `a{b:"${TEN_MB}" , c}` }, 'x",c}', { minify: true }],
  ['a string in a parameter', { 'a.ecss': 'a{b:#{richSkin.s}}', 't.skin.properties': `s="${TEN_MB}"` }, 'x";}'],
  [
    'expressions before a default',
    { 'a.xcss': xcss(`<f:verbatim default="x" value="${'#{1}-'.repeat(70_000)}end"/>`) },
    '1-1-end',
  ],
  [
    'keys in a skin and its base',
    {
      'a.ecss': 'a{b:#{richSkin.j7}}',
      't.skin.properties': `baseSkin=b\n${keys('k')}`,
      'b.skin.properties': keys('j'),
    },
    'a{b:1;}',
  ],
])('very long input: %s', async (_, files, ending, options = {}) => {
  const { css } = await compile(files, options);
  expect(css.slice(-ending.length)).toBe(ending);
});

test('dashes inside an XML comment are named as the fault', async () => {
  expect(await faultsIn({ 'a.xcss': xcss('<!-- a -- b -->') })).toEqual([
    expect.stringMatching(/^a.xcss:2:8 .*"--" inside a comment/),
  ]);
});
