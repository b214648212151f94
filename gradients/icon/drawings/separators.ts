import { type Drawing, INK, SECOND, WHITE } from '../shape.ts';
import { fadingAcross, rect, repeated, tiled } from './parts.ts';

const HIGHLIGHT = 0.6;

export const SEPARATORS = {
  dottedRule: { size: [1, 15], shapes: [repeated(8, [0, 2], rect([0, 0, 1, 1]))] },
  twoToneRule: { size: [2, 13], shapes: [rect([0, 0, 1, 13]), rect([1, 0, 1, 13], SECOND)] },
  etchedRule: { size: [2, 9], shapes: [rect([0, 0, 2, 9]), rect([1, 0, 1, 9], WHITE, HIGHLIGHT)] },
  tabStripe: { size: [1, 200], shapes: [rect([0, 1, 1, 199])] },
  grip: { size: [9, 6], shapes: [tiled(3, 2, 3, rect([1, 1, 2, 2]), rect([1, 1, 1, 1], WHITE, HIGHLIGHT))] },
  dot: { size: [9, 9], shapes: [rect([3, 3, 3, 3]), fadingAcross([3, 3, 3, 3], WHITE, 1, 0.5)] },
  stud: {
    size: [9, 9],
    shapes: [
      rect([2, 0, 5, 9]),
      rect([0, 2, 9, 5]),
      rect([1, 1, 7, 7], SECOND),
      rect([2, 2, 5, 5], INK),
      fadingAcross([2, 2, 5, 5], WHITE, 1, 0.2),
    ],
  },
} satisfies Record<string, Drawing>;
