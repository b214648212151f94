import { expect, test } from 'vitest';
import { buildSkins } from '../../index.ts';
import { brief, GIF, project } from '../support/skins.ts';
import { faultsOf, read } from '../support/workspace.ts';

async function built(files, config = {}) {
  const { dir, dist } = project({ 'skins/a.skin.properties': 'generalStyleSheet=s.css', ...files }, config);
  const { warnings } = await buildSkins(dir, { formats: ['css', 'scoped'] });
  const sheet = (name) => read(dist, name).replace(/-[\da-f]{12}\./g, '.');
  return {
    css: sheet('a.css').replace(/:root \{[^}]*\}\n/, ''),
    scoped: sheet('a.scoped.css'),
    warnings: warnings.map(brief),
  };
}

test('every spelling of a URL is copied, and nothing that only looks like one', async () => {
  const values = [
    ['URL( "a (1).gif" )', 'url(images/a-1-.gif)'],
    [`url("it's.gif")`, 'url(images/it-s.gif)'],
    [String.raw`url(a\ \(1\).gif)`, 'url(images/a-1-.gif)'],
    [String.raw`url('\62 .gif?v=1#x')`, "url('images/b.gif?v=1#x')"],
    [String.raw`\75rl(b.gif)`, String.raw`\75rl(images/b.gif)`],
    ['url(a%20%281%29.gif)', 'url(images/a-1-.gif)'],
    [
      `Image-Set("b.gif" 1x, 'it\\'s.gif' type("b.gif"))`,
      `Image-Set("images/b.gif" 1x, 'images/it-s.gif' type("b.gif"))`,
    ],
    ['-webkit-image-set(url(b.gif) 1x)', '-webkit-image-set(url(images/b.gif) 1x)'],
    ['"url(b.gif)" myurl(b.gif)', '"url(b.gif)" myurl(b.gif)'],
  ];
  const images = Object.fromEntries(['a (1)', "it's", 'b'].map((name) => [`styles/${name}.gif`, GIF]));
  const { css, warnings } = await built({
    ...images,
    'styles/s.css': values.map(([value]) => `a { b: ${value} }`).join('\n'),
  });
  expect([css.match(/(?<= b: ).*(?=;)/g), warnings]).toEqual([values.map(([, expected]) => expected), []]);
});

test('a missing file warns in each spelling', async () => {
  const { warnings } = await built({ 'styles/s.css': '@import "gone.css";\na { b: image-set("x (1).png" 1x) }' });
  expect(warnings.map((warning) => warning.split(' beside')[0])).toEqual([
    's.css:1:10 There is no file "gone.css"',
    's.css:2:19 There is no file "x (1).png"',
  ]);
});

test('remote imports stay ahead of what is inlined, at any depth, and one that a browser ignores is not revived', async () => {
  const { css, warnings } = await built({
    'styles/s.css':
      '@layer x;\n@import "one.css";\n@import url(//r/2.css);\n@import "two.css";\ns { a: 1 }\n@import "//r/late.css";',
    'styles/one.css': '/* c */ @import "//r/1.css" print;\none { a: 1 }',
    'styles/two.css': '@import "//r/3.css";\ntwo { a: 1 }',
  });
  expect([css.match(/@layer x|\/\/r\/\w+|^\w+(?= \{)/gm), warnings]).toEqual([
    ['@layer x', '//r/1', '//r/2', '//r/3', 'one', 'two', 's'],
    [],
  ]);
});

test('a remote import that an inlined condition would lose is a warning', async () => {
  const { warnings } = await built({
    'styles/s.css': '@import "p.css" print;',
    'styles/p.css': '\n@import "//r/1.css";',
  });
  expect(warnings).toEqual([expect.stringMatching(/^p\.css:2:1 This import is lost/)]);
});

test('imports that double at each step stop the run at once', async () => {
  const sheets = Array.from({ length: 40 }, (_, step) => [
    `styles/${step || 's'}.css`,
    `@import "${step + 1}.css";`.repeat(2),
  ]);
  const faults = await faultsOf(() => built({ ...Object.fromEntries(sheets), 'styles/40.css': 'a { b: c }' }));
  expect(faults.map(({ message }) => message)).toEqual([
    'With its imports, this sheet is made of more than 100,000 sheets.',
  ]);
});

test('root selectors inside :is() and :where() go to the element that has the skin', async () => {
  const { scoped } = await built({ 'styles/s.css': ':where(html), .dark:root, :is(.a, BODY) > p, p html { a: 1 }' });
  expect(/^.*:where\(:scope, :scope \*\).*(?= \{)/m.exec(scoped)[0].replaceAll(':where(:scope, :scope *)', '')).toBe(
    ':where(:is(html, :where(:scope))), .dark:is(:root, :where(:scope)), :is(.a, :is(body, :where(:scope:not(html)))) > p, p html',
  );
});
