import { type Drawing, SECOND, WHITE } from '../shape.ts';
import { rect, tiled } from './parts.ts';

// Separators, which are as tall as the page asks. Each is a function of the image's height.

const HIGHLIGHT = 0.6;

function bevel(height: number): Drawing {
  const [half, lower] = [Math.floor(height / 2), Math.ceil(height * 0.75)];
  const shine = [
    rect([0, 0, 1, half], SECOND, { from: [0, height / 9], to: [0, half + 1], opacity: [0.5, 0] }),
    rect([0, half, 1, height - half], SECOND, { from: [0, half], to: [0, lower + 1], opacity: [0, 0.35] }),
  ];
  return { size: [1, height], shapes: [rect([0, 0, 1, height]), ...(height < 3 ? [] : shine)] };
}

function double(height: number): Drawing {
  const line = height < 3 ? height : Math.round(height / 3);
  return { size: [1, height], shapes: [rect([0, 0, 1, line]), rect([0, height - line, 1, line])] };
}

/** One mark and one gap, each some times as long as the line is thick. */
const broken =
  (mark: number, gap: number) =>
  (height: number): Drawing => ({
    size: [(mark + gap) * height, height],
    shapes: [rect([0, 0, mark * height, height])],
  });

export const RULES = {
  bevelledLine: bevel,
  solidLine: (height) => ({ size: [1, height], shapes: [rect([0, 0, 1, height])] }),
  dottedLine: broken(1, 2),
  dashedLine: broken(3, 1),
  doubleLine: double,
  etchedRule: (height) => ({
    size: [2, height],
    shapes: [rect([0, 0, 2, height]), rect([1, 0, 1, height], WHITE, HIGHLIGHT)],
  }),
  grip: (height) => ({
    size: [9, height],
    shapes: [tiled(3, Math.floor(height / 3), 3, rect([1, 1, 2, 2]), rect([1, 1, 1, 1], WHITE, HIGHLIGHT))],
  }),
} satisfies Record<string, (height: number) => Drawing>;
