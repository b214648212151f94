import { fillIn } from './fill-in.ts';

/** A URL from a pattern such as `?page={page}`. */
export function fillInUrl(pattern: string, values: Record<string, unknown>): string {
  const encoded = Object.entries(values).map(([name, value]) => [name, encodeURIComponent(String(value ?? ''))]);
  return fillIn(pattern, Object.fromEntries(encoded));
}
