import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { describe, expect, test } from 'vitest';
import { sanitizeHtml } from '../../components/dist/sanitize.js';
import { WORD } from './inputs-support.ts';

describe('sanitizeHtml', () => {
  test.each([
    ['<b onclick="a()">Hi</b><script>a()</script><style>p{}</style>', '<strong>Hi</strong>'],
    ['<a href=" JaVa\tScript:a()">x</a><a href="data:text/html,x">y</a>', 'xy'],
    ['<a href="HTTPS://a.test/?b=1&c" target="_top" id="x">x</a>', '<a href="https://a.test/?b=1&amp;c">x</a>'],
    ['<img src="x.png" onerror="a()" alt="A" width="20">', '<img src="x.png" alt="A" width="20">'],
    [
      '<img src="data:image/svg+xml;base64,AA"><img src="file:///a.png"><img src="data:image/png;base64,AA">',
      '<img src="data:image/png;base64,AA">',
    ],
    ['<svg><a href="x"><text>t</text></a></svg><math><mi>x</mi></math><iframe src="x"></iframe>', ''],
    ['<noscript><p title="</noscript><img src=x onerror=a()>">', '<img src="x">">'],
    ['<p style="position:fixed;text-align:CENTER" class="x">a</p>', '<p style="text-align: center;">a</p>'],
    [
      '<span style="color:red;background:url(x)">a</span><span style="color:expression(a())">b</span>',
      '<span style="color: red;">a</span>b',
    ],
    ['</div><em>open<ul><li>a', '<em>open<ul><li>a</li></ul></em>'],
    [
      '<div>a</div><section>b<div align="right">c</div></section>',
      '<p>a</p><p>b</p><p style="text-align: right;">c</p>',
    ],
    [
      '<font color="#FF0000"><i>a</i></font><del>b</del><constructor>c</constructor>',
      '<span style="color: #ff0000;"><em>a</em></span><s>b</s>c',
    ],
    [
      '<table><caption>T</caption><tr><td colspan="2" rowspan="9999">a</table>',
      '<p>T</p><table><tbody><tr><td colspan="2">a</td></tr></tbody></table>',
    ],
    ['One & two\r\nthree\r\n\r\n1 < 2', '<p>One &amp; two<br>three</p><p>1 &lt; 2</p>'],
    ['<p>Zürich 東京 🙂</p><!-- note -->', '<p>Zürich 東京 🙂</p>'],
  ])('makes %j into %j', (given, kept) => {
    expect(sanitizeHtml(given)).toBe(kept);
    expect(sanitizeHtml(kept)).toBe(kept);
  });

  test('says what it removed, and only then', () => {
    const told = [];
    for (const html of ['<b>a</b><div>b</div>', '<p class="x"><a href="javascript:a()">a</a><video></video>'])
      sanitizeHtml(html, { onRemove: (names) => told.push(names) });
    expect(told).toEqual([['p[class]', 'a', 'a[href]', 'video']]);
  });

  test("makes lists of Word's paragraphs, and marks of Google Docs' styles", () => {
    expect(sanitizeHtml(WORD, { pasted: true }).replace(/>\s+</g, '><').trim()).toBe(
      '<p>A <strong>plan</strong></p><ol><li><p>First</p><ul><li><p>Inner</p></li></ul></li><li><p>Second</p></li></ol>',
    );
    const docs =
      '<b style="font-weight:normal" id="docs-internal-guid-1"><p><span style="color:#000;font-weight:700;font-style:italic">a</span></p></b>';
    expect(sanitizeHtml(docs, { pasted: true })).toBe('<p><em><strong>a</strong></em></p>');
  });

  test('keeps the text of what is nested without end, and refuses what is no string', () => {
    expect(sanitizeHtml(`${'<u>'.repeat(20_000)}deep`)).toBe(`${'<u>'.repeat(100)}deep${'</u>'.repeat(100)}`);
    expect(() => sanitizeHtml(null)).toThrow('takes a string, and was given null');
  });

  test('leaves nothing active in any mixture of tags, as a parser reads the result', () => {
    const tags = 'a b p table td svg math style noscript textarea select template form title xmp img plaintext'.split(
      ' ',
    );
    const pieces = [
      ...tags.flatMap((tag) => [`<${tag}>`, `</${tag}>`, `<${tag} `]),
      ...[
        '>',
        '"',
        '<!--',
        '-->',
        'x',
        '\n',
        'title="',
        'onload=a() ',
        'href=javascript:a() ',
        'src=x ',
        'style=top:0 ',
      ],
    ];
    const faultsIn = ({ tagName = 'p', attrs = [], childNodes = [] }) => [
      ...(/^(?:a|strong|p|br|table|tbody|tr|td|img)$/.test(tagName) ? [] : [tagName]),
      ...attrs.filter(
        ({ name, value }) => !/^(?:title|href|src)$/.test(name) || (name !== 'title' && /^javascript:/.test(value)),
      ),
      ...childNodes.flatMap(faultsIn),
    ];
    const mixture = fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' });
    fc.assert(
      fc.property(mixture, (parts) => void expect(faultsIn(parseFragment(sanitizeHtml(parts.join(''))))).toEqual([])),
      { numRuns: 2000, seed: 1 },
    );
  });
});
