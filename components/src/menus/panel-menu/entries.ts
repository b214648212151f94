import type { Component } from '#cdk';

type Icons = Record<string, string | undefined> | undefined;

/** The menu, or a group. */
export type Holder = Component & {
  disabled: boolean;
  startIcons: Icons;
  endIcons: Icons;
  entries: Entry[];
};

export type Menu = Holder & { activeItem: string | undefined; keepsOneOpen: boolean };

/** A group or an item. */
export type Entry = Component & {
  label: string | undefined;
  value: string | undefined;
  disabled: boolean;
  startIcon: string | undefined;
  endIcon: string | undefined;
  /** Its link, button or summary. */
  row: HTMLElement | undefined;
  entries?: Entry[];
  open?: boolean;
};

export interface Icon {
  shape?: string | undefined;
  url?: string;
}

const SHAPES = /^(?:disc|grid|transparent|(?:triangle|chevron)(?:-up|-down)?)$/;

export const isEntry = (element: Element): element is Entry => 'row' in element && 'startIcon' in element;

/** The groups around an entry from the inside out, then the menu. It works on the server too. */
export function holdersOf(entry: Element): Holder[] {
  const holders: Holder[] = [];
  for (let at = entry.parentElement; at; at = at.parentElement) {
    if ('startIcons' in at && 'entries' in at) holders.push(at as HTMLElement as Holder);
    if (at.localName.endsWith('-panel-menu')) break;
  }
  return holders;
}

export const menuAround = (entry: Element): Menu | undefined =>
  holdersOf(entry).find((holder): holder is Menu => 'keepsOneOpen' in holder);

export const isTop = (entry: Element): boolean => holdersOf(entry).length < 2;

export const isDisabled = (entry: Entry): boolean => [entry, ...holdersOf(entry)].some(({ disabled }) => disabled);

/** All entries at any depth, in order. */
export const entriesIn = (holder: { entries?: Entry[] }): Entry[] =>
  (holder.entries ?? []).flatMap((entry) => [entry, ...entriesIn(entry)]);

/** An entry's own icon, else the nearest holder's for it. `kinds` go from its state to its kind: `openGroup`, `group`. */
export function iconOf(entry: Entry, side: 'start' | 'end', kinds: string[], fallback?: string): Icon | undefined {
  const forTop = isTop(entry) ? kinds.map((kind) => `top${kind.charAt(0).toUpperCase()}${kind.slice(1)}`) : [];
  const inherited = holdersOf(entry).flatMap((holder) =>
    [...forTop, ...kinds].map((kind) => holder[`${side}Icons`]?.[kind]),
  );
  const icon = [entry[`${side}Icon`], ...inherited, fallback].find(Boolean);
  if (!icon || icon === 'none') return undefined;
  // RichFaces writes chevronUp.
  const shape = icon.replace(/(?=Up$|Down$)/, '-').toLowerCase();
  return SHAPES.test(shape) ? { shape } : { url: icon };
}
