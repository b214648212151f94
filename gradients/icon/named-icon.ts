import type { Given } from '../input/given.ts';
import type { DrawingName } from './drawings/index.ts';

/** A parameter's name or a fixed colour; `prefer` is taken where the skin itself sets it. */
export type ColorSource = string | { prefer: string; otherwise: string };

export interface NamedIcon {
  drawing: DrawingName;
  colors: ColorSource[];
  greyscale?: true;
  /** For a drawing that can have any height. */
  height?: number;
}

/** An icon that depends on `f:attribute` arguments. */
export interface AdjustableIcon {
  attributes: string[];
  variant(attribute: (name: string) => Given | undefined): NamedIcon;
}

export const icon = (drawing: DrawingName, ...colors: ColorSource[]): NamedIcon => ({ drawing, colors });

export const TEXT = 'generalTextColor';
export const DISABLED = 'tabDisabledTextColor';
export const SELECTED = 'tipBorderColor';
export const HEADER = 'headerBackgroundColor';
export const HEADER_TEXT = 'headerTextColor';
export const CONTROL = 'controlBackgroundColor';
export const HIGHLIGHT = 'selectControlColor';
export const TRIM = 'trimColor';
export const SORT: ColorSource[] = [
  { prefer: 'dataTableSortIconColor', otherwise: TEXT },
  { prefer: 'dataTableSortIconBorderColor', otherwise: 'generalBackgroundColor' },
];
