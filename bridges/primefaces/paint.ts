import { type Declarations, rule } from '../shared/css.ts';
import { brand, skin } from '../shared/skin.ts';

/**
 * A rule with the specificity of `body` and `weight` classes, whatever its selectors are. The theme's rules all start
 * with `body`, and some go seven classes deep. Each of ours weighs about as much as those that it replaces, so that an
 * application's rule which beat the theme's has a fair chance against ours.
 */
export function paint(weight: number, selectors: string, ...declarations: Declarations[]): string {
  const [, list = '', pseudoElement = ''] = /^(.*?)(::[\w-]+)?$/s.exec(selectors.trim()) ?? [];
  return rule(`body :where(${list.replace(/\s+/g, ' ')})${':not(._)'.repeat(weight)}${pseudoElement}`, ...declarations);
}

/** `:is()` over PrimeFaces' classes, given without their `ui-`. */
export const any = (names: string): string =>
  `:is(${names
    .trim()
    .split(/\s+/)
    .map((name) => `.ui-${name}`)
    .join(', ')})`;

export const HOVER = ':is(.ui-state-hover, :hover)';
export const FOCUS = ':is(.ui-state-focus, :focus)';

export const fill = (background: string, color: string): Declarations => ({ 'background-color': background, color });
export const edge = (color: string): Declarations => ({ 'border-color': color });

export const body = fill(skin.page, skin.text);
export const quiet = fill(skin.surface, skin.text);
export const popup = fill(skin.popup, skin.text);
export const hovered = fill(skin.hover, skin.text);
export const selected = fill(brand.soft, skin.text);
export const solid = fill(brand.fill, brand.onFill);
export const header = { ...fill(skin.header, skin.headerText), 'font-family': skin.headerFont };
export const line = edge(skin.border);
export const ring = { 'box-shadow': `0 0 0 2px ${skin.focus}` };
export const insetRing = { 'box-shadow': `inset 0 0 0 2px ${skin.focus}` };
export const controlCorners = { 'border-radius': skin.controlRadius };
export const panelCorners = { 'border-radius': skin.panelRadius };
