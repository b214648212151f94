import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { diffLibraries, diffSkins, packageLibrary } from '../../index.ts';
import { describeChange } from '../../release/change.ts';
import { signatureChange, typeChange } from '../../release/libraries/type-change.ts';
import { faultsOf, repository } from '../support/workspace.ts';
import { copyKit, library } from './support.ts';

const [string, number] = [{ type: 'string' }, { type: 'number' }];
const choice = (...values) => ({ type: 'enum', values });
const list = (items) => ({ type: 'list', items });
const object = (fields) => ({ type: 'object', fields });
const optional = { ...string, optional: true };
const written = (tsType) => ({ type: 'object', tsType });

test.each([
  [choice('a', 'b'), choice('b', 'a'), undefined, undefined],
  [choice('a', 'b'), choice('a'), 'major', 'major'],
  [choice('a'), choice('a', 'b'), 'minor', 'minor'],
  [choice('a'), string, 'minor', 'major'],
  [string, choice('a'), 'major', 'major'],
  [string, number, 'major', 'major'],
  [list(), list(string), 'major', 'minor'],
  [list(choice('a', 'b')), list(choice('a')), 'major', 'major'],
  [object({ a: string }), object({}), 'major', 'major'],
  [object({}), object({ a: string }), 'major', 'minor'],
  [object({}), object({ a: optional }), 'minor', 'minor'],
  [object({ a: string }), object({ a: optional }), 'minor', 'major'],
  [written("'a' | Date"), written('Date|"a"'), undefined, undefined],
  [written('Date'), written('Date | string'), 'minor', 'minor'],
  [written('Set<A | B>'), written('Set<A | C | B>'), 'major', 'major'],
  [written('() => A'), written('() => A | B'), 'major', 'major'],
  [undefined, string, 'major', 'minor'],
])('%j to %j is %s for a property and %s for a detail', (before, after, given, taken) => {
  expect([typeChange(before, after, 'given'), typeChange(before, after, 'taken')]).toEqual([given, taken]);
});

test.each([
  ['(a: number): void', '(b: number): void', 'patch'],
  ['(): void', '(a?: { x: 1, y: 2 }): void', 'minor'],
  ['(a: number): void', '(a: number, b: number): void', 'major'],
  ['(a: number): void', '(): void', 'major'],
  ['(): string', '(): number', 'major'],
])('the method %s to %s is %s', (before, after, level) => {
  expect(signatureChange(before, after)).toBe(level);
});

test('every part of a component is compared', async () => {
  const old = library({
    card: {
      hbs: '<div>{{slot}}{{slot "foot"}}</div>',
      config: {
        properties: {
          gone: string,
          tone: choice('a', 'b'),
          name: string,
          size: { ...number, default: 1 },
          mark: string,
        },
        events: { open: {}, close: { cancelable: true } },
        slots: { default: {}, foot: {} },
      },
    },
    old: { hbs: '<i></i>' },
  });
  const next = library({
    card: {
      hbs: '<div>{{slot}}</div>',
      config: {
        properties: {
          tone: choice('a'),
          name: { ...string, required: true },
          size: { ...number, default: 2 },
          mark: { ...string, attribute: 'sign' },
          code: { ...string, required: true },
          hint: string,
        },
        events: { close: {}, move: {} },
        slots: { default: {} },
      },
    },
  });
  const { changes, step } = await diffLibraries({ old, new: next });
  const lines = (wanted) =>
    changes.filter(({ kind }) => wanted(kind)).map((one) => `${one.level} ${describeChange(one)}`);
  expect(lines((kind) => kind !== 'file' && kind !== 'export')).toEqual([
    'major property gone of x-card: removed',
    'major property tone of x-card: type narrowed',
    'major property name of x-card: now required',
    'major property mark of x-card: attribute changed',
    'major property code of x-card: added as required',
    'major event open of x-card: removed',
    'major event close of x-card: no longer allows cancelling',
    'major slot foot of x-card: removed',
    'major component x-old: removed',
    'minor property hint of x-card: added',
    'minor event move of x-card: added',
    'patch property size of x-card: default changed',
  ]);
  expect(lines((kind) => kind === 'export')).toEqual(
    expect.arrayContaining(['major export ./old: removed', 'major export renderOld of "./server": removed']),
  );
  expect(step).toBe('major');
});

test('the same sources give the same tarball from any folder, with no path in it', async () => {
  const [first, second] = [await packageLibrary(copyKit()), await packageLibrary(copyKit())];
  const bytes = readFileSync(first.tarball.file);
  expect(bytes.equals(readFileSync(second.tarball.file))).toBe(true);
  for (const path of [first.dir, repository]) expect(gunzipSync(bytes).includes(path)).toBe(false);
  expect((await diffLibraries({ old: first.tarball.file, new: second.dist })).changes).toEqual([]);
  expect((await faultsOf(() => diffSkins({ old: first.tarball.file })))[0].message).toContain('is not a skin package');
});
