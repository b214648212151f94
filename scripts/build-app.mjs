// Builds skinsmith/app into dist/app.js and dist/app/. It imports the built stock components, so it comes after them.
import { spawnSync } from 'node:child_process';
import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** A file for each module, so that a stack trace reads like the source. Nothing is inlined. */
export async function buildApp() {
  rmSync('dist/app', { recursive: true, force: true });
  const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');
  const { status } = spawnSync(process.execPath, [tsc, '-p', 'app'], { stdio: ['ignore', 2, 2] });
  copyFileSync('app/browser/app.css', 'dist/app/browser/app.css');
  writeFileSync('dist/app.js', "export * from './app/index.js';\n");
  if (status !== 0) throw new Error('The application kit has type errors.');
}
