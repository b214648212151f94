import { type Drawing, INK, SECOND, WHITE } from '../shape.ts';
import { fadingDown, rect, repeated, tiled } from './parts.ts';

export const MARKS = {
  disc: { size: [16, 16], shapes: [{ circle: [7.5, 7.5], radius: 2.5, fill: INK }], smooth: true },
  grid: { size: [16, 16], shapes: [tiled(2, 2, 3, rect([5, 5, 2, 2]))] },
  exclamation: { size: [6, 11], shapes: [rect([3, 2, 2, 6]), rect([3, 9, 2, 2])] },
  // biome-ignore format: one outline
  corner: { size: [4, 4], shapes: [{ polygon: [[0, 0], [4.5, 0], [0, 4.5]], fill: INK }] },
  calendar: {
    size: [20, 20],
    shapes: [
      rect([2, 3, 16, 15]),
      fadingDown([3, 4, 14, 3], WHITE, 0.4, 0),
      rect([2, 3, 16, 15], '#000000', 0.2),
      repeated(2, [8, 0], rect([5, 1, 2, 4], '#555555')),
      rect([3, 7, 14, 10], WHITE),
      tiled(4, 3, 3, rect([4, 8, 2, 2]), rect([4, 8, 2, 2], '#808080', 0.3)),
      rect([10, 11, 2, 2], SECOND),
    ],
  },
} satisfies Record<string, Drawing>;
