import { describe, expect, test } from 'vitest';
import { LazyOrder } from '../../components/src/data/data-table/rows/lazy-order.ts';
import { placeAt, reorder } from '../../components/src/data/item-list/reorder.ts';
import { toNodes } from '../../components/src/data/tree/to-nodes.ts';
import { findFolded } from '../../components/src/shared/find-folded.ts';
import { fold } from '../../components/src/shared/fold.ts';

describe('a lazy order', () => {
  const COUNT = 20_000;
  const SHAPES = {
    shuffled: (at) => (at * 7919) % COUNT,
    rising: (at) => at,
    falling: (at) => -at,
    'of three values': (at) => at % 3,
  };
  const positions = () => Uint32Array.from({ length: COUNT }, (_, at) => at);

  test.each(Object.entries(SHAPES))('agrees with a whole sort, however it is asked: %s', (_, valueAt) => {
    const compare = (a, b) => valueAt(a) - valueAt(b) || a - b;
    const sorted = [...positions()].sort(compare);
    const order = new LazyOrder(positions(), compare);
    for (const rank of [0, COUNT - 1, 9_999, 300, 12_345]) expect(order.at(rank)).toBe(sorted[rank]);
    expect([order.rankOf(sorted[15_000]), order.rankOf(COUNT)]).toEqual([15_000, -1]);
    expect([...order.among(2_000, 5_000)].sort(compare)).toEqual(sorted.slice(2_000, 5_000));
    order.sort(6_000, 8_000);
    expect([...order.among(6_000, 8_000)]).toEqual(sorted.slice(6_000, 8_000));
    while (order.sortAhead());
    expect([...order.among(0, COUNT)]).toEqual(sorted);
  });

  test('gives the first screen for little more than a comparison a row', () => {
    let count = 0;
    const order = new LazyOrder(positions(), (a, b) => ++count && SHAPES.shuffled(a) - SHAPES.shuffled(b));
    for (let rank = 0; rank < 50; rank++) order.at(rank);
    expect(count).toBeLessThan(COUNT * 1.5);
  });

  test('ends, and loses nothing, under a comparator that contradicts itself', () => {
    const order = new LazyOrder(positions().subarray(0, 1000), () => -1);
    expect(new Set(Array.from({ length: 1000 }, (_, rank) => order.at(rank))).size).toBe(1000);
  });
});

test('a word is found in place exactly where folding the text would find it', () => {
  const texts = ['Zürich', 'Zu\u0308rich', 'İZMİR', 'ΟΔΟΣ', 'がっこう', 'مُحَمَّد', '서울', '😀 aab', 'Straße', ''];
  texts.push('\u0301aab', 'e\u0301e\u0301ab');
  const words = ['zur', 'ich', 'izmir', 'ος', 'かっ', 'محمد', '서', '😀', 'ab', 'ße', 'x'].map(fold);
  const pairs = texts.flatMap((text) => words.map((word) => [text, word, findFolded(text, word)]));
  const told = pairs.filter(([, , answer]) => answer !== undefined);
  expect(told.filter(([text, word, answer]) => answer !== fold(text).indexOf(word))).toEqual([]);
  expect(told.filter(([, , answer]) => answer >= 0).length).toBe(10);
});

test.each([
  ['up', 'bd', 'badce'],
  ['up', 'ac', 'acbde'],
  ['down', 'bc', 'adbce'],
  ['down', 'ce', 'abdce'],
  ['first', 'ce', 'ceabd'],
  ['last', 'ac', 'bdeac'],
])('moving %s takes %s of abcde to %s', (move, selected, expected) => {
  expect(reorder([...'abcde'], new Set(selected), move).join('')).toBe(expected);
});

test('a drop counts places as they were before it', () => {
  expect([placeAt([...'abcd'], ['a'], 3).join(''), placeAt([...'ab'], ['x'], 1).join('')]).toEqual(['bcad', 'axb']);
});

describe('toNodes', () => {
  const outline = (nodes) =>
    nodes.flatMap(({ id, label, type = '', children = [] }) => [`${id} ${label} ${type}`.trim(), ...outline(children)]);

  test('follows recursive and nested lists, maps and objects', () => {
    const src = {
      name: 'src',
      folders: [{ name: 'lib', files: ['a.ts'] }, { name: '.git' }],
      tags: new Map([['v1', 7]]),
    };
    const nodes = toNodes(
      { root: src },
      {
        label: 'name',
        include: ({ name }) => !name.startsWith('.'),
        recurse: 'folders',
        children: [
          { from: 'files', type: 'file' },
          { from: ({ tags }) => tags, label: (_, key) => key },
        ],
      },
    );
    expect(outline(nodes)).toEqual(['root src', 'root/0 lib', 'root/0/files/0 a.ts file', 'root/#1/v1 v1']);
    expect(nodes[0].data).toBe(src);
  });

  test('says which item is wrong', () => {
    const loop = { name: 'a', more: [] };
    loop.more.push(loop);
    expect(() => toNodes([loop], { label: 'name', recurse: 'more' })).toThrow('"0/0" holds itself');
    expect(() => toNodes([loop], { label: 'nam' })).toThrow('"0" has no label');
    expect(() => toNodes([loop], { label: 'name', id: 'key' })).toThrow('"0" has no id');
    expect(() => toNodes([loop, { ...loop }], { label: 'name', id: 'name' })).toThrow('"1" has the id "a"');
    expect(() => toNodes([loop], { label: 'name', recurse: 'name' })).toThrow('"0/" is a string');
  });
});
