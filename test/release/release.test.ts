import { describe, expect, test } from 'vitest';
import { withoutLogins } from '../../core/diagnostics/credentials.ts';
import { compareNames } from '../../release/change.ts';
import { explainFailure } from '../../release/npm/explain-failure.ts';
import { PackageContent } from '../../release/package-content.ts';
import { planRelease } from '../../release/plan-release.ts';
import { parseRegistrySpec } from '../../release/registry-spec.ts';
import { defaultTag } from '../../release/versions.ts';
import { writeVersion } from '../../release/write-version.ts';
import { read, workspace } from '../support/workspace.ts';

// A kind of package whose interface is a set of letters. What follows a space is other content.
const letters = (content) => content.json('letters.json').value;
const kind = {
  noun: 'letter set',
  manifestFile: 'letters.json',
  compare: (before, after) => compareNames({ kind: 'letter' }, letters(before), letters(after)),
};

function alphabet(version, text) {
  const [offered, rest = ''] = text.split(' ');
  const files = {
    'package.json': JSON.stringify({ name: 'abc', version }),
    ...(offered !== '?' && { 'letters.json': JSON.stringify([...offered]) }),
    rest,
  };
  return new PackageContent('abc', new Map(Object.entries(files).map(([path, body]) => [path, Buffer.from(body)])));
}

async function decide(published, version, text, options = {}) {
  const download = async (wanted) => alphabet(wanted, published[wanted]);
  const input = { kind, built: alphabet(version, text), published: Object.keys(published), withdrawn: [], download };
  return planRelease(input, options).then(
    (plan) => `${plan.isNew ? 'publish' : 'keep'} ${plan.version}`,
    (error) => error.message,
  );
}

describe('the version', () => {
  const auto = { bump: 'auto' };
  test.each([
    [{}, '1.0.0', 'ab', auto, 'publish 1.0.0'],
    [{ '1.0.0': 'ab' }, '1.0.0', 'ab', {}, 'keep 1.0.0'],
    [{ '1.0.0': 'ab' }, '1.0.0+build.5', 'ab', {}, 'keep 1.0.0'],
    [{ '1.0.0': 'ab' }, '1.0.0', 'ab x', {}, 'already published, with other content (file rest: changed)'],
    [{ '1.0.0': 'ab' }, '1.0.1', 'ab', {}, 'publish 1.0.1'],
    [{ '1.0.0': 'ab' }, '1.0.1', 'ab', auto, 'keep 1.0.0'],
    [{ '1.0.0': 'ab' }, '1.0.0', 'ab x', auto, 'publish 1.0.1'],
    [{ '1.0.0': 'ab' }, '1.0.1', 'abc', {}, 'need a minor step (letter c: added)'],
    [{ '1.0.0': 'ab' }, '1.0.1', 'abc', auto, 'publish 1.1.0'],
    [{ '1.0.0': 'ab' }, '3.0.0', 'abc', auto, 'publish 3.0.0'],
    [{ '1.0.0': 'ab' }, '1.9.0', 'a', {}, 'need a major step (letter b: removed)'],
    [{ '1.0.0': 'ab' }, '1.0.1', 'a', { allowUnderstated: true }, 'publish 1.0.1'],
    [{ '1.0.0': 'ab' }, '1.0.0', 'a', { allowUnderstated: true }, 'already published'],
    [{ '1.0.0': 'ab' }, '1.0.0', 'a', { bump: 'minor' }, '1.1.0 understates'],
    [{ '1.0.0': 'ab' }, '1.0.0', 'ab x', { bump: 'major' }, 'publish 2.0.0'],
    [{ '1.0.0': '?' }, '1.1.0', 'ab', {}, 'need a major step (package abc: replaced by a letter set)'],
    // Below 1.0.0
    [{ '0.3.1': 'ab' }, '0.3.2', 'a', {}, 'need a minor step'],
    [{ '0.3.1': 'ab' }, '0.3.1', 'a', auto, 'publish 0.4.0'],
    [{ '0.3.1': 'ab' }, '0.3.1', 'abc', auto, 'publish 0.3.2'],
    [{ '0.0.4': 'ab' }, '0.0.4', 'a', auto, 'publish 0.0.5'],
    [{ '0.3.1': 'ab' }, '0.3.1', 'a', { bump: 'major' }, 'publish 1.0.0'],
    // An older line
    [{ '1.0.0': 'ab', '2.0.0': 'xy' }, '1.0.0', 'ab x', auto, 'publish 1.0.1'],
    [{ '1.0.0': 'ab', '2.0.0': 'a' }, '1.0.0', 'a', auto, 'keep 2.0.0'],
    [{ '1.0.0': 'ab', '2.0.0': 'xy' }, '1.0.0', 'a', auto, 'package.json is behind the registry'],
    // Prereleases
    [{ '1.0.0': 'ab' }, '1.0.1-rc.0', 'a', {}, 'understates'],
    [{ '1.0.0': 'ab' }, '1.0.1-rc.3', 'a', auto, 'publish 2.0.0-rc.0'],
    [{ '1.0.0': 'ab', '2.0.0-rc.0': 'a' }, '2.0.0-rc.0', 'x', auto, 'publish 2.0.0-rc.1'],
    [{ '1.0.0': 'ab', '1.1.0-rc.0': 'abc' }, '1.1.0', 'abd', {}, 'publish 1.1.0'],
    [{ '1.0.0': 'ab', '1.0.1-rc.0': 'a' }, '1.0.1', 'a', {}, 'understates the changes since 1.0.0'],
    [{ '1.0.0-rc.0': 'ab' }, '1.0.0', 'ab', auto, 'publish 1.0.0'],
    [{ '1.0.0-rc.0': 'ab' }, '1.0.0-rc.1', 'a', {}, 'publish 1.0.0-rc.1'],
  ])('after %j, %s with "%s" and %j: %s', async (published, version, text, options, outcome) => {
    expect(await decide(published, version, text, options)).toContain(outcome);
  });
});

