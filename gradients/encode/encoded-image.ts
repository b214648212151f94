export interface EncodedImage {
  bytes: Uint8Array;
  /** Without the dot. */
  extension: string;
}
