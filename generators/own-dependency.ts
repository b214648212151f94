import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { ownRoot } from '../core/index.ts';

/**
 * How a generated project depends on skinsmith: by the folder, tarball or git URL that this copy came from.
 * Never by a bare version, which npm would look up on the public registry, where the name is not ours.
 */
export function ownDependency(root: string = ownRoot): string {
  return installedFrom(root) ?? fileSpec(root);
}

function installedFrom(root: string): string | undefined {
  const modules = dirname(root);
  const lockFile = join(modules, '.package-lock.json');
  if (basename(modules) !== 'node_modules' || !existsSync(lockFile)) return undefined;
  const lock = JSON.parse(readFileSync(lockFile, 'utf8')) as { packages?: Record<string, { resolved?: string }> };
  const origin = lock.packages?.[`node_modules/${basename(root)}`]?.resolved;
  if (!origin?.startsWith('file:')) return origin?.replace(/^((?:git\+)?https?:\/\/)[^/@]*@/, '$1');
  const tarball = resolve(dirname(modules), origin.slice('file:'.length));
  return existsSync(tarball) ? fileSpec(tarball) : undefined;
}

function fileSpec(path: string): string {
  return `file:${path.replaceAll('\\', '/')}`;
}
