/** Rows of RGBA bytes, not premultiplied. */
export interface Pixels {
  width: number;
  height: number;
  data: Uint8Array;
}
