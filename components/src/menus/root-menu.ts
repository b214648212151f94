/** The row or node that a context menu is about. */
export interface MenuContext {
  key?: string;
  field?: string;
}

type RootMenu = HTMLElement & { hide(): void; about?: MenuContext };

/** The drop-down or context menu that an item is in, however deep. It works on the server too. */
export function rootMenuOf(item: Element): RootMenu | undefined {
  for (let at = item.parentElement; at; at = at.parentElement) {
    if (/-(?:drop-down|context)-menu$/.test(at.localName)) return at as RootMenu;
  }
  return undefined;
}

/** RichFaces 4 gives the parts of the two kinds of menu different class names. */
export const rfPrefixOf = (item: Element): string =>
  rootMenuOf(item)?.localName.endsWith('-context-menu') ? 'rf-ctx' : 'rf-ddm';
