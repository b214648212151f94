const TYPES = new Map([
  ...['png', 'gif', 'jpeg', 'webp', 'avif', 'bmp'].map((extension) => [extension, `image/${extension}`] as const),
  ...['woff', 'woff2', 'ttf', 'otf'].map((extension) => [extension, `font/${extension}`] as const),
  ['jpg', 'image/jpeg'],
  ['svg', 'image/svg+xml'],
  ['ico', 'image/x-icon'],
  ['cur', 'image/x-icon'],
  ['css', 'text/css'],
]);

/** The media type of a file that a stylesheet may name, by its extension without the dot. */
export function mediaTypeOf(extension: string): string {
  return TYPES.get(extension) ?? 'application/octet-stream';
}
