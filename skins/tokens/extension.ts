/** Our key under `$extensions`, for what the Design Tokens format has no place for. */
export const EXTENSION = 'skinsmith';
export const EXTENSION_VERSION = 1;

/** On a token. */
export interface TokenExtension {
  /** The parameter's name, where a token may not be called that. */
  name?: string;
  /** The value as the skin spelt it, where the token's own value reads back differently. */
  css?: string;
}

/** On the file. */
export interface FileExtension {
  version: number;
  skin: string;
  /** `gradientType`, and the values that fit no token type. Null is an unset parameter. */
  parameters: Record<string, string | null>;
}
