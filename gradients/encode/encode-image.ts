import { UsageError } from '../../core/index.ts';
import type { ImageDescription } from '../describe-image.ts';
import { paintGradient } from '../gradient/paint-gradient.ts';
import type { EncodedImage } from './encoded-image.ts';
import { stripPng } from './strip-png.ts';

export interface EncodeOptions {
  /** Default: png. */
  format?: 'png' | 'webp' | undefined;
  /** Pixels for each CSS pixel, from 1 to 4. Default: 1. */
  scale?: number | undefined;
}

let withSharp: Promise<typeof import('./with-sharp.ts')> | undefined;

/** The image as a lossless file, the same bytes every time. An animation is a GIF unless WebP is asked for. */
export async function encodeImage(image: ImageDescription, options: EncodeOptions = {}): Promise<EncodedImage> {
  const { format = 'png', scale = 1 } = options;
  if (![1, 2, 3, 4].includes(scale)) throw new UsageError(`The scale must be 1, 2, 3 or 4, not ${scale}.`);
  if (image.kind === 'gradient' && format === 'png') {
    return { bytes: stripPng(paintGradient(image, scale)), extension: 'png' };
  }
  // Loading sharp takes longer than a whole build of PNG gradients.
  withSharp ??= import('./with-sharp.ts');
  const { encodeIcon, encodeStrip } = await withSharp;
  return image.kind === 'icon' ? encodeIcon(image, format, scale) : encodeStrip(paintGradient(image, scale), format);
}
