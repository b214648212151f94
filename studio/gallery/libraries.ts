import { join } from 'node:path';
import { type LibraryManifest, MANIFEST_FILE, MANIFEST_VERSION } from '../../cdk/index.ts';
import {
  installedPackages,
  isFile,
  JsonFile,
  ownRoot,
  type ProjectPackage,
  refuseNewerFormat,
} from '../../core/index.ts';

/** A built component library. */
export interface GalleryLibrary {
  title: string;
  isStock: boolean;
  dist: string;
  manifest: LibraryManifest;
}

/** The project's own library, those that it depends on, and the stock components. */
export function findLibraries(project: ProjectPackage): GalleryLibrary[] {
  const stock = join(ownRoot, 'components/dist');
  const folders = [
    ...('cdk' in project.fields ? [join(project.dir, 'dist')] : []),
    ...installedPackages(project, MANIFEST_FILE).map(({ folder }) => folder),
    stock,
  ];
  const libraries = new Map<string, GalleryLibrary>();
  for (const dist of folders.filter((folder) => isFile(join(folder, MANIFEST_FILE)))) {
    const json = JsonFile.read(join(dist, MANIFEST_FILE));
    refuseNewerFormat(json, [], MANIFEST_VERSION);
    const manifest = json.value as LibraryManifest;
    const isStock = dist === stock;
    if (libraries.has(manifest.name)) continue;
    libraries.set(manifest.name, { title: isStock ? 'Stock components' : manifest.name, isStock, dist, manifest });
  }
  return [...libraries.values()];
}
