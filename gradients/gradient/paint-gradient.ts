import type { Pixels } from '../encode/pixels.ts';
import { extentOf, type GradientDescription, offsetOf } from './description.ts';
import { rampColors, rampPoint, veilEdge } from './ramp.ts';

export function paintGradient(gradient: GradientDescription, scale: number): Pixels {
  const [width, height] = [gradient.width * scale, gradient.height * scale];
  const line = paintLine(gradient, scale);
  const data = Buffer.alloc(width * height * 4);
  if (gradient.direction === 'horizontal') data.fill(line);
  else for (let y = 0; y < height; y++) data.fill(line.subarray(y * 4, y * 4 + 4), y * width * 4, (y + 1) * width * 4);
  return { width, height, data };
}

/** One pixel for each row. */
function paintLine(gradient: GradientDescription, scale: number): Buffer {
  const { ramp, placement } = gradient;
  const [extent, offset, colorAt] = [extentOf(gradient), offsetOf(gradient), rampColors(gradient)];
  const line = Buffer.alloc(extent * scale * 4);
  for (let index = 0; index < extent * scale; index++) {
    const centre = (index + 0.5) / scale;
    const backwards = placement === 'flipped' || (placement === 'mirrored' && centre > extent / 2);
    const row = backwards ? extent - (centre - 0.5) : centre - 0.5 - offset;
    const { r, g, b, alpha } = colorAt(rampPoint(row, ramp, row < veilEdge(ramp, backwards)));
    line.set([toByte(r), toByte(g), toByte(b), Math.round(alpha * 255)], index * 4);
  }
  return line;
}

// RichFaces rounds down. The nudge keeps a whole number whole.
const toByte = (channel: number): number => Math.floor(channel + 1e-6);
