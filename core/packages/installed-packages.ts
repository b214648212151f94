import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isPackageName } from '../text/names.ts';
import { installedFolder } from './installed-folder.ts';

const DEPENDENCY_KINDS = ['dependencies', 'devDependencies', 'peerDependencies'];

/** A folder, and what its package.json holds. */
export interface Dependent {
  dir: string;
  fields: Record<string, unknown>;
}

/** The dependencies of every kind in a package.json, each with its version range or source. */
export function declaredDependencies(fields: Dependent['fields']): Record<string, unknown> {
  return Object.assign({}, ...DEPENDENCY_KINDS.map((kind) => fields[kind]));
}

/** The installed dependencies of a project that have this manifest, each with the folder that holds it. */
export function installedPackages({ dir, fields }: Dependent, manifest: string): { name: string; folder: string }[] {
  const names = Object.keys(declaredDependencies(fields));
  return names.filter(isPackageName).flatMap((name) => {
    const installed = installedFolder(name, dir);
    // In a workspace the dependency is a link to the project, which has the package in dist.
    const folder = installed && [installed, join(installed, 'dist')].find((at) => existsSync(join(at, manifest)));
    return folder ? [{ name, folder }] : [];
  });
}
