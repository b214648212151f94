import type { KeyActions } from '#cdk';

export interface RovingOptions {
  /** Which arrow keys move. Default `vertical`. */
  orientation?: 'horizontal' | 'vertical';
  /** Whether the last item is followed by the first. Default true. */
  wrap?: boolean;
}

/** The arrow keys, Home and End over a list, for `handleKeys`. `go` gets the item that the key leads to. */
export function rovingKeys<Item>(
  items: readonly Item[],
  current: Item | undefined,
  go: (item: Item) => void,
  { orientation = 'vertical', wrap = true }: RovingOptions = {},
): KeyActions {
  const index = items.indexOf(current as Item);
  const last = items.length - 1;
  const to = (target: number) => (): void => {
    if (items.length) go(items[target] as Item);
  };
  const [back, forward] = orientation === 'vertical' ? ['ArrowUp', 'ArrowDown'] : ['ArrowBack', 'ArrowForward'];
  return {
    [back as string]: to(index > 0 ? index - 1 : wrap || index < 0 ? last : 0),
    [forward as string]: to(index < last ? index + 1 : wrap ? 0 : last),
    Home: to(0),
    End: to(last),
  };
}
