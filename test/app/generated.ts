import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { createApp } from 'skinsmith';
import { expect } from 'vitest';
import { repository, run, workspace } from '../support/workspace.ts';

/** A new application whose packages are this repository's own, so that nothing is installed or compiled. */
export async function linkedApp(files = {}) {
  const { dir } = await createApp('.', { cwd: workspace(files), packageName: 'shop', title: "Sam's shop" });
  const modules = join(dir, 'node_modules');
  mkdirSync(modules);
  symlinkSync(repository, join(modules, 'skinsmith'), 'junction');
  for (const name of readdirSync(join(repository, 'node_modules')).filter((one) => !one.startsWith('.'))) {
    symlinkSync(join(repository, 'node_modules', name), join(modules, name), 'junction');
  }
  return dir;
}

export function expectToCompile(dir) {
  expect(run(process.execPath, [join(repository, 'node_modules/typescript/bin/tsc')], dir).stdout).toBe('');
}
