export type Move = 'first' | 'up' | 'down' | 'last';

export const MOVES: Move[] = ['first', 'up', 'down', 'last'];

/** The values with some put before the one that is at `index` now. They need not have been among them. */
export function placeAt(values: string[], moved: string[], index: number): string[] {
  const leaving = new Set(moved);
  const stays = (value: string): boolean => !leaving.has(value);
  return [...values.slice(0, index).filter(stays), ...moved, ...values.slice(index).filter(stays)];
}

/** The values with the selected ones moved. One step passes one that is not selected, and stops at the end. */
export function reorder(values: string[], selected: ReadonlySet<string>, move: Move): string[] {
  const moved = values.filter((value) => selected.has(value));
  if (move === 'first' || move === 'last') return placeAt(values, moved, move === 'first' ? 0 : values.length);
  const result = move === 'up' ? [...values] : values.toReversed();
  for (let at = 1; at < result.length; at++) {
    const [before, here] = [result[at - 1] as string, result[at] as string];
    if (selected.has(here) && !selected.has(before)) [result[at - 1], result[at]] = [here, before];
  }
  return move === 'up' ? result : result.reverse();
}

export const isSameOrder = (one: string[], other: string[]): boolean =>
  one.length === other.length && one.every((value, at) => value === other[at]);
