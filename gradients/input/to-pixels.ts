const PIXELS_PER_UNIT: Record<string, number> = { '': 1, px: 1, pt: 4 / 3, em: 16, rem: 16 };

/** A size in px, pt, em, rem or no unit, as pixels; `undefined` for anything else. An em counts as 16px. */
export function toPixels(size: string): number | undefined {
  const [, number, unit = ''] = /^\+?(\d+(?:\.\d*)?|\.\d+)\s*(px|pt|r?em)?$/.exec(size.trim().toLowerCase()) ?? [];
  return number === undefined ? undefined : Number(number) * (PIXELS_PER_UNIT[unit] ?? 1);
}
