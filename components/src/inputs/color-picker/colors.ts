/** A preset as a page may give it. */
export type SwatchInput = string | { value: string; label?: string };

/** By the key of each one's name. */
export const PRESETS = {
  red: '#dc2626',
  orange: '#f97316',
  yellow: '#facc15',
  green: '#16a34a',
  teal: '#0d9488',
  blue: '#2563eb',
  purple: '#7c3aed',
  pink: '#ec4899',
  brown: '#92400e',
  black: '#000000',
  grey: '#808080',
  white: '#ffffff',
};

/** Reads `#rgb` and `#rrggbb`, with or without the `#`, and `rgb(r, g, b)`. Gives `#rrggbb`. */
export function toHex(text: string): string | undefined {
  const plain = text.normalize('NFKC').trim().toLowerCase();
  const [, digits] = /^#?([\da-f]{3}|[\da-f]{6})$/.exec(plain) ?? [];
  if (digits) return `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
  const channels = /^rgb\( *(\d+)[, ]+(\d+)[, ]+(\d+) *\)$/.exec(plain)?.slice(1).map(Number);
  if (!channels || channels.some((channel) => channel > 255)) return undefined;
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}
