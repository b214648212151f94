import { expect, test } from 'vitest';
import { tour } from '../../examples/screens.ts';
import { example } from '../../examples/support.ts';

const app = await example('contacts');

test.each([
  ['midnight', 1280],
  ['sky', 1280],
])(
  'every screen passes axe under %s, at %i px',
  async (skin, width) => {
    expect(await tour(app, skin, width)).toEqual([]);
  },
  300_000,
);
