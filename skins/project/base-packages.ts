import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { installedFolder } from '../../core/installed-folder.ts';
import { JsonFile } from '../../core/json-file.ts';
import { isPackageName } from '../../core/names.ts';
import type { ProjectPackage } from '../../core/project-package.ts';
import { FolderRoot } from '../../core/search/folder-root.ts';
import { MANIFEST_FILE, readSkinManifest, type SkinManifest } from './manifest.ts';

/** An installed skin package, whose skins a project can build on. */
export interface BasePackage {
  name: string;
  root: FolderRoot;
  manifest: SkinManifest;
}

const DEPENDENCY_KINDS = ['dependencies', 'devDependencies', 'peerDependencies'];

export function findBasePackages({ dir, fields }: ProjectPackage): BasePackage[] {
  const names = new Set(DEPENDENCY_KINDS.flatMap((kind) => Object.keys(fields[kind] ?? {})));
  return [...names].filter(isPackageName).flatMap((name) => {
    const installed = installedFolder(name, dir);
    // In a workspace the dependency is a link to the project, which has the package in dist.
    const folder = installed && [installed, join(installed, 'dist')].find((at) => existsSync(join(at, MANIFEST_FILE)));
    if (!folder) return [];
    const manifest = readSkinManifest(JsonFile.read(join(folder, MANIFEST_FILE)));
    return [{ name, root: new FolderRoot(join(folder, 'sources')), manifest }];
  });
}
