import { Source } from '../../core/source.ts';
import { deriveSkin } from '../../skins/colors/derive-skin.ts';
import { readEntries } from '../../skins/parameters/skin-file.ts';
import { kindOf } from '../../skins/standard/parameters.ts';
import type { DeriveRequest } from './protocol.ts';

/** The colours of a derived skin, with their references. Fonts and sizes are left to the designer. */
export function deriveColors({ color, dark }: DeriveRequest): Record<string, string> {
  const entries = readEntries(new Source('derived', deriveSkin(color, { dark }).text));
  return Object.fromEntries(entries.filter(({ key }) => kindOf(key) === 'color').map(({ key, value }) => [key, value]));
}
