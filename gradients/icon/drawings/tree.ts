import { type Drawing, SECOND, THIRD } from '../shape.ts';
import { fadingAcross, rect } from './parts.ts';

const MINUS = [
  rect([3, 3, 9, 9], THIRD),
  rect([4, 4, 7, 7], SECOND),
  fadingAcross([4, 4, 7, 7], THIRD, 0, 0.67),
  rect([5, 7, 5, 1]),
];

// Lines that meet in the middle of a strip tall enough for any row.
const LEFT = rect([0, 256, 17, 1]);
const RIGHT = rect([16, 256, 16, 1]);
const UP = rect([16, 0, 1, 256]);
const DOWN = rect([16, 257, 1, 255]);

export const TREE = {
  minus: { size: [16, 16], shapes: MINUS },
  plus: { size: [16, 16], shapes: [...MINUS, rect([7, 5, 1, 5])] },
  trunk: { size: [16, 16], shapes: [rect([7, 0, 1, 16])] },
  trunkEnd: { size: [16, 200], shapes: [rect([7, 0, 1, 99]), rect([7, 99, 9, 1])] },
  trunkDot: { size: [2, 1], shapes: [rect([1, 0, 1, 1])] },
  collapsedBranch: { size: [32, 512], shapes: [LEFT] },
  expandedBranch: { size: [32, 512], shapes: [LEFT, DOWN] },
  branch: { size: [32, 512], shapes: [UP, RIGHT, DOWN] },
  lastBranch: { size: [32, 512], shapes: [UP, RIGHT] },
} satisfies Record<string, Drawing>;
