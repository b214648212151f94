import type { Rgba } from './rgba.ts';

/** `#rrggbb`, or `#rrggbbaa` when translucent: the one spelling that descriptions use. */
export function toHex({ r, g, b, alpha }: Rgba): string {
  const bytes = [r, g, b, alpha * 255].map((channel) => Math.round(channel).toString(16).padStart(2, '0'));
  return `#${bytes.join('')}`.replace(/ff$/, '');
}

/** Reads `#rrggbb` or `#rrggbbaa`. */
export function fromHex(hex: string): Rgba {
  const byte = (at: number): number => Number.parseInt(hex.slice(at, at + 2) || 'ff', 16);
  return { r: byte(1), g: byte(3), b: byte(5), alpha: byte(7) / 255 };
}
