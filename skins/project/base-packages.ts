import { join } from 'node:path';
import { type Dependent, FolderRoot, installedPackages, JsonFile } from '../../core/index.ts';
import { MANIFEST_FILE, readSkinManifest, type SkinManifest } from './manifest.ts';

/** An installed skin package, whose skins a project can build on. */
export interface BasePackage {
  name: string;
  folder: string;
  /** Its `sources/`. */
  root: FolderRoot;
  manifest: SkinManifest;
}

export function findBasePackages(project: Dependent): BasePackage[] {
  return installedPackages(project, MANIFEST_FILE).map(({ name, folder }) => {
    const manifest = readSkinManifest(JsonFile.read(join(folder, MANIFEST_FILE)));
    return { name, folder, root: new FolderRoot(join(folder, 'sources')), manifest };
  });
}
