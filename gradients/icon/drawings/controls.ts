import { type Drawing, type Fill, INK, type Point, SECOND, type Shape, THIRD, WHITE } from '../shape.ts';
import { arrow } from './arrows.ts';
import { fadingAcross, fadingDown, rect } from './parts.ts';

// The marks on buttons and handles, which components put in their markup.

// biome-ignore format: one ring
const NEIGHBOURS: Point[] = [[-1, 0], [1, 0], [0, -1], [0, 1]];

/** A figure with an edge of one pixel, which keeps it readable on any button. */
function edged(figure: (fill: Fill) => Shape[], edge: Fill = SECOND): Shape[] {
  return [...NEIGHBOURS.map((at) => ({ at, shapes: figure(edge) })), ...figure(INK)];
}

/** `figure` points down, and has its origin in the middle. */
const button = (turn: number, figure: (fill: Fill) => Shape[]): Drawing => ({
  size: [15, 15],
  shapes: [{ at: [7.5, 7.5], turn, shapes: edged(figure) }],
});

const step = (fill: Fill): Shape[] => [arrow('down', [0, 2.5], 4, fill)];
const toEnd = (fill: Fill): Shape[] => [
  arrow('down', [0, -0.5], 4, fill),
  arrow('down', [0, 3.5], 4, fill),
  rect([-3.5, 3.5, 7, 1], fill),
];
const bothWays = (fill: Fill): Shape[] => [arrow('up', [0, -3.5], 3, fill), arrow('down', [0, 3.5], 3, fill)];

const handle = (mark: Shape): Drawing => ({
  size: [16, 16],
  shapes: [rect([4, 4, 9, 9], THIRD), rect([5, 5, 7, 7], SECOND), fadingAcross([5, 5, 7, 7], THIRD, 0, 0.5), mark],
});

// biome-ignore format: one outline
const TICK: Point[] = [[1, 5.6], [2.8, 3.9], [4.5, 5.6], [8.8, 0.9], [10, 2.6], [4.5, 9.6]];
const cross = (fill: Fill): Shape[] =>
  [45, -45].map((turn) => ({ at: [5.5, 5.5], turn, shapes: [rect([-4, -1.1, 8, 2.2], fill)] }));
const verdict = (figure: (fill: Fill) => Shape[]): Drawing => ({
  size: [11, 11],
  shapes: edged(figure, WHITE),
  smooth: true,
});

export const CONTROLS = {
  stepDown: button(0, step),
  stepLeft: button(90, step),
  stepUp: button(180, step),
  stepRight: button(270, step),
  toBottom: button(0, toEnd),
  toLeftEnd: button(90, toEnd),
  toTop: button(180, toEnd),
  toRightEnd: button(270, toEnd),
  unsorted: button(0, bothWays),
  closedHandle: handle(arrow('right', [10, 8.5], 3)),
  openHandle: handle(arrow('down', [8.5, 10], 3)),
  tick: verdict((fill) => [{ polygon: TICK, fill }]),
  cross: verdict(cross),
  blank: { size: [16, 16], shapes: [] },
  framedCalendar: {
    size: [20, 20],
    shapes: [
      rect([2, 1, 16, 18]),
      rect([1, 2, 18, 16]),
      fadingDown([2, 2, 16, 16], WHITE, 0.75, 0.3),
      rect([4, 4, 12, 3], SECOND),
      fadingDown([4, 4, 12, 3], WHITE, 0.35, 0),
      rect([4, 7, 12, 9], WHITE),
      {
        repeat: { times: 3, by: [0, 3] },
        shapes: [{ repeat: { times: 4, by: [3, 0] }, shapes: [rect([5, 8, 2, 2])] }],
      },
    ],
  },
} satisfies Record<string, Drawing>;
