interface Rules<Item> {
  nameOf(item: Item): string;
  isUsable(item: Item): boolean;
  cycles: boolean;
}

/** The item that a target names: `@first`, `@previous`, `@next`, `@last` and `@cycle` go by place, and all else by value. */
export function findTarget<Item>(
  items: readonly Item[],
  current: Item | undefined,
  target: string,
  { nameOf, isUsable, cycles }: NoInfer<Rules<Item>>,
): Item | undefined {
  const at = items.indexOf(current as Item);
  const usable = items.filter(isUsable);
  const [before, after] = [items.slice(0, Math.max(at, 0)), items.slice(at + 1)];
  if (target === '@first') return usable[0];
  if (target === '@last') return usable.at(-1);
  if (target === '@next') return after.find(isUsable) ?? (cycles ? usable[0] : undefined);
  if (target === '@cycle') return after.find(isUsable) ?? usable[0];
  // RichFaces writes @prev.
  if (/^@prev(?:ious)?$/.test(target)) return before.filter(isUsable).at(-1) ?? (cycles ? usable.at(-1) : undefined);
  return usable.find((item) => nameOf(item) === target);
}

interface Named {
  value: string | undefined;
  label: string | undefined;
}

export const nameOf = ({ value, label }: Named): string => value ?? label ?? '';

export const isUsable = (item: HTMLElement & { disabled: boolean }): boolean => !item.disabled && !item.hidden;
