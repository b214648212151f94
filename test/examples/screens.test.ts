import { expect, test } from 'vitest';
import { tour } from './screens.ts';
import { example } from './support.ts';

const app = await example('contacts');

test('16. every screen fits 360 px and passes axe', async () => {
  expect(await tour(app, 'daylight', 360)).toEqual([]);
}, 300_000);
