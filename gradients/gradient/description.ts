import type { Veil } from './gradient-type.ts';

export const ALIGNMENTS = ['top', 'middle', 'bottom'] as const;
export const DIRECTIONS = ['vertical', 'horizontal'] as const;

/** Where the ramp lies in the image. A horizontal gradient has columns for rows, and its top is on the left. */
export interface GradientShape {
  width: number;
  height: number;
  /** The number of rows over which the colour changes. */
  ramp: number;
  direction: (typeof DIRECTIONS)[number];
  /** Flipped: the ramp runs up from the bottom. Mirrored: it runs inwards from both ends. */
  placement: (typeof ALIGNMENTS)[number] | 'flipped' | 'mirrored';
}

/** The ramp's two ends, in hex, once the gradient type has had its say. */
export interface GradientPaint {
  start: string;
  end: string;
  veil?: Veil;
}

export interface GradientDescription extends GradientShape, GradientPaint {
  kind: 'gradient';
}

/** The number of rows. */
export const extentOf = ({ direction, width, height }: GradientShape): number =>
  direction === 'vertical' ? height : width;

/** The row on which the ramp starts. */
export function offsetOf(shape: GradientShape): number {
  const spare = Math.max(extentOf(shape) - shape.ramp, 0);
  if (shape.placement === 'middle') return Math.floor(spare / 2);
  return shape.placement === 'bottom' ? spare : 0;
}
