import type { Node } from '../files/token-file.ts';

/** A token as its file has it, with its references still in it. */
export interface RawToken {
  /** Dotted, as an alias spells it. */
  path: string;
  /** As the file spells it. */
  type?: string | undefined;
  /** That of the nearest group that has one. */
  groupType?: string | undefined;
  /** Missing where the token has values only for modes. */
  value: unknown;
  description?: string | undefined;
  /** Primer's opacity beside a colour. */
  alpha?: unknown;
  /** Tokens Studio's colour modifier. */
  modify?: unknown;
  /** The variable in another Figma collection that this one follows. `value` holds what that came to. */
  follows?: string | undefined;
  /** The unit that a bare number has in this token's format, if not the usual one. */
  unit?: string | undefined;
  /** What the token is in each mode, where it holds its modes itself. */
  modes?: Map<string, RawToken> | undefined;
  node: Node;
}

/** A group's `$extends`. */
export interface Inheritance {
  group: string;
  from: string;
  node: Node;
}

/** The tokens of one file or set, with groups flattened. Layers are laid over each other to make a skin. */
export interface Layer {
  tokens: RawToken[];
  /** By the path of the group. */
  groupTypes: Map<string, string>;
  inheritances: Inheritance[];
  /** What the file says of itself in an extension, as Carbon's themes do. */
  colorScheme?: 'light' | 'dark' | undefined;
}

export const layerOf = (tokens: RawToken[] = []): Layer => ({ tokens, groupTypes: new Map(), inheritances: [] });

export const childPath = (group: string, name: string): string => (group ? `${group}.${name}` : name);
