import type { Library } from './model.ts';

/** Entries whose names are not reserved: where a library has a component or an export of the name, that stays. */
export const YIELDING_ENTRIES = ['shadow', 'svelte', 'solid'] as const;

export function hasEntry({ components, extraEntries }: Library, entry: (typeof YIELDING_ENTRIES)[number]): boolean {
  return !extraEntries.has(entry) && !components.some(({ name }) => name === entry);
}
