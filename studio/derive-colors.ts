import { Source } from '../core/index.ts';
import { deriveSkin, kindOf, readEntries } from '../skins/index.ts';
import type { DeriveRequest } from './protocol.ts';

/** The colours of a derived skin, with their references. Fonts and sizes are left to the designer. */
export function deriveColors({ color, dark }: DeriveRequest): Record<string, string> {
  const entries = readEntries(new Source('derived', deriveSkin(color, { dark }).text));
  return Object.fromEntries(entries.filter(({ key }) => kindOf(key) === 'color').map(({ key, value }) => [key, value]));
}
