import { posix } from 'node:path';
import { textOf } from '../files/json.ts';
import type { Node, TokenFiles } from '../files/token-file.ts';
import type { Layer } from '../tree/layer.ts';
import { warnOfRepeats } from '../tree/merge-layers.ts';
import { readLayer } from '../tree/read-layer.ts';
import { lowerKebab } from '../variable-names.ts';
import { type Branch, branchOf, orderedContent, type TokenContent } from './token-source.ts';

/** The modes of a Figma collection, under the names that Figma gives them. */
export interface Collection {
  name: string;
  modes: [name: string, layer: Layer][];
  defaultMode?: string | undefined;
  node: Node;
}

export const figmaModeOf = (top: Node): string | undefined =>
  textOf(top.get('$extensions', 'com.figma.modeName').value);

/** Figma's own export, a file for each mode. The modes of one collection lie together and share their variables. */
export function readFigmaModes(tops: readonly Node[], files: TokenFiles): TokenContent {
  const collections: (Collection & { folder: string; paths: Set<string> })[] = [];
  for (const node of tops) {
    const layer = readLayer(node, files);
    const folder = posix.dirname(node.file.resource.name);
    const mode = figmaModeOf(node);
    const paths = new Set(layer.tokens.map(({ path }) => path));
    const sharesMost = (other: Set<string>): boolean =>
      layer.tokens.filter(({ path }) => other.has(path)).length * 2 > Math.min(paths.size, other.size);
    const known = mode && collections.find((one) => one.folder === folder && sharesMost(one.paths));
    const name = folder.includes('/') ? posix.basename(folder) : 'mode';
    if (known) known.modes.push([mode, layer]);
    else collections.push({ name, modes: [[mode ?? '', layer]], node, folder, paths: mode ? paths : new Set() });
  }
  return collectionsContent(collections, files);
}

/** A collection with several modes is a modifier. */
export function collectionsContent(collections: readonly Collection[], files: TokenFiles): TokenContent {
  const firstModes = collections.flatMap(({ modes }) => modes[0]?.[1] ?? []);
  warnOfRepeats(firstModes, 'Two collections have a variable of this name. Rename one in Figma.', files.report);
  const names = new Set<string>();
  return orderedContent(
    collections.map(({ name: given, modes, defaultMode, node }): Layer[] | Branch => {
      if (modes.length < 2) return modes.map(([, layer]) => layer);
      const layers = new Map(modes.map(([mode, layer]) => [lowerKebab(mode), [layer]]));
      if (layers.size < modes.length || layers.has('')) {
        throw node.fault(`Two modes of "${given}" have the same name, or one has none.`, 'Rename them in Figma.');
      }
      let name = lowerKebab(given);
      for (let number = 2; names.has(name); number++) name = `${lowerKebab(given)}-${number}`;
      names.add(name);
      return branchOf(name, layers, node, defaultMode && lowerKebab(defaultMode));
    }),
  );
}
