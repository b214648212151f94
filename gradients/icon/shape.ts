export type Point = readonly [x: number, y: number];
export type Box = readonly [x: number, y: number, width: number, height: number];

/** One of the icon's colours, by its place in the catalogue's list, or a fixed colour. */
export type Fill = number | `#${string}`;

export const INK = 0;
export const SECOND = 1;
export const THIRD = 2;
export const FOURTH = 3;
export const WHITE = '#ffffff';

/** An opacity that changes evenly between two points. */
export interface Fade {
  from: Point;
  to: Point;
  opacity: readonly [from: number, to: number];
}

export type Figure = ({ rect: Box } | { polygon: Point[] } | { circle: Point; radius: number }) & {
  fill: Fill;
  opacity?: number | Fade;
};

export interface Group {
  shapes: Shape[];
  /** Where the group's origin goes. */
  at?: Point;
  /** Degrees clockwise, about the origin. */
  turn?: number;
  repeat?: { times: number; by: Point };
  /** How far it moves from one frame to the next. */
  drift?: Point;
}

export type Shape = Figure | Group;

/** Shapes in CSS pixels, painted in order. */
export interface Drawing {
  size: readonly [width: number, height: number];
  shapes: Shape[];
  /** Soft edges even at scale 1, where small shapes otherwise snap to whole pixels. */
  smooth?: true;
  animation?: { frames: number; delayMs: number };
}
