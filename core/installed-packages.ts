import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { installedFolder } from './installed-folder.ts';
import { isPackageName } from './names.ts';
import type { ProjectPackage } from './project-package.ts';

const DEPENDENCY_KINDS = ['dependencies', 'devDependencies', 'peerDependencies'];

/** The installed dependencies of a project that have this manifest, each with the folder that holds it. */
export function installedPackages(
  { dir, fields }: ProjectPackage,
  manifest: string,
): { name: string; folder: string }[] {
  const names = new Set(DEPENDENCY_KINDS.flatMap((kind) => Object.keys(fields[kind] ?? {})));
  return [...names].filter(isPackageName).flatMap((name) => {
    const installed = installedFolder(name, dir);
    // In a workspace the dependency is a link to the project, which has the package in dist.
    const folder = installed && [installed, join(installed, 'dist')].find((at) => existsSync(join(at, manifest)));
    return folder ? [{ name, folder }] : [];
  });
}
