import { fault, locate, Report } from '../../core/index.ts';
import { parseColor, type Rgba, toHex } from '../../gradients/index.ts';
import { over } from '../colors/contrast.ts';
import { familiesOf } from '../colors/families.ts';
import { fitContrast } from '../colors/fit-contrast.ts';
import { type Draft, modernValues } from '../colors/modern-values.ts';
import { STANDARD_PARAMETERS } from '../standard/parameters.ts';
import { fitsKind, isCssColor } from '../standard/value-kinds.ts';
import { toCssValue } from './css-value.ts';
import { schemesIn } from './sides.ts';
import type { Skin } from './skin.ts';
import type { Entry, SkinFile } from './skin-file.ts';

/** A seeded skin's sizes and fonts come from its bases, but for these, which only stand in for a choice. */
const STAND_INS = new Set(['DEFAULT', 'modernLight', 'modernDark']);

const isColor = (name: string): boolean => STANDARD_PARAMETERS.get(name)?.kind === 'color';

/**
 * The skin with what its seed derives. The colours go under the furthest file that has a seed, so that a child with
 * another seed keeps what that file sets, and a base that has none gives way. Throws InputError.
 */
export function withDerivedValues(skin: Skin): Skin {
  const [seed, entry] = [seedIn(skin, 'seedColor'), skin.entry('seedColor')];
  if (!seed || !entry) return skin;
  seedIn(skin, 'secondarySeedColor');
  const { chain } = skin;
  const colorsAt = chain.findLastIndex(({ entries }) => entries.get('seedColor')?.value) + 1;
  const standIn = chain.findIndex(({ name }, index) => index >= colorsAt && STAND_INS.has(name));
  const shapesAt = standIn < 0 ? chain.length : standIn;
  const linked = (draft: Draft): Skin => {
    const [colors, shapes] = layersOf(draft, entry);
    const [own, bases, rest] = [chain.slice(0, colorsAt), chain.slice(colorsAt, shapesAt), chain.slice(shapesAt)];
    return skin.withChain([...own, colors, ...bases, shapes, ...rest], skin.name, { hasPalette: true });
  };
  const draft = modernValues(familiesOf(seed, isDark(skin)));
  const derived = linked(fitContrast(draft));
  const chosen = chosenColors(derived, chain.slice(0, colorsAt));
  return chosen.size ? linked(fitContrast(draft, chosen)) : derived;
}

function isDark(skin: Skin): boolean {
  const value = skin.get('colorScheme');
  if (!value || fitsKind('colorScheme', toCssValue(value) ?? '')) return schemesIn(value)[0] === 'dark';
  const cure = 'Write light, dark, or "light dark" for a pair.';
  throw fault(
    `colorScheme is ${JSON.stringify(value.slice(0, 80))}.`,
    cure,
    locate(skin.origin('colorScheme')?.valueAt),
  );
}

function seedIn(skin: Skin, name: string): Rgba | undefined {
  const value = skin.entry(name) && skin.get(name);
  if (!value) return undefined;
  const color = parseColor(toCssValue(value) ?? '');
  if (color?.alpha === 1) return color;
  const problem = color ? 'is translucent' : `is not a colour${isCssColor(value) ? ' that the build can know' : ''}`;
  const cure = parseColor(`#${value}`) ? `Did you mean #${value}?` : 'Write an opaque CSS colour, such as #7a1f5c.';
  const message = `${name} is ${JSON.stringify(value.slice(0, 80))}, which ${problem}.`;
  throw fault(message, cure, locate(skin.origin(name)?.valueAt));
}

/** The colours that win over the derived ones. Derived text must be readable on them too. */
function chosenColors(skin: Skin, files: readonly SkinFile[]): Map<string, Rgba> {
  // The build reports a value that has a fault.
  const colorOf = (name: string): Rgba | undefined =>
    parseColor(toCssValue(new Report().attempt(() => skin.get(name)) ?? '') ?? '');
  const chosen = new Map<string, Rgba>();
  for (const name of files.flatMap(({ entries }) => [...entries.keys()]).filter(isColor)) {
    const color = colorOf(name);
    if (color) chosen.set(name, over(color, colorOf('generalBackgroundColor') ?? color));
  }
  return chosen;
}

/** Each derived value stands where the seed does. */
function layersOf(draft: Draft, { valueAt, end }: Entry): [colors: SkinFile, shapes: SkinFile] {
  const layer = (): SkinFile => ({ name: 'seedColor', source: valueAt.source, entries: new Map(), kind: 'derived' });
  const [colors, shapes] = [layer(), layer()];
  for (const key in draft) {
    const given = draft[key] as Rgba | string;
    const value = typeof given === 'string' ? given : toHex(given);
    (isColor(key) ? colors : shapes).entries.set(key, { key, value, keyAt: valueAt, valueAt, end });
  }
  return [colors, shapes];
}
