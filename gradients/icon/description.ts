import type { DrawingName } from './drawings/index.ts';

export interface IconDescription {
  kind: 'icon';
  width: number;
  height: number;
  drawing: DrawingName;
  /** In hex, in the order in which the drawing counts them. */
  colors: string[];
}
