import { type Box, type Drawing, type Fill, FOURTH, type Point, SECOND, type Shape, THIRD, WHITE } from '../shape.ts';
import { arrow } from './arrows.ts';
import { fadingDown, rect } from './parts.ts';

// Sprite sheets of toolbar buttons, a row each for normal, hovered and pressed.
const [RESTING, ACTIVE, BORDER] = [SECOND, FOURTH, THIRD];
const ROW = 22;

function gloss([x, y, width, height]: Box, fill: Fill): Shape[] {
  const upper = Math.round(height * 0.4);
  return [
    rect([x, y, width, height], fill),
    rect([x, y, width, upper], WHITE, 0.62),
    fadingDown([x, y + upper, width, height - upper], WHITE, 0, 0.55),
  ];
}

function button(x: number, row: number, width: number, fill: Fill, bevelled = true): Shape[] {
  const y = row * ROW + 1;
  const bevel = [
    rect([x, y, width, 1], WHITE, 0.6),
    rect([x, y, 1, 20], WHITE, 0.6),
    rect([x + width - 1, y, 1, 20], fill, 0.65),
    rect([x, y + 19, width, 1], fill, 0.65),
  ];
  return [rect([x, y - 1, width, ROW], BORDER), ...gloss([x, y, width, 20], fill), ...(bevelled ? bevel : [])];
}

const dropArrow = ([x, y]: Point): Shape[] => [arrow('down', [x, y + 1], 3, WHITE), arrow('down', [x, y], 3)];

const BUTTONS: Shape[] = [
  ...button(0, 0, 22, RESTING),
  ...button(0, 1, 22, ACTIVE),
  ...button(0, 2, 22, ACTIVE, false),
  rect([22, 0, 5, ROW], RESTING),
  rect([22, 1, 1, 20], BORDER),
  rect([26, 1, 1, 20], BORDER),
];

const DROP_DOWNS: Shape[] = [
  ...[RESTING, ACTIVE, ACTIVE].flatMap((fill, row) => [
    ...button(44, row, 11, fill),
    ...dropArrow([49.5, row * ROW + 13]),
  ]),
  rect([66, 0, 14, 2 * ROW], BORDER),
  ...gloss([67, 1, 12, 20], RESTING),
  rect([67, 23, 12, 20], WHITE),
  ...gloss([68, 24, 10, 18], ACTIVE),
  ...dropArrow([72.5, 13]),
  ...dropArrow([72.5, 35]),
];

export const EDITOR = {
  editorButtons: { size: [40, 66], shapes: [rect([0, 0, 40, 66], WHITE), ...BUTTONS] },
  editorButtonsAndLists: { size: [88, 66], shapes: [rect([0, 0, 88, 66], WHITE), ...BUTTONS, ...DROP_DOWNS] },
} satisfies Record<string, Drawing>;
