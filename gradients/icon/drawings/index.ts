import type { Drawing } from '../shape.ts';
import { ARROWS } from './arrows.ts';
import { BARS } from './bars.ts';
import { EDITOR } from './editor.ts';
import { MARKS } from './marks.ts';
import { SEPARATORS } from './separators.ts';
import { TREE } from './tree.ts';

const ALL = { ...ARROWS, ...BARS, ...EDITOR, ...MARKS, ...SEPARATORS, ...TREE };

export type DrawingName = keyof typeof ALL;
export const DRAWINGS: Record<DrawingName, Drawing> = ALL;
