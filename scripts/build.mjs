// Bundles the commands and the API into dist/, with type declarations, and builds the stock components.
// npm runs this whenever a project links to this folder, hence --if-stale.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pruneDeclarations } from './declarations.mjs';

const STAMP = 'dist/.built';

function isStale() {
  if (!existsSync(STAMP)) return true;
  const builtAt = statSync(STAMP).mtimeMs;
  const { include } = JSON.parse(readFileSync('tsconfig.json', 'utf8'));
  const filesUnder = (path) =>
    statSync(path).isDirectory() ? readdirSync(path, { recursive: true }).map((name) => join(path, name)) : [path];
  const sources = [...include, 'components/src', 'app', 'scripts', 'package.json']
    .filter(existsSync)
    .flatMap(filesUnder);
  return sources.some((file) => statSync(file).mtimeMs > builtAt);
}

function emitDeclarations() {
  const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'));
  runNode(join(typescript, 'bin/tsc'));
  pruneDeclarations('dist/types');
}

function runNode(...args) {
  const { status } = spawnSync(process.execPath, args, { stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(1);
}

if (!process.argv.includes('--if-stale') || isStale()) {
  rmSync('dist', { recursive: true, force: true });
  await (await import('./bundle.mjs')).bundle();
  emitDeclarations();
  runNode('dist/cdk.cjs', 'build', 'components');
  await (await import('./build-app.mjs')).buildApp();
  writeFileSync(STAMP, '');
}
