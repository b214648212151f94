import { type Drawing, type Figure, WHITE } from '../shape.ts';
import { fadingDown, rect, repeated } from './parts.ts';

const [WIDTH, HEIGHT, FRAMES] = [24, 48, 12];

// biome-ignore format: one outline
const STRIPE: Figure = {
  polygon: [[0.5, 0], [12.5, 0], [12.5 - HEIGHT, HEIGHT], [0.5 - HEIGHT, HEIGHT]],
  fill: WHITE,
  opacity: 0.38,
};

const stripes: Drawing = {
  size: [WIDTH, HEIGHT],
  shapes: [
    rect([0, 0, WIDTH, HEIGHT]),
    { at: [-WIDTH, 0], drift: [WIDTH / FRAMES, 0], shapes: [repeated(4, [WIDTH, 0], STRIPE)] },
    fadingDown([0, 0, WIDTH, 7], WHITE, 0.6, 0.33),
  ],
};

export const BARS = {
  stripes,
  movingStripes: { ...stripes, animation: { frames: FRAMES, delayMs: 100 } },
} satisfies Record<string, Drawing>;
