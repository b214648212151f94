/** The longest rising series that can be picked from `places`, in their order. Negative ones are passed over. */
export function longestRun(places: number[]): Set<number> {
  /** For each length, the lowest place that a series of that length can end in. */
  const ends: number[] = [];
  const previous: (number | undefined)[] = [];
  for (const place of places) {
    if (place < 0) continue;
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((ends[middle] as number) < place) low = middle + 1;
      else high = middle;
    }
    previous[place] = low ? ends[low - 1] : undefined;
    ends[low] = place;
  }
  const run = new Set<number>();
  for (let place = ends.at(-1); place !== undefined; place = previous[place]) run.add(place);
  return run;
}
