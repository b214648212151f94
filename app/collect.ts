/** Everything of one kind in nested lists, modules and objects with `pages`. */
export function collect<T>(from: unknown, isWanted: (value: unknown) => value is T): T[] {
  const within = (value: unknown, isTop: boolean): T[] => {
    if (isWanted(value)) return [value];
    if (typeof value !== 'object' || value === null) return [];
    if ('pages' in value && !isTop) return within(value.pages, false);
    const isModule = Object.prototype.toString.call(value) === '[object Module]';
    return isTop || isModule || Array.isArray(value) ? Object.values(value).flatMap((one) => within(one, false)) : [];
  };
  return [...new Set(within(from, true))];
}
