/** The keys from one to another, in either order. Just `to`, if `from` is no longer there. */
export function keysBetween(keys: string[], from: string | undefined, to: string): string[] {
  const [start, end] = [keys.indexOf(from ?? to), keys.indexOf(to)];
  return start < 0 ? [to] : keys.slice(Math.min(start, end), Math.max(start, end) + 1);
}

/** A selection with some keys added or taken away. */
export function withKeys(selection: string[], keys: string[], isIncluded: boolean): string[] {
  const result = new Set(selection.map(String));
  for (const key of keys) {
    if (isIncluded) result.add(key);
    else result.delete(key);
  }
  return [...result];
}
