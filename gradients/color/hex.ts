import type { Rgba } from './rgba.ts';

const digits = (channel: number): string => (Math.round(channel) + 256).toString(16).slice(1);

/** `#rrggbb`, or `#rrggbbaa` when translucent: the one spelling that descriptions use. */
export function toHex({ r, g, b, alpha }: Rgba): string {
  const opacity = Math.round(alpha * 255);
  return `#${digits(r)}${digits(g)}${digits(b)}${opacity === 255 ? '' : digits(opacity)}`;
}

/** Reads `#rrggbb` or `#rrggbbaa`. */
export function fromHex(hex: string): Rgba {
  const rgb = Number.parseInt(hex.slice(1, 7), 16);
  const alpha = hex.length > 7 ? Number.parseInt(hex.slice(7), 16) / 255 : 1;
  return { r: rgb >> 16, g: (rgb >> 8) & 255, b: rgb & 255, alpha };
}
