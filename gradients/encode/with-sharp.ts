import sharp, { type Sharp } from 'sharp';
import type { IconDescription } from '../icon/description.ts';
import { drawingOf } from '../icon/drawings/index.ts';
import { iconSvg } from '../icon/icon-svg.ts';
import type { EncodedImage } from './encoded-image.ts';
import { type Strip, stripPixels } from './strip.ts';

type Format = 'png' | 'webp';

export function encodeStrip(strip: Strip, format: Format): Promise<EncodedImage> {
  const { width, height } = strip;
  return encodeStill(sharp(stripPixels(strip), { raw: { width, height, channels: 4 } }), format);
}

export async function encodeIcon(icon: IconDescription, format: Format, scale: number): Promise<EncodedImage> {
  const picture = sharp(Buffer.from(iconSvg(icon, scale)));
  const { animation } = drawingOf(icon.drawing, icon.height);
  if (!animation) return encodeStill(picture, format);
  const { data, info } = await picture.raw().toBuffer({ resolveWithObject: true });
  const frames = sharp(data, {
    raw: { width: info.width, height: info.height, channels: 4, pageHeight: icon.height * scale },
  });
  return encodeAnimation(frames, Array(animation.frames).fill(animation.delayMs), format);
}

async function encodeStill(picture: Sharp, format: Format): Promise<EncodedImage> {
  const bytes = await (format === 'webp' ? picture.webp({ lossless: true }) : picture.png()).toBuffer();
  return { bytes, extension: format };
}

async function encodeAnimation(frames: Sharp, delay: number[], format: Format): Promise<EncodedImage> {
  const timing = { delay, loop: 0 };
  const file = format === 'webp' ? frames.webp({ lossless: true, ...timing }) : frames.gif({ dither: 0, ...timing });
  return { bytes: await file.toBuffer(), extension: format === 'webp' ? 'webp' : 'gif' };
}
