/** In `history.state`, the regions that show an entry. */
const KEY = 'richRegions';

type Restore = (regions: string[]) => void;

// Every library bundles its own copy of this code, and one of them must answer for all.
const RESTORING: unique symbol = Symbol.for('skinsmith.history.1');

const regionsOf = (state: unknown): string[] | undefined => (state as Record<string, string[]> | null)?.[KEY];
const withoutHash = (url: string): string => url.replace(/#.*/, '');

/** Adds a history entry for `url`. Going back or forward between such entries calls `restore`. */
export function pushEntry(url: string, regions: string[], restore: Restore): void {
  const all = [...new Set([...(regionsOf(history.state) ?? []), ...regions])];
  // The entry that is being left must be restored as well.
  history.replaceState({ ...history.state, [KEY]: all }, '');
  if (withoutHash(url) !== withoutHash(location.href)) history.pushState({ [KEY]: all }, '', url);
  restoreEntries(restore);
  noteShown();
}

/** Call it also when the page loads: after a reload, the entries around it are still those of this document. */
export function restoreEntries(restore: Restore): void {
  const page = globalThis as { [RESTORING]?: { url: string; regions: string[] } };
  if (page[RESTORING]) return;
  page[RESTORING] = { url: withoutHash(location.href), regions: regionsOf(history.state) ?? [] };
  const shown = page[RESTORING];
  addEventListener('popstate', ({ state }) => {
    const regions = regionsOf(state);
    // A jump to an anchor changes nothing.
    if (!regions || shown.url === withoutHash(location.href)) return;
    restore([...new Set([...regions, ...shown.regions])]);
    noteShown();
  });
}

export function noteShown(): void {
  const shown = (globalThis as { [RESTORING]?: object })[RESTORING];
  if (shown) Object.assign(shown, { url: withoutHash(location.href), regions: regionsOf(history.state) ?? [] });
}
