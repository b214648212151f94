import { posix } from 'node:path';
import type { Resource, Root } from '../../core/index.ts';
import type { Layer } from './tree-roots.ts';

/**
 * In JSF 2, `resources/LIBRARY/NAME` in the web root replaces a jar's `META-INF/resources/LIBRARY/NAME`. That is how
 * applications change RichFaces 4's sheets and images. Such files move to a first layer, under the names they replace.
 */
export function withWebOverrides(layers: readonly Layer[]): Layer[] {
  const names = new Set(layers.flatMap(({ files }) => files.map(({ name }) => name)));
  const moved = layers
    .flatMap(({ files, isWebRoot }) => (isWebRoot ? files : []))
    .filter(({ name }) => name.startsWith('resources/') && names.has(`META-INF/${name}`));
  const overrides = new Map(moved.toReversed().map((file) => [`META-INF/${file.name}`, file]));
  const original = (name: string): Resource => overrides.get(name) as Resource;
  const list = (folder: string): string[] => [...overrides.keys()].filter((name) => name.startsWith(folder));
  const root: Root = {
    find: (name) => (overrides.has(name) ? name : undefined),
    read: (name, limit) => original(name).root.read(original(name).name, limit),
    list,
    entries: (folder) => list(folder).flatMap((name) => (posix.dirname(name) === folder ? posix.basename(name) : [])),
    pathOf: (name) => original(name).file,
  };
  const stays = (file: Resource): boolean => !moved.includes(file) && !overrides.has(file.name);
  return [
    { root, files: [...overrides].map(([name, { file }]) => ({ root, name, file })), isWebRoot: false },
    ...layers.map((layer) => ({ ...layer, files: layer.files.filter(stays) })),
  ];
}
