import { join } from 'node:path';
import { expect, test } from 'vitest';
import { repository, run } from '../support/workspace.ts';

test('a wrong field, page, step or outcome name is a compile error, and the right ones compile', () => {
  const tsc = join(repository, 'node_modules/typescript/bin/tsc');
  const { status, stdout } = run(process.execPath, [tsc, '-p', 'test/app/typed'], repository);
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});
