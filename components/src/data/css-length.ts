/** A length as CSS takes it. A bare number is pixels. */
export function cssLength(length: string | number | undefined): string | undefined {
  const text = String(length ?? '').trim();
  return /^[\d.]+$/.test(text) ? `${text}px` : text || undefined;
}
