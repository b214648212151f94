import { requireLater } from '../../core/index.ts';
import { fromHex } from './hex.ts';
import { clamp, type Rgba } from './rgba.ts';

const loadCulori = requireLater<typeof import('culori')>('culori/require');

/** Any CSS colour, clipped to sRGB; `undefined` for anything else. */
export function parseColor(text: string): Rgba | undefined {
  const color = text.trim().toLowerCase();
  // Nearly every skin is all hex, and then culori is never loaded.
  if (/^#([\da-f]{2}){3,4}$/.test(color)) return fromHex(color);
  if (/^#[\da-f]{3,4}$/.test(color)) return fromHex(color.replace(/\w/g, '$&$&'));
  // culori would take "bad" or "123" for hex; browsers do not.
  if (/^[\da-f]*$/.test(color)) return undefined;
  return parseWithCulori(color);
}

function parseWithCulori(color: string): Rgba | undefined {
  const culori = loadCulori();
  try {
    const rgb = culori.rgb(color);
    const byte = (channel: number | undefined): number => Math.round(clamp(channel || 0) * 255);
    return rgb && { r: byte(rgb.r), g: byte(rgb.g), b: byte(rgb.b), alpha: clamp(rgb.alpha ?? 1) };
  } catch {
    // Its tokeniser throws on some half-written functions.
    return undefined;
  }
}
