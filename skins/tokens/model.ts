import type { Position, Resource } from '../../core/index.ts';

/** A design token as one custom property. A typography token gives one for each of its parts as well. */
export interface DesignToken {
  /** As an alias spells it: `color.blue.500`. */
  path: string;
  /** `--color-blue-500`. */
  variable: string;
  /** The declaration's value, with aliases as `var()`. */
  css: string;
  /** The same with every alias followed. */
  value: string;
  /** The Design Tokens format's name for its type, where it has one. */
  type: string | undefined;
  description?: string | undefined;
  at: Position;
  /** The file that an asset token names. `css` and `value` are then `url("NAME")`, with its name in the root. */
  asset?: Resource | undefined;
}

/** A line that a token source adds to its skin, in the syntax of a skin file. */
export interface TokenParameter {
  value: string;
  at: Position;
}

export interface TokenSkinContent {
  /** By path. */
  tokens: ReadonlyMap<string, DesignToken>;
  parameters: ReadonlyMap<string, TokenParameter>;
  /** The names in the root of the files that it came from, assets included. */
  files: string[];
}

/** One skin of a token source. */
export interface TokenSkin {
  name: string;
  /** The name of the file or folder, without its ending. All skins of one source share it. */
  sourceName: string;
  colorScheme: 'light' | 'dark' | undefined;
  at: Position;
  /** Works the tokens out. The result is not kept, so that memory stays level however many skins there are. */
  read(): TokenSkinContent;
}
