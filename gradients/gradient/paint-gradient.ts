import { clamp, type Rgba } from '../color/rgba.ts';
import type { Strip } from '../encode/strip.ts';
import { extentOf, type GradientDescription, offsetOf } from './description.ts';
import { rampColors, rampPoint, veilEdge } from './ramp.ts';

export function paintGradient(gradient: GradientDescription, scale: number): Strip {
  const { width, height, direction, ramp, placement } = gradient;
  const [extent, offset, colorAt] = [extentOf(gradient), offsetOf(gradient), rampColors(gradient)];
  const colors: number[] = [];
  let lastRow = Number.NaN;
  let color = 0;
  for (let index = 0; index < extent * scale; index++) {
    const centre = (index + 0.5) / scale;
    const backwards = placement === 'flipped' || (placement === 'mirrored' && centre > extent / 2);
    // Most rows of a tall image lie before or after the ramp, where the colour stays the same.
    const row = clamp(backwards ? extent - (centre - 0.5) : centre - 0.5 - offset, -1, ramp + 1);
    if (row !== lastRow) color = pack(colorAt(rampPoint(row, ramp, row < veilEdge(ramp, backwards))));
    colors.push(color);
    lastRow = row;
  }
  return { width: width * scale, height: height * scale, direction, colors };
}

const pack = ({ r, g, b, alpha }: Rgba): number =>
  ((toByte(r) << 24) | (toByte(g) << 16) | (toByte(b) << 8) | Math.round(alpha * 255)) >>> 0;

// RichFaces rounds down. The nudge keeps a whole number whole.
const toByte = (channel: number): number => Math.floor(channel + 1e-6);
