import { extentOf, type GradientShape, offsetOf } from '../gradient/description.ts';
import { type RampPoint, rampPoint, veilEdge } from '../gradient/ramp.ts';

export interface Stop extends RampPoint {
  /** A CSS length or percentage. */
  position: string;
}

interface RowStop extends RampPoint {
  row: number;
}

export const decimal = (value: number): string => String(Number(value.toFixed(4)));

/**
 * The stops that paint a shape. Under a fading veil the colour follows a curve, which is cut into `veilSteps`
 * straight pieces; 0 means no veil.
 */
export function shapeStops(shape: GradientShape, veilSteps: number): Stop[] {
  const { placement, ramp } = shape;
  const [extent, offset] = [extentOf(shape), offsetOf(shape)];
  // A browser takes each pixel's colour at its centre, hence the halves.
  const forwards = rowStops(ramp, veilSteps, false).map((stop) => place(stop, offset + stop.row + 0.5, shape));
  if (placement !== 'flipped' && placement !== 'mirrored') return forwards;
  const backwards = rowStops(ramp, veilSteps, true).map((stop) => place(stop, extent - stop.row + 0.5, shape));
  return [...(placement === 'mirrored' ? forwards : []), ...backwards.reverse()];
}

/** The stops of a ramp whose length only the browser knows; `positionAt` places a share of it. */
export function stretchedStops(veilSteps: number, positionAt: (share: number) => string): Stop[] {
  const veiled = steps(veilSteps).map((step) => ({ progress: step / 2, veilProgress: step }));
  const points: RampPoint[] = [...veiled, { progress: veilSteps ? 0.5 : 0 }, { progress: 1 }];
  return points.map((point) => ({ ...point, position: positionAt(point.progress) }));
}

const steps = (count: number): number[] => (count ? Array.from({ length: count + 1 }, (_, step) => step / count) : []);

function rowStops(ramp: number, veilSteps: number, backwards: boolean): RowStop[] {
  const stop = (row: number, veiled = false): RowStop => ({ row, ...rampPoint(row, ramp, veiled) });
  const first = stop(ramp > 0 ? 0 : -1);
  if (!veilSteps) return [first, stop(ramp)];
  const edge = veilEdge(ramp, backwards);
  if (edge < 0) return [stop(edge, true), stop(edge), stop(0), stop(ramp)];
  // Running backwards, the veil has finished fading half a row before its edge.
  const fading = steps(veilSteps).map((step) => stop(step * (backwards ? edge - 0.5 : edge), true));
  return [...fading, ...(backwards ? [stop(edge, true)] : []), stop(edge), stop(ramp)];
}

// A tall image with its ramp in the middle or at the bottom is meant to be centred on its box, or to stand on its
// floor. A CSS gradient is as large as the box, so background-position cannot do that for it.
function place(point: RampPoint, pixels: number, shape: GradientShape): Stop {
  const anchor = shape.placement === 'middle' ? 0.5 : Number(shape.placement === 'bottom');
  if (!anchor) return { ...point, position: `${decimal(pixels)}px` };
  const distance = pixels - anchor * extentOf(shape);
  return { ...point, position: `calc(${anchor * 100}% ${distance < 0 ? '-' : '+'} ${decimal(Math.abs(distance))}px)` };
}
