/** A catalogue that is written in groups under their keys' common start, by whole key. */
export function byKey<Entry>(groups: Record<string, Record<string, Entry>>): ReadonlyMap<string, Entry> {
  return new Map(
    Object.entries(groups).flatMap(([prefix, group]) =>
      Object.entries(group).map(([name, entry]): [string, Entry] => [prefix + name, entry]),
    ),
  );
}
