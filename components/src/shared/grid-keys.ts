import type { KeyActions } from '#cdk';

/** The arrow keys, Home and End over items that stand in rows, for `handleKeys`. `go` gets the index that the key leads to. */
export function gridKeys(count: number, columns: number, current: number, go: (index: number) => void): KeyActions {
  const to = (index: number) => (): void => {
    if (index >= 0 && index < count) go(index);
  };
  return {
    ArrowBack: to(current - 1),
    ArrowForward: to(current + 1),
    ArrowUp: to(current - columns),
    ArrowDown: to(current + columns),
    Home: to(0),
    End: to(count - 1),
  };
}
