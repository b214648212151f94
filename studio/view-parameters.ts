import { parseColor, toHex } from '../gradients/index.ts';
import { kindOf, paletteParameters, SEEDS, type Skin, STANDARD_PARAMETERS } from '../skins/index.ts';
import type { ParameterView, SkinView } from './protocol.ts';
import type { SavedSkin } from './saved-skin.ts';
import type { SkinShelf } from './skin-shelf.ts';

const SETTINGS = new Map([
  ['gradientType', 'The finish of every gradient'],
  ['baseSkin', 'The skin that decides what this one does not set'],
]);
/** What changes a skin most, so it is offered first. */
const MAIN = [
  ...SEEDS.keys(),
  'colorScheme',
  'accentBackgroundColor',
  'headerBackgroundColor',
  'generalBackgroundColor',
  'generalTextColor',
  ...SETTINGS.keys(),
];
/** Among more skins than this, a base is sooner typed than picked. */
const MOST_BASES = 100;

/** Every parameter that a skin has or could have, for the inspector. */
export function parameterViews(
  skin: Skin,
  side: SkinView['side'],
  saved: SavedSkin,
  shelf: SkinShelf,
): ParameterView[] {
  const choices = new Map([
    ['gradientType', [...new Set(['plain', 'glass', 'plastic', ...Object.keys(shelf.options.gradientTypes ?? {})])]],
    ['colorScheme', ['light', 'dark', 'light dark']],
  ]);
  if (shelf.list.length <= MOST_BASES)
    choices.set(
      'baseSkin',
      shelf.list.flatMap(({ name }) => (name === skin.name ? [] : name)),
    );
  const scheme = side ?? skin.get('colorScheme')?.toLowerCase();
  const names = new Set([...MAIN, ...STANDARD_PARAMETERS.keys(), ...skin.parameterNames()]);
  return [...names].map((name) => {
    const ofPalette = skin.hasPalette ? paletteParameters().get(name) : undefined;
    const known = STANDARD_PARAMETERS.get(name) ?? ofPalette;
    const value = skin.get(name) ?? '';
    const kind = kindOf(name);
    const color = !kind || kind === 'color' ? parseColor(value.replace(/[;\s]+$/, '')) : undefined;
    const isDerivable = Boolean(known) && kind === 'color';
    // A colour that suits one side of a pair would spoil the other.
    const isSided = saved.get(`${scheme}.${name}`) !== null || (side && isDerivable && saved.get(name) === null);
    const key = isSided ? `${scheme}.${name}` : name;
    const offered = choices.get(name);
    return {
      name,
      key,
      group: MAIN.includes(name) ? 'Main' : (known?.group ?? 'Other parameters'),
      description: known?.description ?? SETTINGS.get(name) ?? SEEDS.get(name) ?? '',
      isColor: kind === 'color' || color !== undefined,
      isDerivable,
      ...(offered && { choices: offered }),
      saved: saved.get(key),
      inherited:
        inheritedBy(skin, name) ?? (ofPalette && !skin.written(name) ? { from: 'the palette', text: value } : null),
      value,
      ...(color && { hex: toHex(color) }),
    };
  });
}

function inheritedBy({ chain: [own, ...bases] }: Skin, name: string): ParameterView['inherited'] {
  const beneath = own?.beneath?.get(name);
  if (beneath) return { from: 'its token source', text: beneath.value };
  const base = name === 'baseSkin' ? undefined : bases.find(({ entries }) => entries.has(name));
  return base
    ? { from: base.kind === 'derived' ? 'the seed' : base.name, text: base.entries.get(name)?.value ?? '' }
    : null;
}
