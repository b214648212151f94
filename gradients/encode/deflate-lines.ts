import { DeflateBits, FARTHEST_COPY } from './deflate-bits.ts';

const ZLIB_HEADER = [0x78, 0x01];
const ADLER_BASE = 65521;

/** `times` equal lines, which begin with `head` and go on in zeros. */
export interface Lines {
  head: readonly number[];
  times: number;
}

/** A zlib stream of lines of `length` bytes, at least 3, made without ever writing them out. */
export function deflateLines(lines: readonly Lines[], length: number): Buffer {
  const bits = new DeflateBits();
  for (const { head, times } of lines) {
    const written = length > FARTHEST_COPY ? times : 1;
    for (let line = 0; line < written; line++) writeLine(bits, head, length);
    bits.copy((times - written) * length, length);
  }
  const block = bits.finish();
  const stream = Buffer.allocUnsafe(block.length + 6);
  stream.set(ZLIB_HEADER);
  stream.set(block, 2);
  stream.writeUInt32BE(adler32(lines, length), block.length + 2);
  return stream;
}

function writeLine(bits: DeflateBits, head: readonly number[], length: number): void {
  let next = 0;
  for (let index = 0; index < head.length; index++) {
    const byte = head[index];
    if (!byte) continue;
    bits.zeros(index - next);
    bits.literal(byte);
    next = index + 1;
  }
  bits.zeros(length - next);
}

function adler32(lines: readonly Lines[], length: number): number {
  let sum = 1;
  let sumOfSums = 0;
  for (const { head, times } of lines) {
    // What one line adds to each sum, if both were 0 before it.
    let plain = 0;
    let weighted = 0;
    for (let index = 0; index < head.length; index++) {
      plain += head[index] ?? 0;
      weighted += (head[index] ?? 0) * (length - index);
    }
    const sumsAtStarts = (sum * times + (plain % ADLER_BASE) * ((times * (times - 1)) / 2)) % ADLER_BASE;
    sumOfSums = (sumOfSums + sumsAtStarts * length + (weighted % ADLER_BASE) * times) % ADLER_BASE;
    sum = (sum + plain * times) % ADLER_BASE;
  }
  return sumOfSums * 0x10000 + sum;
}
