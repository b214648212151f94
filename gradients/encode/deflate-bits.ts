const [SHORTEST_COPY, LONGEST_COPY] = [3, 258];
const END_OF_BLOCK = 256;

export const FARTHEST_COPY = 32768;

// Huffman codes, of up to 9 bits, are stored backwards.
const REVERSED = new Uint16Array(512);
for (let code = 1; code < 512; code++) REVERSED[code] = ((REVERSED[code >> 1] ?? 0) >> 1) | ((code & 1) << 8);

const log2 = (value: number): number => 31 - Math.clz32(value);

/** One deflate block in the fixed Huffman code (RFC 1951, 3.2.6). The caller says what repeats: nothing is searched. */
export class DeflateBits {
  readonly #bytes: number[] = [];
  // The block's header: it is the last one, and has the fixed code.
  #pending = 0b011;
  #pendingCount = 3;

  literal(byte: number): void {
    this.#symbol(byte);
  }

  /** Repeats what lies `distance` bytes back, for `length` bytes: at least 3. */
  copy(length: number, distance: number): void {
    for (let left = length; left > 0; ) {
      const part = left <= LONGEST_COPY ? left : Math.min(LONGEST_COPY, left - SHORTEST_COPY);
      this.#length(part);
      this.#distance(distance);
      left -= part;
    }
  }

  zeros(count: number): void {
    const literals = count > SHORTEST_COPY ? 1 : count;
    for (let index = 0; index < literals; index++) this.literal(0);
    this.copy(count - literals, 1);
  }

  finish(): number[] {
    this.#symbol(END_OF_BLOCK);
    this.#write(0, 7);
    return this.#bytes;
  }

  #length(length: number): void {
    const above = length - SHORTEST_COPY;
    const extra = length === LONGEST_COPY ? 0 : Math.max(log2(above) - 2, 0);
    this.#symbol(length === LONGEST_COPY ? 285 : 257 + extra * 4 + (above >> extra));
    this.#write(above, extra);
  }

  #distance(distance: number): void {
    const above = distance - 1;
    const extra = Math.max(log2(above) - 1, 0);
    this.#code(extra * 2 + (above >> extra), 5);
    this.#write(above, extra);
  }

  #symbol(symbol: number): void {
    if (symbol < 144) this.#code(0x30 + symbol, 8);
    else if (symbol < 256) this.#code(0x190 + symbol - 144, 9);
    else if (symbol < 280) this.#code(symbol - 256, 7);
    else this.#code(0xc0 + symbol - 280, 8);
  }

  #code(code: number, count: number): void {
    this.#write((REVERSED[code] ?? 0) >> (9 - count), count);
  }

  #write(bits: number, count: number): void {
    this.#pending |= (bits & ((1 << count) - 1)) << this.#pendingCount;
    for (this.#pendingCount += count; this.#pendingCount >= 8; this.#pendingCount -= 8) {
      this.#bytes.push(this.#pending & 255);
      this.#pending >>= 8;
    }
  }
}
