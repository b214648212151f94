import sharp from 'sharp';
import { CUSTOM_GRADIENT, describeImage, encodeImage } from '../../gradients/index.ts';

export const inputs = ({ skin = {}, defaults = {}, attributes = {}, gradientTypes = undefined } = {}) => ({
  parameter: (name) => skin[name],
  defaultParameter: (name) => defaults[name],
  attribute: (name) => attributes[name],
  gradientTypes,
});

export const custom = (attributes, skin = {}) => describeImage(CUSTOM_GRADIENT, inputs({ attributes, skin }));

/** A file's pixels, read by sharp. `at` gives one in hex, with its alpha unless it is opaque. */
export async function decode(bytes, options = {}) {
  const { data, info } = await sharp(bytes, options).ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  const { width, height } = info;
  const at = (x, y) => `#${data.toString('hex', (y * width + x) * 4, (y * width + x + 1) * 4)}`.replace(/ff$/, '');
  return { width, height, data, at, rows: (...ys) => ys.map((y) => at(0, y)) };
}

export const paint = async (image, options = {}) => decode((await encodeImage(image, options)).bytes);

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Expected an error, but the call succeeded');
}
