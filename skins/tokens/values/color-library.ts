import type { Color } from 'culori';
import { requireLater } from '../../../core/index.ts';
import { parseColor, toHex } from '../../../gradients/index.ts';
import { fitsProperty } from './css-grammar.ts';
import { bad, formatNumber } from './written.ts';

export const culori = requireLater<typeof import('culori')>('culori/require');

/** A colour that can be worked with at build time. Throws BadToken. */
export function colorIn(text: string): Color {
  const isPlain = parseColor(text) && fitsProperty('color', text);
  return (isPlain && culori().parse(text.trim().toLowerCase())) || bad(text, 'a plain colour');
}

/** Channels from 0 to 1. Hex, unless that would round the opacity. */
export function srgbText(red: number, green: number, blue: number, alpha: number): string {
  const [r = 0, g = 0, b = 0] = [red, green, blue].map((channel) =>
    Math.round(Math.min(Math.max(channel, 0), 1) * 255),
  );
  const fitsByte =
    Math.abs(alpha * 255 - Math.round(alpha * 255)) < 0.02 && Math.abs(alpha * 100 - Math.round(alpha * 100)) > 1e-4;
  return fitsByte || alpha === 1 ? toHex({ r, g, b, alpha }) : `rgba(${r}, ${g}, ${b}, ${formatNumber(alpha)})`;
}

/** A colour of any space as CSS. Only those that are sRGB by nature become hex. */
export function colorText(color: Color): string {
  const { rgb, formatCss } = culori();
  if (!/^(?:rgb|hsl|hwb)$/.test(color.mode)) {
    return formatCss(color).replace(/(?<![\w-])-?\d[\d.]*(?:e-?\d+)?/g, (number) => formatNumber(Number(number)));
  }
  const { r, g, b, alpha = 1 } = rgb(color);
  return srgbText(r || 0, g || 0, b || 0, alpha);
}
