import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { githubAnnotation } from '../../cli/github-annotation.ts';
import { changeLines, diffMarkdown, diffText } from '../../cli/releasing/format-diff.ts';
import { workspace } from '../support/workspace.ts';

afterEach(() => vi.unstubAllEnvs());

const recolour = (owner) => ({
  level: 'patch',
  action: 'changed',
  kind: 'parameter',
  name: 'ink',
  owner,
  before: '#f00',
  after: 'blue',
});
const comparison = (changes) => ({
  old: { name: 'p', version: '0.2.0' },
  new: { name: 'p', version: '0.2.1' },
  changes,
  level: 'major',
  step: 'minor',
  leastVersion: '0.3.0',
});

test('a change that many skins share is one line', () => {
  expect(diffText(comparison([...'abcde'].map(recolour))).split('\n\n')).toEqual([
    'p@0.2.0 → p@0.2.1',
    '  patch  parameter ink of a, b, c and 2 more: changed  #f00 → blue',
    'This needs a minor step (a major change, below 1.0.0), to 0.3.0. The version, 0.2.1, is too low.',
  ]);
});

test('colours have swatches on a terminal', () => {
  vi.stubEnv('NO_COLOR', '');
  const { isTTY } = process.stdout;
  process.stdout.isTTY = true;
  const [line] = changeLines([recolour('a')], process.stdout);
  process.stdout.isTTY = isTTY;
  expect(line).toContain('\x1b[48;2;255;0;0m  \x1b[0m #f00 → \x1b[48;2;0;0;255m  \x1b[0m blue');
});

test('Markdown keeps a value in its cell, and fits a comment', () => {
  expect(diffMarkdown(comparison([{ ...recolour('a'), after: '`a` | b\nc' }]))).toContain(
    '| `#f00` | `` `a` \\| b c `` |',
  );
  const long = diffMarkdown(
    comparison(Array.from({ length: 5000 }, (_, index) => ({ ...recolour('a'), name: `n${index}` }))),
  );
  expect(long.length).toBeLessThan(65_536);
  expect(long).toMatch(/And \d+ more changes/);
});

test('an annotation is escaped, and names only files of the workspace', () => {
  const dir = workspace({ 'site/a,b.css': '', 'outside.css': '' });
  vi.stubEnv('GITHUB_WORKSPACE', join(dir, 'site'));
  const at = (file) =>
    githubAnnotation({
      severity: 'warning',
      message: '5%: odd.',
      cure: 'Mend.',
      location: { file, line: 2, column: 3 },
    });
  expect(at(join(dir, 'site/a,b.css'))).toBe('::warning file=a%2Cb.css,line=2,col=3::5%25: odd.%0AMend.');
  expect(at(join(dir, 'outside.css'))).toBe(`::warning::${join(dir, 'outside.css')}:2:3: 5%25: odd.%0AMend.`);
});
