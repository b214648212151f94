import { type Drawing, INK, SECOND, WHITE } from '../shape.ts';
import { fadingAcross, rect, repeated } from './parts.ts';

export const SEPARATORS = {
  dottedRule: { size: [1, 15], shapes: [repeated(8, [0, 2], rect([0, 0, 1, 1]))] },
  twoToneRule: { size: [2, 13], shapes: [rect([0, 0, 1, 13]), rect([1, 0, 1, 13], SECOND)] },
  tabStripe: { size: [1, 200], shapes: [rect([0, 1, 1, 199])] },
  dot: { size: [9, 9], shapes: [rect([3, 3, 3, 3]), fadingAcross([3, 3, 3, 3], WHITE, 1, 0.5)] },
  bead: {
    size: [9, 9],
    shapes: [
      { circle: [4.5, 4.5], radius: 4.5, fill: INK },
      { circle: [4.5, 4.5], radius: 3.6, fill: SECOND },
      { circle: [4.5, 4.5], radius: 3, fill: WHITE, opacity: { from: [3, 3], to: [7, 7], opacity: [1, 0] } },
    ],
    smooth: true,
  },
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
