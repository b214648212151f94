import { expect, test } from 'vitest';
import { methodShape } from '../../cdk/outputs/method-shape.ts';

test('a signature gives the parameters and result of a custom elements manifest', () => {
  expect(methodShape('(): void')).toEqual({ parameters: [], return: { type: { text: 'void' } } });
  expect(methodShape('<T>(at: { x: T, y: T }, done?: (ok: boolean) => void, ...more: T[]): Map<T, T>')).toEqual({
    parameters: [
      { name: 'at', type: { text: '{ x: T, y: T }' } },
      { name: 'done', type: { text: '(ok: boolean) => void' }, optional: true },
      { name: 'more', type: { text: 'T[]' }, rest: true },
    ],
    return: { type: { text: 'Map<T, T>' } },
  });
});