test.each([
  ['1.0.0', {}, [], 'latest'],
  ['1.0.0-rc.1', {}, [], 'next'],
  ['1.0.1', { latest: '1.0.0', next: '2.0.0' }, ['1.0.0', '2.0.0'], 'latest'],
  ['1.0.0', { latest: '2.0.0-rc.1' }, ['2.0.0-rc.1'], 'latest'],
  ['1.2.1', { latest: '2.0.0' }, ['1.2.0', '2.0.0'], 'latest-1'],
  ['1.2.1', { latest: '1.3.0' }, ['1.2.0', '1.3.0'], 'latest-1.2'],
  ['1.3.0-rc.1', { latest: '1.2.0', next: '2.0.0-rc.1' }, [], 'next-1.3'],
])('%s among %j and %j is tagged %s', (version, tags, published, tag) => {
  expect(defaultTag(version, tags, published)).toBe(tag);
});

test.each([
  ['@acme/skin', { name: '@acme/skin', wanted: 'latest' }],
  ['skin@>=1 <3', { name: 'skin', wanted: '>=1 <3' }],
  ['^1.2', { name: 'own', wanted: '^1.2' }],
  ['latest', { name: 'own', wanted: 'latest' }],
  ['gone.tgz', undefined],
  ['../gone', undefined],
  ['someone/repository', undefined],
  ['skin@file:../skin', undefined],
])('the spec %s', (text, spec) => {
  expect(parseRegistrySpec(text, 'own')).toEqual(spec);
});

test('writing a version changes no other byte', () => {
  const project = (version) => `\uFEFF{"author":"Zoë",\r\n\t"skin":{"version":"1.0.0"}, "version" : "${version}"}`;
  const lock = (version) => `{"version":"${version}","packages":{"":{"version":"${version}"},"a":{"version":"1.0.0"}}}`;
  const dir = workspace({ 'package.json': project('1.0.0'), 'package-lock.json': lock('1.0.0') });
  writeVersion(dir, '10.0.0');
  expect([read(dir, 'package.json'), read(dir, 'package-lock.json')]).toEqual([project('10.0.0'), lock('10.0.0')]);
});

test.each([
  ['ENOTFOUND', 'unreachable'],
  ['ETIMEDOUT', 'unreachable'],
  ['E503', 'unreachable'],
  ['EOTP', 'one-time password'],
  ['E404', 'Check that you are logged in'],
  ['E413', 'npm could not publish abc: why'],
])("npm's %s is explained", (code, words) => {
  expect(explainFailure({ code, summary: 'why' }, 'publish', 'abc', 'R').message).toContain(words);
});

test('a login is taken out of a URL, and a scope is not', () => {
  expect(withoutLogins('PUT https://me:p@ss@example.test/@acme/skin')).toBe('PUT https://example.test/@acme/skin');
});
