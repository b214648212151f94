/** Differences below this are rounding: a browser gives coarse rectangles far down a long list. */
const TOLERANCE = 0.5;
const MOST_REMEMBERED = 2000;

/** Where each row of a long list lies. A row has the usual height until it is measured. */
export class RowHeights {
  #usual = 28;
  #isUsualMeasured = false;
  readonly #unusual = new Map<number, number>();

  /** The height of all the rows before this one. */
  offsetOf(index: number): number {
    let offset = index * this.#usual;
    for (const [other, height] of this.#unusual) if (other < index) offset += height - this.#usual;
    return offset;
  }

  /** The row, out of `count`, that lies at an offset. */
  indexAt(offset: number, count: number): number {
    let [low, high] = [0, count - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.offsetOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Takes the heights of the rows that show, by index. */
  note(measured: Map<number, number>): void {
    if (!measured.size) return;
    const sorted = [...measured.values()].sort((a, b) => a - b);
    if (!this.#isUsualMeasured) this.#usual = sorted[sorted.length >> 1] as number;
    this.#isUsualMeasured = true;
    if (this.#unusual.size > MOST_REMEMBERED) this.forget();
    for (const [index, height] of measured) {
      if (Math.abs(height - this.#usual) < TOLERANCE) this.#unusual.delete(index);
      else this.#unusual.set(index, height);
    }
  }

  /** For when other rows have taken these places. */
  forget(): void {
    this.#unusual.clear();
    this.#isUsualMeasured = false;
  }
}
