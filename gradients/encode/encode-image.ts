import type { Sharp } from 'sharp';
import { UsageError } from '../../core/diagnostic.ts';
import type { ImageDescription } from '../describe-image.ts';
import { paintGradient } from '../gradient/paint-gradient.ts';
import { DRAWINGS } from '../icon/drawings/index.ts';
import { iconSvg } from '../icon/icon-svg.ts';

export interface EncodeOptions {
  /** Default: png. */
  format?: 'png' | 'webp' | undefined;
  /** Pixels for each CSS pixel, from 1 to 4. Default: 1. */
  scale?: number | undefined;
}

export interface EncodedImage {
  bytes: Uint8Array;
  /** Without the dot. */
  extension: string;
}

let loading: Promise<typeof import('sharp')> | undefined;

/** The image as a lossless file, the same bytes every time. An animation is a GIF unless WebP is asked for. */
export async function encodeImage(image: ImageDescription, options: EncodeOptions = {}): Promise<EncodedImage> {
  const { format = 'png', scale = 1 } = options;
  if (![1, 2, 3, 4].includes(scale)) throw new UsageError(`The scale must be 1, 2, 3 or 4, not ${scale}.`);
  loading ??= import('sharp');
  const { default: sharp } = await loading;
  if (image.kind === 'gradient') {
    const { width, height, data } = paintGradient(image, scale);
    return encodeStill(sharp(data, { raw: { width, height, channels: 4 } }), format);
  }
  const picture = sharp(Buffer.from(iconSvg(image, scale)));
  const { animation } = DRAWINGS[image.drawing];
  if (!animation) return encodeStill(picture, format);
  const { data, info } = await picture.raw().toBuffer({ resolveWithObject: true });
  const frames = sharp(data, {
    raw: { width: info.width, height: info.height, channels: 4, pageHeight: image.height * scale },
  });
  return encodeAnimation(frames, Array(animation.frames).fill(animation.delayMs), format);
}

async function encodeStill(picture: Sharp, format: 'png' | 'webp'): Promise<EncodedImage> {
  const bytes = await (format === 'webp' ? picture.webp({ lossless: true }) : picture.png()).toBuffer();
  return { bytes, extension: format };
}

async function encodeAnimation(frames: Sharp, delay: number[], format: 'png' | 'webp'): Promise<EncodedImage> {
  if (format === 'webp')
    return { bytes: await frames.webp({ lossless: true, delay, loop: 0 }).toBuffer(), extension: 'webp' };
  return { bytes: await frames.gif({ dither: 0, delay, loop: 0 }).toBuffer(), extension: 'gif' };
}
