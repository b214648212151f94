import { type Box, type Fade, type Figure, type Fill, type Group, INK, type Point, type Shape } from '../shape.ts';

export function rect(box: Box, fill: Fill = INK, opacity?: number | Fade): Figure {
  return { rect: box, fill, ...(opacity !== undefined && { opacity }) };
}

/** A rectangle that fades from its top row to its bottom row. */
export function fadingDown(box: Box, fill: Fill, ...opacity: [top: number, bottom: number]): Figure {
  const [x, y, , height] = box;
  return rect(box, fill, { from: [x, y + 0.5], to: [x, y + height - 0.5], opacity });
}

/** A rectangle that fades from its top left pixel to its bottom right one. */
export function fadingAcross(box: Box, fill: Fill, ...opacity: [first: number, last: number]): Figure {
  const [x, y, width, height] = box;
  return rect(box, fill, { from: [x + 0.5, y + 0.5], to: [x + width - 0.5, y + height - 0.5], opacity });
}

export const repeated = (times: number, by: Point, ...shapes: Shape[]): Group => ({ repeat: { times, by }, shapes });

export const tiled = (columns: number, rows: number, pitch: number, ...shapes: Shape[]): Group =>
  repeated(rows, [0, pitch], repeated(columns, [pitch, 0], ...shapes));
