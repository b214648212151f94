import type { Drawing } from '../shape.ts';
import { ARROWS } from './arrows.ts';
import { BARS } from './bars.ts';
import { CONTROLS } from './controls.ts';
import { EDITOR } from './editor.ts';
import { MARKS } from './marks.ts';
import { RULES } from './rules.ts';
import { SEPARATORS } from './separators.ts';
import { TREE } from './tree.ts';

const ALL = { ...ARROWS, ...BARS, ...CONTROLS, ...EDITOR, ...MARKS, ...RULES, ...SEPARATORS, ...TREE };

export type DrawingName = keyof typeof ALL;

/** `height` counts only for a drawing that can have any. */
export function drawingOf(name: DrawingName, height = 1): Drawing {
  const drawing: Drawing | ((height: number) => Drawing) = ALL[name];
  return typeof drawing === 'function' ? drawing(height) : drawing;
}
