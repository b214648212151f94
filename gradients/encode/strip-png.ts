import { crc32 } from 'node:zlib';
import { deflateLines, type Lines } from './deflate-lines.ts';
import type { Strip } from './strip.ts';

const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
const END = chunk('IEND', Buffer.alloc(0));
const COLOR_TYPE = { rgb: 2, rgba: 6 };
// PNG's filters store each byte as its difference from the pixel to the left, or from the one above.
const [LEFT, ABOVE] = [1, 2];
const SAME_AS_ABOVE = [ABOVE];

/**
 * A strip as a PNG. Once filtered it is nearly all zeros, in known places, so this is many times quicker than a
 * general compressor. Unlike zlib's, its bytes also do not depend on the platform.
 */
export function stripPng(strip: Strip): Buffer {
  const { width, height, colors } = strip;
  const channels = colors.every((color) => (color & 255) === 255) ? 3 : 4;
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, channels === 3 ? COLOR_TYPE.rgb : COLOR_TYPE.rgba, 0, 0, 0]);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  const data = deflateLines(filteredRows(strip, channels), 1 + width * channels);
  return Buffer.concat([SIGNATURE, chunk('IHDR', header), chunk('IDAT', data), END]);
}

function filteredRows({ direction, height, colors }: Strip, channels: number): Lines[] {
  const rows: Lines[] = [];
  const addRows = (pixels: readonly number[], count: number): void => {
    rows.push({ head: differences(pixels, channels), times: 1 });
    if (count > 1) rows.push({ head: SAME_AS_ABOVE, times: count - 1 });
  };
  if (direction === 'horizontal') addRows(colors, height);
  else {
    for (let start = 0, end = 1; start < height; end++) {
      if (colors[end] === colors[start]) continue;
      addRows(colors.slice(start, start + 1), end - start);
      start = end;
    }
  }
  return rows;
}

function differences(pixels: readonly number[], channels: number): number[] {
  const bytes = [LEFT];
  let left = 0;
  for (const pixel of pixels) {
    for (let shift = 24; shift > 24 - channels * 8; shift -= 8)
      bytes.push(((pixel >>> shift) - (left >>> shift)) & 255);
    left = pixel;
  }
  return bytes;
}

function chunk(type: string, data: Uint8Array): Buffer {
  const bytes = Buffer.allocUnsafe(data.length + 12);
  bytes.writeUInt32BE(data.length, 0);
  bytes.write(type, 4, 'latin1');
  bytes.set(data, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), data.length + 8);
  return bytes;
}
