import { basename } from 'node:path';
import { FolderRoot, type Root } from '../../core/index.ts';
import { SkinFolder } from '../sources/skin-folder.ts';

/** Outside a project, tables and token sources give skins only in a folder called `skins`: any other may hold data. */
export function openSkinFolders(roots: readonly Root[]): Promise<SkinFolder[]> {
  const folders = roots.filter((root) => root instanceof FolderRoot && basename(root.dir) === 'skins');
  return Promise.all(folders.map((root) => SkinFolder.open(root)));
}
