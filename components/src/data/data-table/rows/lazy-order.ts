/** A stretch of this length is sorted outright. */
const SHORT = 256;
const SAMPLES = 63;

export type Compare = (one: number, other: number) => number;

/**
 * Sorts numbers only as far as they are asked for. The first screen of 100,000 rows then costs one comparison
 * for each row, where a whole sort costs seventeen.
 */
export class LazyOrder {
  readonly #items: Uint32Array;
  readonly #compare: Compare;
  /** 1 where all the items before are known to come before all from here on. */
  readonly #cuts: Uint8Array;

  /** Without `compare` the items are in order. `cuts` are ranks at which they are already parted. */
  constructor(items: Uint32Array, compare?: Compare, cuts: number[] = []) {
    this.#items = items;
    this.#compare = compare ?? (() => 0);
    this.#cuts = new Uint8Array(items.length + 1).fill(compare ? 0 : 1);
    for (const cut of [0, ...cuts, items.length]) this.#cuts[cut] = 1;
  }

  at(rank: number): number {
    while (!this.#isPlaced(rank)) this.#split(rank);
    return this.#items[rank] as number;
  }

  /** The items between two ranks, in no certain order. */
  among(start: number, end: number): Uint32Array {
    for (const rank of [start, end]) while (this.#cuts[rank] === 0) this.#split(rank);
    return this.#items.subarray(start, end);
  }

  /** Sorts all between two ranks at once, which is quicker than asking for each. */
  sort(start: number, end: number): void {
    this.among(start, end);
    for (let at = this.#cuts.indexOf(0, start); at > 0 && at < end; at = this.#cuts.indexOf(0, at)) {
      this.#sortStretch(at - 1, this.#cuts.indexOf(1, at));
    }
  }

  /** -1 if it is not there. */
  rankOf(item: number): number {
    let rank = this.#items.indexOf(item);
    while (!this.#isPlaced(rank)) {
      const start = this.#cuts.lastIndexOf(1, rank);
      this.#split(rank, true);
      rank = this.#items.indexOf(item, start);
    }
    return rank;
  }

  /** Does a little of what is left. Gives false if nothing was. */
  sortAhead(): boolean {
    const rank = this.#cuts.indexOf(0);
    if (rank > 0) this.#split(rank, true);
    return rank > 0;
  }

  #isPlaced(rank: number): boolean {
    return rank < 0 || (this.#cuts[rank] !== 0 && this.#cuts[rank + 1] !== 0);
  }

  #sortStretch(start: number, end: number): void {
    this.#items.subarray(start, end).sort(this.#compare);
    this.#cuts.fill(1, start, end);
  }

  /** Parts the stretch around a rank: in halves, or so that the rank is left in a short part. */
  #split(rank: number, isHalving = false): void {
    const [start, end] = [this.#cuts.lastIndexOf(1, rank), this.#cuts.indexOf(1, rank + 1)];
    if (end - start <= SHORT) {
      this.#sortStretch(start, end);
      return;
    }
    const [items, compare] = [this.#items, this.#compare];
    const share = (rank - start) / (end - start);
    const pick = isHalving ? SAMPLES >> 1 : Math.floor(share * SAMPLES) + (share < 0.5 ? 2 : -2);
    const samples = Array.from({ length: SAMPLES }, (_, at) => start + Math.floor((at * (end - start)) / SAMPLES));
    const from = samples.sort((a, b) => compare(items[a] as number, items[b] as number))[pick] as number;
    const pivot = items[from] as number;
    items[from] = items[end - 1] as number;
    let edge = start;
    for (let at = start; at < end - 1; at++) {
      const item = items[at] as number;
      if (compare(item, pivot) >= 0) continue;
      items[at] = items[edge] as number;
      items[edge++] = item;
    }
    items[end - 1] = items[edge] as number;
    items[edge] = pivot;
    this.#cuts.fill(1, edge, edge + 2);
  }
}
