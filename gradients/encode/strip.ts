/** An image whose colour changes along one axis only. */
export interface Strip {
  width: number;
  height: number;
  direction: 'vertical' | 'horizontal';
  /** One `0xRRGGBBAA` for each row, or for each column when horizontal. Not premultiplied. */
  colors: number[];
}

/** Every pixel of a strip, as rows of RGBA bytes. */
export function stripPixels({ width, height, direction, colors }: Strip): Buffer {
  const line = Buffer.alloc(colors.length * 4);
  for (const [index, color] of colors.entries()) line.writeUInt32BE(color, index * 4);
  const data = Buffer.alloc(width * height * 4);
  if (direction === 'horizontal') return data.fill(line);
  for (let y = 0; y < height; y++) data.fill(line.subarray(y * 4, y * 4 + 4), y * width * 4, (y + 1) * width * 4);
  return data;
}
