/** Marks the longest rising series that can be picked from `places`, in their order. */
export function longestRun(places: number[]): boolean[] {
  /** For each length, where in `places` the series of that length ends that ends lowest. */
  const ends: number[] = [];
  const previous = places.map((place, at) => {
    let high = ends.length;
    // Most places go on from the last.
    let low = high && (places[ends[high - 1] as number] as number) < place ? high : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((places[ends[middle] as number] as number) < place) low = middle + 1;
      else high = middle;
    }
    ends[low] = at;
    return low ? ends[low - 1] : undefined;
  });
  let at = ends.at(-1);
  const isInRun = new Array<boolean>(at === undefined ? 0 : (places[at] as number) + 1);
  for (; at !== undefined; at = previous[at]) isInRun[places[at] as number] = true;
  return isInRun;
}
