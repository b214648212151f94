import type { Node, TokenFiles } from '../files/token-file.ts';
import type { TokenParameter } from '../model.ts';
import type { Layer } from '../tree/layer.ts';

/** A choice that multiplies skins: a resolver's modifier, a group of themes, a collection's modes. */
export interface Modifier {
  name: string;
  contexts: string[];
  /** What a skin that is picked in the settings gets when they name no context. */
  default?: string | undefined;
  node: Node;
}

/** A context for each modifier, by the modifier's name. */
export type Choice = ReadonlyMap<string, string>;

/** What every format comes to. */
export interface TokenContent {
  modifiers: Modifier[];
  /** Every layer that some skin uses. */
  allLayers: Layer[];
  /** In order: a later layer's token wins. */
  layers(choice: Choice): Layer[];
  /** Where the format itself says which token plays which part. */
  parameters?(choice: Choice): Map<string, TokenParameter>;
}

export interface TokenSource extends TokenContent {
  name: string;
  /** The top of its main file. */
  node: Node;
  files: TokenFiles;
}

/** Content that makes one skin. */
export const fixedContent = (layers: Layer[]): TokenContent => ({
  modifiers: [],
  allLayers: layers,
  layers: () => layers,
});

/** A modifier with the layers of each of its contexts. */
export interface Branch extends Modifier {
  layersOf: ReadonlyMap<string, Layer[]>;
}

export const branchOf = (name: string, layersOf: Branch['layersOf'], node: Node, usual?: string): Branch => ({
  name,
  contexts: [...layersOf.keys()],
  default: usual,
  layersOf,
  node,
});

/** Content whose layers come in a fixed order, some for every skin and some by context. */
export function orderedContent(order: readonly (Layer[] | Branch)[]): TokenContent {
  return {
    modifiers: [...new Set(order.flatMap((step) => (Array.isArray(step) ? [] : [step])))],
    allLayers: [...new Set(order.flatMap((step) => (Array.isArray(step) ? step : [...step.layersOf.values()].flat())))],
    layers: (choice) =>
      order.flatMap((step) => (Array.isArray(step) ? step : (step.layersOf.get(choice.get(step.name) ?? '') ?? []))),
  };
}
