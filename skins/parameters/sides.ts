import type { Skin } from './skin.ts';
import type { Entry, SkinFile } from './skin-file.ts';

export type Scheme = 'light' | 'dark';

const SIDE_KEY = /^(light|dark)\.(?=.)/;
const views = new WeakMap<SkinFile, Partial<Record<Scheme, SkinFile>>>();

/** The schemes that a value of colorScheme names, light first. */
export function schemesIn(value: string | undefined): Scheme[] {
  const words = value?.toLowerCase().split(/[^a-z]+/) ?? [];
  return (['light', 'dark'] as const).filter((scheme) => words.includes(scheme));
}

/** Whether `dark.KEY` and `light dark` speak of sides. In other skins they are a plain key and a plain CSS value. */
export function hasSides(chain: readonly SkinFile[]): boolean {
  if (chain.some(({ entries }) => entries.has('seedColor'))) return true;
  return (
    chain.some(({ entries }) => schemesIn(entries.get('colorScheme')?.value).length > 1) && chain.some(hasSideKeys)
  );
}

function hasSideKeys({ entries }: SkinFile): boolean {
  for (const key of entries.keys()) if (SIDE_KEY.test(key)) return true;
  return false;
}

/** A file as one scheme sees it: in the dark, `dark.KEY` is KEY and `light.KEY` is not there. */
export function forScheme(file: SkinFile, scheme: Scheme): SkinFile {
  const known = views.get(file) ?? {};
  views.set(file, known);
  known[scheme] ??= hasSideKeys(file) ? viewOf(file, scheme) : file;
  return known[scheme];
}

/** One side of a pair, with a colorScheme that names only its own. */
export function pinned(side: Skin, scheme: Scheme): Skin {
  const [[own, ...bases], entry] = [side.chain, side.entry('colorScheme')];
  if (!own || !entry) return side;
  const entries = new Map(own.entries).set('colorScheme', { ...entry, value: scheme });
  return side.withChain([{ ...own, entries }, ...bases]);
}

function viewOf(file: SkinFile, scheme: Scheme): SkinFile {
  const entries = new Map([...file.entries].filter(([key]) => !SIDE_KEY.test(key)));
  const otherSide: Entry[] = [];
  for (const entry of file.entries.values()) {
    const [side, key] = [SIDE_KEY.exec(entry.key)?.[1], entry.key.replace(SIDE_KEY, '')];
    if (side === scheme) entries.set(key, { ...entry, key });
    else if (side) otherSide.push(entry);
  }
  return { ...file, entries, otherSide };
}
